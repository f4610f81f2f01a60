import {
  blockquote,
  bold,
  BotResponse,
  code,
  createBot,
  customEmoji,
  dateTime,
  expandableBlockquote,
  fmt,
  italic,
  join,
  link,
  makeTgBotClient,
  markdown,
  mention,
  pre,
  spoiler,
  strikethrough,
  underline
} from "telefect"
import { startTelegram, testBot } from "telefect/testing"
import { describe, expect, it, onTestFinished } from "vitest"

const spans = (text, entities = []) =>
  entities.map(({ type, offset, length }) => `${type}:${text.slice(offset, offset + length)}`)
const url = "https://example.com/"
const photo = { file_content: new Uint8Array([1]), file_name: "a.jpg" }

/** A user of a bot that answers every message with whatever `say` was last given. */
const stage = async (settings?) => {
  let answer
  const chat = await testBot(createBot().onMessage([{ handle: ({ ctx, update }) => answer(ctx, update) }]), settings)
  onTestFinished(() => chat.stop())
  const ann = chat.user({ first_name: "Ann" })
  const say = async (next, text = "hi", options?) => {
    answer = next
    const before = chat.calls.length
    await ann.send(text, options)
    await chat.idle()
    expect(chat.calls.slice(before).filter(({ error }) => error !== undefined)).toEqual([])
    return ann.unread()
  }
  return { chat, ann, say }
}

it("what a user typed stays literal, even under a default parse mode", async () => {
  const { say } = await stage({ defaults: { parse_mode: "HTML" } })
  for (const typed of ["back_door_1", "<b>", "*", "[a](b) `c` \\"]) {
    const [reply] = await say((ctx) => ctx.reply(fmt`${ctx.text} is ${bold(ctx.text)}`), typed)
    expect([reply.text, spans(reply.text, reply.entities)]).toEqual([`${typed} is ${typed}`, [`bold:${typed}`]])
  }
})

it("entities stay in place through Telegram's clean-up", async () => {
  const { say } = await stage()
  const [reply] = await say((ctx) =>
    ctx.reply(fmt`\n ${"a\r\n\u202e\ud83d"}${bold("\ude00b\r\tc")}${"\u030a\0"}${italic("d ")}`)
  )
  expect([reply.text, spans(reply.text, reply.entities)]).toEqual(["a\n��b c d", ["bold:�b c", "italic:d"]])
})

it("every kind of entity arrives", async () => {
  const { say } = await stage()
  const all = (user) =>
    join(
      [
        ...[bold, italic, underline, strikethrough, spoiler, code, blockquote, expandableBlockquote].map((format) =>
          format("a")
        ),
        pre("a", "ts"),
        link("a", url),
        mention(user),
        customEmoji("👍", "55"),
        dateTime("a", 1_800_000_000, "r")
      ],
      "\n"
    )
  let user
  const [reply] = await say((ctx, update) => ctx.reply(all((user = update.from))))
  expect(reply).toMatchObject({ ...all(user) })
})

it("a received message can be sent back, or quoted within a text", async () => {
  const { say } = await stage()
  const replies = await say(
    (ctx, update) => [ctx.reply(update), ctx.reply(fmt`You: ${blockquote(update)}`)],
    "a <i>b</i>",
    { parse_mode: "HTML" }
  )
  expect(replies.map(({ text, entities }) => spans(text, entities))).toEqual([
    ["italic:b"],
    ["blockquote:a b", "italic:b"]
  ])
})

it("goes wherever a response has a text with entities", async () => {
  const { say } = await stage({ defaults: { parse_mode: "HTML" } })
  const emoji = customEmoji("👍", "55")
  const [single, first, second, { poll }, quoting] = await say(
    (ctx, { message_id }) => [
      ctx.replyWithPhoto(photo, { caption: bold("<a") }),
      ctx.replyWithAlbum([
        { type: "photo", media: photo, caption: italic("<b") },
        { type: "photo", media: photo, caption: "<u>c</u>" }
      ]),
      BotResponse.make({
        type: "poll",
        poll_type: "quiz",
        question: fmt`${emoji}?`,
        options: [{ text: emoji }, { text: "no" }],
        correct_option_ids: [0],
        explanation: bold("d")
      }),
      ctx.reply("yes", { reply_parameters: { message_id, quote: bold("i") } })
    ],
    "h<b>i</b>",
    { parse_mode: "HTML" }
  )
  expect([
    ...[single, first, second].map(({ caption, caption_entities }) => spans(caption, caption_entities)),
    spans(poll.question, poll.question_entities),
    spans(poll.options[0].text, poll.options[0].text_entities),
    spans(quoting.quote.text, quoting.quote.entities)
  ]).toEqual([["bold:<a"], ["italic:<b"], ["underline:c"], ["custom_emoji:👍"], ["custom_emoji:👍"], ["bold:i"]])
})

it("goes into an inline result's message", async () => {
  const result = { type: "article", id: "1", title: "A", input_message_content: { message_text: bold("a") } }
  const chat = await testBot(createBot().onInlineQuery([{ handle: ({ ctx }) => ctx.answerInline([result]) }]))
  onTestFinished(() => chat.stop())
  const ann = chat.user()
  const message = await ann.chooseResult(await ann.inlineQuery("a"), "1")
  expect(spans(message.text, message.entities)).toEqual(["bold:a"])
})

it("goes through the bare client", async () => {
  const telegram = await startTelegram()
  onTestFinished(() => telegram.stop())
  const ann = telegram.user()
  await ann.send("/start")
  const client = makeTgBotClient({ base_url: telegram.base_url, bot_token: telegram.bot_token })
  const message = await client.execute("send_message", {
    chat_id: ann.id,
    text: markdown("**<a**"),
    parse_mode: "HTML"
  })
  const { caption, caption_entities } = await client.execute("send_photo", { chat_id: ann.id, photo, caption: message })
  expect(spans(caption, caption_entities)).toEqual(["bold:<a"])
})

describe("a text past the limits", () => {
  const words = (count, format) =>
    join(
      Array.from({ length: count }, (_, index) => format(`w${index}`)),
      " "
    )

  it("a 5,000-character code block is two, with the keyboard on the last", async () => {
    const { say } = await stage()
    const source = `${"x".repeat(49)}\n`.repeat(100)
    const reply_markup = { inline_keyboard: [[{ text: "Run", callback_data: "run" }]] }
    const replies = await say((ctx) => ctx.reply(pre(source, "ts"), { reply_markup }))
    expect(replies.map((reply) => reply.reply_markup)).toEqual([undefined, reply_markup])
    expect(replies.map(({ text }) => `${text}\n`).join("")).toBe(source)
    for (const { text, entities } of replies)
      expect(entities).toEqual([{ type: "pre", language: "ts", offset: 0, length: text.length }])
  })

  it.each([
    ["100 bold words", words(100, bold), [100]],
    ["150 bold words", words(150, bold), [100, 50]],
    ["60 italic words in bold text, which Telegram cuts at each", bold(words(60, italic)), [100, 20]],
    ["20 long links", words(20, (word) => link(word, url + "a".repeat(980))), [9, 9, 2]]
  ])("%s keep their formatting", async (_, value, counts) => {
    const replies = await (await stage()).say((ctx) => ctx.reply(value))
    expect(replies.map(({ entities }) => entities.length)).toEqual(counts)
    expect(replies.map(({ text }) => text).join(" ")).toBe(value.text)
  })

  it("bold text that Telegram cuts at hundreds of hashtags is not refused", async () => {
    const replies = await (await stage()).say((ctx) => ctx.reply(bold("#a ".repeat(600))))
    expect(replies.map(({ text }) => `${text} `).join("")).toBe("#a ".repeat(600))
  })

  it("a caption with too many entities runs on in a message", async () => {
    const [first, second] = await (await stage()).say((ctx) => ctx.replyWithPhoto(photo, { caption: words(120, code) }))
    expect([first.caption_entities.length, second.entities.length]).toEqual([100, 20])
  })
})
