import * as Effect from "effect/Effect"
import { BotResponse, createBot, event, middleware } from "telefect"
import { testBot } from "telefect/testing"
import { expect, it } from "vitest"

const answers = async (bot, ...texts) => {
  const chat = await testBot(bot, { poll: { on_error: "continue" } })
  const ann = chat.user({ language_code: "fr" })
  for (const text of texts) await ann.send(text)
  await chat.idle()
  return { chat, texts: ann.unread().map(({ text }) => text) }
}

it("works derived responses out in order, be they plain, async or Effects", async () => {
  let count = 0
  const say = (ctx) => ctx.reply(`${++count}`)
  const forms = [say, async (ctx) => [say(ctx), BotResponse.derive(say)], (ctx) => Effect.sync(() => say(ctx)), say]
  const { texts } = await answers({ on_message: () => forms.map((each) => BotResponse.derive(each)) }, "x")
  expect(texts).toEqual(["1", "2", "3", "4", "5"])
})

it("runs a derived response inside its own middleware", async () => {
  const gate = middleware(({ ctx }, next) => (ctx.text === "open" ? next() : ctx.reply("shut")))
  const inside = BotResponse.derive((ctx) => ctx.reply("inside"), { use: [gate] })
  expect((await answers({ on_message: () => inside }, "knock", "open")).texts).toEqual(["shut", "inside"])
})

it("fails a handler whose response derives itself", async () => {
  const endless = BotResponse.derive(() => endless)
  const { chat } = await answers({ on_message: () => endless }, "x")
  expect(String(chat.turns[0].error)).toContain("Look for one that returns itself")
})

it("guards a module's rules, its events too, and names them", async () => {
  const Ping = event("ping")
  const module = {
    name: "shy",
    guard: ({ ctx }) => ctx.text === "please",
    on_message: (_, ctx) => [ctx.reply([...ctx.modules.keys()].join()), Ping.schedule()],
    on_event: (_, ctx) => ctx.reply("pong")
  }
  const { chat, texts } = await answers(createBot().use(module), "now", "please")
  expect(texts).toEqual(["shy"])
  expect(chat.turns.map(({ rule }) => rule)).toEqual([undefined, "shy: on_message[0]", undefined])
})

it.each([
  [(key) => ({ apology: "Pardon" })[key], "Pardon"],
  [() => "x".repeat(201), "Sorry, something went wrong. Please try again."],
  [() => undefined.missing, "Sorry, something went wrong. Please try again."]
])("apologises in the turn's language, if that can be done", async (phrase, apology) => {
  const use = [middleware(({ ctx }, next) => (ctx.localize({ locale: ctx.locale, phrase }), next()))]
  expect((await answers({ use, on_message: () => Promise.reject(new Error("no")) }, "x")).texts).toEqual([apology])
})
