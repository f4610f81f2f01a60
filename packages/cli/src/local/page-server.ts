import type { Command, StageLink, StageState } from "@telefect/stage/protocol"
import * as Predicate from "effect/Predicate"
import { once } from "node:events"
import { readFile } from "node:fs/promises"
import { createServer, type IncomingMessage, type ServerResponse } from "node:http"
import type { AddressInfo } from "node:net"
import { json } from "node:stream/consumers"
import { type Address, listenAt, reachable, type Served } from "./address.ts"
import { refusal } from "./guard.ts"

const BUILT = new URL(import.meta.url.endsWith(".ts") ? "../../../../dist/page/" : "./page/", import.meta.url)
const ASSETS = new Map([
  ["/", { file: "index.html", type: "text/html" }],
  ["/page.js", { file: "page.js", type: "text/javascript" }],
  ["/page.css", { file: "page.css", type: "text/css" }]
])
/** Room for the largest upload, in base64. */
const MAX_COMMAND = 96 * 2 ** 20
const HEADERS = new Map([
  [
    "content-security-policy",
    "default-src 'self'; img-src blob: data:; media-src blob:; frame-ancestors 'none'; base-uri 'none'"
  ],
  ["cross-origin-resource-policy", "same-origin"],
  ["referrer-policy", "same-origin"],
  ["x-content-type-options", "nosniff"],
  ["cache-control", "no-store"]
])

const answer = (response: ServerResponse, status: number, body: string | Uint8Array, type = "text/plain"): void =>
  void response.writeHead(status, { "content-type": `${type}; charset=utf-8` }).end(body)

/** Sends the whole state, and from then on the parts that change. A slow reader skips to the latest. */
const streamState = (stage: StageLink, response: ServerResponse): void => {
  let sent: Partial<StageState> = {}
  const send = (): void => {
    if (response.writableNeedDrain) return
    const { state } = stage
    const news = Object.entries(state).filter(([key, part]) => sent[key as keyof StageState] !== part)
    sent = state
    if (news.length > 0) response.write(`data: ${JSON.stringify(Object.fromEntries(news))}\n\n`)
  }
  response.writeHead(200, { "content-type": "text/event-stream" }).write("retry: 500\n\n")
  response.on("drain", send).once("close", stage.subscribe(send))
  send()
}

const takeCommand = async (stage: StageLink, request: IncomingMessage, response: ServerResponse): Promise<void> => {
  const { "content-type": type = "", "content-length": length } = request.headers
  if (!type.startsWith("application/json")) return answer(response, 415, "A command is application/json.")
  if (!(Number(length) <= MAX_COMMAND)) return answer(response, 413, "A command states its length, of up to 96 MiB.")
  const command = await json(request).catch(() => undefined)
  if (!Predicate.hasProperty(command, "type")) return answer(response, 400, "A command is a JSON object with a type.")
  stage.send(command as Command)
  answer(response, 204, "")
}

/** Serves the chat page, and its link to a stage. */
export const servePage = (stage: StageLink, address: Address, option: string): Promise<Served> => {
  const route = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { pathname, searchParams } = new URL(request.url ?? "/", "http://localhost")
    const refused = refusal(request.headers, address.host, pathname === "/")
    response.setHeaders(HEADERS)
    if (refused !== undefined) return answer(response, 403, refused)
    const asked = `${request.method} ${pathname}`
    if (asked === "GET /events") return streamState(stage, response)
    if (asked === "POST /command") return takeCommand(stage, request, response)
    if (asked === "GET /file") {
      return stage.file(searchParams.get("id") ?? "").then(
        (bytes) => answer(response, 200, bytes, "application/octet-stream"),
        () => answer(response, 404, "There is no such file.")
      )
    }
    const asset = ASSETS.get(pathname)
    if (asset === undefined) return answer(response, 404, "This is the chat page. The Bot API has a port of its own.")
    return readFile(new URL(asset.file, BUILT)).then(
      (bytes) => answer(response, 200, bytes, asset.type),
      () => answer(response, 503, "The page has not been built. Run `npm run prepare` in Telefect's folder.")
    )
  }
  return listenAt(address, 4080, option, async (port) => {
    const server = createServer((request, response) => void route(request, response).catch(() => response.destroy()))
    await once(server.listen(port, address.host), "listening")
    const bound = server.address() as AddressInfo
    return {
      url: reachable(`http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`),
      close: async () => {
        const closed = once(server.close(), "close")
        server.closeAllConnections()
        await closed
      }
    }
  })
}
