import * as Effect from "effect/Effect"
import * as HttpBody from "effect/http/HttpBody"
import * as HttpClient from "effect/http/HttpClient"
import type { HttpClientError } from "effect/http/HttpClientError"
import * as HttpClientRequest from "effect/http/HttpClientRequest"
import type { HttpClientResponse } from "effect/http/HttpClientResponse"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { failureOf } from "./failure.ts"
import { decodedHeaders } from "./fetch.ts"
import type { StreamedResponse, TransportFailure, TransportRequest, TransportResponse } from "./transport.ts"

const bodyOf = ({ body, headers }: TransportRequest): HttpBody.HttpBody => {
  if (body === undefined) return HttpBody.empty
  if (typeof body === "string") return HttpBody.text(body, headers["content-type"])
  const chunks = Stream.fromAsyncIterable(body, (error) => error)
  return HttpBody.stream(chunks, headers["content-type"], body.size)
}

const exchange = <A, R>(
  client: HttpClient.HttpClient.With<HttpClientError, R>,
  request: TransportRequest,
  read: (response: HttpClientResponse) => Effect.Effect<A, HttpClientError>
): Effect.Effect<A, TransportFailure, R> =>
  client
    .execute(
      HttpClientRequest.make(request.method)(request.origin + request.path, {
        headers: request.headers,
        body: bodyOf(request)
      })
    )
    .pipe(
      // A client wrapped in filterStatusOk fails on the very answers that say what Telegram refused.
      Effect.catch((error) =>
        error.reason._tag === "StatusCodeError" ? Effect.succeed(error.reason.response) : Effect.fail(error)
      ),
      Effect.flatMap(read),
      Effect.mapError(failureOf),
      Effect.provideService(HttpClient.TracerDisabledWhen, () => true)
    )

/** Makes one request through an `effect/http` client. */
export const send = (
  client: HttpClient.HttpClient,
  request: TransportRequest
): Effect.Effect<TransportResponse, TransportFailure> =>
  exchange(client, request, (response) =>
    Effect.map(response.arrayBuffer, (buffer) => ({ status: response.status, body: new Uint8Array(buffer) }))
  )

/** The same, with the body read piece by piece. */
export const stream = (
  client: HttpClient.HttpClient,
  request: TransportRequest
): Effect.Effect<StreamedResponse, TransportFailure, Scope.Scope> =>
  exchange(HttpClient.withScope(client), request, (response) =>
    Effect.map(Stream.toAsyncIterableEffect(response.stream), (body) => ({
      status: response.status,
      headers: decodedHeaders(Object.entries(response.headers)),
      body
    }))
  )
