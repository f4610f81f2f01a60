import * as Effect from "effect/Effect"
import type { UndiciTransport } from "./node/pool.ts"
import { routesOf } from "./node/routes.ts"
import type { PlatformSettings, PlatformTransport } from "./transport.ts"

/**
 * The transport for Node: undici, which is loaded for the first request. Throws a `ConfigError` if a proxy variable
 * that applies cannot be used.
 */
export const platformTransport = (settings: PlatformSettings): PlatformTransport => {
  const route = routesOf(settings.proxy)
  let loaded: UndiciTransport | undefined
  const load = Effect.promise(async () => {
    const { UndiciTransport } = await import("./node/pool.ts")
    return (loaded ??= new UndiciTransport(settings, route))
  })
  const transport = Effect.suspend(() => (loaded === undefined ? load : Effect.succeed(loaded)))
  return {
    "~shortcut": () => loaded,
    request: (request) => Effect.flatMap(transport, (undici) => undici.request(request)),
    stream: (request) => Effect.flatMap(transport, (undici) => undici.stream(request)),
    close: Effect.sync(() => loaded?.closeIdle())
  }
}
