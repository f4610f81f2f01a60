import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { setUp } from "../../../test/driver.ts"

it.effect("a user's message can be deleted once, in private, for 48 hours", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, chat_id } = yield* setUp()
    const [first, second] = [ann.send("one"), ann.send("two")].map(({ message_id }) => ({ chat_id, message_id }))
    // They are dated 1, as the clock's first second is.
    yield* TestClock.adjust("48 hours")
    yield* call("delete_message", first)
    expect(yield* refusal("delete_message", first)).toBe("Bad Request: message to delete not found")
    yield* TestClock.adjust("1 second")
    expect(yield* refusal("delete_message", second)).toBe("Bad Request: message can't be deleted for everyone")
  })
)

it.effect("dice in a private chat stay for a day", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, chat_id } = yield* setUp()
    const target = { chat_id, message_id: ann.sendDice().message_id }
    expect(yield* refusal("delete_message", target)).toBe("Bad Request: message can't be deleted for everyone")
    yield* TestClock.adjust("25 hours")
    expect(yield* call("delete_message", target)).toBe(true)
  })
)

it.effect.each([
  ["supergroup", undefined, false],
  ["supergroup", "can_pin_messages", false],
  ["supergroup", "can_delete_messages", true],
  ["group", "can_pin_messages", true]
] as const)("deleting a member's message takes the right (%#)", ([type, right, allowed]) =>
  Effect.gen(function* () {
    const { emulator, refusal, ann } = yield* setUp()
    const admins = right ? [{ member: emulator.bot, rights: [right] }] : []
    const chat = emulator.group({ title: "Club", type, members: [ann], admins })
    const outcome = yield* refusal("delete_message", {
      chat_id: chat.id,
      message_id: ann.send("x", { chat }).message_id
    })
    expect(outcome).toBe(allowed ? "not refused" : "Bad Request: message can't be deleted")
  })
)

it.effect("the message that opened a topic stays", () =>
  Effect.gen(function* () {
    const { emulator, refusal, ann } = yield* setUp()
    const forum = emulator.group({ title: "Club", forum: true, members: [ann], admins: [emulator.bot] })
    expect(yield* refusal("delete_message", { chat_id: forum.id, message_id: forum.topic("Tea") })).toContain(
      "can't be deleted"
    )
  })
)

it.effect("deleteMessages skips what is missing, and deletes nothing if one message has to stay", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann } = yield* setUp()
    const chat = emulator.group({ title: "Club", members: [ann] })
    const own = (yield* call("send_message", { chat_id: chat.id, text: "mine" })).message_id
    const hers = ann.send("hers", { chat }).message_id
    for (const [message_ids, error] of [
      [[own, hers], "message can't be deleted"],
      [[], "message identifiers are not specified"],
      [Array(101).fill(own), "too many message identifiers specified"],
      [[0], "invalid message identifier specified"]
    ] as const) {
      expect(yield* refusal("delete_messages", { chat_id: chat.id, message_ids })).toBe(`Bad Request: ${error}`)
    }
    expect(ann.history({ chat })).toHaveLength(2)
    yield* call("delete_messages", { chat_id: chat.id, message_ids: [99, own] })
    expect(ann.history({ chat })).toMatchObject([{ text: "hers" }])
  })
)
