import { openStage } from "@telefect/stage"
import { once } from "node:events"
import { type IncomingMessage, request } from "node:http"
import { expect, onTestFinished, test } from "vitest"
import { hidden } from "../output.ts"
import { EMULATOR_TOKEN, localTelegram, serveApi } from "./api-server.ts"
import { refusal } from "./guard.ts"
import { servePage } from "./page-server.ts"

const address = { host: "127.0.0.1", port: 0 }
const HELLO = JSON.stringify({ type: "act", action: { type: "send", text: "hello" } })

const open = async () => {
  const stage = openStage({ has_probe: false, telegram: localTelegram() })
  const [page, api] = await Promise.all([servePage(stage, address, "--port"), serveApi(stage.telegram, address)])
  onTestFinished(async () => void (stage.close(), await Promise.all([page.close(), api.close()])))
  return { stage, page: page.url, api: `${api.url}/bot${EMULATOR_TOKEN}` }
}

const status = async (url: string, headers: Record<string, string> = {}, body?: string) => {
  const options = { method: body ? "POST" : "GET", headers: { "content-type": "application/json", ...headers } }
  const [response] = (await once(request(url, options).end(body), "response")) as [IncomingMessage]
  response.destroy()
  return response.statusCode
}

test("the page's own commands reach the bot, and bad ones are refused", async () => {
  const { stage, page, api } = await open()
  expect(await status(`${page}/command`, { origin: page }, HELLO)).toBe(204)
  expect(await status(`${page}/command`, {}, "null")).toBe(400)
  expect(await status(`${page}/command`, { "content-type": "text/plain" }, HELLO)).toBe(415)
  expect(await status(`${page}/command`, { "content-length": "999999999" }, HELLO)).toBe(413)
  expect(await status(`${page}/file?id=none`)).toBe(404)
  expect(await status(`${api}/getMe`)).toBe(200)
  expect(stage.state.chat.messages.map(({ text }) => text)).toEqual(["hello"])
})

test.each([
  { origin: "https://example.test" },
  { origin: "http://127.0.0.1:1" },
  { origin: "null" },
  { host: "example.test" },
  { "sec-fetch-site": "cross-site" },
  { referer: "https://example.test/" }
])("another web page can neither drive nor read the servers: %o", async (headers) => {
  const { stage, page, api } = await open()
  for (const url of [`${page}/events`, `${page}/file?id=a`, `${api}/getUpdates`]) {
    expect(await status(url, headers as never)).toBe(403)
  }
  expect(await status(`${page}/command`, headers as never, HELLO)).toBe(403)
  expect(stage.state.chat.messages).toEqual([])
})

test("a server on every address goes by a container's name, and not by a website's", () => {
  const admits = (host: string) => refusal({ host }, "0.0.0.0") === undefined
  expect(["emulator:8081", "host.docker.internal", "10.0.0.5:1", "[fd00::1]:1"].every(admits)).toBe(true)
  expect(["example.test", "localhost.example.test", ""].some(admits)).toBe(false)
})

test("a port that is in use is named, with its option", async () => {
  const { stage, page } = await open()
  const taken = { ...address, port: Number(new URL(page).port) }
  await expect(servePage(stage, taken, "--page-port")).rejects.toThrow(/is in use.*--page-port/)
  await expect(serveApi(stage.telegram, taken)).rejects.toThrow(/is in use.*--port/)
})

test("the made-up token can be printed", () => {
  expect(hidden(EMULATOR_TOKEN)).toBe(EMULATOR_TOKEN)
})
