import { readdirSync } from "node:fs"
import { ask, BotResponse, Button, createBot, flow, form, inlineKeyboard, session } from "telefect"
import { describe, expect, it } from "vitest"
import { check } from "./check.ts"
import { fileSubject } from "./file-subject.ts"
import { wordsOf } from "./report.ts"

const checked = async (bot, { seed = 1, budget = 800 } = {}) => {
  const load = async () => ({ config: {}, start: (settings) => bot.launch(settings) })
  const subject = await fileSubject(load, { seed, timeout: 10_000 })
  return check(subject, { seed, budget }).finally(subject.close)
}

const keys = (...labels) => ({ reply_markup: inlineKeyboard(labels.map((label) => Button.callback(label, label))) })
const said = ({ transcript }) => transcript.filter((line) => /^(Ann|Olga)\b|^-- (the bot|time)/.test(line))
const base = () => createBot().onMessage(({ command }) => [command("/start", ({ ctx }) => ctx.reply("Hello"))])
const on = (name, handle) => base().onMessage(({ command }) => [command(name, handle)])
const entering = (dialog) => on("/go", ({ ctx }) => ctx.enter(dialog)).use(dialog)
const Cart = session("cart", { initial: () => ({ items: undefined }) })

describe("a planted fault is found once, with the shortest way to it:", () => {
  const shop = (pay, more = []) =>
    on("/shop", async ({ ctx }) => (((await ctx.session(Cart)).items = ["tea"]), ctx.reply("Cart", keys("Pay"))))
      .onMessage(({ command }) => more.map(([name, handle]) => command(name, handle)))
      .onCallbackQuery(({ data }) => [data("Pay", async ({ ctx }) => ctx.reply(pay(await ctx.session(Cart))))])
  const paid = new Map()
  const seen = new Set()
  const muted = new Set()

  it.each([
    [
      "a command before /start",
      createBot().onMessage(({ command }) => [
        command("/start", async ({ ctx }) => (((await ctx.session(Cart)).items = []), ctx.reply("Hello"))),
        command("/cart", async ({ ctx }) => ctx.reply(`${(await ctx.session(Cart)).items.length} items`))
      ]),
      "crash",
      ["Ann: /cart"]
    ],
    [
      "a command sent twice",
      on("/join", ({ update, ctx }) => {
        if (seen.has(update.chat.id)) throw new Error("duplicate key")
        return (seen.add(update.chat.id), ctx.reply("Joined"))
      }),
      "crash",
      ["Ann: /join", "Ann: /join"]
    ],
    [
      "a second tap",
      on("/shop", ({ ctx }) => ctx.reply("Cart", keys("Pay"))).onCallbackQuery(({ data }) => [
        data("Pay", ({ update, ctx }) => {
          if (paid.has(update.from.id)) throw new Error("paid twice")
          return (paid.set(update.from.id, true), ctx.reply("Paid"))
        })
      ]),
      "crash",
      ["Ann: /shop", "Ann taps [Pay]", "Ann taps [Pay]"]
    ],
    [
      "a button of an abandoned flow",
      shop(
        (cart) => cart.items.join(),
        [["/cancel", async ({ ctx }) => (((await ctx.session(Cart)).items = undefined), ctx.reply("Emptied"))]]
      ),
      "crash",
      ["Ann: /shop", "Ann: /cancel", "Ann taps [Pay]"]
    ],
    [
      "a photo where text is expected",
      entering(
        flow(
          "name",
          { graph: { name: [] } },
          {
            name: (step) => ({
              prompt: "Your name?",
              on_message: [{ handle: ({ update, ctx }) => [ctx.reply(update.text.trim()), step.end()] }]
            })
          }
        )
      ),
      "crash",
      ["Ann: /go", "Ann: (photo)"]
    ],
    [
      "markup in a form's summary",
      entering(
        form(
          "signup",
          { name: ask.text("Name?"), age: ask.number("Age?", { min: 18 }), plan: ask.choice("Plan?", ["free", "pro"]) },
          ({ answers, ctx }) => ctx.reply(`<b>${answers.name}</b>`, { parse_mode: "HTML" })
        )
      ),
      "refused_call",
      ["Ann: /go", "Ann: <b>a & _b* [c](`", expect.stringMatching(/^Ann: \d+$/), "Ann taps [free]"]
    ],
    [
      "an emoji that is cut in half",
      on("/initial", ({ ctx }) => ctx.reply(`Initial: ${encodeURIComponent(ctx.args.slice(0, 1))}`)),
      "crash",
      [expect.stringContaining("/initial 👩")]
    ],
    [
      "an empty inline query",
      base().onInlineQuery(({ fallback }) => [
        fallback(({ update, ctx }) => (update.query[0].toUpperCase(), ctx.answerInline([])))
      ]),
      "crash",
      ['Ann searches for ""']
    ],
    [
      "a button with no rule",
      on("/menu", ({ ctx }) => ctx.reply("Menu", keys("Tea"))),
      "unanswered_tap",
      ["Ann: /menu", "Ann taps [Tea]"]
    ],
    [
      "a step with no way on",
      entering(flow("trip", { graph: { city: [] } }, { city: () => ({ prompt: "Where?" }) })),
      "dead_end",
      ["Ann: /go"]
    ],
    [
      "a state in which nothing is answered",
      createBot()
        .use({ filter: (update) => !muted.has(update.message?.chat.id) })
        .onMessage([{ match: ({ update }) => muted.has(update.chat.id), handle: () => {} }])
        .use(on("/wait", ({ update, ctx }) => (muted.add(update.chat.id), ctx.reply("One moment")))),
      "dead_end",
      expect.arrayContaining(["Ann: /wait", "Ann: /start", "Ann: /cancel"])
    ],
    [
      "a ban by any member",
      on("/ban", ({ update: { chat, reply_to_message }, ctx }) =>
        reply_to_message
          ? BotResponse.call("ban_chat_member", { chat_id: chat.id, user_id: reply_to_message.from.id })
          : ctx.reply("Reply to a message")
      ),
      "unguarded_command",
      ["Ann in Club: /ban"]
    ]
  ])("%s", async (_, bot, kind, steps) => {
    const { verdict, findings } = await checked(bot)
    expect(findings.map((finding) => [finding.kind, said(finding), finding.is_repeatable])).toEqual([
      [kind, steps, true]
    ])
    expect(verdict).toBe("faults")
  })

  it("and comes with the state change and the log", async () => {
    const report = await checked(shop((cart) => cart.total.toFixed()))
    expect(report.findings).toMatchObject([{ state: [{ name: "cart", after: { items: ["tea"] } }] }])
    expect(wordsOf(report)).toMatch(
      /^1\. Crash: TypeError.*Ann taps \[Pay\].*"tea".*on_callback_query failed.*Failed: 1 fault found\.$/s
    )
  })
})

it("gets through a form of many kinds, and lists what nobody can reach", async () => {
  const questions = {
    email: ask.text("Your email?", { validate: ({ value }) => (value.includes("@") ? undefined : "No good") }),
    guests: ask.number("Guests?", { min: 100, max: 120 }),
    day: ask.date("Which day?"),
    photo: ask.photo("Show yourself")
  }
  const locked = flow("locked", { graph: { inside: [] } }, { inside: () => ({ prompt: "Hi" }) })
  let finished = 0
  const bot = entering(form("party", questions, ({ ctx }) => (finished++, ctx.reply("Booked"))))
    .use(locked)
    .onMessage(({ text }) => [text("open sesame", ({ ctx }) => ctx.enter(locked))])
  const { verdict, coverage } = await checked(bot)
  expect([verdict, finished > 0]).toEqual(["clean", true])
  expect(coverage).toMatchObject({
    unreached_rules: ['on_message: text("open sesame")'],
    unreached_steps: ["locked/inside"]
  })
})

it("takes neither silence, nor a greeting's question, nor an edit that changes nothing for a fault", async () => {
  const bot = createBot()
    .onMessage(({ command }) => [
      command("/start", ({ ctx }) => ctx.reply("How are you?")),
      command("/menu", ({ ctx }) => ctx.reply("Menu", keys("Same")))
    ])
    .onCallbackQuery(({ data }) => [data("Same", ({ ctx }) => ctx.editText("Menu", keys("Same")))])
  expect(await checked(bot)).toMatchObject({ verdict: "clean", buttons: ["Same"] })
})

it("finds a command that only a hand-written match names", async () => {
  const bot = base().onMessage([{ match: ({ ctx }) => ctx.command === "/secret", handle: () => {} }])
  expect(await checked(bot, { budget: 50 })).toMatchObject({ coverage: { rules: 2, unreached_rules: [] } })
})

it("does not call a bot clean that never answered", async () => {
  expect((await checked(createBot().onMessage([{ handle: () => {} }]))).verdict).toBe("silent")
})

it("is the same for the same seed, even if the bot throws dice", async () => {
  const bot = on("/luck", ({ ctx }) => ctx.reply(`${Math.random()}`, keys("Again")))
  const [first, second] = [await checked(bot, { seed: 7, budget: 150 }), await checked(bot, { seed: 7, budget: 150 })]
  expect(first.findings).toHaveLength(1)
  expect(second).toEqual(first)
  expect(await checked(bot, { seed: 8, budget: 150 })).not.toEqual({ ...first, seed: 8 })
})

// The one that starts itself is checked through the command.
const folder = new URL("../../../../examples/", import.meta.url)
it.each(readdirSync(folder).filter((name) => /^\w+\.ts$/.test(name)))("examples/%s is clean", async (name) => {
  const { default: bot } = await import(new URL(name, folder).href)
  expect(await checked(bot)).toMatchObject({ verdict: "clean", coverage: { unreached_steps: [] } })
})
