import { Agent, request as httpRequest, type RequestOptions } from "node:http"
import { connect } from "node:net"
import { gzipSync } from "node:zlib"
import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { inBackground, setUp } from "../test/driver.ts"
import type { Emulator } from "./index.ts"
import { serveEmulator } from "./node.ts"

interface Outcome {
  readonly status?: number | undefined
  readonly body: string
  readonly local_port: number | undefined
  readonly error?: string | undefined
}

const send = (url: string, options: RequestOptions = {}, payload?: Uint8Array) =>
  Effect.callback<Outcome>((resume) => {
    let status: number | undefined
    let body = ""
    let local_port: number | undefined
    const finish = (error?: NodeJS.ErrnoException) =>
      resume(Effect.succeed({ status, body, local_port, error: error?.code }))
    const request = httpRequest(url, { agent: false, ...options }, (response) => {
      status = response.statusCode
      local_port = response.socket.localPort
      response
        .on("data", (chunk) => (body += chunk))
        .on("end", finish)
        .on("error", finish)
    })
    request.on("error", finish).end(payload)
    return Effect.sync(() => void request.destroy())
  })

const served = Effect.gen(function* () {
  const world = yield* setUp()
  const { base_url } = yield* serveEmulator(world.emulator)
  return { ...world, base_url, api: `${base_url}/bot${world.emulator.bot.token}` }
})

const firstCall = (emulator: Emulator) => Effect.repeat(Effect.sleep(1), { until: () => emulator.calls.length > 0 })

it.live("serves on loopback, keeps connections alive, and takes compressed bodies", () =>
  Effect.gen(function* () {
    const { base_url, api, ann, chat_id } = yield* served
    expect(base_url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/)
    const agent = new Agent({ keepAlive: true, maxSockets: 1 })
    const post = { agent, method: "POST", headers: { "content-type": "application/json", "content-encoding": "gzip" } }
    const { local_port } = yield* send(
      `${api}/sendMessage`,
      post,
      gzipSync(JSON.stringify({ chat_id, text: "zipped" }))
    )
    expect(ann.messages()).toMatchObject([{ text: "zipped" }])
    expect(yield* send(`${api}/sendMessage`, post, Buffer.from("not gzip"))).toMatchObject({
      status: 400,
      local_port
    })
  })
)

it.live("reads what fetch writes as multipart", () =>
  Effect.gen(function* () {
    const { api, ann, chat_id, emulator } = yield* served
    const content = Uint8Array.from({ length: 200_000 }, (_, n) => n % 251)
    const body = new FormData()
    body.set("chat_id", String(chat_id))
    body.set("document", new Blob([content]), "отчёт.bin")
    yield* Effect.promise(() => fetch(`${api}/sendDocument`, { method: "POST", body }))
    const { file_name, file_id } = ann.messages()[0]!.document!
    expect(file_name).toBe("отчёт.bin")
    expect(Buffer.compare(emulator.fileContent(file_id), content)).toBe(0)
  })
)

it.live("a drop resets the socket, and a cut ends it inside the body", () =>
  Effect.gen(function* () {
    const { api, emulator } = yield* served
    emulator.fault({ kind: "drop", when: "after" })
    emulator.fault({ kind: "cut" })
    expect(yield* send(`${api}/getMe`)).toMatchObject({ status: undefined, error: "ECONNRESET" })
    const cut = yield* send(`${api}/getMe`)
    expect(cut).toMatchObject({ status: 200, body: expect.stringContaining('{"ok":true'), error: "ECONNRESET" })
  })
)

it.live("an outage closes the port until it is over", () =>
  Effect.gen(function* () {
    const { api, emulator } = yield* served
    // One that ends before the port has even closed must not upset the next.
    emulator.fault({ kind: "refuse", times: Infinity })()
    const end = emulator.fault({ kind: "refuse", times: Infinity })
    expect((yield* send(`${api}/getMe`)).error).toBe("ECONNREFUSED")
    end()
    expect((yield* send(`${api}/getMe`)).status).toBe(200)
  })
)

it.live("garbage and half a request leave it serving", () =>
  Effect.gen(function* () {
    const { base_url, api } = yield* served
    for (const text of [
      "\0\0nonsense\r\n\r\n",
      "POST /bot1:x/getMe HTTP/1.1\r\nHost: x\r\nContent-Length: 9\r\n\r\nabc"
    ]) {
      yield* Effect.callback<void>((resume) => {
        const socket = connect(Number(new URL(base_url).port), "127.0.0.1")
        socket
          .on("error", () => {})
          .on("close", () => resume(Effect.void))
          .resume()
          .end(text)
      })
    }
    expect((yield* send(`${api}/getMe`)).status).toBe(200)
  })
)

it.live("a waiting poll hears of a message", () =>
  Effect.gen(function* () {
    const { api, emulator, ann } = yield* served
    const poll = yield* inBackground(send(`${api}/getUpdates?timeout=50`))
    yield* firstCall(emulator)
    ann.send("wake up")
    expect((yield* Fiber.join(poll)).body).toContain("wake up")
  })
)

it.live("closing the scope closes a socket that is stalled", () =>
  Effect.gen(function* () {
    const stalled = yield* Effect.scoped(
      Effect.gen(function* () {
        const { api, emulator } = yield* served
        emulator.fault({ kind: "stall" })
        return yield* Effect.tap(inBackground(send(`${api}/getMe`)), () => firstCall(emulator))
      })
    )
    expect((yield* Fiber.join(stalled)).error).toBe("ECONNRESET")
  })
)

it.live("a port that is taken is a ListenError", () =>
  Effect.gen(function* () {
    const { base_url, emulator } = yield* served
    const error = yield* Effect.flip(serveEmulator(emulator, { port: Number(new URL(base_url).port) }))
    expect(error).toMatchObject({ _tag: "ListenError", message: expect.stringContaining("EADDRINUSE") })
  })
)
