import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { ask, createBot, flow, form, middleware } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it, onTestFinished } from "vitest"
import { describeEachStore, freshStore } from "../../../stores/test/every-store.ts"
import { botWith, start, talk } from "../../test/dialogs.ts"

const summary = ({ answers }) => Object.values(answers).join(", ")
const questions = { name: ask.text("Name?"), age: ask.number("Age?"), plan: ask.choice("Plan?", ["free", "pro"]) }
const signup = (options = {}) => form("signup", questions, summary, options)
const entering = (dialog, ...args) =>
  start(dialog, {
    above: createBot().onMessage(({ command }) => [command("/in", ({ ctx }) => ctx.enter(dialog, ...args))])
  })

describe("a form", () => {
  it("asks in turn, takes no command for an answer, and leaves nothing behind", async () => {
    const { ann, rows } = await start(signup())
    expect(await talk(ann, "/go", "/help", "Ann", "30")).toEqual(["Name?", "help", "Age?", "Plan?"])
    await ann.tap("pro")
    expect([await talk(ann), ann.buttons(), await rows()]).toEqual([["Ann, 30, pro"], [], []])
  })

  it("does not grow with 500 invalid answers", async () => {
    const { ann, rows } = await start(signup())
    await talk(ann, "/go", "Ann")
    const before = await rows()
    await talk(ann, ...Array(500).fill("old"))
    expect(await rows()).toEqual(before)
  })

  it("forgets the answers of a branch that was gone back from", async () => {
    const when = ({ answers }) => answers.firm
    const branching = {
      firm: ask.confirm("Firm?"),
      vat: ask.text("VAT?", { when }),
      note: ask.text("Note?", { optional: true })
    }
    const { ann } = await start(form("bill", branching, ({ answers }) => JSON.stringify(answers)))
    expect(await talk(ann, "/go", "yes", "/skip", "X1", "/back", "/back", "no", "/back", "n", "/skip")).toEqual([
      "Firm?",
      "VAT?",
      "This question needs an answer.\n\nVAT?",
      "Note?",
      "VAT?",
      "Firm?",
      "Note?",
      "Firm?",
      "Note?",
      '{"firm":false}'
    ])
  })

  it("has Back and Cancel buttons, and an old button does nothing", async () => {
    const { ann } = await start(signup({ navigation: true }))
    await talk(ann, "/go")
    expect(ann.buttons()).toEqual(["Cancel"])
    await talk(ann, "Ann")
    await ann.send("30")
    const message = await ann.nextMessage()
    await ann.tap("Back")
    await ann.sendCallbackData(message, message.reply_markup.inline_keyboard[0][0].callback_data)
    expect([await talk(ann), ann.buttons()]).toEqual([["Age?"], ["Back", "Cancel"]])
    await ann.tap("Cancel")
    expect([await talk(ann), ann.buttons()]).toEqual([["Cancelled."], []])
  })

  it("gives on_cancel the answers so far, and takes its buttons off at a timeout", async () => {
    const on_cancel = (input) => `${input.reason} at ${input.step}: ${summary(input)}`
    const { ann, chat } = await start(signup({ timeout: "1 minute", on_cancel }))
    await talk(ann, "/go", "Ann", "30")
    await chat.advance("1 minute")
    expect([await talk(ann), ann.buttons()]).toEqual([["timeout at plan: Ann, 30"], []])
  })

  it("passes over prefilled answers, but for those that will not do", async () => {
    const { ann } = await entering(signup(), { age: 30, plan: "gold" })
    expect(await talk(ann, "/in", "Ann", "/back", "Al", "free")).toEqual([
      "Name?",
      "Plan?",
      "Name?",
      "Plan?",
      "Al, 30, free"
    ])
  })

  it("leaves no buttons if it is left in the turn that entered it", async () => {
    const pick = form("pick", { plan: questions.plan })
    const { ann, rows } = await start(pick, {
      above: createBot().onMessage([{ handle: ({ ctx }) => [ctx.enter(pick), pick.leave()] }])
    })
    expect([await talk(ann, "in"), ann.buttons(), await rows()]).toEqual([["Plan?"], [], []])
  })

  it("takes typed arguments", async () => {
    const rate = form(
      "rate",
      { on: ask.date("When?"), stars: ask.number(({ data }) => `Stars for ${data.item}?`) },
      ({ answers, data }) => `${data.item} ${answers.stars} ${answers.on.toJSON()}`,
      {
        data: (item, at) => ({ item, at }),
        schema: Schema.Struct({ item: Schema.String, at: Schema.Date }),
        prefill: ({ at }) => ({ on: at })
      }
    )
    const { ann } = await entering(rate, "tea", new Date(5))
    expect(await talk(ann, "/in", "4")).toEqual(["Stars for tea?", "tea 4 1970-01-01T00:00:00.000Z"])
  })

  it("is a sub-flow with no handler", async () => {
    const parent = flow(
      "parent",
      { graph: { who: [] } },
      {
        who: (step) => {
          const asking = step.subflow(form("inner", questions), {
            on_complete: ({ result }) => summary({ answers: result })
          })
          return { prompt: ({ ctx }) => ctx.enter(asking) }
        }
      }
    )
    const { ann } = await start(parent)
    expect([(await talk(ann, "/go", "Ann", "30", "pro")).at(-1), ann.buttons()]).toEqual(["Ann, 30, pro", []])
  })

  it("runs a handler that is an Effect, speaks the user's language, and keeps text literal", async () => {
    const Greeting = Context.Service("Greeting")
    const greet = form("greet", { age: ask.number(({ ctx }) => `<${ctx.locale}>`) }, ({ answers }) =>
      Greeting.use((greeting) => Effect.succeed(`${greeting} ${answers.age}`))
    )
    const german = middleware(({ ctx }, next) => {
      ctx.localize({ locale: "de", phrase: (key) => ({ "form.number": "Eine Zahl, bitte." })[key] })
      return next()
    })
    const settings = { layer: Layer.succeed(Greeting, "Hallo"), defaults: { parse_mode: "HTML" } }
    const ann = (await testBot(createBot().use(german, botWith(greet)), settings)).user()
    expect(await talk(ann, "/go", "x", "1.000")).toEqual(["<de>", "Eine Zahl, bitte.\n\n<de>", "Hallo 1000"])
  })

  it("does not stop the bot when Telegram refuses a question with buttons", async () => {
    const blank = form("blank", { plan: ask.choice(" ", ["free"]) }, summary)
    const chat = await testBot(botWith(blank))
    const ann = chat.user()
    await talk(ann, "/go")
    expect(await talk(ann, "/help")).toEqual(["help"])
    expect(JSON.stringify(chat.logs)).toContain("empty")
  })
})

describe("a form in a group", () => {
  it("is filled in by ten people at once, in privacy mode", async () => {
    const all = { plan: questions.plan, name: ask.text("Name?"), phone: ask.contact("Phone?", { optional: true }) }
    const { chat } = await start(form("club", all, summary))
    const people = Array.from({ length: 10 }, (_, n) => chat.user({ first_name: `P${n}` }))
    const group = chat.group({ members: people })
    const suffix = "@Demo_Bot"
    const last = () => group.messages().at(-1)
    const shown = []
    for (const person of people) shown.push((await person.send(`/go${suffix}`, { chat: group }), last()))
    await people[0].tap("free", { message: shown[1] })
    for (const [n, person] of people.entries()) {
      await person.tap("pro", { message: shown[n] })
      await chat.idle()
      shown[n] = last()
      expect([shown[n].text, person.keyboard({ chat: group })]).toEqual([
        `P${n}: Name?`,
        { force_reply: true, selective: true }
      ])
    }
    for (const [n, person] of people.entries()) await person.send(`n${n}`, { chat: group, reply_to: shown[n] })
    await chat.idle()
    expect(last().text).toBe(`Phone?\n\nOr send /skip${suffix}.`)
    for (const person of people) await person.send(`/skip${suffix}`, { chat: group })
    await chat.idle()
    expect(
      group
        .messages()
        .slice(-10)
        .map(({ text }) => text)
    ).toEqual(people.map((_, n) => `pro, n${n}`))
  })

  it("takes anybody's answer with the scope of the chat", async () => {
    const { ann, bob, club } = await start(signup({ scope: "chat" }))
    await ann.send("/go", { chat: club })
    for (const text of ["Bob", "30"]) await bob.send(text, { chat: club })
    await ann.tap("free")
    expect(club.messages().at(-1).text).toBe("Bob, 30, free")
  })
})

describe("a deploy in the middle of a form", () => {
  const { name, age, plan } = questions
  const renamed = { version: 2, migrate: ({ answers }) => ({ answers: { nick: answers.name } }) }
  it.each([
    [
      "adds an earlier question",
      { city: ask.text("City?"), name, age },
      {},
      ["30", "Oslo"],
      ["City?", "Oslo, Ann, 30"]
    ],
    ["removes the open one", { name, plan }, {}, ["30", "pro"], ["Plan?", "Ann, pro"]],
    ["tightens a limit", { name: ask.text("Name?", { min: 4 }), age }, {}, ["30", "Anna"], ["Name?", "Anna, 30"]],
    ["renames a question", { nick: name, age }, renamed, ["30"], ["Ann, 30"]]
  ])("%s", async (_, changed, options, texts, replies) => {
    const { ann, chat } = await start(signup())
    await talk(ann, "/go", "Ann")
    await chat.restart({ bot: botWith(form("signup", changed, summary, options)) })
    expect(await talk(ann, ...texts)).toEqual(replies)
  })
})

describeEachStore((kind) => {
  it("keeps a form's answers through a crash between every two messages", async () => {
    const got = []
    const all = {
      ...questions,
      born: ask.date("Born?"),
      site: ask.schema("Site?", Schema.URLFromString),
      likes: ask.choices("Likes?", ["tea", "milk"]),
      home: ask.location("Home?")
    }
    const { ann, chat } = await start(
      form("all", all, ({ answers }) => void got.push(answers)),
      freshStore(kind)
    )
    onTestFinished(() => chat.stop())
    const acts = ["/go", "Ann", "29", "/back", "30", ["pro"], "03/04/1996", ["April 3, 1996"], "https://example.com"]
    for (const act of [...acts, ["milk"], ["Done"], "1.5 2.5"]) {
      await (Array.isArray(act) ? ann.tap(act[0]) : ann.send(act))
      await chat.idle()
      await chat.restart({ crash: true })
    }
    const [born, site, home] = [
      new Date("1996-04-03"),
      new URL("https://example.com"),
      { latitude: 1.5, longitude: 2.5 }
    ]
    expect(got).toEqual([{ name: "Ann", age: 30, plan: "pro", born, site, likes: ["milk"], home }])
    expect(ann.buttons()).toEqual([])
  })
})
