import * as fc from "fast-check"
import { expect, it } from "vitest"
import { audience, reportOf } from "../../test/audience.ts"

const slow = (millis: number) =>
  ({ kind: "latency", duration: millis, method: "sendMessage", times: Infinity }) as const

it("goes on after a clean restart, and repeats nothing", async () => {
  const { chat, ids, texts, refusals, finish } = await audience(100)
  chat.telegram.fault(slow(300))
  const news = await chat.bot.broadcast({ id: "news/ü", to: ids, message: ["One", "Two"] })
  await chat.advance("4 seconds")
  await chat.restart()
  expect(await news.done).toMatchObject({ status: "stopped" })
  expect(news.progress().pending).toBeGreaterThan(0)
  await chat.advance("1 minute")
  expect(texts()).toEqual(ids.map(() => ["One", "Two"]))
  expect(await finish("news/ü")).toMatchObject({ status: "done", sent: 100, pending: 0 })
  expect(refusals()).toEqual([])
})

it("a crash repeats only what was in flight, at most two seconds' worth", async () => {
  const { chat, ids, texts, finish } = await audience(100)
  await chat.bot.broadcast({ id: 1, to: ids, message: "News", per_second: 10 })
  await chat.advance("1 second")
  const mend = chat.telegram.fault({ kind: "latency", duration: 20_000, method: "sendMessage", times: Infinity })
  await chat.advance("10 seconds")
  mend()
  await chat.restart({ crash: true })
  expect(await finish("1")).toMatchObject({ status: "done", sent: 100 })
  await chat.advance("1 minute")
  expect(chat.calls.filter(({ method }) => method === "sendMessage")).toHaveLength(100 + 20)
  expect(new Set(texts().flat())).toEqual(new Set(["News"]))
  expect(texts().filter(({ length }) => length === 0)).toEqual([])
})

it.each(["all", "commit"] as const)("waits while the store fails (%s), and then goes on", async (failing) => {
  const { chat, store, ids, texts, finish } = await audience(100)
  const news = await chat.bot.broadcast({ to: ids, message: "News" })
  await chat.advance("1 second")
  const before = texts().flat().length
  store.failing = failing
  await chat.advance("5 minutes")
  expect(texts().flat().length).toBeLessThanOrEqual(before + 1)
  store.failing = undefined
  expect(await finish(news)).toMatchObject({ status: "done", sent: 100 })
  expect(texts()).toEqual(ids.map(() => ["News"]))
})

it("sends nothing until the store has taken it", async () => {
  const { chat, store, ids, texts, finish } = await audience(2)
  store.failing = "commit"
  const starting = chat.bot.broadcast({ to: ids, message: "News" })
  await chat.advance("1 minute")
  expect(texts()).toEqual([[], []])
  store.failing = undefined
  await chat.advance("1 minute")
  expect(await finish(await starting)).toMatchObject({ sent: 2 })
})

it("without a store it works, and a stop says what is left unsent", async () => {
  const { chat, ids } = await audience(100, { store: undefined })
  const news = await chat.bot.broadcast({ id: "news", to: ids, message: "News" })
  await chat.advance(990)
  await chat.restart()
  expect(await news.done).toMatchObject({ status: "stopped", sent: 25, pending: 75 })
  expect(JSON.stringify(chat.logs)).toMatch(/75 of 100 chats.*store/)
  expect(await chat.bot.broadcasts.list()).toEqual([])
})

it("cancel counts the sends in flight, and holds after a crash", async () => {
  const { chat, ids, texts, rows, finish } = await audience(100)
  chat.telegram.fault(slow(300))
  const news = await chat.bot.broadcast({ id: "news", to: ids, message: "News" })
  await chat.advance("1 second")
  const before = news.progress().sent
  const cancelling = news.cancel()
  await chat.advance("1 second")
  const progress = await cancelling
  expect(progress).toMatchObject({ status: "cancelled", sent: texts().flat().length })
  expect(progress.sent).toBeGreaterThan(before)
  await chat.restart({ crash: true })
  await chat.advance("1 minute")
  expect(await finish("news")).toEqual(progress)
  expect(texts().flat()).toHaveLength(progress.sent)
  expect(rows().filter((key) => /^(?:r|b:w):/.test(key))).toEqual([])
})

it("cancel does not wait out a 429, and changes nothing once it is done", async () => {
  const { chat, ids, finish } = await audience(3)
  const first = await chat.bot.broadcast({ to: ids, message: "News" })
  await finish(first)
  expect(await first.cancel()).toMatchObject({ status: "done" })
  chat.telegram.fault({ kind: "flood", retry_after: 3600, method: "sendMessage" })
  const second = await chat.bot.broadcast({ to: ids, message: "News" })
  await chat.advance("5 seconds")
  expect(await second.cancel()).toMatchObject({ status: "cancelled", pending: 3 })
})

it("keeps only its header and report when done, and nothing after 30 days", async () => {
  const { chat, ids, users, rows, finish } = await audience(30)
  await users[3]!.block()
  await finish(await chat.bot.broadcast({ id: "news", to: ids, message: "News" }))
  await chat.advance("29 days")
  expect(rows().filter((key) => !key.startsWith("x:"))).toEqual(["b:h:news", "u:news:0000000000000003"])
  await chat.advance("2 days")
  expect(rows()).toEqual([])
  expect(await chat.bot.broadcasts.get("news")).toBeUndefined()
})

it("a crash while the list is being read leaves nothing, and frees the id", async () => {
  const { chat, ids, texts, rows, finish } = await audience(1)
  async function* stuck() {
    yield* Array<number>(1500).fill(ids[0]!)
    await new Promise(() => {})
  }
  const starting = chat.bot.broadcast({ id: "news", to: stuck(), message: "Old" }).catch((error) => error)
  await chat.advance("1 second")
  expect(rows()).toHaveLength(2)
  await chat.restart({ crash: true })
  await chat.advance("1 second")
  expect(await starting).toBeInstanceOf(Error)
  expect(rows()).toEqual([])
  await finish(await chat.bot.broadcast({ id: "news", to: ids, message: "New" }))
  expect(texts()).toEqual([["New"]])
})

it("under random crashes, restarts and faults, all get every part in order, and the counts are exact", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.integer({ min: 1, max: 1500 }), fc.constantFrom("crash", "restart", "flood", "store")), {
        minLength: 2,
        maxLength: 8
      }),
      async (steps) => {
        const { chat, store, ids, users, texts, finish } = await audience(30)
        await users[7]!.block()
        chat.telegram.fault(slow(90))
        await chat.bot.broadcast({ id: "news", to: ids, message: ["One", "Two"], per_second: 10 })
        for (const [millis, what] of steps) {
          if (what === "store") store.failing = "commit"
          await chat.advance(millis)
          store.failing = undefined
          if (what === "flood") chat.telegram.fault({ kind: "flood", retry_after: 2, method: "sendMessage" })
          else if (what !== "store") await chat.restart({ crash: what === "crash" })
        }
        expect(await finish("news")).toMatchObject({ status: "done", sent: 29, blocked: 1, pending: 0 })
        expect(await reportOf((await chat.bot.broadcasts.get("news"))!)).toHaveLength(1)
        const crashes = steps.filter(([, what]) => what === "crash").length
        for (const got of texts().toSpliced(7, 1)) {
          expect(got.join("")).toMatch(/^(One)+(Two)+$/)
          expect(got.length).toBeLessThanOrEqual(2 + crashes)
        }
      }
    ),
    { seed: 5, numRuns: 20 }
  ))
