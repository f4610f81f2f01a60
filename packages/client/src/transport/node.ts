import * as Effect from "effect/Effect"
import { Connections } from "./node/connections.ts"
import type { PlatformSettings, PlatformTransport } from "./transport.ts"

/**
 * The transport for Node. Small JSON calls are nearly all that a bot sends, and a general HTTP client spends more CPU on
 * one than the rest of Telefect spends on the whole update, so those go straight over keep-alive sockets. So do
 * downloads, for which undici would allocate the whole file's size in chunks. Uploads and proxies are left to undici,
 * which is loaded when first needed.
 */
export const platformTransport = ({ base_url: { origin }, proxy }: PlatformSettings): PlatformTransport => {
  const connections = new Connections(new URL(origin))
  let general: PlatformTransport | undefined
  const load = Effect.map(
    Effect.promise(() => import("./node/undici.ts")),
    ({ undiciTransport }) => (general ??= undiciTransport(origin, proxy))
  )
  return {
    "~shortcut": () => (proxy === undefined && connections.isLoaded ? connections : undefined),
    request: (request) => {
      const { path, headers, body } = request
      if (proxy === undefined && typeof body === "string") return connections.post(path, headers, body)
      return general?.request(request) ?? Effect.flatMap(load, (transport) => transport.request(request))
    },
    stream: (request) => {
      const { method, path, headers, body } = request
      if (proxy !== undefined || typeof body === "object") {
        return Effect.flatMap(load, (transport) => transport.stream(request))
      }
      if (request.origin === origin) return connections.stream(method, path, headers, body)
      // Connections to other servers are not kept: there is no end to how many there may be.
      const others = new Connections(new URL(request.origin))
      const closeLater = Effect.addFinalizer(() => Effect.sync(() => others.closeIdle()))
      return Effect.andThen(closeLater, others.stream(method, path, headers, body))
    },
    close: Effect.suspend(() => {
      connections.closeIdle()
      return general?.close ?? Effect.void
    })
  }
}
