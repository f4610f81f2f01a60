import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as TestClock from "effect/testing/TestClock"
import { envelopeOf, inBackground, setUp, textOf } from "../../test/driver.ts"
import { makeEmulator } from "../index.ts"

it.effect("a fault befalls only its method and chat, and only so many times", () =>
  Effect.gen(function* () {
    const { emulator, request, call, ann, chat_id } = yield* setUp()
    emulator.fault({ kind: "flood", retry_after: 7, method: "sendMessage", chat_id, times: 2 })
    yield* call("send_dice", { chat_id })
    yield* call("send_message", { chat_id: emulator.user({ first_name: "Bob" }).id, text: "hi" })
    const send = request("send_message", { chat_id, text: "hi" })
    const flooded = yield* send
    expect(flooded.headers["retry-after"]).toBe("7")
    expect(envelopeOf(flooded)).toEqual({
      ok: false,
      error_code: 429,
      description: "Too Many Requests: retry after 7",
      parameters: { retry_after: 7 }
    })
    expect([(yield* send).status, (yield* send).status]).toEqual([429, 200])
    expect(ann.messages()).toHaveLength(2)
  })
)

it.effect("faults take turns, and an endless one lasts until it is removed", () =>
  Effect.gen(function* () {
    const { emulator, request } = yield* setUp()
    emulator.fault({ kind: "error", error_code: 500, description: "Internal Server Error: restart" })
    const remove = emulator.fault({ kind: "html", status: 502, times: Infinity })
    yield* request("get_me")
    expect(textOf(yield* request("get_me"))).toMatch(/^<html>/)
    yield* request("get_me")
    remove()
    yield* request("get_me")
    expect(emulator.calls.map(({ status, fault }) => [status, fault])).toEqual([
      [500, "error"],
      [502, "html"],
      [502, "html"],
      [200, undefined]
    ])
  })
)

it.effect.each([
  [{ kind: "refuse" }, "refused", 0],
  [{ kind: "drop", when: "before" }, "reset", 0],
  [{ kind: "drop", when: "after" }, "reset", 1],
  [{ kind: "cut" }, "cut", 1]
] as const)("a broken connection: %j", ([fault, kind, delivered]) =>
  Effect.gen(function* () {
    const { emulator, request, ann, chat_id } = yield* setUp()
    emulator.fault(fault)
    expect((yield* Effect.flip(request("send_message", { chat_id, text: "hi" }))).kind).toBe(kind)
    expect(ann.messages()).toHaveLength(delivered)
  })
)

it.effect("a download can be cut off, short of the length it promised", () =>
  Effect.gen(function* () {
    const { emulator, call, get, ann } = yield* setUp()
    emulator.fault({ kind: "cut", method: "download" })
    const { file_path } = yield* call("get_file", ann.sendDocument({ file_content: "12345678" }).document)
    const { response } = yield* Effect.flip(get(`/file/bot${emulator.bot.token}/${file_path}`))
    expect([textOf(response!), response?.headers["content-length"]]).toEqual(["1234", "8"])
  })
)

it.effect("latency delays the call itself and leaves room for another fault; a stall never ends", () =>
  Effect.gen(function* () {
    const { emulator, call, ann, chat_id } = yield* setUp()
    emulator.fault({ kind: "latency", duration: 100, times: Infinity })
    emulator.fault({ kind: "stall" })
    const stalled = yield* inBackground(call("send_message", { chat_id, text: "never" }))
    const slow = yield* inBackground(call("send_message", { chat_id, text: "slow" }))
    yield* TestClock.adjust(99)
    expect(ann.messages()).toEqual([])
    yield* TestClock.adjust(1)
    yield* Fiber.join(slow)
    yield* TestClock.adjust("1 day")
    expect(stalled.pollUnsafe()).toBeUndefined()
    expect(ann.messages()).toMatchObject([{ text: "slow" }])
  })
)

it.effect("a latency needs a duration", () =>
  Effect.gen(function* () {
    const emulator = yield* makeEmulator()
    expect(() => emulator.fault({ kind: "latency", duration: "2s" as never })).toThrow("A latency needs a duration")
  })
)
