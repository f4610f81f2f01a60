import { testBot } from "telefect/testing"
import * as Effect from "effect/Effect"
import { BotResponse, createBot, defineBot } from "telefect"
import { describe, expect, it } from "vitest"

const say =
  (text) =>
  ({ ctx }) =>
    ctx.reply(text)

const setUp = async (bot, settings?) => {
  const chat = await testBot(bot, settings)
  const ann = chat.user()
  /** What the bot says to an action of Ann's. */
  const answerTo = async (act) => {
    await (typeof act === "string" ? ann.send(act) : act())
    return ann.unread().map(({ text }) => text)
  }
  return { chat, running: chat.bot, ann, answerTo }
}

it("runs the first rule that matches, whether match is plain, async or an Effect, and ctx.next passes on", async () => {
  const { answerTo } = await setUp(
    defineBot({
      on_message: [
        { match: ({ update }) => update.text === "plain", handle: say("1") },
        { match: async ({ update }) => update.text === "async", handle: say("2") },
        { match: ({ update }) => Effect.succeed(update.text === "effect"), handle: say("3") },
        { match: ({ update }) => update.text === "both", handle: async ({ ctx }) => [ctx.reply("4"), ctx.next] },
        { handle: ({ update, ctx }) => (update.text === "quiet" ? BotResponse.ignore : ctx.next) },
        { handle: say("last") },
        { handle: say("never") }
      ]
    })
  )
  const answers = []
  for (const text of ["plain", "async", "effect", "both", "quiet", "other"]) answers.push(await answerTo(text))
  expect(answers).toEqual([["1"], ["2"], ["3"], ["4", "last"], [], ["last"]])
})

it.each([
  ["/Help", "/help|"],
  ["/help@demo_bot  two words ", "/help|two words"],
  ["/help\nnext line", "/help|next line"],
  ["/help-me", "/help|-me"],
  ["/help@other_bot", "no command"],
  ["/help@demo_bot2", "no command"],
  ["/help@ab", "no command"],
  ["/helpя", "no command"],
  ["/help/me", "no command"],
  ["/helper", "no command"],
  ["say /help", "no command"]
])("Demo_Bot reads %j as %s", async (text, expected) => {
  const bot = createBot().onMessage(({ command, fallback }) => [
    command("/HELP", ({ ctx }) => ctx.reply(`${ctx.command}|${ctx.args}`)),
    fallback(say("no command"))
  ])
  expect(await (await setUp(bot)).answerTo(text)).toEqual([expected])
})

it("matches by kind of content, mixes helpers with raw rules, and keeps edits from message rules", async () => {
  const reply_markup = { inline_keyboard: [["buy", "page:1", "x"].map((text) => ({ text, callback_data: text }))] }
  const bot = createBot()
    .onMessage([
      { match: ({ update }) => update.text === "menu", handle: ({ ctx }) => ctx.reply("Menu", { reply_markup }) }
    ])
    .onMessage(({ text, photo, document }) => [photo(say("photo")), document(say("document")), text(say("text"))])
    .onEditedMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(`edited to ${update.text}`))])
    .on("callback_query", ({ data, fallback }) => [
      data("buy", say("bought")),
      data(/^page:/g, say("paged")),
      fallback(say("other"))
    ])
  const { ann, answerTo } = await setUp(bot)
  let message
  const acts = [
    () => ann.sendPhoto(new Uint8Array([1])),
    () => ann.sendDocument(new Uint8Array([1])),
    async () => (message = await ann.send("hi")),
    () => ann.edit(message, "ho"),
    "menu",
    ...["buy", "page:1", "page:1", "x"].map((label) => () => ann.tap(label))
  ]
  const answers = []
  for (const act of acts) answers.push(...(await answerTo(act)))
  expect(answers).toEqual(["photo", "document", "text", "edited to ho", "Menu", "bought", "paged", "paged", "other"])
})

describe("reload", () => {
  it("lets a running handler finish on the old rules, and gives queued updates the new", async () => {
    const slow = { handle: ({ ctx }) => Effect.delay(Effect.succeed(ctx.next), 1000) }
    const { chat, running, ann } = await setUp({ on_message: [slow, { handle: say("old") }] })
    await ann.send("one")
    await ann.send("two")
    running.reload(createBot().onMessage(({ text }) => [text(say("new"))]))
    await chat.advance("5 seconds")
    expect(ann.messages().map(({ text }) => text)).toEqual(["old", "new"])
  })

  it("keeps the old rules if the new are wrong, and is the only way that a running bot changes", async () => {
    const bot = createBot().onMessage(({ command }) => [command("a", say("old"))])
    const { running, answerTo } = await setUp(bot)
    bot.onMessage([{ handle: say("added") }])
    expect(() => running.reload({ type: "single", on_message: [{ handle: "x" }] })).toThrow(
      "on_message[0].handle must be a function"
    )
    expect(() => running.reload({ type: "single", concurrency: 2 })).toThrow("concurrency is not a known key")
    expect([await answerTo("/a"), await answerTo("b")]).toEqual([["old"], []])
    running.reload(bot)
    expect(await answerTo("b")).toEqual(["added"])
  })
})

it.each([
  [
    () => createBot().onMessage(({ command }) => [command("/two words", say(""))]),
    "The name in command() must be up to 64 Latin letters"
  ],
  [() => createBot().onMessage(({ photo }) => [photo("hi")]), "The handler of photo() must be a function"],
  [() => createBot().onMessage(({ text }) => text(say(""))), "The rules for message must be a list"],
  [() => createBot().on("messages", []), 'The kind given to on() must be "message" or'],
  [() => defineBot({ on_messages: [] }), "Did you mean on_message?"],
  [
    () => defineBot({ on_message: [{ matches: () => true, handle: say("") }] }),
    "on_message[0].matches is not a known key"
  ],
  [() => defineBot({ on_message: [say("")] }), "on_message[0] must be a rule"]
])("names a wrong rule as it is written: %#", (build, message) => {
  expect(build).toThrow(message)
})
