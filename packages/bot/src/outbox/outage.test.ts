import * as Effect from "effect/Effect"
import { session } from "telefect"
import { describe, expect, it } from "vitest"
import { echo, onNetwork, texts, upTo } from "../../test/network.ts"

const Count = session("count", { initial: () => ({ count: 0 }) })

describe("in an outage", () => {
  const backlog = async () => {
    const network = await onNetwork({ on_message: echo }, { concurrency: 100 })
    const users = network.people(20)
    network.telegram.fault({ kind: "latency", duration: 40, method: "sendMessage", times: Infinity })
    for (const text of upTo(100)) for (const user of users) user.send(text)
    await network.chat.advance(200)
    /** Each reply is either in its chat, once and in order, or on the list. */
    const lost = async () => {
      const listed = await network.chat.bot.undelivered.list()
      for (const user of users) {
        const own = listed.filter(({ params }) => params.chat_id === user.id).map(({ params }) => params.text)
        expect(texts(user)).toEqual(upTo(100).filter((text) => !own.includes(text)))
      }
      return listed.length
    }
    return { ...network, lost }
  }

  it.each([
    [{ kind: "html", status: 504 }, 20],
    [{ kind: "error", error_code: 500, description: "Internal Server Error" }, 20],
    [{ kind: "drop", when: "before" }, 20],
    [{ kind: "stall" }, 20],
    [{ kind: "html", status: 502 }, 0],
    [{ kind: "refuse" }, 0],
    // The probe is answered, so a few trials are lost to learning that sends are not.
    [{ kind: "html", status: 504, method: "sendMessage" }, 25]
  ])("3 s of %j put at most %i of 2,000 replies in doubt", async (fault, most) => {
    const { chat, telegram, lost } = await backlog()
    const mend = telegram.fault({ ...fault, times: Infinity })
    await chat.advance(3000)
    mend()
    await chat.idle()
    expect(await lost()).toBeLessThanOrEqual(most)
  })

  it("the backlog is let out a few calls at a time when it ends", async () => {
    const { chat, telegram, sends } = await backlog()
    const mend = telegram.fault({ kind: "refuse", times: Infinity })
    await chat.advance(3000)
    mend()
    const taken = () => sends().filter(({ status }) => status === 200).length
    const before = taken()
    while (taken() === before) await chat.advance(10)
    expect(taken() - before).toBeLessThanOrEqual(8)
    await chat.advance(200)
    const ramped = taken()
    await chat.advance(40)
    expect(taken() - ramped).toBe(20)
  })

  it("only a probe is sent, health and the log say so, and sending goes on within 5 s of its end", async () => {
    const { chat, telegram, sends, logged } = await backlog()
    const mend = telegram.fault({ kind: "html", status: 504, times: Infinity })
    await chat.advance(1000)
    const before = sends().length
    await chat.advance("10 minutes")
    expect(sends()).toHaveLength(before)
    expect(chat.bot.health()).toMatchObject({ healthy: false, sending: "paused", waiting_calls: 20 })
    expect(logged("warn")).toContainEqual(expect.stringContaining("Sending is paused until Telegram answers"))
    mend()
    await chat.advance(5100)
    expect([sends().length > before, chat.bot.health().sending]).toEqual([true, "normal"])
    expect(logged("info")).toContain("Sending goes on.")
  })

  it("a stall takes in no more calls once nothing has been answered for two seconds", async () => {
    const { chat, telegram, people } = await onNetwork({ on_message: echo }, { source: "manual" })
    const mend = telegram.fault({ kind: "stall", times: Infinity })
    const users = people(100)
    for (const [update_id, { id }] of users.entries()) {
      const message = { message_id: 1, date: 1, chat: { id, type: "private" }, text: "hi" }
      await chat.bot.handleUpdate({ update_id: update_id + 1, message })
      await chat.advance(200)
    }
    mend()
    await chat.idle()
    const listed = await chat.bot.undelivered.list()
    expect([listed.length, users.flatMap(texts).length]).toEqual([11, 89])
  })

  it("one chat whose sends all fail neither pauses the others nor uses up its backlog", async () => {
    const { chat, telegram, ann, bob } = await onNetwork({ on_message: echo })
    const mend = telegram.fault({ kind: "html", status: 504, chat_id: ann.id, times: Infinity })
    for (const text of upTo(50)) ann.send(text)
    await chat.advance(3000)
    bob.send("hi")
    await chat.advance(10)
    expect(texts(bob)).toEqual(["hi"])
    mend()
    await chat.idle()
    expect(texts(ann).length).toBeGreaterThanOrEqual(43)
  })

  it("with retry.attempts, a reply is given up unsent, and listed", async () => {
    const { chat, telegram, ann, sends } = await onNetwork({ on_message: echo }, { retry: { attempts: 3 } })
    ann.send("a")
    ann.send("b")
    const mend = telegram.fault({ kind: "refuse", method: "sendMessage", times: Infinity })
    telegram.fault({ kind: "refuse", method: "getMe", times: Infinity })
    await chat.advance("1 minute")
    mend()
    expect([sends().length, await chat.bot.undelivered.list()]).toMatchObject([
      1,
      [{ reason: "given_up" }, { reason: "given_up" }]
    ])
  })
})

describe("handler_timeout", () => {
  it.each([{ kind: "refuse" }, { kind: "flood", retry_after: 600 }, { kind: "latency", duration: 50_000 }])(
    "does not count a wait for Telegram, so the turn keeps its state: %j",
    async (fault) => {
      const on_message = async (_, ctx) => void (await ctx.send(ctx.reply(`${++(await ctx.session(Count)).count}`)))
      const { chat, telegram, ann } = await onNetwork({ on_message }, { handler_timeout: "5 seconds" })
      const mend = telegram.fault({ ...fault, method: "sendMessage", times: Infinity })
      ann.send("a")
      ann.send("b")
      await chat.advance("3 minutes")
      mend()
      await chat.idle()
      expect(texts(ann)).toEqual(["1", "2"])
    }
  )

  it("still ends a handler that hangs after such a wait, or that calls in an endless loop", async () => {
    const on_message = ({ text }, ctx) =>
      text === "loop"
        ? Effect.forever(ctx.sendEffect(ctx.reply("again")))
        : Effect.andThen(ctx.sendEffect(ctx.reply("late")), Effect.never)
    const settings = { handler_timeout: "20 seconds", apology: "Sorry", poll: { on_error: "continue" } }
    const { chat, telegram, ann, bob } = await onNetwork({ on_message }, settings)
    telegram.fault({ kind: "flood", retry_after: 60, chat_id: ann.id })
    telegram.fault({ kind: "latency", duration: 500, chat_id: bob.id, times: Infinity })
    ann.send("hang")
    bob.send("loop")
    await chat.advance("21 seconds")
    expect(texts(bob).at(-1)).toBe("Sorry")
    await chat.advance("57 seconds")
    expect(texts(ann)).toEqual(["late"])
    await chat.advance("2 seconds")
    expect(texts(ann)).toEqual(["late", "Sorry"])
  })
})
