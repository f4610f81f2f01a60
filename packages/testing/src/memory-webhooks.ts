import type { WiredOptions } from "@telefect/emulator"
import * as Effect from "effect/Effect"

type Deliver = NonNullable<WiredOptions["deliver_webhook"]>

/** Serves a webhook's handler at its public address. Gives the way to stop. */
export type Listen = (url: string, handler: (request: Request) => Promise<Response>) => () => void

/** Carries the emulator's requests to the bots that serve a webhook, with no socket in between. */
export interface MemoryWebhooks {
  readonly listen: Listen
  readonly deliver: Deliver
}

const addressOf = (url: string): string => {
  const { origin, pathname, search } = new URL(url)
  return origin + pathname + search
}

/** A request for an address that no bot serves is refused. */
export const memoryWebhooks = (): MemoryWebhooks => {
  const servers = new Set<{ readonly address: string; readonly handler: Parameters<Listen>[1] }>()
  return {
    listen: (url, handler) => {
      const server = { address: addressOf(url), handler }
      servers.add(server)
      return () => void servers.delete(server)
    },
    deliver: ({ url, headers, body }) => {
      // The newest, as when a deploy's two processes overlap.
      const server = [...servers].findLast(({ address }) => address === addressOf(url))
      if (server === undefined) return Effect.fail("refused")
      return Effect.promise(async () => {
        const response = await server.handler(new Request(url, { method: "POST", headers, body }))
        return { status: response.status, body: new Uint8Array(await response.arrayBuffer()) }
      })
    }
  }
}
