import { request as httpRequest, type IncomingMessage } from "node:http"
import { request as httpsRequest } from "node:https"
import type { LookupFunction } from "node:net"
import * as Effect from "effect/Effect"
import { ConnectionFault, type WireResponse } from "./wire/http.ts"

/** Room for a reply that uploads a file of the largest size. */
const MAX_RESPONSE_BYTES = 64 * 1024 * 1024

/** `URL` has already turned every spelling of an IP address into the usual one. */
const isLoopback = ({ protocol, hostname }: URL): boolean =>
  /^https?:$/.test(protocol) && /^(?:localhost|\[::1\]|127\.\d+\.\d+\.\d+)$/.test(hostname)

/** Only `localhost` gets here. The system's resolver is not asked, since it could name any address. */
const lookup: LookupFunction = (_hostname, { all }, callback) => {
  const both = [
    { address: "127.0.0.1", family: 4 },
    { address: "::1", family: 6 }
  ]
  process.nextTick(() => (all ? callback(null, both) : callback(null, "127.0.0.1", 4)))
}

const headersOf = ({ headers }: IncomingMessage): Record<string, string> =>
  Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, String(value)]))

/**
 * A `deliver_webhook` over real HTTP, for a bot that listens on this machine. Use it with `local_mode: true`.
 *
 * It reaches `localhost`, `127.0.0.0/8` and `[::1]` only. Any other URL fails as a refused connection, with no socket
 * opened and no name looked up, so a test cannot post to a deployed bot. Redirects are not followed.
 */
export const deliverToLoopback = (request: {
  readonly url: string
  readonly headers: Readonly<Record<string, string>>
  readonly body: string
}): Effect.Effect<WireResponse, ConnectionFault> =>
  Effect.callback((resume) => {
    const url = URL.canParse(request.url) ? new URL(request.url) : undefined
    if (url === undefined || !isLoopback(url)) return resume(Effect.fail(new ConnectionFault("refused")))

    const fail = ({ code }: NodeJS.ErrnoException): void =>
      resume(Effect.fail(new ConnectionFault(code === "ECONNREFUSED" ? "refused" : "reset")))
    // An agent of its own takes no proxy from the environment, and leaves no socket open afterwards.
    const options = { method: "POST", headers: { ...request.headers, connection: "keep-alive" }, agent: false, lookup }
    const outgoing = (url.protocol === "https:" ? httpsRequest : httpRequest)(url, options, (incoming) => {
      const chunks: Array<Buffer> = []
      let size = 0
      incoming.on("error", fail)
      incoming.on("data", (chunk: Buffer) => {
        size += chunk.length
        if (size > MAX_RESPONSE_BYTES) incoming.destroy(new Error("The response is too large"))
        else chunks.push(chunk)
      })
      incoming.on("end", () => {
        const status = incoming.statusCode ?? 0
        resume(Effect.succeed({ status, headers: headersOf(incoming), body: Buffer.concat(chunks) }))
      })
    })
    outgoing.on("error", fail).end(request.body)
    return Effect.sync(() => void outgoing.destroy())
  })
