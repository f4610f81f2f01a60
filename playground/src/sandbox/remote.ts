// Telegram and the store, which are both in the page.
import type { Store, StoreConnection } from "@telefect/bot"
import { collect, fetchTransport, messageOf, type Transport } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { HttpAnswer } from "../runner/messages.ts"
import type { Bridge } from "./bridge.ts"

const BOT_API_PATH = /^(\/file)?\/bot[^/]*\/(.*)$/

const http = (bridge: Bridge, verb: string, path: string, type: string, body: Uint8Array, signal: AbortSignal) => {
  const [, file, target = ""] = BOT_API_PATH.exec(path) ?? []
  const method = verb === "GET" ? "GET" : "POST"
  const is_file = file !== undefined
  return bridge.ask<HttpAnswer>({ type: "http", method, target, is_file, content_type: type, body }, signal)
}

/** Sends Bot API requests to the page. The URL of a `fileFromUrl` is really fetched. */
export const remoteTransport = (bridge: Bridge): Transport => ({
  request: (request) => {
    if (request.external) return fetchTransport().request(request)
    const { method, path, headers, body = "" } = request
    const answer = Effect.tryPromise({
      try: async (signal) => {
        const bytes = typeof body === "string" ? new TextEncoder().encode(body) : await collect(body)
        return http(bridge, method, path, headers["content-type"] ?? "", bytes, signal)
      },
      catch: (error) => ({ maybe_sent: true, message: messageOf(error) })
    })
    return Effect.flatMap(answer, (answer) => ("status" in answer ? Effect.succeed(answer) : Effect.fail(answer)))
  }
})

/** Makes `fetch` take Telegram's address to the page too, for a `TgBotClient` Layer or a call by hand. */
export const redirectFetch = (bridge: Bridge): void => {
  const web = globalThis.fetch.bind(globalThis)
  globalThis.fetch = async (input, init) => {
    const address = input instanceof Request ? input.url : String(input)
    if (!address.startsWith("https://api.telegram.org/")) return web(input, init)
    const [request, { pathname, search }] = [new Request(input, init), new URL(address)]
    const [type, body] = [request.headers.get("content-type") ?? "", new Uint8Array(await request.arrayBuffer())]
    const answer = await http(bridge, request.method, pathname + search, type, body, request.signal)
    if ("message" in answer) throw new TypeError(answer.message)
    return new Response(answer.body as Uint8Array<ArrayBuffer>, { status: answer.status })
  }
}

/** The page's store. The page serves one sandbox at a time, so the claim needs no asking for. */
export const remoteStore = (bridge: Bridge, takeOver: () => Promise<void>): Store => {
  const connection: StoreConnection = {
    get: (key) => bridge.ask({ type: "get", key }),
    scan: ({ from, to, limit }) => bridge.ask({ type: "scan", from, to, limit }),
    commit: ({ expect, writes }) => bridge.ask({ type: "commit", expect, writes }),
    claim: () => true,
    close: () => {}
  }
  return { keeps: "everything", open: () => takeOver().then(() => connection) }
}
