// What the client's tests share: servers on loopback, folders, and every transport.
import { makeEmulator } from "@telefect/emulator"
import { serveEmulator } from "@telefect/emulator/node"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as FetchHttpClient from "effect/http/FetchHttpClient"
import * as HttpClient from "effect/http/HttpClient"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { once } from "node:events"
import { mkdtempSync, realpathSync, rmSync } from "node:fs"
import { createServer } from "node:http"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { json } from "node:stream/consumers"
import { inspect } from "node:util"
import { expect, onTestFinished } from "vitest"
import { fetchTransport, httpClientTransport } from "../src/index.ts"

export const serve = async () => {
  const scope = Scope.makeUnsafe()
  const telegram = Effect.runSync(makeEmulator())
  const { base_url } = await Effect.runPromise(Scope.provide(serveEmulator(telegram), scope))
  const stop = () => Effect.runPromise(Scope.close(scope, Exit.void))
  onTestFinished(stop)
  return {
    telegram,
    stop,
    ann: telegram.user({ first_name: "Ann" }),
    config: { bot_token: telegram.bot.token, base_url }
  }
}

export const listen = async (server) => {
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return `http://127.0.0.1:${server.address().port}`
}

export const failure = (promise) =>
  promise.then(
    () => expect.unreachable("it succeeded"),
    (error) => error
  )
export const printed = (error) =>
  [inspect(error, { depth: 20, showHidden: true }), JSON.stringify(error), String(error), error.stack].join("\n")
export const bytes = (...values) => new Uint8Array(values)

const manual = Layer.provide(FetchHttpClient.layer, Layer.succeed(FetchHttpClient.RequestInit, { redirect: "manual" }))
const httpClient = Effect.runSync(Effect.provide(HttpClient.HttpClient, manual))

export const TRANSPORTS = [
  ["Node", undefined],
  ["fetch", fetchTransport()],
  ["effect/http", httpClientTransport(httpClient)],
  ["effect/http with filterStatusOk", httpClientTransport(HttpClient.filterStatusOk(httpClient))]
]

export const MB = 2 ** 20
export const SECRET = "a-secret-long-enough"

export const site = (answer) => listen(createServer(answer))

/** A Bot API server that answers getFile with `file`, and leaves the download to `answer`. */
export const fileServer = async (answer, file = {}) => ({
  bot_token: `42:${SECRET}`,
  base_url: await site(async (request, response) => {
    if (request.method === "GET") return answer(request, response)
    const { file_id } = await json(request)
    const result = { file_id, file_unique_id: "u", file_path: "documents/file_1.bin", ...file }
    response.end(JSON.stringify({ ok: true, result }))
  })
})

export const tempFolder = () => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "telefect-")))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

/** Bytes in which a chunk that is lost, repeated or overwritten shows. */
export const pattern = (size) => Buffer.from(Uint32Array.from({ length: size / 4 }, (_, index) => index).buffer)

/** Writes for as long as the other side reads. */
export const pour = (response) => {
  const chunk = Buffer.alloc(65_536)
  const state = { written: 0, closed: once(response, "close") }
  const more = () => {
    do state.written += chunk.length
    while (response.write(chunk))
  }
  response.on("drain", more)
  more()
  return state
}
