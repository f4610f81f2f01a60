import { createBot, event, flow, middleware } from "telefect"
import { describe, expect, it } from "vitest"
import { describeEachStore, freshStore } from "../../../stores/test/every-store.ts"
import { order, start, talk } from "../../test/dialogs.ts"

const Paid = event("paid")

const party = (inner, { hooks = {}, food = {}, ...options } = {}) =>
  flow(
    "party",
    { data: () => ({ guest: "", food: "" }), graph: { guest: ["food"], food: ["pay"], pay: [] }, ...options },
    {
      guest: (step, { text }) => ({
        prompt: "Who?",
        on_message: [text(({ update }) => step.next({ guest: update.text }))]
      }),
      food: (step) => {
        const ordering = step.subflow(inner, { on_complete: ({ result }) => step.next({ food: result }), ...hooks })
        return { prompt: ({ ctx }) => ctx.enter(ordering, "cake"), ...food }
      },
      pay: (step, { text }) => ({
        prompt: ({ data }) => `Pay for ${data.food} for ${data.guest}`,
        on_message: [text(({ ctx }) => ctx.reply("Still waiting"))],
        on_event: [Paid.rule(({ data, ctx }) => [ctx.reply(`Receipt ${data}`), step.end()])]
      })
    }
  )

const cake = (options = {}) =>
  order({ on_complete: undefined, result: ({ count, item }) => `${count} ${item}`, ...options })

describe("a sub-flow", () => {
  it("goes back into its parent, and its parent back into it", async () => {
    const { ann } = await start(party(cake()))
    expect(await talk(ann, "/go", "Cy", "/back", "Di", "2", "Elm St")).toEqual([
      "Who?",
      "How many cake?",
      "Who?",
      "How many cake?",
      "Where to?",
      "Pay for 2 cake for Di"
    ])
  })

  it("is cancelled with its parent, the innermost first", async () => {
    const on_cancel = ({ step, reason }) => `${step} ${reason}`
    const { ann, rows } = await start(party(cake({ on_cancel, timeout: "1 hour" }), { on_cancel }))
    await talk(ann, "/go", "Cy")
    expect([await talk(ann, "/cancel"), await rows()]).toEqual([["count cancelled", "food cancelled"], []])
  })

  it.each([
    [{}, ["This took too long, so it was cancelled."]],
    [{ on_cancel: ({ reason }) => `No food: ${reason}` }, ["No food: timeout"]]
  ])("cancels its parent when it times out, unless that has a hook", async (hooks, replies) => {
    const { ann, chat } = await start(party(cake({ timeout: "1 minute" }), { hooks }))
    await talk(ann, "/go", "Cy")
    await chat.advance("1 minute")
    expect(await talk(ann)).toEqual(replies)
  })

  it("ends when the step that runs it times out", async () => {
    const { ann, chat } = await start(party(cake(), { food: { timeout: "1 minute", on_timeout: () => "Too slow" } }))
    await talk(ann, "/go", "Cy")
    await chat.advance("1 minute")
    expect(await talk(ann, "2")).toEqual(["Too slow", "outside: 2"])
  })

  it("runs inside its parent's middleware, though the bot also uses it alone", async () => {
    const inner = cake()
    const seen = []
    const use = [middleware(({ ctx }, next) => (seen.push(ctx.text), next()))]
    const { ann } = await start(party(inner, { use }), { above: createBot().use(inner) })
    await talk(ann, "/go", "Cy", "2")
    expect(seen).toEqual(["/go", "Cy", "2"])
  })
})

describe("waiting", () => {
  const quiz = (more = () => ({}), options = {}) =>
    flow(
      "quiz",
      { graph: { first: ["second"], second: [] }, ...options },
      {
        first: (step, { text }) => ({
          prompt: "First?",
          timeout: "60 seconds",
          otherwise: "retry",
          on_message: [text("right", () => step.next())],
          ...more(step)
        }),
        second: () => ({ prompt: "Second?" })
      }
    )

  it("times a question out at 60 s, through a retry and a crash at 30 s", async () => {
    const { ann, chat, rows } = await start(quiz())
    await talk(ann, "/go")
    const asked_at = chat.now
    await chat.advance("30 seconds")
    await talk(ann, "wrong")
    await chat.restart({ crash: true })
    await chat.advance(asked_at + 59_999 - chat.now)
    expect(await talk(ann)).toEqual([])
    await chat.advance(1)
    expect([await talk(ann), await rows()]).toEqual([["This took too long, so it was cancelled."], []])
  })

  it("forgets a step's limit when the step is left, and keeps the flow's", async () => {
    const { ann, chat } = await start(
      quiz(undefined, { timeout: "5 minutes", on_cancel: ({ step }) => `Out at ${step}` })
    )
    await talk(ann, "/go", "right")
    await chat.advance("4 minutes")
    expect(await talk(ann)).toEqual([])
    await chat.advance("1 minute")
    expect(await talk(ann)).toEqual(["Out at second"])
  })

  it("lets on_timeout move on, for each member of a group in their own time", async () => {
    const { ann, bob, club, chat } = await start(
      quiz((step) => ({ on_timeout: ({ ctx }) => [ctx.reply(ctx.sender.name), step.next()] }))
    )
    await ann.send("/go", { chat: club })
    await chat.advance("30 seconds")
    await bob.send("/go", { chat: club })
    await chat.advance("2 minutes")
    expect(
      club
        .messages()
        .slice(2)
        .map(({ text }) => text)
    ).toEqual(["Ann", "Second?", "Bob", "Second?"])
  })

  it("handles a payment and a message that come together, one after the other", async () => {
    const { ann, chat } = await start(party(cake()))
    await talk(ann, "/go", "Cy", "2", "Elm St")
    await Promise.all([chat.bot.emit(Paid, "A7", { to: ann.id }), ann.send("well?")])
    await chat.idle()
    expect([
      ["Receipt A7", "outside: well?"],
      ["Still waiting", "Receipt A7"]
    ]).toContainEqual(await talk(ann))
  })
})

describeEachStore((kind) => {
  it("takes a flow, its sub-flow and its event through a crash between every two messages", async () => {
    const { ann, chat } = await start(party(cake()), { store: freshStore(kind).store })
    const steps = ["/go", "Cy", "many", "2", "Elm St"].map((text) => () => ann.send(text))
    for (const act of [...steps, () => chat.bot.emit(Paid, "A7", { to: ann.id }), () => ann.send("bye")]) {
      await act()
      await chat.idle()
      await chat.restart({ crash: true })
    }
    await chat.stop()
    expect(await talk(ann)).toEqual([
      "Who?",
      "How many cake?",
      "How many cake?",
      "Where to?",
      "Pay for 2 cake for Cy",
      "Receipt A7",
      "outside: bye"
    ])
  })
})
