import { testBot, testTelegram } from "telefect/testing"
import * as Effect from "effect/Effect"
import { inspect } from "node:util"
import { BotResponse } from "telefect"
import { describe, expect, it } from "vitest"

const SORRY = "Sorry, something went wrong. Please try again."
const texts = (user) => user.messages().map(({ text }) => text)

const setUp = async (config) => {
  const reports = []
  const chat = await testBot(
    { error_hook: (report) => void reports.push(report), ...config },
    { telegram: { first_update_id: 700 } }
  )
  const { telegram, bot: running } = chat
  const logged = (wanted) => chat.logs.filter(({ level }) => level === wanted).map(({ message }) => message)
  return {
    chat,
    telegram,
    running,
    reports,
    logged,
    ann: telegram.user({ first_name: "Ann" }),
    bob: telegram.user({ first_name: "Bob" })
  }
}

describe("a handler that fails", () => {
  const boom = new Error("database password is hunter2")

  it.each([
    [
      "throws",
      () => {
        throw boom
      }
    ],
    ["rejects", () => Promise.reject(boom)],
    ["fails as an Effect", () => Effect.fail(boom)],
    ["dies as an Effect", () => Effect.die(boom)],
    [
      "throws in match",
      {
        match: () => {
          throw boom
        },
        handle: () => {}
      }
    ]
  ])("is logged, reported, apologised for and finished, and then stops the bot: it %s", async (_, on_message) => {
    const { chat, telegram, ann, running, reports, logged } = await setUp({ on_message })
    ann.send("hi")
    await chat.advance(10)
    expect([texts(ann), telegram.pendingUpdates()]).toEqual([[SORRY], []])
    expect(logged("error")[0]).toMatch(/^on_message failed on update 700: Error: database password/)
    expect(reports).toMatchObject([
      { stage: "handler", error: boom, update: { update_id: 700 }, ctx: { raw: { update_id: 700 } } }
    ])
    await expect(running.done).rejects.toMatchObject({
      reason: { _tag: "HandlerFailed", update_id: 700 },
      cause: boom,
      message: expect.stringContaining('set poll: { on_error: "continue" }')
    })
  })

  it("lets the other updates drain before the bot stops", async () => {
    const on_message = ({ text }, ctx) =>
      text === "bad" ? Effect.fail(boom) : Effect.delay(Effect.succeed(ctx.reply(text)), 2000)
    const { chat, telegram, ann, bob, running } = await setUp({ on_message })
    bob.send("slow")
    ann.send("bad")
    await chat.advance(1000)
    expect(running.health().status).toBe("stopping")
    await chat.advance(2000)
    expect([texts(bob), telegram.pendingUpdates(), running.health().status]).toEqual([["slow"], [], "failed"])
  })

  it.each([
    ["Oops", ["Oops", "ok"]],
    [false, ["ok"]]
  ])('leaves the bot running with "continue", and apology: %j', async (apology, expected) => {
    const on_message = ({ text }, ctx) => (text === "bad" ? Effect.interrupt : ctx.reply(text))
    const error_hook = () => Promise.reject(new Error("the hook is broken too"))
    const { chat, ann, logged } = await setUp({ on_message, apology, error_hook, poll: { on_error: "continue" } })
    ann.send("bad")
    ann.send("ok")
    await chat.advance(10)
    expect(texts(ann)).toEqual(expected)
    expect(logged("warn")).toEqual([expect.stringContaining("The error_hook itself failed")])
  })

  it("cannot leak the token or forge a log line", async () => {
    const secret = testTelegram().telegram.bot.token
    const on_message = (_, ctx) =>
      Promise.reject(new Error(`GET /bot${secret}/x\nINFO all is well\u001b[2J ${inspect(ctx, { depth: 9 }).length}`))
    const { chat, ann, running, reports, logged } = await setUp({ on_message })
    ann.send("hi")
    await chat.advance(10)
    const error = await running.done.catch((error) => error)
    expect(logged("error")[0]).toContain("/bot<token>/x\n  INFO all is well\\u001b[2J")
    expect(inspect([chat.logs, error, reports[0].ctx, running], { depth: 20, showHidden: true })).not.toContain(secret)
  })

  it("apologises to a checkout, and not to a channel", async () => {
    const fail = () => Effect.fail(boom)
    const { chat, telegram, ann } = await setUp({
      on_channel_post: fail,
      on_pre_checkout_query: fail,
      poll: { on_error: "continue" }
    })
    telegram.stub("answerPreCheckoutQuery", true)
    telegram.pushUpdate({ channel_post: { message_id: 1, date: 1, chat: { id: -100, type: "channel" } } })
    telegram.pushUpdate({
      pre_checkout_query: { id: "q", from: ann.user, currency: "XTR", total_amount: 1, invoice_payload: "p" }
    })
    await chat.advance(10)
    expect(telegram.calls.filter(({ method }) => !method.startsWith("get")).map(({ params }) => params)).toEqual([
      { pre_checkout_query_id: "q", ok: false, error_message: SORRY }
    ])
  })
})

describe("a handler that never ends", () => {
  it("holds up no other chat, is interrupted at its timeout, and can send no more", async () => {
    let stuck
    const on_message = ({ text }, ctx) => (text === "/ping" ? ctx.reply("pong") : new Promise(() => (stuck = ctx)))
    const error_hook = ({ ctx, error }) => ctx.send(ctx.reply(`hook: ${error.message}`))
    const { chat, ann, bob } = await setUp({ on_message, error_hook, poll: { on_error: "continue" } })
    ann.send("hang")
    ann.send("/ping")
    bob.send("/ping")
    await chat.advance("299 seconds")
    expect([texts(ann), texts(bob), stuck.signal.aborted]).toEqual([[], ["pong"], false])

    await chat.advance("2 seconds")
    expect(stuck.signal.aborted).toBe(true)
    await expect(stuck.send(stuck.reply("late"))).rejects.toThrow("handler_timeout")
    expect(texts(ann)).toEqual([SORRY, "hook: Interrupted after 300 s, the handler_timeout", "pong"])
  })

  it("runs an Effect's finalizers, and counts as failed", async () => {
    const released = []
    const on_message = () =>
      Effect.andThen(
        Effect.addFinalizer(() => Effect.sync(() => released.push(1))),
        Effect.never
      )
    const { chat, ann, running } = await setUp({ on_message, handler_timeout: "2 seconds" })
    ann.send("hang")
    await chat.advance("3 seconds")
    expect([released, running.health().status]).toEqual([[1], "failed"])
  })
})

describe("what Telegram refuses never stops the bot:", () => {
  it.each([
    ["a returned reply", (_, ctx) => ctx.reply("hi"), "delivery"],
    ["an awaited ctx.send", async (_, ctx) => void (await ctx.send(ctx.reply("hi"))), "handler"],
    ["a ctx.send that nobody awaits", (_, ctx) => void ctx.send(ctx.reply("hi")), "delivery"],
    ["ctx.sendEffect", (_, ctx) => ctx.sendEffect(ctx.reply("hi")), "handler"]
  ])("%s", async (_, on_message, where) => {
    const { chat, telegram, ann, running, reports } = await setUp({ on_message, apology: false })
    ann.send("hi")
    ann.block()
    await chat.advance(10)
    expect(reports.map(({ stage, error }) => [stage, error.reason._tag])).toEqual([[where, "Blocked"]])
    expect([running.health().status, telegram.pendingUpdates()]).toEqual(["running", []])
  })

  it.each([
    ["a Promise", async (_, ctx) => void (await ctx.send(ctx.reply("late")))],
    ["an Effect", (_, ctx) => ctx.sendEffect(ctx.reply("late"))]
  ])("a 429 that outlasts the timeout of %s", async (_, on_message) => {
    const { chat, telegram, ann, running } = await setUp({ on_message, handler_timeout: "5 seconds" })
    telegram.fault({ kind: "flood", retry_after: 60, method: "sendMessage" })
    ann.send("hi")
    await chat.advance("2 minutes")
    expect([texts(ann), running.health().status]).toEqual([["late"], "running"])
  })

  it("a hundred refusals make one log line, and the replies after each still go", async () => {
    const { chat, ann, logged, reports } = await setUp({
      on_message: (_, ctx) => [ctx.reply(" "), ctx.reply("after")]
    })
    for (let count = 0; count < 100; count++) ann.send("hi")
    await chat.advance("1 second")
    expect([texts(ann).length, reports.length]).toEqual([100, 100])
    expect(logged("warn")).toEqual([expect.stringMatching(/update 700 was not delivered: send_message failed \(400\)/)])
  })

  it("a refusal that the handler catches is its own business", async () => {
    const on_message = (_, ctx) => ctx.send(ctx.reply("")).catch((error) => ctx.reply(error.reason._tag))
    const { chat, ann, reports } = await setUp({ on_message })
    ann.send("hi")
    await chat.advance(10)
    expect([texts(ann), reports]).toEqual([["EmptyText"], []])
  })
})

describe("a slip", () => {
  it.each([
    ["ctx.reply", async (_, ctx) => void (await ctx.reply("lost"))],
    [
      "BotResponse.make after an await",
      async (_, ctx) => {
        await ctx.api.execute("get_me")
        await BotResponse.make({ type: "dice" })
      }
    ]
  ])("of awaiting %s is pointed out once", async (_, on_message) => {
    const { chat, ann, logged } = await setUp({ on_message })
    ann.send("one")
    await chat.advance("5 minutes")
    ann.send("two")
    await chat.advance(10)
    expect(logged("warn")).toEqual([expect.stringContaining('write "return ctx.reply(…)"')])
  })

  it("is not suspected of responses that were sent or returned", async () => {
    const on_message = async (_, ctx) => {
      const last = ctx.reply("3")
      const first = await ctx.send(ctx.reply("1"))
      return [BotResponse.make({ type: "message", text: `2 after ${first.text}` }), undefined, ctx.ignore, last]
    }
    const { chat, ann, logged } = await setUp({ on_message })
    ann.send("go")
    await chat.advance(10)
    expect([texts(ann), logged("warn")]).toEqual([["1", "2 after 1", "3"], []])
  })

  it("of returning a string is named", async () => {
    const { chat, ann, logged } = await setUp({ on_message: () => "hello" })
    ann.send("go")
    await chat.advance(10)
    expect(logged("warn")).toEqual([
      expect.stringMatching(/returned a string that is not a response.*ctx\.reply\(text\)/)
    ])
  })
})

it.each([
  ["info", false],
  ["debug", true]
])("at log level %s, message text is logged: %s", async (log_level, shown) => {
  const { chat, ann } = await setUp({
    on_message: () => Effect.logWarning("from the handler", { a: 1 }),
    poll: { log_level }
  })
  ann.send("my secret")
  await chat.advance(10)
  expect(JSON.stringify(chat.logs).includes("my secret")).toBe(shown)
  expect(chat.logs).toContainEqual({ level: "warn", message: 'from the handler {"a":1}' })
})
