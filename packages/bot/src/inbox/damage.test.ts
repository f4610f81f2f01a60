import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { event, session } from "telefect"
import { testTelegram } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { watchedStore } from "../../test/watched-store.ts"

const Count = session("count", { initial: () => ({ count: 0 }) })
const Ring = event("ring")
const texts = (user) => user.messages().map(({ text }) => text)
const program = {
  on_message: async ({ text }, ctx) => ctx.reply(`${++(await ctx.session(Count)).count} ${text}`),
  on_callback_query: ({ data }, ctx) => ctx.reply(`tap ${data}`),
  on_event: Ring.rule(({ ctx }) => ctx.reply("ring"))
}
const waiting = (id, text) =>
  JSON.stringify({ update: { update_id: 1, message: { message_id: 1, date: 1, chat: { id, type: "private" }, text } } })

const setUp = () => {
  const chat = testTelegram()
  const watched = watchedStore()
  const plant = (...writes) => watched.connect(chat.telegram.bot.me.id).commit({ expect: [], writes })
  const start = (settings?) => chat.start(program, { store: watched.store, ...settings })
  const reasons = async () => (await chat.bot.deadLetters.list()).map(({ reason }) => reason)
  const logged = () => chat.logs.map(({ message }) => message).join("\n")
  return { chat, watched, plant, start, reasons, logged, ann: chat.user({ id: 5 }), bob: chat.user({ id: 6 }) }
}

const SHAPES = [
  "{",
  "",
  "null",
  "-7",
  '"text"',
  "[]",
  "[[1]]",
  "{}",
  '{"update":5,"expires_at":"x"}',
  '{"outbox":[7]}',
  '{"event":{}}'
]

describe.each(SHAPES)("the damaged value %j", (value) => {
  it("in the store's bookkeeping loses no update and no timer", async () => {
    const { chat, plant, start, ann, bob, reasons, watched } = setUp()
    const keys = [
      "sequence",
      "seen",
      "owner",
      "m:-1005",
      "x:0000000000000001:e:a",
      "e:a",
      "x:junk",
      "d:0000000000000009"
    ]
    plant(["i:5:0000000000000001", waiting(5, "a")], ["i:5:0000000000000002", waiting(5, "b")])
    plant(...keys.map((key) => [key, value]))
    const bot = await start()
    await ann.send("c")
    await bot.schedule(Ring, undefined, { to: 6, key: "k", after: "1 second" })
    plant([watched.keys("k:")[0], value])
    await chat.advance("2 seconds")
    expect([texts(ann), texts(bob), await reasons()]).toEqual([["1 a", "2 b", "3 c"], ["ring"], ["unreadable"]])
    expect([watched.keys("x:"), watched.keys("k:"), bot.health().healthy]).toEqual([[], [], true])
    await expect(bot.deadLetters.retry("9")).rejects.toThrow("cannot be retried. Drop it.")
    expect(await bot.deadLetters.drop("9")).toBe(true)
  })

  it("in the inbox, a timer or the mail is set aside", async () => {
    const { chat, plant, start, ann, reasons } = setUp()
    const mail = value === "[]" ? "[7]" : value
    plant(["sequence", "2"], ["i:5:0000000000000001", value], ["i:5:0000000000000002", waiting(5, "a")])
    plant(["t:0000000000000001:a", value], ["q:00:1", mail])
    await start()
    await ann.send("b")
    await chat.idle()
    expect([texts(ann), await reasons()]).toEqual([["1 a", "2 b"], Array(3).fill("unreadable")])
  })

  it("in a session stops no other chat, and the update waits as a dead letter for the repair", async () => {
    const { chat, plant, start, ann, bob, reasons } = setUp()
    plant(["s:count:c5", value])
    const bot = await start()
    await ann.send("a")
    await bob.send("b")
    expect([texts(ann), texts(bob), await reasons()]).toEqual([[], ["1 b"], ["unreadable"]])
    await bot.session(Count).reset({ chat_id: 5 })
    await bot.deadLetters.retry("1")
    await chat.idle()
    expect(texts(ann)).toEqual(["1 a"])
  })

  it("in a button's data or an idempotency key fails nothing", async () => {
    const { chat, plant, start, ann, watched } = setUp()
    const data = `~${"a".repeat(22)}`
    plant([`p:${data.slice(1)}`, value])
    const bot = await start()
    chat.telegram.pushUpdate({
      callback_query: {
        id: "1",
        chat_instance: "1",
        data,
        from: { id: 5 },
        message: { message_id: 1, date: 1, chat: { id: 5, type: "private" } }
      }
    })
    await chat.idle()
    await bot.emit(Ring, undefined, { to: 5, idempotency_key: 1 })
    plant([watched.keys("e:")[0], value])
    expect(await bot.emit(Ring, undefined, { to: 5, idempotency_key: 1 })).toBe(false)
    await chat.idle()
    expect(texts(ann)).toEqual([`tap ${data}`, "ring"])
  })
})

it.each([undefined, "1"])("a sequence of %s, below the rows that wait, is rebuilt", async (sequence) => {
  const { chat, plant, start, ann, logged } = setUp()
  const all = Array.from({ length: 600 }, (_, index) => index + 1)
  plant(["sequence", sequence], ...all.map((id) => [`i:5:${`${id}`.padStart(16, "0")}`, waiting(5, `${id}`)]))
  chat.telegram.pushUpdate(JSON.parse(waiting(5, "601")).update)
  await start()
  await chat.idle()
  expect(texts(ann)).toEqual([...all, 601].map((id) => `${id} ${id}`))
  expect(logged()).toContain('"sequence" did not match the inbox')
})

it("a row whose key is damaged is set aside, hides no other, and can be retried", async () => {
  const { chat, plant, start, ann, bob, reasons } = setUp()
  plant(["sequence", "1"], ["i:5:x", waiting(5, "a")], ["i:5", "{}"], ["i:6:0000000000000001", waiting(6, "b")])
  const bot = await start()
  await ann.send("c")
  expect([texts(ann), texts(bob), await reasons()]).toEqual([["1 c"], ["1 b"], ["unreadable", "unreadable"]])
  await bot.deadLetters.retry((await bot.deadLetters.list())[1].id)
  await chat.idle()
  expect(texts(ann)).toEqual(["1 c", "2 a"])
})

it("a cron timer whose row is lost goes again when it is set anew", async () => {
  const { chat, plant, start, ann, watched } = setUp()
  const bot = await start()
  const set = () => bot.schedule(Ring, undefined, { to: 5, cron: "* * * * *" })
  await set()
  plant([watched.keys("t:")[0], "{"])
  await chat.advance("90 seconds")
  await set()
  await chat.advance("2 minutes")
  expect(texts(ann)).toEqual(["ring", "ring"])
})

it("a timer fires within 30 s when the wall clock jumps past it", async () => {
  const { chat, start, ann } = setUp()
  let ahead = 0
  const jumping = Clock.clockWith((clock) =>
    Effect.succeed({ ...clock, currentTimeMillisUnsafe: () => clock.currentTimeMillisUnsafe() + ahead })
  )
  const bot = await start({ layer: Layer.effect(Clock.Clock, jumping) })
  await bot.schedule(Ring, undefined, { to: 5, after: "20 minutes" })
  await chat.advance("1 second")
  ahead = 30 * 60_000
  await chat.advance("30 seconds")
  expect(texts(ann)).toEqual(["ring"])
})
