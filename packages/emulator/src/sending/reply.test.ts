import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { bytes, setUp } from "../../test/driver.ts"

it.effect("a quote must be in the message with its formatting, and lands nearest to its position", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, chat_id } = yield* setUp()
    const { message_id } = ann.send("tea, <b>cake</b>, tea", { parse_mode: "HTML" })
    const quoting = (quote: object) => ({ chat_id, text: "x", reply_parameters: { message_id, ...quote } })
    const near = yield* call("send_message", quoting({ quote: "tea", quote_position: 9 }))
    expect(near.quote).toEqual({ text: "tea", position: 11, is_manual: true })
    const bold = yield* call("send_message", quoting({ quote: ", <b>ca</b>", quote_parse_mode: "HTML" }))
    expect(bold.quote).toMatchObject({ position: 3, entities: [{ type: "bold", offset: 2, length: 2 }] })
    for (const quote of ["coffee", "cake"]) {
      expect(yield* refusal("send_message", quoting({ quote }))).toBe("Bad Request: QUOTE_TEXT_INVALID")
    }
  })
)

it.effect("a reply to another chat describes the message, and quotes its start", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann, chat_id } = yield* setUp()
    const group = emulator.group({ title: "Club", members: [ann], username: "tea_club" })
    const { message_id, photo } = ann.sendPhoto(bytes("x"), { chat: group, caption: "Look" })
    const sent = yield* call("send_message", {
      chat_id,
      text: "x",
      reply_parameters: { message_id, chat_id: "@tea_club" }
    })
    const origin = { type: "user", date: 1, sender_user: ann.user }
    expect(sent.external_reply).toEqual({ origin, chat: group.chat, message_id, photo })
    expect(sent.quote).toEqual({ text: "Look", position: 0 })
    expect(sent).not.toHaveProperty("reply_to_message")

    const secret = yield* call("send_message", { chat_id: group.id, text: "x", protect_content: true })
    for (const id of [99, secret.message_id]) {
      const reply_parameters = { message_id: id, chat_id: group.id, allow_sending_without_reply: true }
      expect(yield* refusal("send_message", { chat_id, text: "x", reply_parameters })).toContain(
        "to be replied not found"
      )
    }
  })
)

it.effect("a reply to another topic is external too", () =>
  Effect.gen(function* () {
    const { emulator, call, ann } = yield* setUp()
    const forum = emulator.group({ title: "Club", members: [ann], forum: true })
    const [tea, cake] = [forum.topic("Tea"), forum.topic("Cake")]
    const { message_id } = ann.send("hi", { chat: forum, message_thread_id: tea })
    const params = { chat_id: forum.id, text: "x", message_thread_id: cake, reply_parameters: { message_id } }
    expect(yield* call("send_message", params)).toMatchObject({
      message_thread_id: cake,
      external_reply: { message_id }
    })
  })
)

it.effect("a reply may point at an option of a poll", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, chat_id } = yield* setUp()
    const { message_id, poll } = ann.sendPoll("Tea?", ["Yes", "No"])
    const at = (poll_option_id?: string) => ({ chat_id, text: "x", reply_parameters: { message_id, poll_option_id } })
    const id = poll?.options[1]?.persistent_id
    expect((yield* call("send_message", at(id))).reply_to_poll_option_id).toBe(id)
    expect(yield* refusal("send_message", at("none"))).toBe("Bad Request: POLL_OPTION_INVALID")
  })
)
