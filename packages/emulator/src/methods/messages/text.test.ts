import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { setUp } from "../../../test/driver.ts"

const rolls = (seed: number, emoji?: string) =>
  Effect.flatMap(setUp({ seed }), ({ call, chat_id }) =>
    Effect.forEach(Array(60).fill(0), () =>
      Effect.map(call("send_dice", { chat_id, emoji }), ({ dice }) => dice?.value)
    )
  )

it.effect("dice show every face, in an order that the seed decides", () =>
  Effect.gen(function* () {
    expect(new Set(yield* rolls(1))).toEqual(new Set([1, 2, 3, 4, 5, 6]))
    expect(new Set(yield* rolls(1, "🏀"))).toEqual(new Set([1, 2, 3, 4, 5]))
    expect(yield* rolls(1)).toEqual(yield* rolls(1))
    expect(yield* rolls(1)).not.toEqual(yield* rolls(2))
  })
)

it.effect("a made-up die or chat action is refused", () =>
  Effect.gen(function* () {
    const { refusal, chat_id } = yield* setUp()
    expect(yield* refusal("send_dice", { chat_id, emoji: "🍎" })).toBe("Bad Request: EMOTICON_INVALID")
    expect(yield* refusal("send_chat_action", { chat_id, action: "dancing" })).toContain("wrong parameter action")
  })
)

it.effect("link preview options show where they differ from the default", () =>
  Effect.gen(function* () {
    const { call, chat_id } = yield* setUp()
    const url = "https://shop.example/tea"
    for (const [link_preview_options, shown] of [
      [{ is_disabled: false }, undefined],
      [{ is_disabled: true, url }, { is_disabled: true }],
      [{ prefer_large_media: true, show_above_text: true }, { show_above_text: true }],
      [
        { url, prefer_small_media: true },
        { url, prefer_small_media: true }
      ]
    ]) {
      expect((yield* call("send_message", { chat_id, text: url, link_preview_options })).link_preview_options).toEqual(
        shown
      )
    }
  })
)

it.effect("an effect is for private chats, and a suggested post for a channel's direct messages", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann, chat_id } = yield* setUp()
    const chat = emulator.directMessages({ title: "News" })
    ann.send("Hi", { chat })
    const direct = { chat_id: chat.id, direct_messages_topic_id: ann.id }
    const effect = { text: "x", message_effect_id: "5104841245755180586" }
    expect((yield* call("send_message", { chat_id, ...effect })).effect_id).toBe(effect.message_effect_id)
    expect(yield* refusal("send_message", { ...direct, ...effect })).toContain("can't use message effects in the chat")
    const price = { currency: "XTR", amount: 5 }
    const post = { text: "x", suggested_post_parameters: { price } }
    expect((yield* call("send_message", { ...direct, ...post })).suggested_post_info).toEqual({
      state: "pending",
      price
    })
    expect(yield* refusal("send_message", { chat_id, ...post })).toContain("SUGGESTED_POST_PEER_INVALID")
  })
)

it.effect("a contact needs a number and a name", () =>
  Effect.gen(function* () {
    const { call, refusal, chat_id } = yield* setUp()
    const contact = { phone_number: "+100", first_name: "Shop" }
    expect((yield* call("send_contact", { chat_id, ...contact })).contact).toEqual(contact)
    expect(yield* refusal("send_contact", { chat_id, first_name: "Shop" })).toContain('"phone_number" is required')
  })
)
