import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as fc from "fast-check"
import { answer, HOOK, pass, withWebhook } from "../../test/webhook.ts"
import { ConnectionFault, type EmulatorEvent } from "../index.ts"
import { UpdateQueue } from "../updates/queue.ts"
import { seededRandom } from "../world/random.ts"
import { Backlog, type Line } from "./backlog.ts"

const HOUR = 3600

it.effect("retries at once, then after 2, 4, 8, 16 and 32 s, and in the end every 60 to 120 s", () =>
  Effect.gen(function* () {
    const { ann, times, texts } = yield* withWebhook(() => answer(500))
    ann.send("first")
    ann.send("blocked")
    yield* pass(1500)
    expect(times().slice(0, 7)).toEqual([0, 0, 2, 6, 14, 30, 62])
    const gaps = times()
      .slice(7)
      .map((at, n) => at - times()[n + 6]!)
    expect(new Set(gaps).size).toBeGreaterThan(3)
    expect(gaps.filter((gap) => gap < 60 || gap > 120)).toEqual([])
    expect(texts()).not.toContain("blocked")
  })
)

it.effect("an integer Retry-After overrides the delay, up to an hour", () =>
  Effect.gen(function* () {
    const waits = ["7", "99999", "Wed, 21 Oct 2026 07:28:00 GMT", "1.5"]
    const { ann, times } = yield* withWebhook((_, nth) =>
      nth > waits.length ? answer(200) : answer(429, { "Retry-After": waits[nth - 1]! })
    )
    ann.send("hi")
    yield* pass(2 * HOUR)
    expect(times()).toEqual([0, 7, 3607, 3609, 3613])
  })
)

it.effect("a handler that takes 70 s gets its update again after 60", () =>
  Effect.gen(function* () {
    const { ann, call, received } = yield* withWebhook((_, nth) => Effect.delay(answer(200), nth === 1 ? 70_000 : 0))
    ann.send("slow")
    yield* pass(200)
    expect(received.map(({ update, at }) => [update.update_id, at])).toEqual([
      [100, 0],
      [100, 60]
    ])
    const error = { last_error_date: 60, last_error_message: "Read timeout expired" }
    expect(yield* call("get_webhook_info")).toMatchObject({ pending_update_count: 0, ...error })
  })
)

it.effect("a server that is down is tried at most every 2 s, however many chats wait", () =>
  Effect.gen(function* () {
    const { emulator, times } = yield* withWebhook(() => Effect.fail("down"))
    for (let n = 0; n < 5; n++) emulator.user({ first_name: "Ann" }).send("hi")
    yield* pass(9)
    expect(times()).toEqual([0, 2, 4, 6, 8])
  })
)

it.effect.each([
  ["Wrong response from the webhook: 302 Found", answer(302, { location: HOOK })],
  ["Wrong response from the webhook: 599", answer(599)],
  ["Connection refused", Effect.fail(new Error("down"))],
  ["Connection reset by peer", Effect.fail(new ConnectionFault("reset"))],
  ["Connection reset by peer", Effect.die("crashed")]
] as const)("getWebhookInfo and the events tell of a failure: %s", ([error, failure]) =>
  Effect.gen(function* () {
    const { ann, call, emulator } = yield* withWebhook((_, nth) => (nth === 1 ? failure : answer(200)))
    const events: Array<EmulatorEvent> = []
    yield* pass(5)
    ann.send("hi")
    emulator.subscribe((event) => events.push(event))
    yield* pass(5)
    expect(events).toMatchObject([
      { type: "webhook_failed", update_id: 100, error, retry_at: 5000 },
      { type: "webhook_delivered", update_id: 100 }
    ])
    expect(yield* call("get_webhook_info")).toMatchObject({ last_error_date: 5, last_error_message: error })
  })
)

it.effect("an update is dropped once its next try would come too late, which frees its queue", () =>
  Effect.gen(function* () {
    const { ann, emulator, received } = yield* withWebhook(({ update_id }) => answer(update_id === 100 ? 500 : 200))
    const query = { inline_query: { id: "1", from: ann.user, query: "", offset: "" } }
    emulator.pushUpdate(query)
    yield* pass(10)
    emulator.pushUpdate(query)
    yield* pass(100)
    expect(received.map(({ update, at }) => `${update.update_id}@${at}`).slice(-3)).toEqual([
      "100@14",
      "100@30",
      "101@30"
    ])
    expect(emulator.pendingUpdates()).toEqual([])
  })
)

it.effect("an update that expires while it waits its turn is never sent", () =>
  Effect.gen(function* () {
    const { ann, emulator, received } = yield* withWebhook(() => Effect.delay(answer(200), 40_000))
    for (const id of ["1", "2"]) emulator.pushUpdate({ inline_query: { id, from: ann.user, query: "", offset: "" } })
    yield* pass(100)
    expect(received.map(({ update }) => update.inline_query?.id)).toEqual(["1"])
  })
)

it.effect.each([
  ["nothing but 410 for over 23 hours removes the webhook", 0, ""],
  ["one other answer starts the 23 hours again", 12, HOOK]
] as const)("%s", ([, odd_one, url]) =>
  Effect.gen(function* () {
    const { ann, call } = yield* withWebhook((_, nth) => answer(nth === odd_one ? 503 : 410, { "retry-after": "3600" }))
    ann.send("hi")
    yield* pass(23.5 * HOUR)
    expect((yield* call("get_webhook_info")).url).toBe(HOOK)
    yield* pass(0.5 * HOUR)
    expect((yield* call("get_webhook_info")).url).toBe(url)
  })
)

it("whatever fails, and in whatever order requests end, each chat's updates are delivered once and in order", () => {
  const chats = fc.array(fc.nat(5), { maxLength: 40, size: "max" })
  const ends = fc.array(fc.tuple(fc.nat(9), fc.boolean()), { maxLength: 60, size: "max" })
  const property = fc.property(chats, ends, fc.integer({ min: 1, max: 3 }), (chat_ids, script, max) => {
    const queue = new UpdateQueue(seededRandom(1), 0)
    for (const id of chat_ids) queue.push({ message: { chat: { id } } }, 0, Infinity)
    const backlog = new Backlog(queue, max, seededRandom(1))
    const flying: Array<{ line: Line; id: number }> = []
    const delivered: Array<number> = []
    for (let step = 0; queue.size(0) > 0; step++) {
      for (let line = backlog.next(0); line && flying.length < max; line = backlog.next(0)) {
        flying.push({ line, id: backlog.start(line).id })
      }
      expect(new Set(flying.map(({ id }) => chat_ids[id])).size).toBe(flying.length)
      const [which, ok] = script[step] ?? [0, true]
      const { line, id } = flying.splice(which % flying.length, 1)[0]!
      if (ok) {
        backlog.finish(line, 0)
        delivered.push(id)
      } else backlog.fail(line, 0, 0)
    }
    const byChat = (a: number, b: number) => chat_ids[a]! - chat_ids[b]!
    expect(delivered.toSorted(byChat)).toEqual([...chat_ids.keys()].toSorted(byChat))
  })
  return fc.assert(property, { seed: 1, numRuns: 100 })
})
