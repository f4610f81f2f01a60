import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { bytes, driverFor, setUp } from "../../test/driver.ts"

const setUpLimits = Effect.map(setUp({ flood_limits: true }), (driver) => ({
  ...driver,
  /** How long Telegram says to wait: 0 if the message went through. */
  send: (chat_id: number, params?: object) =>
    Effect.map(driver.attempt("send_message", { chat_id, text: "a", ...params }), ({ ok, parameters }) =>
      ok ? 0 : parameters?.retry_after
    )
}))

it.effect("there are no limits unless they are asked for", () =>
  Effect.gen(function* () {
    const { call, ann, chat_id } = yield* setUp()
    yield* Effect.replicateEffect(call("send_message", { chat_id, text: "a" }), 40)
    expect(ann.messages()).toHaveLength(40)
  })
)

it.effect("a chat takes a burst of five, then one a second, from each bot", () =>
  Effect.gen(function* () {
    const { emulator, send, ann, chat_id } = yield* setUpLimits
    expect(yield* Effect.replicateEffect(send(chat_id), 7)).toEqual([0, 0, 0, 0, 0, 1, 1])
    expect(ann.messages()).toHaveLength(5)
    expect(yield* driverFor(emulator, emulator.addBot().token).refusal("send_message", { chat_id, text: "a" })).toBe(
      "not refused"
    )
    yield* TestClock.adjust(999)
    expect(yield* send(chat_id)).toBe(1)
    yield* TestClock.adjust(1)
    expect(yield* Effect.replicateEffect(send(chat_id), 2)).toEqual([0, 1])
  })
)

it.effect("a group takes twenty a minute, and retry_after is just long enough", () =>
  Effect.gen(function* () {
    const { emulator, send, ann } = yield* setUpLimits
    const { id } = emulator.group({ title: "Club", members: [ann] })
    yield* Effect.replicateEffect(Effect.andThen(send(id), TestClock.adjust(1000)), 20)
    expect(yield* send(id)).toBe(40)
    yield* TestClock.adjust(39_000)
    expect(yield* send(id)).toBe(1)
    yield* TestClock.adjust(1000)
    expect(yield* send(id)).toBe(0)
  })
)

it.effect("a bot sends thirty a second in all, unless it pays", () =>
  Effect.gen(function* () {
    const { emulator, send, chat_id } = yield* setUpLimits
    const users = Array.from({ length: 31 }, () => emulator.user({ first_name: "Bo" }))
    expect(yield* Effect.forEach(users, ({ id }) => send(id))).toEqual([...Array(30).fill(0), 1])
    expect(yield* send(chat_id, { allow_paid_broadcast: true })).toBe(0)
  })
)

it.effect("an album passes whole, and each of its items counts", () =>
  Effect.gen(function* () {
    const { call, send, chat_id } = yield* setUpLimits
    const media = Array(10).fill({ type: "photo", media: "attach://a" })
    yield* call("send_media_group", { chat_id, media }, { a: { name: "a.jpg", content: bytes("x") } })
    expect(yield* send(chat_id)).toBe(6)
  })
)

it.effect("a group takes twenty edits a minute", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann } = yield* setUpLimits
    const chat_id = emulator.group({ title: "Club", members: [ann] }).id
    const { message_id } = yield* call("send_message", { chat_id, text: "a" })
    for (let text = 1; text <= 20; text++) yield* call("edit_message_text", { chat_id, message_id, text })
    expect(yield* refusal("edit_message_text", { chat_id, message_id, text: "b" })).toBe(
      "Too Many Requests: retry after 60"
    )
  })
)
