import * as Effect from "effect/Effect"
import { createBot, type Store } from "telefect"
import { telemetry } from "telefect/telemetry"
import { memoryStore, testBot } from "telefect/testing"
import { expect, test } from "vitest"

const echo = createBot().onMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(update.text))])
const served = telemetry({ port: 0 })

const originOf = ({ logs }: { logs: unknown }): string =>
  [...JSON.stringify(logs).matchAll(/Serving (http:\/\/127\.0\.0\.1:\d+)/g)].at(-1)![1]!

/** The series, without their prefix and `bot_id`. */
const scrape = async (origin: string): Promise<Record<string, number>> => {
  const lines = (await (await fetch(`${origin}/metrics`)).text()).split("\n")
  const series = lines.map((line) => /^telefect_(\w+)\{(.*)\} (\S+)$/.exec(line)).filter((match) => match !== null)
  return Object.fromEntries(
    series.map(([, name, labels, value]) => {
      const values = [...labels!.matchAll(/(\w+)="((?:\\.|[^"])*)"/g)].filter(([, key]) => key !== "bot_id")
      return [[name, ...values.map((match) => match[2])].join(" ").trim(), Number(value)]
    })
  )
}

const health = async (origin: string) => {
  const response = await fetch(`${origin}/health`)
  return { code: response.status, ...(await response.json()) }
}

test("metrics count updates, outcomes, times, retries and 429s", async () => {
  const bot = createBot().onMessage(() => [
    { name: "slow", match: ({ update }) => update.text === "slow", handle: () => Effect.sleep("2 seconds") },
    { name: "hang", match: ({ update }) => update.text === "hang", handle: () => Effect.never },
    { name: "bad", match: ({ update }) => update.text === "bad", handle: () => Promise.reject(new Error("no")) },
    { name: "hi", match: ({ update }) => update.text === "hi", handle: ({ ctx }) => ctx.reply("hi") }
  ])
  const poll = { on_error: "continue" } as const
  const chat = await testBot(bot, {
    telemetry: served,
    store: memoryStore(),
    handler_timeout: 5000,
    apology: false,
    poll
  })
  chat.telegram.fault({ kind: "flood", retry_after: 3, method: "sendMessage" })
  chat.telegram.fault({ kind: "refuse", method: "sendMessage" })
  const ann = chat.user()
  for (const text of ["slow", "hang"]) await ann.send(text)
  await chat.advance(10_000)
  for (const text of ["bad", "other", "hi"]) await ann.send(text)
  await chat.idle()
  const series = await scrape(originOf(chat))
  expect(series).toMatchObject({
    "updates_total message": 5,
    "turns_total message handled slow": 1,
    "turns_total message timed_out hang": 1,
    "turns_total message failed bad": 1,
    "turns_total message unmatched": 1,
    "api_calls_total send_message ok": 1,
    "api_429s_total send_message": 1,
    "api_retries_total send_message Flood": 1,
    "api_retries_total send_message Unreachable": 1,
    healthy: 1
  })
  expect(series["handler_seconds_sum message"]).toBeCloseTo(7)
  expect(series["lane_wait_seconds_sum message"]).toBeCloseTo(2, 1)
  await chat.stop()
  await expect(fetch(originOf(chat))).rejects.toThrow("fetch failed")
})

test("the backlog includes what waits in the store alone", async () => {
  const bot = createBot().onMessage(({ text }) => [text(() => Effect.sleep("1 minute"))])
  const chat = await testBot(bot, { telemetry: served, store: memoryStore() })
  const ann = chat.user()
  for (let index = 0; index < 100; index++) await ann.send("job")
  await chat.advance("2 seconds")
  const origin = originOf(chat)
  expect(await scrape(origin)).toMatchObject({ turns_running: 1, "backlog memory": 63, "backlog store": 36 })
  await chat.advance("10 minutes")
  expect([(await scrape(origin)).behind_seconds, (await health(origin)).ms_behind / 1000]).toEqual([
    expect.closeTo(602, -1),
    expect.closeTo(602, -1)
  ])
  await chat.advance("91 minutes")
  const idle = { turns_running: 0, "backlog memory": 0, "backlog store": 0, behind_seconds: 0 }
  expect(await scrape(origin)).toMatchObject(idle)
  await chat.stop()
})

test("health is red while sending is paused", async () => {
  const chat = await testBot(echo, { telemetry: served, store: memoryStore() })
  const origin = originOf(chat)
  await chat.idle()
  for (const method of ["sendMessage", "getMe"]) chat.telegram.fault({ kind: "refuse", method, times: 5 })
  chat.telegram.user({ first_name: "Ann" }).send("hi")
  await chat.advance("1 second")
  expect(await health(origin)).toMatchObject({ code: 503, sending: "paused", waiting_calls: 1 })
  expect(await scrape(origin)).toMatchObject({ "sending paused": 1, "sending paced": 0, calls_waiting: 1 })
  await chat.advance("2 minutes")
  expect(await health(origin)).toMatchObject({ code: 200, sending: "normal", waiting_calls: 0 })
  await chat.stop()
})

test("health is red while polling stalls", async () => {
  const chat = await testBot(echo, { telemetry: served })
  const origin = originOf(chat)
  expect(await health(origin)).toMatchObject({ code: 200, status: "running" })
  const mend = chat.telegram.fault({ kind: "stall", method: "getUpdates", times: Infinity })
  await chat.advance("1 minute")
  expect(await health(origin)).toMatchObject({ code: 503, store: "up" })
  mend()
  await chat.advance("1 minute")
  expect(await health(origin)).toMatchObject({ code: 200 })
  await chat.stop()
})

test.for(["fails", "hangs"] as const)("health is red while the store of an idle bot %s", async (fault) => {
  const inner = memoryStore()
  let outage: Promise<void> | undefined
  const store: Store = {
    keeps: "everything",
    open: async (bot_id) => {
      const connection = await inner.open(bot_id)
      return {
        scan: (range) => connection.scan(range),
        commit: (commit) => connection.commit(commit),
        claim: () => connection.claim(),
        close: () => connection.close(),
        get: (key) => {
          if (outage === undefined) return connection.get(key)
          if (fault === "fails") throw new Error("db.internal refuses")
          return outage.then(() => connection.get(key))
        }
      }
    }
  }
  const chat = await testBot(echo, { telemetry: served, store, telegram: { outside_wait: 10 } })
  const origin = originOf(chat)
  const over = Promise.withResolvers<void>()
  outage = over.promise
  await health(origin)
  await chat.advance("6 seconds")
  const report = await health(origin)
  expect(report).toMatchObject({ code: 503, store: "down" })
  expect(JSON.stringify(report)).not.toContain("db.internal")
  outage = undefined
  over.resolve()
  await chat.advance("1 minute")
  expect(await health(origin)).toMatchObject({ code: 200, store: "up" })
  await chat.stop()
})

test("two bots stay apart, a webhook bot among them, and cannot share a port", async () => {
  const polling = await testBot(echo, { telemetry: served })
  const hooked = await testBot(echo, {
    telemetry: served,
    webhook: { url: "https://bot.example.com/hook", secret_token: "s".repeat(32) }
  })
  await polling.user().send("a")
  for (const text of ["a", "b"]) await hooked.user().send(text)
  await hooked.idle()
  expect((await scrape(originOf(polling)))["updates_total message"]).toBe(1)
  expect(await scrape(originOf(hooked))).toMatchObject({ "updates_total message": 2, healthy: 1 })
  expect((await fetch(`${originOf(hooked)}/other`)).status).toBe(404)
  const port = Number(new URL(originOf(polling)).port)
  await expect(testBot(echo, { telemetry: telemetry({ port }) })).rejects.toThrow("Change telemetry.port")
  await Promise.all([polling.stop(), hooked.stop()])
})

test("an engine that is started anew within a launch keeps the port and the counts", async () => {
  let again!: () => Promise<unknown>
  // What a cluster's store does when its node has been shut out, without the cluster.
  const join = (life: () => Effect.Effect<{ stop(): Promise<void> }>, _: boolean, release: Effect.Effect<void>) =>
    Effect.gen(function* () {
      const run = Effect.runPromiseWith(yield* Effect.context<never>())
      let current = yield* life()
      again = async () => (current = await run(life()))
      return { ...current, stop: () => current.stop().then(() => run(release)) }
    })
  const chat = await testBot(echo, { telemetry: served, store: { ...memoryStore(), "~cluster": join } as Store })
  const origin = originOf(chat)
  const ann = chat.user()
  await ann.send("one")
  chat.bot.fiber().interruptUnsafe()
  await chat.advance("1 second")
  expect(await health(origin)).toMatchObject({ code: 503, status: "stopped" })
  const started = again()
  await chat.advance("1 second")
  await started
  await ann.send("two")
  await chat.advance("1 second")
  expect(await scrape(origin)).toMatchObject({ "api_calls_total send_message ok": 2, healthy: 1 })
  await chat.stop()
})

test("a label's values are bounded", async () => {
  const bot = createBot().onMessage(({ text }) => [
    text(async ({ ctx }) => {
      for (let index = 0; index < 300; index++) await ctx.api.executeUntyped(`method_${index}`).catch(() => {})
    })
  ])
  const chat = await testBot(bot, { telemetry: served })
  await chat.user().send("go")
  await chat.idle()
  const calls = Object.keys(await scrape(originOf(chat))).filter((key) => key.startsWith("api_call_seconds_count"))
  expect(calls).toHaveLength(251)
  expect(calls).toContain("api_call_seconds_count other")
  await chat.stop()
})
