import { Button, callbackData, createBot, forceReply, inlineKeyboard, removeKeyboard, replyKeyboard } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"

const site = "https://example.com/"
const numbered = (count) => Array.from({ length: count }, (_, index) => Button.callback(`${index + 1}`, "n"))

/** A user who has just been sent each of these in turn. */
const shown = async (...markups) => {
  const bot = createBot().onMessage(({ command }) => [
    command("/show", ({ ctx }) => markups.map((reply_markup) => ctx.reply("Look", { reply_markup })))
  ])
  const chat = await testBot(bot)
  const ann = chat.user()
  await ann.send("/show")
  await chat.idle()
  expect(chat.calls.filter(({ method }) => method === "sendMessage")).toHaveLength(markups.length)
  expect(chat.logs.slice(1)).toEqual([])
  return { chat, ann }
}

describe("an inline keyboard", () => {
  it("arrives with every type of button, and is plain JSON", async () => {
    const markup = inlineKeyboard([
      [Button.callback("Tap", "tap", { style: "danger", icon_custom_emoji_id: "53" }), Button.url("Open", site)],
      [Button.webApp("App", site), Button.login("Log in", { url: site, request_write_access: true })],
      [Button.switchInline("Share"), Button.switchInlineHere("Find", "tea")],
      [Button.switchInlineChosen("Post", { query: "q", allow_group_chats: true }), Button.copy("Copy", "code")]
    ])
    expect(JSON.parse(JSON.stringify(markup))).toStrictEqual(markup)
    const { ann } = await shown(markup)
    expect((await ann.nextMessage()).reply_markup.inline_keyboard.flat()).toEqual([
      { text: "Tap", callback_data: "tap", style: "danger", icon_custom_emoji_id: "53" },
      { text: "Open", url: site },
      { text: "App", web_app: { url: site } },
      { text: "Log in", url: site },
      { text: "Share", switch_inline_query: "" },
      { text: "Find", switch_inline_query_current_chat: "tea" },
      { text: "Post", switch_inline_query_chosen_chat: { query: "q", allow_group_chats: true } },
      { text: "Copy", copy_text: { text: "code" } }
    ])
  })

  it("takes a game or pay button first", () => {
    expect(inlineKeyboard([[], Button.game("Play")])).toEqual({
      inline_keyboard: [[{ text: "Play", callback_game: {} }]]
    })
    expect(inlineKeyboard([Button.pay("Pay")])).toEqual({ inline_keyboard: [[{ text: "Pay", pay: true }]] })
  })

  it("arrives whole at Telegram's limits", async () => {
    const markup = inlineKeyboard([...numbered(299), Button.callback("Last", "я".repeat(32))], { columns: 12 })
    const { ann } = await shown(markup)
    expect((await ann.nextMessage()).reply_markup).toEqual(markup)
  })

  it("takes Telegram's own objects, with fields that are newer than this version", () => {
    const rows = [[{ text: "Old", callback_data: "a" }], [{ text: "New", open_portal: { id: 1 } }]]
    expect(inlineKeyboard(rows).inline_keyboard).toEqual(rows)
  })
})

describe("a reply keyboard", () => {
  it("arrives with every type of button and every option", async () => {
    const markup = replyKeyboard(
      [
        ["Yes", Button.text("No", { style: "primary" }), Button.webApp("App", site)],
        [Button.requestContact("Phone"), Button.requestLocation("Place")],
        [Button.requestPoll("Poll"), Button.requestPoll("Quiz", "quiz")],
        [Button.requestUsers("Friends", { request_id: 1, max_quantity: 10 })],
        [Button.requestChat("Group", { request_id: 2 }), Button.requestManagedBot("Bot", { request_id: 3 })]
      ],
      { one_time: true, persistent: true, placeholder: "😀".repeat(64), selective: true }
    )
    expect(JSON.parse(JSON.stringify(markup))).toStrictEqual(markup)
    const { ann } = await shown(markup)
    expect(ann.keyboard()).toMatchObject({
      keyboard: [
        [{ text: "Yes" }, { text: "No", style: "primary" }, { web_app: { url: site } }],
        [{ request_contact: true }, { request_location: true }],
        [{ request_poll: {} }, { request_poll: { type: "quiz" } }],
        [{ request_users: { request_id: 1, max_quantity: 10 } }],
        [{ request_chat: { request_id: 2, chat_is_channel: false } }, { request_managed_bot: { request_id: 3 } }]
      ],
      resize_keyboard: true,
      one_time_keyboard: true,
      is_persistent: true,
      input_field_placeholder: "😀".repeat(64),
      selective: true
    })
  })

  it("can keep Telegram's full height", () => {
    expect(replyKeyboard(["A"], { resize: false })).toStrictEqual({ keyboard: [[{ text: "A" }]] })
  })

  it("is taken away by removeKeyboard", async () => {
    const { ann } = await shown(replyKeyboard(["A"]), removeKeyboard())
    expect(ann.keyboard()).toBeUndefined()
    expect(removeKeyboard({ selective: true })).toStrictEqual({ remove_keyboard: true, selective: true })
  })

  it("gives way to forceReply", async () => {
    const { ann } = await shown(replyKeyboard(["A"]), forceReply({ placeholder: "Name" }))
    expect(ann.keyboard()).toMatchObject({ force_reply: true, input_field_placeholder: "Name" })
  })
})

it("refuses pick: and 30 Cyrillic letters, which are 35 characters and 65 bytes, naming the button", () => {
  const error = new RangeError(
    'Button "Next": callback data is 65 bytes; Telegram allows 64. Shorten it, wrap it in storedData(), or give its declaration stored: true.'
  )
  const callback_data = `pick:${"я".repeat(30)}`
  expect(() => Button.callback("Next", callback_data)).toThrow(error)
  expect(() => inlineKeyboard([{ text: "Next", callback_data }])).toThrow(error)
})

const users = (request) => Button.requestUsers("A", { request_id: 1, ...request })

it.each([
  [
    () => inlineKeyboard([numbered(13)]),
    'Button "13": it is number 13 in its row; Telegram shows 12. Start a new row.'
  ],
  [() => inlineKeyboard(numbered(20), { columns: 13 }), 'Button "13": it is number 13 in its row'],
  [() => inlineKeyboard(numbered(301)), 'Button "301": it is number 301 in its keyboard; Telegram shows 300.'],
  [() => replyKeyboard(Array(100_000).fill("A")), "it is number 301 in its keyboard"],
  [() => inlineKeyboard(["A"]), 'Button "A": a plain text button works only in a reply keyboard.'],
  [() => inlineKeyboard([{ text: "A", pay: false }]), "a plain text button"],
  [
    () => inlineKeyboard([users()]),
    'Button "A": request_users works only in a reply keyboard. Put it in replyKeyboard'
  ],
  [() => replyKeyboard([Button.url("A", site)]), 'Button "A": url works only in an inline keyboard.'],
  [() => inlineKeyboard([{ text: "A", url: site, callback_data: "a" }]), "it has url and callback_data"],
  [
    () => inlineKeyboard([...numbered(1), Button.pay("A")]),
    'Button "A": Telegram takes a pay button only as the first'
  ],
  [() => inlineKeyboard([numbered(1), [Button.game("A")]]), "a game button only as the first"],
  [() => replyKeyboard([users(), Button.requestChat("B", { request_id: 1 })]), '"B": Button "A" has the request_id 1'],
  [() => users({ max_quantity: 11 }), "max_quantity is 11; Telegram allows 1 to 10."],
  [() => users({ request_id: 2 ** 31 }), "request_id must be a 32-bit whole number"],
  [() => Button.requestChat("A"), "request_id must be a 32-bit whole number, but it is undefined"],
  [() => Button.requestUsers("A"), "request_users must be given"],
  [() => Button.requestPoll("A", "exam"), '"quiz" or "regular"'],
  [() => Button.callback("", "a"), "its text must be a string that is not empty"],
  [() => Button.callback(7, "a"), "A button's text must be a string, but it is 7."],
  [() => Button.callback("A", ""), "callback data must be a string that is not empty"],
  [() => Button.callback("A"), "callback_data must be given"],
  [() => Button.callback("😀".slice(0, 1), "a"), "its text holds half of a character"],
  [() => Button.callback("A", "a", { style: "red" }), 'style must be "danger", "success" or "primary"'],
  [() => Button.callback("A", "a", { icon_custom_emoji_id: "😀" }), "the id of a custom emoji"],
  [() => Button.callback("A", "a", { colour: "red" }), '"colour" is not an option'],
  [() => Button.url("A", ""), "its URL must be a string that is not empty"],
  [() => Button.webApp("A", "http://example.com"), 'Button "A": its URL must be an https:// address'],
  [() => Button.login("A", "example.com"), "an https:// address"],
  [() => Button.copy("A", "x".repeat(257)), "the text to copy is 257 characters; Telegram allows 256."],
  [() => Button.switchInlineChosen("A", { query: "q" }), "it allows no type of chat"],
  [() => inlineKeyboard([callbackData("a", {})]), "Call its button(text, data)"],
  [() => inlineKeyboard([[numbered(1)]]), "A button's text must be a string, but it is a list."],
  [() => inlineKeyboard(numbered(1)[0]), "a list of buttons or of rows"],
  [() => inlineKeyboard(numbered(1), numbered(1)), "the options must be an object, but it is a list"],
  [() => replyKeyboard([false]), "use removeKeyboard()"],
  [() => replyKeyboard(["A"], { one_time_keyboard: true }), '"one_time_keyboard" is not an option. The options are'],
  [() => replyKeyboard(["A"], { one_time: "yes" }), "one_time must be true or false"],
  [() => forceReply({ placeholder: "x".repeat(65) }), "the placeholder is 65 characters; Telegram allows 64."]
])("refuses what Telegram would refuse or cut: %#", (build, message) => {
  expect(build).toThrow(message)
})
