import * as Effect from "effect/Effect"
import { Button, createBot, defineReplyButton, replyKeyboard } from "telefect"
import { testBot } from "telefect/testing"
import { expect, it } from "vitest"

const texts = (user) => user.unread().map(({ text }) => text)
const saying = (id, options) => defineReplyButton(id, options, ({ ctx }) => ctx.reply(id))

const opened = async (buttons, modules = buttons) => {
  const bot = createBot()
    .use(...modules)
    .onMessage(({ command, fallback }) => [
      command("/menu", ({ ctx }) => ctx.reply("Menu", { reply_markup: replyKeyboard(buttons) })),
      command("/slow", () => Effect.sleep("1 minute")),
      fallback(({ ctx }) => ctx.reply("other"))
    ])
  const chat = await testBot(bot)
  const ann = chat.user()
  await ann.send("/menu")
  await ann.nextMessage()
  return { chat, ann }
}

it("a text button's rule takes its text and its aliases, and nothing else", async () => {
  const Help = saying("help", { text: " Help ", aliases: ["Hilfe"], style: "primary" })
  expect(JSON.parse(JSON.stringify(Help))).toEqual({ text: " Help ", style: "primary" })
  const { ann } = await opened([Help, Help.button("Hilfe")], [Help])
  await ann.tap(" Help ")
  await ann.tap("Hilfe")
  await ann.send("Help me")
  expect(texts(ann)).toEqual(["help", "help", "other"])
  expect(() => Help.button("Aide")).toThrow('Button "Aide": defineReplyButton("help") would not know a press of it.')
})

it("each request button's rule takes the answer to its own request", async () => {
  const { chat, ann } = await opened([
    saying("phone", Button.requestContact("Phone")),
    saying("place", Button.requestLocation("Place")),
    saying("poll", Button.requestPoll("Poll")),
    saying("friend", Button.requestUsers("Friend", { request_id: 1 })),
    saying("foe", Button.requestUsers("Foe", { request_id: 2 })),
    saying("group", Button.requestChat("Group", { request_id: 3 })),
    saying("bot", Button.requestManagedBot("Bot", { request_id: 4 })),
    saying("map", Button.webApp("Map", "https://example.com/map")),
    saying("shop", Button.webApp("Shop", "https://example.com/shop"))
  ])
  const bob = chat.user()
  const { message } = await ann.tap("Phone")
  await ann.tap("Place")
  await ann.sendPoll("Tea?", ["Yes", "No"])
  await ann.tap("Foe", { users: [bob] })
  await ann.tap("Group", { shared_chat: chat.group({ title: "Club", members: [ann] }) })
  await ann.sendWebAppData("Shop", "{}")
  const managed_bot_created = { bot: { id: 9, is_bot: true, first_name: "New" } }
  chat.telegram.pushUpdate({ message: { message_id: 99, date: message.date, chat: message.chat, managed_bot_created } })
  await chat.idle()
  expect(texts(ann)).toEqual(["phone", "place", "poll", "foe", "group", "shop", "bot"])
})

it("a contact button's rule takes neither someone else's card nor its own label", async () => {
  const { ann } = await opened([saying("phone", Button.requestContact("Phone"))])
  await ann.sendContact({ phone_number: "+15550100", first_name: "Bob" })
  await ann.send("Phone")
  expect(texts(ann)).toEqual(["other", "other"])
})

it("a one-shot button acts once on two presses 80 ms apart, however long they wait, and again later", async () => {
  const { chat, ann } = await opened([saying("order", { text: "Order", once: true })])
  await ann.send("/slow")
  await ann.tap("Order")
  await chat.advance(80)
  await ann.tap("Order")
  await chat.idle()
  expect([texts(ann), ann.keyboard()]).toEqual([["order"], undefined])
  await ann.send("/menu")
  await ann.tap("Order")
  expect(texts(ann)).toEqual(["Menu", "order"])
})

it("a one-shot button leaves the keyboard that its handler sends", async () => {
  const Order = defineReplyButton("order", { text: "Order", once: true }, ({ ctx }) => [
    ctx.reply("Size?", { reply_markup: replyKeyboard(["Small"]) }),
    ctx.reply("Take your time")
  ])
  const { ann } = await opened([Order])
  await ann.tap("Order")
  expect(ann.keyboard().keyboard).toEqual([[{ text: "Small" }]])
})

it("in a group, a one-shot button acts for each member, and leaves the others' keyboards", async () => {
  const Vote = defineReplyButton("vote", { text: "Vote", once: true }, ({ ctx }) => ctx.quote("Counted"))
  const { chat, ann } = await opened([Vote])
  const bob = chat.user()
  const club = chat.group({ title: "Club", members: [ann, bob] })
  await ann.send("/menu@Demo_Bot", { chat: club })
  await ann.tap("Vote", { chat: club })
  expect(ann.keyboard({ chat: club })).toBeUndefined()
  await bob.tap("Vote", { chat: club })
  expect(texts(bob)).toEqual(["Menu", "Counted", "Counted"])
})
