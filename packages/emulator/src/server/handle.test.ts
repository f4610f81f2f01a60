import { deflateSync, gzipSync } from "node:zlib"
import { describe, expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as TestClock from "effect/testing/TestClock"
import { bytes, driverFor, envelopeOf, inBackground, setUp, textOf } from "../../test/driver.ts"

const FORM = "application/x-www-form-urlencoded"

describe("paths and tokens", () => {
  it.effect.each([
    ["/botTOKEN/GETME", 200, undefined],
    ["/botTOKEN/test/getMe", 200, undefined],
    ["/botTOKEN/?method=getMe", 200, undefined],
    ["/botTOKEN/get_me", 404, "Not Found: method not found"],
    ["/botTOKEN/constructor", 404, "Not Found: method not found"],
    ["/botTOKEN", 404, "Not Found"],
    ["/%zz", 404, "Not Found"],
    ["/botTOKENx/getMe", 401, "Unauthorized"],
    ["/bot1:x/noSuchMethod", 401, "Unauthorized"],
    ["/bot123/getMe", 401, "Unauthorized: invalid token specified"],
    ["/bot01:x/getMe", 401, "Unauthorized: invalid token specified"],
    ["/bot18014398509481984:x/getMe", 401, "Unauthorized: invalid token specified"],
    [`/bot1:${"x".repeat(79)}/getMe`, 401, "Unauthorized: invalid token specified"],
    ["/botabc:x/getMe", 421, "Misdirected Request: unallowed token specified"]
  ] as const)("%j", ([path, status, description]) =>
    Effect.gen(function* () {
      const { get, emulator } = yield* setUp()
      const response = yield* get(path.replace("TOKEN", emulator.bot.token))
      expect([response.status, envelopeOf(response).description]).toEqual([status, description])
    })
  )

  it.effect("each token is its own bot", () =>
    Effect.gen(function* () {
      const { call, emulator } = yield* setUp()
      const other = emulator.addBot({ token: "42:secret", username: "Other_Bot" })
      expect((yield* call("get_me")).username).toBe("Demo_Bot")
      expect(yield* driverFor(emulator, other.token).call("get_me")).toMatchObject({ id: 42, username: "Other_Bot" })
    })
  )
})

describe("parameters", () => {
  it.effect("the query, a form, JSON and multipart all come to the same", () =>
    Effect.gen(function* () {
      const { get, post, call, emulator, ann, chat_id } = yield* setUp()
      const params = { chat_id, text: "1 + я", protect_content: true }
      const form = new URLSearchParams({ chat_id: String(chat_id), text: params.text, protect_content: "true" })
      yield* get(`/bot${emulator.bot.token}/sendmessage?${form}`)
      yield* post("sendMessage", FORM, bytes(String(form)))
      yield* call("send_message", params)
      yield* call("send_message", params, {})
      expect(ann.messages()).toMatchObject(Array(4).fill({ text: "1 + я", has_protected_content: true }))
      expect(emulator.calls).toMatchObject(Array(4).fill({ method: "sendMessage", params, status: 200 }))
    })
  )

  it.effect("the first duplicate wins, null is a word, and other body types are ignored", () =>
    Effect.gen(function* () {
      const { post, call, ann, chat_id } = yield* setUp()
      yield* post("sendMessage?text=query", FORM, bytes(`chat_id=${chat_id}&chat_id=1&text=body`))
      yield* call("send_message", { chat_id, text: null })
      expect(ann.messages().map(({ text }) => text)).toEqual(["query", "null"])
      const plain = yield* post("sendMessage", "text/plain", bytes(JSON.stringify({ chat_id, text: "hi" })))
      expect(envelopeOf(plain).description).toBe("Bad Request: message text is empty")
    })
  )

  it.effect("invalid UTF-8 is refused however it comes, and output is ASCII", () =>
    Effect.gen(function* () {
      const { post, request, chat_id } = yield* setUp()
      for (const response of [
        yield* request("send_message", { chat_id, text: "half \ud83d" }),
        yield* post("sendMessage", FORM, bytes(`chat_id=${chat_id}&text=%FF`)),
        yield* post("sendMessage", FORM, Uint8Array.of(...bytes(`chat_id=${chat_id}&text=`), 0xc3))
      ]) {
        expect(envelopeOf(response).description).toBe("Bad Request: strings must be encoded in UTF-8")
      }
      expect(textOf(yield* request("send_message", { chat_id, text: "я\ufffd" }))).toContain("\\u044f\\ufffd")
    })
  )

  it.effect("HTTP-level failures have no body and close the connection", () =>
    Effect.gen(function* () {
      const { emulator, request, post } = yield* setUp()
      const bare = { method: "GET", url: `/bot${emulator.bot.token}/getMe`, headers: {}, body: new Uint8Array() }
      const files = Object.fromEntries(Array.from({ length: 51 }, (_, n) => [n, { name: "f", content: bytes("x") }]))
      const bulk = { text: "x".repeat(1024 * 1024) }
      const responses = yield* Effect.all([
        emulator.handle({ ...bare, method: "OPTIONS" }),
        emulator.handle({ ...bare, headers: { "content-encoding": "br" } }),
        emulator.handle({ ...bare, headers: { cookie: "x".repeat(256 * 1024) } }),
        post("getMe", "multipart/form-data", bytes("x")),
        request("get_me", bulk),
        request("get_me", bulk, {}),
        request("get_me", {}, files)
      ])
      expect(responses.map(({ status }) => status)).toEqual([501, 415, 431, 400, 413, 413, 413])
      for (const { body, headers } of responses) expect([body.length, headers.connection]).toEqual([0, "close"])
    })
  )

  it.effect("a body may be compressed, but not into a bomb", () =>
    Effect.gen(function* () {
      const { emulator, ann, chat_id } = yield* setUp()
      const post = (coding: string, body: Uint8Array) =>
        emulator.handle({
          method: "POST",
          url: `/bot${emulator.bot.token}/sendMessage`,
          headers: { "content-type": "application/json", "content-encoding": coding },
          body
        })
      const json = (text: string) => JSON.stringify({ chat_id, text })
      const responses = yield* Effect.all([
        post("gzip", gzipSync(json("a"))),
        post("deflate", deflateSync(json("b"))),
        post("gzip", gzipSync(json("c")).subarray(0, 20)),
        post("gzip", bytes(json("d"))),
        post("gzip", gzipSync(json("e".repeat(4_000_000))))
      ])
      expect(responses.map(({ status }) => status)).toEqual([200, 200, 400, 400, 413])
      expect(ann.messages().map(({ text }) => text)).toEqual(["a", "b"])
    })
  )

  it.effect("a page of any origin may read an answer, even an error", () =>
    Effect.gen(function* () {
      const { request, get } = yield* setUp()
      for (const { headers } of [yield* request("get_me"), yield* get("/bot1:x/getMe")]) {
        expect(headers).toMatchObject({
          "access-control-allow-origin": "*",
          "access-control-allow-methods": "GET, POST, OPTIONS"
        })
      }
    })
  )
})

describe("stubs", () => {
  it.effect("a method that is not modelled says so, unless the test supplies its result", () =>
    Effect.gen(function* () {
      const { emulator, attempt, call, post } = yield* setUp()
      const remove = emulator.stub("get_managed_bot_token", ({ user_id }) => `${String(user_id)}:secret`)
      expect(yield* call("get_managed_bot_token", { user_id: 21 })).toBe("21:secret")
      remove()
      expect(yield* attempt("get_managed_bot_token", { user_id: 21 })).toMatchObject({
        error_code: 400,
        description: expect.stringContaining("getManagedBotToken is not modelled")
      })
      emulator.stub("sendHologram", false)
      expect(envelopeOf(yield* post("sendHologram", FORM, bytes("")))).toEqual({ ok: true, result: false })
    })
  )
})

describe("the call log", () => {
  it.effect("a call shows when it arrives, and gains its outcome later", () =>
    Effect.gen(function* () {
      const { emulator, attempt } = yield* setUp()
      const finished: Array<string> = []
      emulator.subscribe((event) => void (event.type === "call_finished" && finished.push(event.call.method)))
      const poll = yield* inBackground(attempt("get_updates", { timeout: 5 }))
      yield* TestClock.adjust(20)
      yield* attempt("send_message", { chat_id: 1, text: "7" })
      expect(emulator.calls).toMatchObject([
        { method: "getUpdates", at: 0, status: undefined },
        { params: { chat_id: 1, text: "7" }, at: 20, status: 400, error: "Bad Request: chat not found" }
      ])
      yield* TestClock.adjust(5000)
      yield* Fiber.join(poll)
      expect(emulator.calls[0]).toMatchObject({ status: 200, result: [] })
      expect(emulator.calls[1]?.result).toBeUndefined()
      expect(finished).toEqual(["sendMessage", "getUpdates"])
    })
  )

  it.effect("a call's result is kept, even when the bot never got it", () =>
    Effect.gen(function* () {
      const { emulator, request, ann, chat_id } = yield* setUp()
      emulator.fault({ kind: "drop", when: "after" })
      yield* Effect.flip(request("send_message", { chat_id, text: "я" }))
      expect(emulator.calls.map(({ result }) => result)).toEqual(ann.messages())
    })
  )

  it.effect("only the latest calls are kept", () =>
    Effect.gen(function* () {
      const { emulator, call } = yield* setUp({ max_calls: 2 })
      for (const n of [1, 2, 3]) yield* call("get_me", { n })
      expect(emulator.calls.map(({ params }) => params.n)).toEqual([2, 3])
    })
  )
})
