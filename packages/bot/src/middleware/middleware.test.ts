import * as Effect from "effect/Effect"
import { allowList, autoTyping, createBot, defineBot, middleware, rateLimit } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"

const SORRY = "Sorry, something went wrong. Please try again."
const say =
  (text) =>
  ({ ctx }) =>
    ctx.reply(text)
const echo = () => createBot().onMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(update.text))])
const around =
  (name) =>
  async ({ ctx }, next) => [ctx.reply(`<${name}`), await next(), ctx.reply(`${name}>`)]

const setUp = async (bot, settings?) => {
  const chat = await testBot(bot, { poll: { on_error: "continue" }, ...settings })
  const ann = chat.user()
  const answerTo = async (text, user = ann) => {
    await user.send(text)
    await chat.idle()
    return user.unread().map((message) => message.text)
  }
  return { chat, ann, answerTo, warnings: () => chat.logs.filter(({ level }) => level === "warn") }
}

it("wraps a bot's every turn, but only the handlers of a module or a rule", async () => {
  const module = createBot()
    .use(around("module"))
    .onMessage(({ text, using }) => [using(around("rule"), text("in", say("in")))])
  const bot = createBot()
    .onMessage(({ text }) => [text("first", say("first"))])
    .use(module, around("bot"))
    .onMessage(({ text }) => [text("out", say("out"))])
  const { answerTo } = await setUp(bot)
  expect((await answerTo("in")).join(" ")).toBe("<bot <module <rule in rule> module> bot>")
  expect([await answerTo("first"), await answerTo("out"), await answerTo("none")]).toEqual([
    ["<bot", "first", "bot>"],
    ["<bot", "out", "bot>"],
    ["<bot", "bot>"]
  ])
})

describe.each([
  ["a plain handler", ({ ctx }) => ctx.reply("inner")],
  ["a slow handler", ({ ctx }) => Effect.as(Effect.sleep(50), ctx.reply("inner"))]
])("around %s", (_, handle) => {
  it.each([
    ["awaits next and returns nothing", async (_, next) => void (await next()), ["inner"]],
    ["forgets to await next", (_, next) => void next(), ["inner"]],
    ["is an Effect", (_, next) => Effect.asVoid(next.effect()), ["inner"]],
    ["does not call next", () => {}, []],
    ["answers by itself", say("no"), ["no"]],
    ["drops the responses", async ({ ctx }, next) => (await next(), ctx.ignore), []],
    [
      "changes the responses",
      async (_, next) => (await next()).map((each) => ({ ...each, params: { text: each.params.text.toUpperCase() } })),
      ["INNER"]
    ]
  ])("middleware that %s", async (_, use, expected) => {
    const { answerTo, warnings } = await setUp(createBot().use(use).onMessage([{ handle }]))
    expect([await answerTo("hi"), warnings()]).toEqual([expected, []])
  })
})

describe.each([
  ["throws", () => JSON.parse("{")],
  ["rejects later", () => Effect.delay(Effect.fail(new SyntaxError("late")), 50)]
])("when the handler %s, middleware", (_, handle) => {
  it.each([
    ["can answer instead", ({ ctx }, next) => next().catch((error) => ctx.reply(error.name)), ["SyntaxError"]],
    ["can swallow it", (_, next) => next().catch(() => {}), []],
    [
      "can catch it as an Effect",
      ({ ctx }, next) => Effect.orElseSucceed(next.effect(), () => ctx.reply("caught")),
      ["caught"]
    ],
    ["can let it through", (_, next) => next(), [SORRY]],
    ["cannot lose it by not awaiting", (_, next) => void next(), [SORRY]]
  ])("%s", async (_, use, expected) => {
    const { answerTo } = await setUp(createBot().use(use).onMessage([{ handle }]))
    expect(await answerTo("hi")).toEqual(expected)
  })
})

it("interrupts the handler inside it at the timeout", async () => {
  const released = []
  const handle = () => Effect.onInterrupt(Effect.sleep("1 hour"), () => Effect.sync(() => released.push(1)))
  const { answerTo } = await setUp(
    createBot()
      .use(async (_, next) => next())
      .onMessage([{ handle }])
  )
  expect([await answerTo("hi"), released]).toEqual([[SORRY], [1]])
})

it("hands a value down to matchers and handlers, and says so if it has not run", async () => {
  const shout = middleware(({ ctx }, next) => next(ctx.text.toUpperCase()))
  const rules = [{ match: ({ ctx }) => ctx.get(shout) !== "", handle: ({ ctx }) => ctx.reply(ctx.get(shout)) }]
  expect(await (await setUp(defineBot({ use: [shout], on_message: rules }))).answerTo("hi")).toEqual(["HI"])
  const { chat, answerTo } = await setUp({ on_message: rules })
  expect([await answerTo("hi"), chat.turns[0].error.message]).toEqual([
    [SORRY],
    expect.stringContaining("Add it with use()")
  ])
})

it("filters raw updates before any middleware, and in a module for that module alone", async () => {
  const module = createBot()
    .filter(({ message }) => message.text === "module")
    .onMessage([{ handle: say("in the module") }])
  const bot = createBot()
    .filter(async ({ message }) => message.text !== "spam")
    .use(around("bot"), module, echo())
  const { chat, answerTo, warnings } = await setUp(bot)
  expect([await answerTo("spam"), (await answerTo("module"))[1], (await answerTo("other"))[1]]).toEqual([
    [],
    "in the module",
    "other"
  ])
  expect([warnings(), chat.telegram.pendingUpdates()]).toEqual([[], []])
})

it("keeps middleware and modules through a reload, and refuses a module that uses itself", async () => {
  const { chat, answerTo } = await setUp(echo())
  chat.bot.reload({ type: "single", use: [around("new"), echo()] })
  expect(await answerTo("hi")).toEqual(["<new", "hi", "new>"])
  const loop = createBot()
  expect(() => chat.bot.reload(loop.use(createBot().use(loop)))).toThrow("A module uses itself")
  expect(() => createBot().use({ on_mesage: [] })).toThrow("on_mesage is not a known key")
})

it("allowList lets in the listed users anywhere, and anyone in the listed chats", async () => {
  const { chat, ann, answerTo } = await setUp(echo(), { telegram: { privacy_mode: false } })
  const bob = chat.user()
  const group = chat.group({ title: "Staff", members: [ann, bob] })
  chat.bot.reload(echo().use(allowList({ users: [`${ann.id}`], chats: [group.id], otherwise: say("Private bot") })))
  expect([await answerTo("hi"), await answerTo("hi", bob)]).toEqual([["hi"], ["Private bot"]])
  await bob.send("in the group", { chat: group })
  expect((await bob.nextMessage()).text).toBe("in the group")
  chat.bot.reload(echo().use(allowList({ users: [] })))
  ann.unread()
  expect(await answerTo("hi")).toEqual([])
})

it("allowList lets the bot's own turns through, in any chat", async () => {
  const { chat, ann } = await setUp(echo().use(allowList({ users: [] })))
  await chat.bot.inChat(ann.id, say("An alert"))
  expect(ann.unread().map(({ text }) => text)).toEqual(["An alert"])
})

it("rateLimit counts each user apart over a sliding period, and tells them once", async () => {
  const otherwise = ({ ctx, retry_after }) => ctx.reply(`wait ${retry_after}`)
  const { chat, answerTo } = await setUp(echo().use(rateLimit({ limit: 2, per: "10 seconds", otherwise })))
  const answers = [await answerTo("1")]
  await chat.advance("6 seconds")
  for (const text of ["2", "3", "4"]) answers.push(await answerTo(text))
  answers.push(await answerTo("other", chat.user()))
  await chat.advance("4 seconds")
  for (const text of ["5", "6"]) answers.push(await answerTo(text))
  expect(answers).toEqual([["1"], ["2"], ["wait 4"], [], ["other"], ["5"], ["wait 6"]])
  expect(() => rateLimit({ limit: 0, per: 1 })).toThrow("rateLimit.limit must be")
})

it("autoTyping shows typing while a slow handler works, and nothing for a quick one or afterwards", async () => {
  const handle = ({ update, ctx }) => Effect.as(Effect.sleep(Number(update.text)), ctx.reply("done"))
  const { chat, answerTo } = await setUp(createBot().use(autoTyping()).onMessage([{ handle }]))
  await answerTo("100")
  await answerTo("12000")
  await chat.advance("1 minute")
  expect(chat.calls.map(({ params }) => params.action ?? params.text)).toEqual([
    "done",
    "typing",
    "typing",
    "typing",
    "done"
  ])
})
