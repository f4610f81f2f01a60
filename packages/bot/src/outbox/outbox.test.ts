import { testBot } from "telefect/testing"
import { BotResponse } from "telefect"
import { describe, expect, it } from "vitest"

const setUp = async (handle) => {
  const reports = []
  const error_hook = ({ error }) => void reports.push(error.message)
  const chat = await testBot(
    {
      on_message: handle,
      on_business_message: handle,
      on_inline_query: handle,
      on_callback_query: handle,
      error_hook
    },
    { telegram: { privacy_mode: false } }
  )
  const { telegram } = chat
  const sent = async () => {
    await chat.idle()
    return chat.calls.map(({ params }) => params)
  }
  return {
    chat,
    telegram,
    reports,
    sent,
    ann: telegram.user({ first_name: "Ann" }),
    bob: telegram.user({ first_name: "Bob" })
  }
}

const keyboard = { inline_keyboard: [[{ text: "OK", callback_data: "ok" }]] }
const file = { file_content: new Uint8Array([1]), file_name: "a.jpg" }

describe("the destination", () => {
  it("passes on a topic, and not a reply thread", async () => {
    const { telegram, ann, sent, reports } = await setUp((_, ctx) => [
      BotResponse.make({ type: "chat_action", action: "typing" }),
      ctx.reply("hi")
    ])
    const forum = telegram.group({ title: "Forum", forum: true, members: [ann] })
    const plain = telegram.group({ title: "Plain", members: [ann] })
    const topic = forum.topic("Tea")
    ann.send("in the topic", { chat: forum, message_thread_id: topic })
    expect((await sent()).map(({ message_thread_id }) => message_thread_id)).toEqual([topic, topic])

    const reply = ann.send("in a thread", { reply_to: ann.send("root", { chat: plain }) })
    expect(reply.message_thread_id).toBeDefined()
    expect((await sent()).slice(2).filter((params) => "message_thread_id" in params)).toEqual([])
    expect([plain.messages().length, reports]).toEqual([2, []])
  })

  it("of a tap is the topic of its message", async () => {
    const { telegram, ann, sent } = await setUp((update, ctx) =>
      ctx.reply(update.data ?? "menu", { reply_markup: keyboard })
    )
    const forum = telegram.group({ title: "Forum", forum: true, members: [ann] })
    const topic = forum.topic("Tea")
    ann.send("hi", { chat: forum, message_thread_id: topic })
    await sent()
    ann.tap("OK")
    await sent()
    expect(forum.messages().map(({ text, message_thread_id }) => [text, message_thread_id])).toEqual([
      ["menu", topic],
      ["ok", topic]
    ])
  })

  it("reaches a channel's direct messages", async () => {
    const { telegram, ann, sent, reports } = await setUp((_, ctx) => ctx.replyWithPhoto(file))
    ann.send("hi", { chat: telegram.directMessages({ title: "News" }) })
    expect([(await sent())[0].direct_messages_topic_id, reports]).toEqual([ann.id, []])
  })

  it("keeps sends and edits on a business connection", async () => {
    const { telegram, ann, bob, sent } = await setUp(async (_, ctx) => {
      const { message_id } = await ctx.send(ctx.reply("draft"))
      return BotResponse.call("edit_message_text", { message_id, text: "final" })
    })
    const shop = telegram.business({ owner: bob })
    ann.send("hi", { chat: shop })
    await sent()
    expect([ann.messages({ chat: shop }).map(({ text }) => text), ann.messages()]).toEqual([["final"], []])
  })

  it("is left alone when a response names another chat, or opts out of the topic", async () => {
    let other
    const { telegram, ann, bob, sent } = await setUp((_, ctx) => [
      ctx.reply("elsewhere", { chat_id: other }),
      ctx.reply("general", { message_thread_id: undefined })
    ])
    other = bob.id
    const forum = telegram.group({ title: "Forum", forum: true, members: [ann] })
    ann.send("hi", { chat: forum, message_thread_id: forum.topic("Tea") })
    expect(await sent()).toEqual([
      { chat_id: bob.id, text: "elsewhere" },
      { chat_id: forum.id, text: "general" }
    ])
  })

  it("follows a group that became a supergroup", async () => {
    const { telegram, ann, sent } = await setUp(({ text }, ctx) => (text === undefined ? ctx.ignore : ctx.reply(text)))
    const group = telegram.group({ title: "Old", type: "group", members: [ann] })
    ann.send("hi", { chat: group })
    const upgraded = group.upgrade()
    await sent()
    expect(upgraded.messages().map(({ text }) => text)).toEqual(["hi"])
  })

  it("is missing for an inline query, and the error says what to do", async () => {
    const { telegram, ann, sent, reports } = await setUp((_, ctx) => ctx.reply("hi"))
    telegram.pushUpdate({ inline_query: { id: "1", from: ann.user, query: "", offset: "" } })
    expect([await sent(), reports]).toEqual([[], [expect.stringContaining("Give the response a chat_id")]])
  })
})

it("tells a poll's type from the response's", async () => {
  const options = [{ text: "a" }, { text: "b" }]
  const { telegram, ann, sent } = await setUp(() =>
    BotResponse.make({ type: "poll", poll_type: "quiz", question: "?", options })
  )
  telegram.stub("sendPoll", {})
  ann.send("hi")
  expect(await sent()).toEqual([{ chat_id: ann.id, type: "quiz", question: "?", options }])
})

describe("text that is too long", () => {
  const words = Array.from({ length: 1800 }, (_, index) => `w${index}`).join(" ")

  it("is split, with the quote on the first part and the keyboard on the last", async () => {
    const { ann, sent } = await setUp(({ message_id }, ctx) =>
      ctx.reply(words, { reply_markup: keyboard, reply_parameters: { message_id } })
    )
    ann.send("hi")
    await sent()
    expect(
      ann
        .messages()
        .map(({ text }) => text)
        .join(" ")
    ).toBe(words)
    expect(ann.messages().map((message) => ["reply_to_message" in message, "reply_markup" in message])).toEqual([
      [true, false],
      [false, false],
      [false, true]
    ])
  })

  it("keeps its entities, and leaves out blank parts", async () => {
    const text = `${"a".repeat(5000)}${"\n".repeat(9000)}end`
    const { ann, sent, reports } = await setUp((_, ctx) =>
      ctx.reply(text, { entities: [{ type: "bold", offset: 4000, length: 200 }] })
    )
    ann.send("hi")
    await sent()
    expect(reports).toEqual([])
    expect(ann.messages().map(({ entities }) => entities)).toEqual([
      [{ type: "bold", offset: 4000, length: 96 }],
      [{ type: "bold", offset: 0, length: 104 }],
      undefined
    ])
  })

  it("overflows from a caption into messages", async () => {
    let result
    const { ann, sent } = await setUp(
      async (_, ctx) => void (result = await ctx.send(ctx.replyWithPhoto(file, { caption: words })))
    )
    ann.send("hi")
    await sent()
    expect(
      ann
        .messages()
        .map(({ text, caption }) => text ?? caption)
        .join(" ")
    ).toBe(words)
    expect(result.photo).toBeDefined()
  })
})
