import * as Effect from "effect/Effect"
import { BotResponse, messageRef } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"

const file = { file_content: new Uint8Array([1]), file_name: "a.jpg" }
const keys = (text) => ({ inline_keyboard: [[{ text, callback_data: text }]] })
const texts = (messages) => messages.map(({ text, caption }) => text ?? caption)

const setUp = async (config) => {
  const errors = []
  const error_hook = ({ error }) => void errors.push(error.message)
  const chat = await testBot(
    { error_hook, poll: { on_error: "continue" }, ...config },
    { telegram: { privacy_mode: false } }
  )
  const [ann, bob] = [chat.user({ last_name: "Lee" }), chat.user()]
  const group = chat.group({ title: "Club", forum: true, members: [ann, bob], admins: [chat.telegram.bot] })
  return { chat, ann, bob, group, errors }
}

it("ctx tells who, where and what", async () => {
  const seen = []
  const note = (_, { sender, chat, text, entities, thread_id, me, message }) =>
    void seen.push([
      sender.name,
      sender.user?.id ?? "chat",
      chat.type,
      text,
      entities.length,
      thread_id,
      me.username,
      message !== undefined
    ])
  const { chat, ann, bob, group } = await setUp({ on_message: note, on_channel_post: note, on_message_reaction: note })
  const message_thread_id = group.topic("Tea")
  await ann.promote(group, bob, { is_anonymous: true })
  await ann.react(await ann.sendPhoto(file, { caption: "#cat" }), "👍")
  await bob.send("hi", { chat: group, message_thread_id })
  await ann.send("news", { chat: chat.channel({ title: "News", members: [ann] }) })
  expect(seen).toEqual([
    ["Ann Lee", ann.id, "private", "#cat", 1, undefined, "Demo_Bot", true],
    ["Ann Lee", ann.id, "private", undefined, 0, undefined, "Demo_Bot", false],
    ["Club", "chat", "supergroup", "hi", 0, message_thread_id, "Demo_Bot", true],
    ["News", "chat", "channel", "news", 0, undefined, "Demo_Bot", true]
  ])
})

it("quotes, reacts to, pins, forwards, copies and deletes the update's message", async () => {
  const { ann, bob, group, errors } = await setUp({
    on_message: ({ text }, ctx) =>
      text === "good tea"
        ? [ctx.quote("yes", { quote: "tea" }), ctx.react("👍"), ctx.pin(), ctx.forward(bob.id), ctx.copy(bob.id)]
        : text && [ctx.delete(), ctx.quote("deleted")]
  })
  const message = await ann.send("good tea", { chat: group })
  expect(await ann.nextMessage()).toMatchObject({ reply_to_message: { text: "good tea" }, quote: { text: "tea" } })
  expect([ann.reactions(message)[0].type.emoji, texts(ann.pinned({ chat: group }))]).toEqual(["👍", ["good tea"]])
  expect(bob.messages().map(({ text, forward_origin }) => [text, forward_origin?.type])).toEqual([
    ["good tea", "user"],
    ["good tea", undefined]
  ])
  await ann.send("spam")
  expect([texts(ann.history()), errors]).toEqual([["deleted"], []])
})

it("sends 11 photos as albums of 6 and 5", async () => {
  const media = Array.from({ length: 11 }, () => ({ type: "photo", media: file }))
  const { chat, ann, bob } = await setUp({ on_message: (_, ctx) => ctx.sendTo(bob.id, ctx.replyWithAlbum(media)) })
  await ann.send("go")
  expect([chat.calls.map(({ params }) => params.media.length), bob.messages().length, chat.logs.length]).toEqual([
    [6, 5],
    11,
    1
  ])
})

it("sendTo leaves the update's topic behind, and can return to a destination that was kept", async () => {
  let kept
  const { ann, bob, group, errors } = await setUp({
    on_message: ({ text }, ctx) =>
      text === "keep"
        ? ((kept = ctx.destination), ctx.sendTo(bob.id, ctx.reply("psst")))
        : ctx.sendTo(kept, ctx.reply("back"))
  })
  const message_thread_id = group.topic("Tea")
  await ann.send("keep", { chat: group, message_thread_id })
  await ann.send("return")
  expect([texts(bob.messages()), group.messages().map((message) => message.message_thread_id), errors]).toEqual([
    ["psst"],
    [message_thread_id],
    []
  ])
})

describe("a tap", () => {
  const menu = (_, ctx) => ctx.replyWithPhoto(file, { caption: "old", reply_markup: keys("Go") })

  it("edits the caption, the media and the keyboard, and is answered with an alert", async () => {
    const { ann, errors } = await setUp({
      on_message: menu,
      on_callback_query: (_, ctx) => [
        ctx.editMedia({ type: "document", media: file }),
        ctx.editCaption("new"),
        ctx.editKeyboard(keys("Back")),
        ctx.alert("Done")
      ]
    })
    await ann.send("menu")
    expect((await ann.tap("Go")).answer).toEqual({ text: "Done", show_alert: true })
    expect([ann.messages(), ann.buttons(), errors]).toMatchObject([[{ caption: "new", document: {} }], ["Back"], []])
  })

  it("editOrSend edits what can be edited, and sends otherwise", async () => {
    let count = 0
    const show = (_, ctx) => ctx.editOrSend(`screen ${Math.min(++count, 4)}`, { reply_markup: keys("Go") })
    const { ann, errors } = await setUp({
      on_message: (update, ctx) => (update.text === "photo" ? menu : show)(update, ctx),
      on_callback_query: show
    })
    await ann.send("text")
    await ann.tap("Go")
    await ann.send("photo")
    await ann.tap("Go")
    const last = ann.messages().at(-1)
    await ann.delete(last)
    await ann.tap("Go", { message: last })
    await ann.tap("Go")
    expect([texts(ann.messages()), errors]).toEqual([["screen 2", "old", "screen 4"], []])
  })

  it("edits a message that was sent through inline mode", async () => {
    const result = {
      type: "article",
      id: "1",
      title: "T",
      input_message_content: { message_text: "old" },
      reply_markup: keys("Go")
    }
    const { ann, errors } = await setUp({
      on_inline_query: (_, ctx) => ctx.answerInline([result]),
      on_callback_query: (_, ctx) => ctx.editText("new")
    })
    await ann.chooseResult(await ann.inlineQuery(""), 0)
    await ann.tap("Go")
    expect([texts(ann.history()), errors]).toEqual([["new"], []])
  })
})

it("a reference survives JSON, and edits or deletes its message from another chat", async () => {
  let stored
  const on_message = async ({ text }, ctx) => {
    if (text === "edit") return ctx.editText("edited", { message: JSON.parse(stored) })
    if (text === "delete") return ctx.delete(JSON.parse(stored))
    stored = JSON.stringify(messageRef(await ctx.send(ctx.reply("status"))))
  }
  const { chat, ann, bob, errors } = await setUp({ on_message, on_business_message: on_message })
  for (const place of [{}, { chat: chat.business({ owner: bob }) }]) {
    await ann.send("post", place)
    await bob.send("edit")
    expect(texts(ann.messages(place))).toEqual(["edited"])
    await bob.send("delete")
    expect([ann.messages(place), errors]).toEqual([[], []])
  }
})

it("deletes a message that is named as an option, as its siblings take it", async () => {
  const on_message = async (_, ctx) => {
    const [first, second] = [await ctx.send(ctx.reply("1")), await ctx.send(ctx.reply("2"))]
    return [ctx.delete({ message: first }), ctx.deleteAfter(1000, { message: second }), ctx.delete({})]
  }
  const { chat, ann, errors } = await setUp({ on_message })
  await ann.send("go")
  expect(texts(ann.history())).toEqual(["2"])
  await chat.advance(1000)
  expect([ann.history(), errors]).toEqual([[], []])
})

it("users' own responses are derived from ctx, or performed in their place in the order", async () => {
  const greeting = BotResponse.derive((ctx) => [ctx.reply(`Hello, ${ctx.sender.name}`), ctx.reply("1")])
  const slow = BotResponse.perform((ctx) => Effect.delay(ctx.sendEffect(ctx.reply("2")), 1000))
  const { chat, ann } = await setUp({
    on_message: async (_, ctx) => [
      greeting,
      slow,
      ctx.reply(`3 after ${await ctx.send(BotResponse.perform(async () => 0))}`)
    ]
  })
  await ann.send("go")
  await chat.idle()
  expect([texts(ann.messages()), chat.logs.length]).toEqual([["Hello, Ann Lee", "1", "2", "3 after 0"], 1])
})

it("defaults apply to every message that does not say otherwise, and never to the apology", async () => {
  const { ann, errors } = await setUp({
    defaults: { parse_mode: "HTML", protect_content: true },
    apology: "a < b",
    on_message: ({ text }, ctx) =>
      text === "fail"
        ? Effect.fail(new Error("no"))
        : [
            ctx.reply("<b>one</b>"),
            ctx.reply("<b>two</b>", { parse_mode: undefined, protect_content: false }),
            ctx.reply({ text: "<b>three</b>", entities: [] }),
            ctx.replyWithAlbum([
              { type: "photo", media: file, caption: "<b>four</b>" },
              { type: "photo", media: file }
            ])
          ]
  })
  await ann.send("go")
  await ann.send("fail")
  expect(texts(ann.messages())).toEqual(["one", "<b>two</b>", "<b>three</b>", "four", undefined, "a < b"])
  expect([
    ann
      .messages()
      .slice(0, 2)
      .map((message) => message.has_protected_content),
    errors
  ]).toEqual([[true, undefined], ["no"]])
})

it.each([
  [(ctx) => ctx.toast("hi"), "ctx.toast answers a callback_query, but this update is of the kind inline_query"],
  [(ctx) => ctx.delete(7), "A message is named by the Message itself or by its messageRef, not by 7."],
  [(ctx) => ctx.delete(), "ctx.delete needs a message in a chat"],
  [(ctx) => ctx.sendTo(1, ctx.answerInline([])), "ctx.sendTo takes a response that sends a message"]
])("names a response that does not fit its update: %#", async (respond, text) => {
  const { ann, errors } = await setUp({ on_inline_query: (_, ctx) => respond(ctx) })
  await ann.inlineQuery("")
  expect(errors).toEqual([expect.stringContaining(text)])
})
