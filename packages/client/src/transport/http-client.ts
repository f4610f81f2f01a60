import * as Effect from "effect/Effect"
import type { HttpClient } from "effect/http/HttpClient"
import type { Transport } from "./transport.ts"

/**
 * A transport over any `effect/http` HttpClient. It switches that client's own spans off for these requests,
 * because they would record the URL, which holds the token.
 */
export const httpClientTransport = (client: HttpClient): Required<Transport> => {
  // effect/http is slow to load and not yet stable, so only those who use it import it.
  let loading: Promise<typeof import("./http-client-request.ts")> | undefined
  const load = Effect.promise(() => (loading ??= import("./http-client-request.ts")))
  return {
    request: (request) => Effect.flatMap(load, ({ send }) => send(client, request)),
    stream: (request) => Effect.flatMap(load, ({ stream }) => stream(client, request))
  }
}
