import { BotResponse } from "telefect"
import type { TestChat } from "telefect/testing"
import { expect, it } from "vitest"
import { audience, reportOf } from "../../test/audience.ts"

const timesOf = (chat: TestChat, text = "News") =>
  chat.calls.filter(({ params }) => params.text === text).map(({ at }) => at)
const span = (times: Array<number>) => times.at(-1)! - times[0]!
const busiestSecond = (times: Array<number>) =>
  Math.max(...times.map((from) => times.filter((at) => at >= from && at < from + 1000).length))

it.each([
  [undefined, 25],
  [1, 1],
  [10, 10],
  [30, 30]
])("with per_second %s, sends %i a second and meets no 429", async (per_second, rate) => {
  const { chat, ids, texts, refusals, finish } = await audience(rate * 4 + 1)
  await finish(await chat.bot.broadcast({ to: ids, message: "News", per_second }))
  expect(texts()).toEqual(ids.map(() => ["News"]))
  expect(refusals()).toEqual([])
  expect(busiestSecond(timesOf(chat))).toBe(rate)
  expect(span(timesOf(chat))).toBeCloseTo(4000, -2)
})

it("keeps its pace when Telegram is slow to answer", async () => {
  const { chat, ids, refusals, finish } = await audience(102)
  chat.telegram.fault({ kind: "latency", duration: 700, method: "sendMessage", times: Infinity })
  await finish(await chat.bot.broadcast({ to: ids, message: "News" }))
  expect(span(timesOf(chat).slice(1))).toBe(4000)
  expect(refusals()).toEqual([])
})

it("a paid broadcast goes faster", async () => {
  const { chat, ids, refusals, finish } = await audience(1201)
  const message = BotResponse.make({ type: "message", text: "News", allow_paid_broadcast: true })
  expect(await finish(await chat.bot.broadcast({ to: ids, message, per_second: 600 }))).toMatchObject({ sent: 1201 })
  expect(span(timesOf(chat))).toBeCloseTo(2000, -2)
  expect(refusals()).toEqual([])
})

it("two broadcasts share one budget, and take turns", async () => {
  const { chat, ids, refusals, finish } = await audience(200)
  const first = await chat.bot.broadcast({ to: ids.slice(0, 100), message: "News" })
  const second = await chat.bot.broadcast({ to: ids.slice(100), message: "News" })
  await chat.advance("4 seconds")
  expect(Math.abs(first.progress().sent - second.progress().sent)).toBeLessThanOrEqual(2)
  await finish(first)
  expect(await finish(second)).toMatchObject({ sent: 100 })
  expect(busiestSecond(timesOf(chat))).toBe(25)
  expect(refusals()).toEqual([])
})

it("many parts keep their order, within the limits of a private chat and of a group", async () => {
  const { chat, ids, users, texts, refusals, finish } = await audience(3)
  const club = chat.group({ members: [users[0]!], admins: [chat.telegram.bot] })
  const message = Array.from({ length: 15 }, (_, index) => `Part ${index}`)
  await finish(await chat.bot.broadcast({ to: [...ids, club.id, club.id], message }))
  expect(texts().slice(1)).toEqual([message, message])
  expect(club.messages()).toHaveLength(30)
  expect(refusals()).toEqual([])
})

it.each([5, 10, 20])("gives way to %i replies a second, none of which waits", async (rate) => {
  const { chat, ids, users, refusals, finish } = await audience(300)
  const talk = async (from: number, count: number) => {
    for (const user of users.slice(from, from + count)) {
      await user.send("Hi")
      expect(user.unread().map(({ text }) => text)).toEqual(["Hi"])
      await chat.advance(1000 / rate)
    }
  }
  const news = await chat.bot.broadcast({ to: ids.slice(100), message: "News" })
  await chat.advance("2 seconds")
  await talk(0, rate)
  const before = news.progress().sent
  await talk(rate, rate * 3)
  expect((news.progress().sent - before) / 3).toBeCloseTo(25 - rate, -0.5)
  expect(await finish(news)).toMatchObject({ sent: 200 })
  expect(refusals()).toEqual([])
})

it("is not starved by replies that never let up", async () => {
  const { chat, ids, users } = await audience(60)
  const news = await chat.bot.broadcast({ to: ids.slice(30), message: "News", per_second: 1 })
  for (let count = 0; count < 28 * 12; count++) {
    await users[count % 30]!.send("Hi")
    await chat.advance(36)
  }
  expect(news.progress().sent).toBe(3)
})

it("a 429 pauses the whole broadcast, but no reply, and costs no recipient", async () => {
  const { chat, ids, users, texts, refusals, finish } = await audience(60)
  chat.telegram.fault({ kind: "flood", retry_after: 90, chat_id: ids[10] })
  const news = await chat.bot.broadcast({ to: ids, message: "News" })
  await chat.advance("89 seconds")
  expect(news.progress()).toMatchObject({ status: "running", sent: 10 })
  const ann = chat.user()
  await ann.send("Hi")
  expect(ann.unread()).toHaveLength(1)
  expect(await finish(news)).toMatchObject({ status: "done", sent: 60 })
  expect(texts()).toEqual(users.map(() => ["News"]))
  expect(refusals()).toEqual([429])
})

it("a chat that is held after a 429 to a reply holds up no other", async () => {
  const { chat, ids, users, finish } = await audience(20)
  chat.telegram.fault({ kind: "flood", retry_after: 60, chat_id: ids[0] })
  await users[0]!.send("Hi")
  const news = await chat.bot.broadcast({ to: ids, message: "News" })
  await chat.advance("10 seconds")
  expect(news.progress()).toMatchObject({ sent: 19, pending: 1 })
  expect(await finish(news)).toMatchObject({ sent: 20 })
})

it.each([{ kind: "refuse" }, { kind: "html", status: 502 }] as const)("outlasts an outage: %o", async (fault) => {
  const { chat, ids, texts, finish } = await audience(60)
  const news = await chat.bot.broadcast({ to: ids, message: "News" })
  await chat.advance(500)
  const mend = chat.telegram.fault({ ...fault, times: Infinity })
  await chat.advance("20 minutes")
  mend()
  expect(await finish(news)).toMatchObject({ status: "done", sent: 60 })
  expect(texts()).toEqual(ids.map(() => ["News"]))
})

it.each([
  [false, 1, [{ outcome: "failed", reason: "OutcomeUnknown" }]],
  [true, 2, []]
])("with outcome_unknown: %s, a send whose answer is lost is made %i times", async (outcome_unknown, times, report) => {
  const { chat, ids, texts, finish } = await audience(3, { retry: { outcome_unknown } })
  chat.telegram.fault({ kind: "drop", when: "after", chat_id: ids[1] })
  const news = await chat.bot.broadcast({ to: ids, message: "News" })
  await finish(news)
  expect(texts().map(({ length }) => length)).toEqual([1, times, 1])
  expect(await reportOf(news)).toMatchObject(report)
})

it("counts each item of an album", async () => {
  const { chat, ids, refusals, finish } = await audience(20)
  chat.telegram.hostFile("https://example.com/menu.pdf", new Uint8Array(3))
  const media = Array.from({ length: 5 }, () => ({ type: "document" as const, media: "https://example.com/menu.pdf" }))
  const news = await chat.bot.broadcast({ to: ids, message: BotResponse.make({ type: "media_group", media }) })
  expect(await finish(news)).toMatchObject({ sent: 20 })
  expect(busiestSecond(chat.calls.filter(({ method }) => method === "sendMediaGroup").map(({ at }) => at))).toBe(5)
  expect(refusals()).toEqual([])
})
