import * as Effect from "effect/Effect"
import { ConfigError } from "../config-error.ts"
import { fetchTransport } from "./fetch.ts"
import type { PlatformSettings, PlatformTransport } from "./transport.ts"

/** The transport for Bun, Deno, Workers and browsers. */
export const platformTransport = ({ proxy }: PlatformSettings): PlatformTransport => {
  if (proxy !== undefined) {
    throw new ConfigError({
      key: "proxy",
      message:
        "proxy works on Node only. Here, set the runtime's own HTTPS_PROXY, or pass transport: fetchTransport(yourFetch)."
    })
  }
  return { ...fetchTransport(), close: Effect.void }
}
