import { describe, expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { driverFor, setUp } from "../../test/driver.ts"

const inline = (text: string, action: object) => ({ inline_keyboard: [[{ text, ...action }]] })

const asking = (reply_markup: object) =>
  Effect.flatMap(setUp(), (test) =>
    Effect.map(test.call("send_message", { chat_id: test.chat_id, text: "Well?", reply_markup }), (message) => ({
      ...test,
      message
    }))
  )

describe("inline buttons", () => {
  it.effect("an old button still works, and brings the message as it is now, or as inaccessible", () =>
    Effect.gen(function* () {
      const { call, ann, chat_id, message } = yield* asking(inline("Buy", { callback_data: "old" }))
      const { message_id } = message
      yield* call("edit_message_text", { chat_id, message_id, text: "Sold out" })
      expect(() => ann.tap("Buy")).toThrow(expect.objectContaining({ name: "NotOnScreen" }))
      ann.tap("Buy", { message })
      yield* call("delete_message", { chat_id, message_id })
      ann.tap("Buy", { message })
      const [edited, deleted] = (yield* call("get_updates")).map((update) => update.callback_query)
      expect(edited).toMatchObject({ data: "old", message: { text: "Sold out" } })
      expect(deleted?.message).toEqual({ chat: ann.chat, message_id, date: 0 })
    })
  )

  it.effect("forged data reaches the bot whose message it is, in its sender's own chats only", () =>
    Effect.gen(function* () {
      const { emulator, ann, chat_id } = yield* setUp()
      const bot = emulator.addBot()
      const message = yield* driverFor(emulator, bot.token).call("send_message", { chat_id, text: "x" })
      ann.sendCallbackData(message, "admin:1")
      expect(emulator.pendingUpdates({ bot })).toMatchObject([{ callback_query: { data: "admin:1" } }])
      expect(() => ann.sendCallbackData(message, "x".repeat(65))).toThrow("1 to 64 bytes")
      expect(() => ann.sendCallbackData(ann.send("mine"), "x")).toThrow("No bot hears taps")
      expect(() => emulator.user({ first_name: "Bob" }).sendCallbackData(message, "x")).toThrow("is another user's")
    })
  )

  it.effect("a button that makes no query says what to do instead", () =>
    Effect.gen(function* () {
      const { call, ann, chat_id } = yield* asking(inline("Share", { switch_inline_query: "" }))
      yield* call("send_message", {
        chat_id,
        text: "x",
        reply_markup: inline("Site", { url: "https://shop.example/" })
      })
      const invoice = {
        title: "Tea",
        description: "Hot",
        payload: "p",
        currency: "XTR",
        prices: [{ label: "Tea", amount: 5 }]
      }
      yield* call("send_invoice", { chat_id, ...invoice, reply_markup: inline("Pay", { pay: true }) })
      expect(() => ann.tap("Share")).toThrow("Use inlineQuery()")
      expect(() => ann.tap("Site")).toThrow("it opens https://shop.example/")
      expect(() => ann.tap("Pay")).toThrow("Use pay()")
    })
  )
})

describe("reply keyboards", () => {
  it.effect("a button sends its text, and the keyboard stays until it is removed", () =>
    Effect.gen(function* () {
      const { call, ann, chat_id } = yield* asking({ keyboard: [["/tea", "No"]] })
      yield* call("send_message", { chat_id, text: "x", reply_markup: inline("Go", { callback_data: "go" }) })
      const { message } = ann.tap("/tea")
      expect(yield* call("get_updates")).toEqual([{ update_id: 100, message }])
      expect(message).toMatchObject({ text: "/tea", entities: [{ type: "bot_command" }] })
      expect(ann.buttons()).toEqual(["Go", "/tea", "No"])
      yield* call("send_message", { chat_id, text: "x", reply_markup: { remove_keyboard: true } })
      expect([ann.buttons(), ann.keyboard()]).toEqual([["Go"], undefined])
    })
  )

  it.effect("a keyboard goes with its message", () =>
    Effect.gen(function* () {
      const { call, ann, chat_id, message } = yield* asking({ keyboard: [["Yes"]] })
      expect(ann.keyboard()).toEqual({ keyboard: [[{ text: "Yes" }]] })
      yield* call("delete_message", { chat_id, message_id: message.message_id })
      expect(ann.keyboard()).toBeUndefined()
    })
  )

  it.effect(
    "in a group a press is a reply, which gets past privacy mode, and hides a one-time keyboard for its user",
    () =>
      Effect.gen(function* () {
        const { emulator, call, ann } = yield* setUp()
        const bob = emulator.user({ first_name: "Bob" })
        const chat = emulator.group({ title: "Club", members: [ann, bob] })
        const reply_markup = { keyboard: [["Yes"]], one_time_keyboard: true }
        const message = yield* call("send_message", { chat_id: chat.id, text: "Tea?", reply_markup })
        ann.tap("Yes")
        expect(yield* call("get_updates")).toMatchObject([{ message: { text: "Yes", reply_to_message: message } }])
        expect([ann.buttons(), bob.buttons(), ann.buttons({ message })]).toEqual([[], ["Yes"], ["Yes"]])
      })
  )

  it.effect("a selective keyboard or removal is for those who are mentioned or answered", () =>
    Effect.gen(function* () {
      const { emulator, call, ann } = yield* setUp()
      const members = [
        ann,
        emulator.user({ first_name: "Bob", username: "BobTea" }),
        emulator.user({ first_name: "Cy" })
      ]
      const chat = emulator.group({ title: "Club", members })
      const say = (text: string, reply_markup: object, reply_parameters?: object) =>
        call("send_message", { chat_id: chat.id, text, reply_markup, reply_parameters })
      yield* say("All", { keyboard: [["Old"]] })
      yield* say("@bobtea", { keyboard: [["New"]], selective: true })
      yield* say("Done", { remove_keyboard: true, selective: true }, { message_id: ann.send("x", { chat }).message_id })
      expect(members.map((user) => user.buttons())).toEqual([[], ["New"], ["Old"]])
    })
  )

  it.effect("a force-reply makes the next message a reply, and only that one", () =>
    Effect.gen(function* () {
      const { ann, message } = yield* asking({ force_reply: true, input_field_placeholder: "Name" })
      expect(ann.keyboard()).toEqual({ force_reply: true, input_field_placeholder: "Name" })
      expect([ann.send("Ann").reply_to_message, ann.send("Hi").reply_to_message]).toEqual([message, undefined])
    })
  )
})

describe("buttons that ask for something", () => {
  const row = [
    { text: "Phone", request_contact: true },
    { text: "Where", request_location: true },
    { text: "Who", request_users: { request_id: 1, user_is_bot: false, request_name: true } },
    { text: "Chat", request_chat: { request_id: 2, chat_is_channel: false, bot_is_member: true, request_title: true } },
    { text: "App", web_app: { url: "https://app.example/" } }
  ]

  it.effect("send what they ask for", () =>
    Effect.gen(function* () {
      const { emulator, call, ann } = yield* asking({ keyboard: [row] })
      const bob = emulator.user({ first_name: "Bob", username: "BobTea" })
      const group = emulator.group({ title: "Club", members: [ann] })
      ann.tap("Phone", { phone_number: "+100" })
      ann.tap("Where", { location: { latitude: 1, longitude: 2 } })
      ann.tap("Who", { users: [bob] })
      ann.tap("Chat", { shared_chat: group })
      ann.sendWebAppData("App", "{}")
      const [phone, where, who, chat, app] = (yield* call("get_updates")).map(({ message }) => message)
      expect(phone?.contact).toEqual({ phone_number: "+100", first_name: "Ann", user_id: ann.id })
      expect(where?.location).toEqual({ latitude: 1, longitude: 2 })
      expect(who?.users_shared).toEqual({ request_id: 1, users: [{ user_id: bob.id, first_name: "Bob" }] })
      expect(chat?.chat_shared).toEqual({ request_id: 2, chat_id: group.id, title: "Club" })
      expect(app?.web_app_data).toEqual({ data: "{}", button_text: "App" })
    })
  )

  it.effect("take only what meets their criteria", () =>
    Effect.gen(function* () {
      const { emulator, ann } = yield* asking({ keyboard: [row] })
      const members = [ann]
      expect(() => ann.tap("Who")).toThrow("asks for users, 1 at most")
      expect(() => ann.tap("Who", { users: [emulator.bot] })).toThrow("user_is_bot")
      expect(() => ann.tap("Chat", { shared_chat: emulator.channel({ title: "News", members }) })).toThrow(
        "chat_is_channel"
      )
      expect(() => ann.tap("Chat", { shared_chat: emulator.group({ title: "Club", members, bots: [] }) })).toThrow(
        "bot_is_member"
      )
      expect(() => ann.tap("App")).toThrow("Use sendWebAppData")
      expect(emulator.pendingUpdates()).toEqual([])
    })
  )
})
