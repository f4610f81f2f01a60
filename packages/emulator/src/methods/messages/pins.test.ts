import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { setUp } from "../../../test/driver.ts"

it.effect("a pin is announced even to the bot that made it, and the newest message is the one on top", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, chat_id } = yield* setUp()
    const [old, recent] = [ann.send("old"), ann.send("recent")]
    for (const { message_id } of [recent, old]) yield* call("pin_chat_message", { chat_id, message_id })
    expect((yield* call("get_updates")).slice(2)).toMatchObject([
      { message: { pinned_message: recent, from: { is_bot: true } } },
      { message: { pinned_message: old } }
    ])
    expect((yield* call("get_chat", { chat_id })).pinned_message).toEqual(recent)
    yield* call("unpin_chat_message", { chat_id })
    expect(ann.pinned()).toEqual([old])
    yield* call("unpin_all_chat_messages", { chat_id })
    expect(yield* refusal("unpin_chat_message", { chat_id })).toBe("Bad Request: message to unpin not found")
  })
)

it.effect("a message is pinned once, and not once it is deleted", () =>
  Effect.gen(function* () {
    const { emulator, refusal, ann, chat_id } = yield* setUp()
    const counts: Array<number> = []
    emulator.subscribe((event) => void (event.type === "pins_changed" && counts.push(event.pinned.length)))
    const message = ann.send("x")
    const service = ann.pin(message)
    expect(yield* refusal("pin_chat_message", { chat_id, message_id: message.message_id })).toContain(
      "CHAT_NOT_MODIFIED"
    )
    expect(yield* refusal("pin_chat_message", { chat_id, message_id: service.message_id })).toContain("can't be pinned")
    ann.delete(message)
    expect([ann.pinned(), counts]).toEqual([[], [1, 0]])
  })
)

it.effect("in a group a bot needs the right, and a member the permission", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann } = yield* setUp()
    const bob = emulator.user({ first_name: "Bob" })
    const chat = emulator.group({ title: "Club", members: [ann, bob], username: "tea_club" })
    const message = ann.send("x", { chat })
    const target = { chat_id: chat.id, message_id: message.message_id }
    for (const method of ["pin_chat_message", "unpin_chat_message", "unpin_all_chat_messages"] as const) {
      expect(yield* refusal(method, target)).toBe(
        "Bad Request: not enough rights to manage pinned messages in the chat"
      )
    }
    expect(() => bob.pin(message)).toThrow("It takes can_pin_messages.")
    ann.pin(message)
    ann.unpin(message)
    ann.promote(chat, emulator.bot, { rights: ["can_pin_messages"] })
    yield* call("pin_chat_message", target)
    expect(bob.pinned({ chat })).toEqual([message])
  })
)
