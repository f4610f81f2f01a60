import * as Effect from "effect/Effect"
import { Connections } from "./node/connections.ts"
import type { PlatformTransport } from "./transport.ts"

/**
 * The transport for Node. Small JSON calls are nearly all that a bot sends, and a general HTTP client spends more CPU on
 * one than the rest of Telefect spends on the whole update, so those go straight over keep-alive sockets. Uploads,
 * downloads and proxies are left to undici, which is loaded when first needed.
 */
export const platformTransport = (origin: string, proxy: string | undefined): PlatformTransport => {
  const connections = new Connections(new URL(origin))
  let general: PlatformTransport | undefined
  const load = Effect.map(
    Effect.promise(() => import("./node/undici.ts")),
    ({ undiciTransport }) => (general ??= undiciTransport(origin, proxy))
  )
  return {
    request: (request) => {
      const { path, headers, body } = request
      if (proxy === undefined && typeof body === "string") return connections.post(path, headers, body)
      return general?.request(request) ?? Effect.flatMap(load, (transport) => transport.request(request))
    },
    close: Effect.suspend(() => {
      connections.closeIdle()
      return general?.close ?? Effect.void
    })
  }
}
