import * as Effect from "effect/Effect"
import * as HttpBody from "effect/http/HttpBody"
import * as HttpClient from "effect/http/HttpClient"
import * as HttpClientRequest from "effect/http/HttpClientRequest"
import * as Stream from "effect/Stream"
import { failureOf } from "./failure.ts"
import type { TransportFailure, TransportRequest, TransportResponse } from "./transport.ts"

const bodyOf = ({ body, headers }: TransportRequest): HttpBody.HttpBody => {
  if (body === undefined) return HttpBody.empty
  if (typeof body === "string") return HttpBody.text(body, headers["content-type"])
  const chunks = Stream.fromAsyncIterable(body, (error) => error)
  return HttpBody.stream(chunks, headers["content-type"], body.size)
}

/** Makes one request through an `effect/http` client. */
export const send = (
  client: HttpClient.HttpClient,
  request: TransportRequest
): Effect.Effect<TransportResponse, TransportFailure> =>
  client
    .execute(
      HttpClientRequest.make(request.method)(request.origin + request.path, {
        headers: request.headers,
        body: bodyOf(request)
      })
    )
    .pipe(
      Effect.flatMap((response) =>
        Effect.map(response.arrayBuffer, (buffer) => ({ status: response.status, body: new Uint8Array(buffer) }))
      ),
      Effect.catch((error) =>
        // A client wrapped in filterStatusOk fails on the very answers that say what Telegram refused.
        error.reason._tag === "StatusCodeError"
          ? Effect.map(error.reason.response.arrayBuffer, (buffer) => ({
              status: error.response?.status ?? 0,
              body: new Uint8Array(buffer)
            }))
          : Effect.fail(error)
      ),
      Effect.mapError(failureOf),
      Effect.provideService(HttpClient.TracerDisabledWhen, () => true)
    )
