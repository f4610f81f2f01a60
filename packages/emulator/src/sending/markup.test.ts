import { describe, expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { setUp } from "../../test/driver.ts"

const one = (button: object) => ({ inline_keyboard: [[{ text: "Go", ...button }]] })
const key = (button: object) => ({ keyboard: [[{ text: "Go", ...button }]] })
const web_app = { url: "https://app.example/" }

const shownFor = (reply_markup: unknown) =>
  Effect.flatMap(setUp(), ({ call, chat_id }) => call("send_message", { chat_id, text: "x", reply_markup })).pipe(
    Effect.map((message) => message.reply_markup)
  )

it.effect.each([
  [one({ callback_data: "я".repeat(33) }), "BUTTON_DATA_INVALID"],
  [one({ callback_data: "" }), "can't parse inline keyboard button: Text buttons are unallowed in the inline keyboard"],
  [one({ callback_data: "x", text: "" }), "inline keyboard button text must be non-empty"],
  [one({ callback_data: "\ud83d" }), "strings must be encoded in UTF-8"],
  [one({ callback_data: "x", style: "pink" }), "can't parse inline keyboard button: Invalid button style specified"],
  [one({ url: "not a link" }), "inline keyboard button URL 'not a link' is invalid: Wrong HTTP URL"],
  [
    one({ web_app: { url: "http://app.example" } }),
    "inline keyboard button Web App URL 'http://app.example' is invalid: Only HTTPS links are allowed"
  ],
  [one({ copy_text: { text: "x".repeat(257) } }), "BUTTON_COPY_TEXT_INVALID"],
  [one({ switch_inline_query_chosen_chat: {} }), "at least one chat type must be allowed"],
  [one({ pay: true }), "BUTTON_TYPE_INVALID"],
  [one({ callback_game: {} }), "BUTTON_TYPE_INVALID"],
  [{ keyboard: ["Yes"] }, 'field "keyboard" of the ReplyKeyboardMarkup must be an Array of Arrays'],
  [{ keyboard: [[""]] }, "keyboard button text must be non-empty"],
  [key({ request_contact: "yes" }), `can't parse keyboard button: Field "request_contact" must be of type Boolean`],
  [key({ request_chat: { request_id: 1 } }), `can't parse keyboard button: Can't find field "chat_is_channel"`],
  [key({ request_users: { request_id: 1, max_quantity: 11 } }), "BUTTON_QUANTITY_MAX_INVALID"],
  [{ keyboard: [Array(2).fill({ text: "Who", request_users: { request_id: 1 } })] }, "BUTTON_ID_INVALID"],
  ["{oops", "can't parse reply keyboard markup JSON object"],
  [null, "object expected as reply markup"]
] as const)("bad markup is refused (%#)", ([reply_markup, error]) =>
  Effect.gen(function* () {
    const { refusal, chat_id } = yield* setUp()
    expect(yield* refusal("send_message", { chat_id, text: "x", reply_markup })).toBe(`Bad Request: ${error}`)
  })
)

describe("inline keyboards", () => {
  it.effect("a message shows its inline keyboard, one action to a button, and no other markup", () =>
    Effect.gen(function* () {
      const longest = one({ callback_data: "я".repeat(32) })
      expect(yield* shownFor(JSON.stringify(longest))).toEqual(longest)
      const both = one({ callback_data: "x", url: "https://Shop.example" })
      expect(yield* shownFor(both)).toEqual(one({ url: "https://shop.example/" }))
      expect(yield* shownFor(one({ login_url: web_app }))).toEqual(one(web_app))
      expect(yield* shownFor({ inline_keyboard: [[]] })).toBeUndefined()
      expect(yield* shownFor({ keyboard: [["Yes"]] })).toBeUndefined()
    })
  )

  it.effect.each([
    { web_app, style: "danger" },
    { switch_inline_query: "" },
    { switch_inline_query_current_chat: "tea" },
    { switch_inline_query_chosen_chat: { query: "tea", allow_group_chats: true } },
    { copy_text: { text: "CODE" } }
  ])("a button comes back as it was sent (%#)", (button) =>
    Effect.map(shownFor(one(button)), (shown) => expect(shown).toEqual(one(button)))
  )

  it.effect("buttons past 12 in a row or 300 in all are cut", () =>
    Effect.gen(function* () {
      const shown = yield* shownFor({
        inline_keyboard: Array(30).fill(Array(13).fill({ text: "x", callback_data: "x" }))
      })
      expect(shown?.inline_keyboard.map((row) => row.length)).toEqual(Array(25).fill(12))
    })
  )
})

it.effect("some buttons work only in some chats", () =>
  Effect.gen(function* () {
    const { emulator, refusal, ann } = yield* setUp()
    const group = emulator.group({ title: "Club", members: [ann] })
    const channel = emulator.channel({ title: "News", members: [ann] })
    for (const [chat, reply_markup, error] of [
      [group, one({ web_app }), "BUTTON_TYPE_INVALID"],
      [group, key({ request_contact: true }), "phone number can be requested in private chats only"],
      [group, key({ request_users: { request_id: 1 } }), "users can be requested in private chats only"],
      [channel, one({ switch_inline_query_current_chat: "" }), "can't use switch_inline_query_current_chat button"],
      [channel, { remove_keyboard: true }, "inline keyboard expected"]
    ] as const) {
      expect(yield* refusal("send_message", { chat_id: chat.id, text: "x", reply_markup })).toContain(error)
    }
    expect([...group.messages(), ...channel.messages()]).toEqual([])
  })
)

it.effect("the event of a send carries the reply keyboard, and whether it was silent", () =>
  Effect.gen(function* () {
    const { emulator, call, chat_id } = yield* setUp()
    const events: Array<object> = []
    emulator.subscribe((event) => void (event.type === "message_sent" && events.push(event)))
    const reply_markup = { keyboard: [["Yes"]], resize_keyboard: true }
    yield* call("send_message", { chat_id, text: "x", reply_markup, disable_notification: true })
    expect(events).toMatchObject([
      { reply_keyboard: { keyboard: [[{ text: "Yes" }]], resize_keyboard: true }, disable_notification: true }
    ])
  })
)
