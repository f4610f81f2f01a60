import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { setUp } from "../../../test/driver.ts"

const reply_markup = { inline_keyboard: [[{ text: "Go", callback_data: "go" }]] }

it.effect("an edit must change the text or the keyboard, and drops a keyboard that it does not repeat", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann, chat_id } = yield* setUp()
    const events: Array<string> = []
    emulator.subscribe((event) => void ("message" in event && events.push(event.type)))
    const { message_id } = yield* call("send_message", { chat_id, text: "Menu", reply_markup })
    const same = { chat_id, message_id, text: "Menu " }
    expect(yield* refusal("edit_message_text", { ...same, reply_markup })).toMatch(
      /^Bad Request: message is not modified/
    )
    expect([yield* call("edit_message_text", same)]).toEqual(ann.messages())
    expect(ann.messages()[0]).not.toHaveProperty("reply_markup")
    yield* call("delete_message", { chat_id, message_id })
    expect(ann.messages()).toEqual([])
    expect(events).toEqual(["message_sent", "message_edited", "message_deleted"])
  })
)

it.effect("only the bot's own text can be edited", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, chat_id } = yield* setUp()
    const dice = yield* call("send_dice", { chat_id })
    const { message_id } = yield* call("send_message", { chat_id, text: "old" })
    for (const [params, error] of [
      [{ message_id: 99 }, "message to edit not found"],
      [{}, "message identifier is not specified"],
      [{ message_id: ann.send("mine").message_id }, "message can't be edited"],
      [{ message_id: dice.message_id }, "there is no text in the message to edit"],
      [{ message_id, text: "x".repeat(4097) }, "MESSAGE_TOO_LONG"],
      [{ message_id, reply_markup: { force_reply: true } }, "inline keyboard expected"],
      [{ chat_id: undefined, inline_message_id: "x" }, "invalid inline message identifier specified"]
    ] as const) {
      expect(yield* refusal("edit_message_text", { chat_id, text: "new", ...params })).toBe(`Bad Request: ${error}`)
    }
  })
)

it.effect("a user's message can be deleted once, in private, for 48 hours", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann, chat_id } = yield* setUp()
    const [first, second] = [ann.send("one"), ann.send("two")].map(({ message_id }) => ({ chat_id, message_id }))
    const { chat, message_id } = ann.send("three", { chat: emulator.group({ title: "Club", members: [ann] }) })
    yield* call("delete_message", first)
    expect(yield* refusal("delete_message", first)).toBe("Bad Request: message to delete not found")
    expect(yield* refusal("delete_message", { chat_id: chat.id, message_id })).toBe(
      "Bad Request: message can't be deleted"
    )
    yield* TestClock.adjust("49 hours")
    expect(yield* refusal("delete_message", second)).toBe("Bad Request: message can't be deleted for everyone")
  })
)
