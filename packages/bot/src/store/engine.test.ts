import * as Effect from "effect/Effect"
import * as fc from "fast-check"
import { event, session } from "telefect"
import { testBot } from "telefect/testing"
import { expect, it } from "vitest"
import { watchedStore } from "../../test/watched-store.ts"
import { SeenIds } from "../inbox/seen-ids.ts"
import { SortedKeys } from "./sorted-keys.ts"

const USERS = 3
const Count = session("count", { initial: () => ({ count: 0 }) })
const Total = session("total", { initial: () => ({ count: 0 }), key: () => "all" })
const Later = event("later")

/** A message says its number, how long to work, and how to end. */
const program = () => ({
  on_message: ({ text }, ctx) =>
    Effect.gen(function* () {
      const [id, millis, ending] = text.split(" ")
      const count = ++(yield* ctx.sessionEffect(Count)).count
      yield* Effect.sleep(Number(millis))
      ;(yield* ctx.sessionEffect(Total)).count++
      const replies = [
        ctx.reply(`${id}a${count}`),
        ctx.reply(`${id}b`),
        ending === "plain" ? undefined : Later.schedule(id, { after: 300 })
      ]
      return ending === "fail" ? yield* Effect.fail("planned") : replies
    }),
  on_event: Later.rule(({ data, ctx }) => ctx.reply(`later ${data}`))
})

const step = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({
      do: fc.constant("send"),
      user: fc.nat(USERS - 1),
      times: fc.constantFrom(1, 1, 1, 3, 70),
      millis: fc.constantFrom(0, 0, 7, 40),
      ending: fc.constantFrom("plain", "plain", "timer", "fail")
    })
  },
  { weight: 5, arbitrary: fc.record({ do: fc.constant("wait"), millis: fc.constantFrom(1, 2, 5, 12, 50, 400) }) },
  { weight: 3, arbitrary: fc.record({ do: fc.constantFrom("crash", "crash", "restart", "reload") }) },
  {
    weight: 2,
    arbitrary: fc.record({ do: fc.constant("store"), failing: fc.constantFrom("all", "commit", "answer", undefined) })
  },
  {
    weight: 3,
    arbitrary: fc.record({
      do: fc.constant("fault"),
      fault: fc.constantFrom(
        { kind: "flood", retry_after: 1 },
        { kind: "flood", retry_after: 8, method: "sendMessage" },
        { kind: "flood", retry_after: 1, method: "sendMessage", times: 4 },
        { kind: "refuse", times: 2 },
        { kind: "html", status: 502, times: 3 },
        { kind: "html", status: 504, times: 5 },
        { kind: "error", error_code: 500, description: "Internal Server Error", method: "sendMessage", times: 3 },
        { kind: "drop", when: "before", method: "sendMessage" },
        { kind: "drop", when: "after", method: "sendMessage" },
        { kind: "stall", method: "sendMessage" }
      )
    })
  }
)

it("under random updates, failures, faults of the network, reloads and crashes, does what one loop over the updates would", () =>
  fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 30 }), fc.boolean(), async (steps, is_async) => {
      const watched = watchedStore({ is_async })
      const chat = await testBot(program(), {
        store: watched.store,
        concurrency: 2,
        apology: false,
        poll: { on_error: "continue" }
      })
      const users = Array.from({ length: USERS }, () => ({ user: chat.telegram.user({ first_name: "U" }), sent: [] }))
      let [ids, crashes] = [0, 0]
      const mend = chat.telegram.fault({ kind: "latency", duration: 3, method: "sendMessage", times: Infinity })

      for (const each of steps) {
        if (each.do === "wait") await chat.advance(each.millis)
        else if (each.do === "reload") chat.bot.reload({ type: "single", ...program() })
        else if (each.do === "store") watched.failing = each.failing
        else if (each.do === "fault") chat.telegram.fault(each.fault)
        else if (each.do === "send") {
          for (let count = 0; count < each.times; count++) {
            users[each.user].user.send(`${++ids} ${each.millis} ${each.ending}`)
            users[each.user].sent.push({ id: ids, ending: each.ending })
          }
        } else {
          // The store comes back for the new process, and not before the old one has ended.
          if (each.do === "crash" || watched.failing !== undefined) crashes++
          await chat
            .restart({ crash: each.do === "crash" })
            .catch(() => ((watched.failing = undefined), chat.restart()))
        }
      }
      watched.failing = undefined
      await chat.advance("1 minute")
      // After a stall, the last turns may set their timers only now.
      await chat.idle()
      await chat.advance("1 second")
      await chat.idle()
      mend()

      const dead = await chat.bot.deadLetters.list()
      const deadIds = (pick) => dead.flatMap((letter) => Number.parseInt(pick(letter)) || [])
      const [dead_updates, dead_events] = [
        deadIds(({ update }) => update?.message.text),
        deadIds(({ event }) => event?.data)
      ]
      expect(dead.length === 0 || crashes >= 3).toBe(true)
      const listed = (await chat.bot.undelivered.list()).map(({ params }) => params.text)
      expect(listed.length).toBeLessThanOrEqual(steps.filter((each) => each.do === "fault").length * 5)
      let total = 0
      for (const { user, sent } of users) {
        const done = sent.filter(({ id, ending }) => ending !== "fail" && !dead_updates.includes(id))
        const all = user.messages().map(({ text }) => text)
        const once = all.filter((text, index) => text !== all[index - 1])
        // Only a reply that is listed may be missing.
        const isDue = (text) => all.includes(text) || !listed.includes(text)
        total += done.length
        expect(all.length - once.length).toBeLessThanOrEqual(crashes)
        expect(once.filter((text) => !text.startsWith("later"))).toEqual(
          done.flatMap(({ id }, index) => [`${id}a${index + 1}`, `${id}b`]).filter(isDue)
        )
        expect(once.filter((text) => text.startsWith("later")).toSorted()).toEqual(
          done
            .filter(({ id, ending }) => ending === "timer" && !dead_events.includes(id))
            .map(({ id }) => `later ${id}`)
            .filter(isDue)
            .toSorted()
        )
      }
      expect(await chat.bot.session(Total).get({ key: "all" })).toEqual({ count: total })
      expect([watched.keys("i:"), watched.keys("t:"), chat.telegram.pendingUpdates()]).toEqual([[], [], []])
    }),
    { seed: 5, numRuns: 40 }
  ))

it("the seen ids are the ids that were added, in any order, until a day has passed", () =>
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(40)), (ids) => {
      const seen = new SeenIds()
      for (const [index, id] of ids.entries()) seen.add(id, index * 200_000)
      const read = new SeenIds(seen.toString())
      const found = (now) => Array.from({ length: 42 }, (_, id) => id).filter((id) => read.has(id, now))
      expect([found(24 * 3_600_000), found(30 * 3_600_000)]).toEqual([ids.toSorted((a, b) => a - b), []])
    }),
    { seed: 1 }
  ))

it("sorted keys stay sorted as their chunks split and empty", () => {
  const keys = new SortedKeys()
  const all = Array.from({ length: 5000 }, (_, index) => `${(index * 7919) % 5003}`)
  for (const key of all) keys.add(key)
  const kept = all.filter((key) => key < "2" || key > "4" || void keys.delete(key)).toSorted()
  expect([keys.range("", "~", Infinity), keys.range("15", "45", 900)]).toEqual([
    kept,
    kept.filter((key) => key >= "15" && key < "45").slice(0, 900)
  ])
})
