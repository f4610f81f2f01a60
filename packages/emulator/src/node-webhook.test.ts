import { createServer, type RequestListener } from "node:http"
import type { AddressInfo } from "node:net"
import { text } from "node:stream/consumers"
import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { inBackground, setUp, textOf } from "../test/driver.ts"
import { deliverToLoopback, serveEmulator } from "./node.ts"

const listening = (listener: RequestListener) =>
  Effect.acquireRelease(
    Effect.callback<{ port: number; close: () => void }>((resume) => {
      const server = createServer(listener).listen(0, "127.0.0.1", () => {
        const { port } = server.address() as AddressInfo
        resume(Effect.succeed({ port, close: () => server.close().closeAllConnections() }))
      })
    }),
    ({ close }) => Effect.sync(close)
  )

const post = (port: number, host = "127.0.0.1") =>
  deliverToLoopback({ url: `http://${host}:${port}/hook?a=1`, headers: { "x-note": "hello" }, body: "é" })

it.live("posts to this machine, by address or as localhost, and follows no redirect", () =>
  Effect.gen(function* () {
    const { port } = yield* listening(async (request, response) => {
      const seen = [request.method, request.url, request.headers["x-note"], await text(request)]
      response.writeHead(302, { location: "/elsewhere" }).end(seen.join(" "))
    })
    for (const host of ["127.0.0.1", "localhost"]) {
      const response = yield* post(port, host)
      expect(response).toMatchObject({ status: 302, headers: { location: "/elsewhere", connection: "keep-alive" } })
      expect(textOf(response)).toBe("POST /hook?a=1 hello é")
    }
  })
)

it.live("a response that stops short is a reset, and a port that has closed is refused", () =>
  Effect.gen(function* () {
    const { port, close } = yield* listening((_, response) => {
      response.writeHead(200, { "content-length": "9" }).write("abc", () => response.socket?.end())
    })
    expect((yield* Effect.flip(post(port))).kind).toBe("reset")
    close()
    expect((yield* Effect.flip(post(port))).kind).toBe("refused")
  })
)

it.live("giving up closes the socket", () =>
  Effect.gen(function* () {
    const arrived = Promise.withResolvers<void>()
    const closed = Promise.withResolvers<boolean>()
    const { port } = yield* listening((_, response) => {
      response.on("close", () => closed.resolve(response.writableEnded))
      arrived.resolve()
    })
    const request = yield* inBackground(post(port))
    yield* Effect.promise(() => arrived.promise)
    yield* Fiber.interrupt(request)
    expect(yield* Effect.promise(() => closed.promise)).toBe(false)
  })
)

it.live("a served emulator delivers to its webhook", () =>
  Effect.gen(function* () {
    const body = Promise.withResolvers<string>()
    const { port } = yield* listening((request, response) => body.resolve(text(request).finally(() => response.end())))
    const { emulator, ann, call } = yield* setUp({ local_mode: true, deliver_webhook: deliverToLoopback })
    yield* serveEmulator(emulator)
    yield* call("set_webhook", { url: `http://127.0.0.1:${port}/` })
    const message = ann.send("hi")
    expect(JSON.parse(yield* Effect.promise(() => body.promise))).toEqual({ update_id: 100, message })
  })
)
