import * as Schema from "effect/Schema"
import { allowList, createBot, flow, inFlow, inlineKeyboard, middleware, notInFlow } from "telefect"
import { describe, expect, it } from "vitest"
import { order, start, talk } from "../../test/dialogs.ts"

describe("a flow", () => {
  it("asks its steps in turn, with the arguments it was entered with", async () => {
    const { ann } = await start(order())
    expect(await talk(ann, "/go", "2", "Elm St", "hello")).toEqual([
      "How many tea?",
      "Where to?",
      "2 tea to Elm St",
      "outside: hello"
    ])
  })

  it("retries, and goes back as far as its first step", async () => {
    const { ann } = await start(order())
    expect(await talk(ann, "/go", "many", "2", "/back", "/back", "3", "Oak St")).toEqual([
      "How many tea?",
      "How many tea?",
      "Where to?",
      "How many tea?",
      "How many tea?",
      "Where to?",
      "3 tea to Oak St"
    ])
  })

  it("does not take a command for an answer", async () => {
    const { ann } = await start(order())
    await talk(ann, "/go", "2")
    expect(await talk(ann, "/help", "/x@other_bot", "/cancel", "Elm St", "/cancel")).toEqual([
      "help",
      "outside: /x@other_bot",
      "Cancelled.",
      "outside: Elm St",
      "outside: /cancel"
    ])
  })

  it("gives commands to a step that asks for them", async () => {
    const echo = flow(
      "echo",
      { graph: { wait: [] } },
      {
        wait: (_, { text }) => ({
          commands: true,
          on_message: [text(({ update, ctx }) => ctx.reply(`in: ${update.text}`))]
        })
      }
    )
    const { ann } = await start(echo)
    expect(await talk(ann, "/go", "/help", "/cancel")).toEqual(["in: /help", "Cancelled."])
  })

  it("does not grow with 500 invalid answers, and leaves no row behind", async () => {
    const { ann, rows } = await start(order())
    await ann.send("/go")
    const before = await rows()
    for (let tries = 0; tries < 500; tries++) await ann.send("many")
    expect(before).toHaveLength(1)
    expect(await rows()).toEqual(before)
    await talk(ann, "2", "Elm St")
    expect(await rows()).toEqual([])
  })

  it("does not grow by going round its graph", async () => {
    const step = (step, { text }) => ({ on_message: [text(() => step.next())] })
    const { ann, rows } = await start(flow("round", { graph: { a: ["b"], b: ["a"] } }, { a: step, b: step }))
    await talk(ann, "/go", "x")
    const size = JSON.stringify(await rows()).length
    await talk(ann, ...Array(40).fill("x"))
    expect(JSON.stringify(await rows())).toHaveLength(size)
  })

  it("passes over a step that moves on as it is entered, on the way back too", async () => {
    const steps = []
    const skipping = flow(
      "skipping",
      { graph: { a: ["b"], b: ["c"], c: [] }, on_step: ({ from, to }) => void steps.push([from, to]) },
      {
        a: (step, { text }) => ({ prompt: "A", on_message: [text(() => step.next())] }),
        b: (step) => ({ prompt: () => step.next() }),
        c: (step, { text }) => ({ prompt: "C", on_message: [text(() => step.back())] })
      }
    )
    const { ann } = await start(skipping)
    expect(await talk(ann, "/go", "on", "back")).toEqual(["A", "C", "A"])
    expect(steps).toEqual([
      [undefined, "a"],
      ["a", "b"],
      ["b", "c"],
      ["c", "a"]
    ])
  })

  it.each([
    [
      "two steps",
      { a: (step) => ({ prompt: () => step.next() }), b: (step) => ({ prompt: () => step.next() }) },
      "a, b"
    ],
    ["a retry", { a: (step) => ({ prompt: () => step.retry() }), b: () => ({}) }, "a"]
  ])("stops a loop of %s, naming it and saving nothing", async (_, steps, circle) => {
    const { ann, chat, rows } = await start(flow("spin", { graph: { a: ["b"], b: ["a"] } }, steps))
    expect(await talk(ann, "/go")).toEqual([expect.stringContaining("Sorry")])
    expect(String(chat.turns[0].error).replace("b, a", "a, b")).toContain(`going round ${circle}.`)
    expect(await rows()).toEqual([])
  })

  it("keeps dates with a schema, and refuses them without one", async () => {
    const dated = (schema) =>
      flow(
        "dated",
        { schema, data: () => ({ at: new Date(5) }), graph: { wait: [] } },
        {
          wait: (step, { text }) => ({ on_message: [text(({ ctx }) => ctx.reply(`${step.data(ctx).at.getTime()}`))] })
        }
      )
    const kept = await start(dated(Schema.Struct({ at: Schema.Date })))
    await kept.ann.send("/go")
    await kept.chat.restart()
    expect(await talk(kept.ann, "when")).toEqual(["5"])
    const { ann, chat } = await start(dated(undefined))
    await ann.send("/go")
    expect(String(chat.turns[0].error)).toContain('The flow "dated" cannot be saved: data.at is a Date')
  })

  it.each([
    ["pass", ["outside: photo"]],
    ["drop", []],
    ["retry", ["How many tea?"]],
    [({ data }) => `Not a count of ${data.item}`, ["Not a count of tea"]]
  ])("deals with what a step does not want: %s", async (otherwise, replies) => {
    const { ann } = await start(order({ otherwise }))
    await talk(ann, "/go")
    await ann.sendPhoto({ file_content: "pixels", file_name: "a.jpg" })
    expect(await talk(ann)).toEqual(replies)
    expect(await talk(ann, "/help")).toEqual(["help"])
  })

  it.each([
    [50, 64],
    [51, expect.stringContaining('a button of the step "ask" of the flow "long" is 51 bytes; the limit is 50.')]
  ])("has buttons whose value holds 50 bytes: %i", async (bytes, expected) => {
    let outcome = "not asked"
    const ask = (step) => ({
      prompt: ({ ctx }) => {
        try {
          outcome = Buffer.byteLength(step.button(ctx, "Yes", "x".repeat(bytes)).callback_data)
        } catch (error) {
          outcome = error.message
        }
      }
    })
    const { ann } = await start(flow("long", { graph: { ask: [] } }, { ask }))
    await ann.send("/go")
    expect(outcome).toEqual(expected)
  })

  it("has buttons that work for their own user and their own stay only", async () => {
    const vote = flow(
      "vote",
      { graph: { first: ["second"], second: [] } },
      {
        first: (step) => ({
          prompt: ({ ctx }) => ctx.reply("Sure?", { reply_markup: inlineKeyboard([step.button(ctx, "Yes", "a:b")]) }),
          on_callback_query: [step.tap(({ value, ctx }) => [ctx.reply(value), step.next()])]
        }),
        second: (step) => ({ on_callback_query: [step.tap(({ ctx }) => ctx.reply("wrong"))] })
      }
    )
    const { ann, bob, chat, club } = await start(vote)
    await ann.send("/go", { chat: club })
    const message = await ann.nextMessage()
    await bob.send("/go", { chat: club })
    for (const user of [bob, ann, ann]) await user.tap("Yes", { message })
    expect(club.messages().map(({ text }) => text)).toEqual(["Sure?", "Sure?", "a:b"])
    const toasts = chat.calls.filter(({ method }) => method === "answerCallbackQuery").map(({ params }) => params.text)
    expect(toasts).toEqual(["This question is not open for you.", undefined, "This question is not open for you."])
  })
})

describe("who is in a flow", () => {
  it("lets ten people of a group go through it at once", async () => {
    const { chat } = await start(order())
    const people = Array.from({ length: 10 }, () => chat.user())
    const group = chat.group({ members: people, admins: [chat.telegram.bot] })
    for (const say of [() => "/go", (n) => `${n + 1}`, (n) => `door ${n + 1}`])
      for (const [n, person] of people.entries()) await person.send(say(n), { chat: group })
    expect(
      group
        .messages()
        .slice(20)
        .map(({ text }) => text)
    ).toEqual(people.map((_, n) => `${n + 1} tea to door ${n + 1}`))
  })

  it("lets anybody answer a flow of the whole chat", async () => {
    const { ann, bob, club } = await start(order({ scope: "chat" }))
    await ann.send("/go", { chat: club })
    await bob.send("2", { chat: club })
    await ann.send("Elm St", { chat: club })
    expect(club.messages().at(-1).text).toBe("2 tea to Elm St")
  })

  it("takes no answer from another topic", async () => {
    const { ann, chat } = await start(order())
    const forum = chat.group({ forum: true, members: [ann], admins: [chat.telegram.bot] })
    const [tea, talks] = ["Tea", "Talk"].map((name) => ({ chat: forum, message_thread_id: forum.topic(name) }))
    await ann.send("/go", tea)
    await ann.send("2", talks)
    await ann.send("2", tea)
    expect(await talk(ann)).toEqual(["How many tea?", "outside: 2", "Where to?"])
  })

  it.each([
    [false, ["replaced at count", "outside: 2"]],
    [true, ["Where to?"]]
  ])("with parallel: %s, a second flow leaves this of the first", async (parallel, replies) => {
    const other = flow("other", { parallel, graph: { wait: [] } }, { wait: () => ({}) })
    const first = order({ on_cancel: ({ reason, step }) => `${reason} at ${step}` })
    const { ann } = await start(first, {
      above: createBot()
        .onMessage(({ command }) => [command("/other", ({ ctx }) => ctx.enter(other))])
        .use(other)
    })
    await talk(ann, "/go")
    expect(await talk(ann, "/other", "2")).toEqual(replies)
  })

  it("makes a plain state machine with its matchers", async () => {
    const light = flow(
      "light",
      { graph: { red: ["amber"], amber: ["green"], green: [] } },
      { red: () => ({}), amber: () => ({}), green: () => ({}) }
    )
    const above = createBot().onMessage(({ when, and, text }) => [
      when(and(text("?"), notInFlow()), ({ ctx }) => ctx.reply("none")),
      when(and(text("?"), light.at("amber", "green")), async ({ ctx }) => ctx.reply((await light.inspect(ctx)).step)),
      when(and(text("?"), inFlow()), ({ ctx }) => ctx.reply("some")),
      when(and(text("on"), light.at("red")), () => light.step("red").next()),
      when(light.at(), () => light.leave())
    ])
    const { ann } = await start(light, { above })
    expect(await talk(ann, "?", "/go", "?", "on", "?", "off", "?")).toEqual(["none", "some", "amber", "none"])
  })

  it("is entered, inspected and left from outside", async () => {
    const tea = order()
    const { ann, chat, club } = await start(tea)
    const orders = tea.of(chat.bot)
    await orders.enter(ann.id, "cocoa")
    expect(await talk(ann, "2")).toEqual(["How many cocoa?", "Where to?"])
    expect(await orders.inspect(ann.id)).toEqual({ step: "address", data: { item: "cocoa", count: 2, address: "" } })
    await orders.leave(ann.id)
    expect(await orders.inspect(ann.id)).toBeUndefined()
    expect(await talk(ann)).toEqual([])
    await expect(orders.enter(club.id, "tea")).rejects.toThrow("Give it a user_id")
  })

  it("is left by an urgent rule, and the slow handler's move then does nothing", async () => {
    const slow = flow(
      "slow",
      { graph: { a: ["b"], b: [] } },
      {
        a: (step, { text }) => ({ on_message: [text(() => chat.sleep("1 minute").then(() => step.next()))] }),
        b: () => ({ prompt: "B" })
      }
    )
    const above = createBot().onMessage(({ urgent, command }) => [urgent(command("/stop", () => slow.leave()))])
    const { ann, chat, rows } = await start(slow, { above })
    await talk(ann, "/go", "work", "/stop")
    await chat.idle()
    expect([await talk(ann), await rows(), chat.turns.filter(({ error }) => error)]).toEqual([[], [], []])
  })
})

describe("a flow's middleware and failures", () => {
  it("runs its middleware on entry and at each step, and nowhere else", async () => {
    let runs = 0
    const { ann } = await start(order({ use: [middleware((_, next) => (runs++, next()))] }))
    await talk(ann, "hello", "/go", "/help", "2", "Elm St", "hello")
    expect(runs).toBe(3)
  })

  it("cannot be entered past its middleware", async () => {
    const { ann, rows } = await start(order({ use: [allowList({ users: [1] })] }))
    expect([await talk(ann, "/go"), await rows()]).toEqual([[], []])
  })

  const failing = (options) =>
    flow(
      "failing",
      { data: () => ({ n: 0 }), graph: { a: ["b"], b: [] }, ...options },
      {
        a: (step, { text }) => ({ prompt: ({ data }) => `A ${data.n}`, on_message: [text(() => step.next({ n: 1 }))] }),
        b: () => ({ prompt: () => Promise.reject(new Error("no stock")) })
      }
    )

  it("stays at its step when a handler fails", async () => {
    const broken = failing({})
    const { ann, chat } = await start(broken)
    expect(await talk(ann, "/go", "x")).toEqual(["A 0", expect.stringContaining("Sorry")])
    expect(await broken.of(chat.bot).inspect(ann.id)).toEqual({ step: "a", data: { n: 0 } })
  })

  it.each([
    ["retry", "A 0"],
    ["cancel", "Cancelled."]
  ])("lets on_failure %s, from where the handler found it", async (move, reply) => {
    const on_failure = (input) => [input.ctx.reply(`${input.error.message} at ${input.step}`), input[move]()]
    const { ann } = await start(failing({ on_failure }))
    expect(await talk(ann, "/go", "x")).toEqual(["A 0", "no stock at a", reply])
  })
})
