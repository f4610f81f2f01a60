import { describe, expect, it } from "@effect/vitest"
import type { Update } from "@telefect/api"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as TestClock from "effect/testing/TestClock"
import { driverFor, inBackground, setUp } from "../../../test/driver.ts"

const ids = (updates: ReadonlyArray<Update>) => updates.map(({ update_id }) => update_id)

const withBacklog = (count: number) =>
  Effect.map(setUp(), (world) => {
    for (let n = 0; n < count; n++) world.ann.send(`message ${n}`)
    return { ...world, poll: (params?: object) => Effect.map(world.call("get_updates", params), ids) }
  })

/** Asserts that a request is answered after exactly this long. */
const answeredAfter = Effect.fnUntraced(function* <A, E>(millis: number, fiber: Fiber.Fiber<A, E>) {
  yield* TestClock.adjust(millis - 1)
  expect(fiber.pollUnsafe()).toBeUndefined()
  yield* TestClock.adjust(1)
  expect(fiber.pollUnsafe()).toBeDefined()
  return yield* Fiber.join(fiber)
})

describe("offsets", () => {
  it.effect("nothing shows past the first 100 until they are confirmed", () =>
    Effect.gen(function* () {
      const { poll } = yield* withBacklog(102)
      expect(yield* poll({ limit: 1000 })).toHaveLength(100)
      expect(yield* poll({ offset: 100, limit: 0 })).toEqual([100])
      expect(yield* poll({ offset: 200 })).toEqual([200, 201])
      expect(yield* poll({ offset: 1 })).toEqual([200, 201])
    })
  )

  it.effect("a repeated offset within half a second gets one update, and restarts that clock", () =>
    Effect.gen(function* () {
      const { poll } = yield* withBacklog(3)
      expect(yield* poll({ timeout: 30 })).toHaveLength(3)
      for (const [wait, count] of [
        [499, 1],
        [499, 1],
        [500, 3]
      ] as const) {
        yield* TestClock.adjust(wait)
        expect(yield* poll({ offset: 0, timeout: 30 })).toHaveLength(count)
      }
    })
  )

  it.effect("a negative offset deletes all but the newest, and leaves those unconfirmed", () =>
    Effect.gen(function* () {
      const { poll, emulator } = yield* withBacklog(5)
      expect(yield* poll({ offset: -2 })).toEqual([103, 104])
      expect(ids(emulator.pendingUpdates())).toEqual([103, 104])
    })
  )

  it.effect("an offset far ahead confirms nothing, and one slightly ahead empties the queue", () =>
    Effect.gen(function* () {
      const { poll } = yield* withBacklog(2)
      expect(yield* poll({ offset: 113 })).toEqual([100, 101])
      expect(yield* poll({ offset: 112 })).toEqual([])
      expect(yield* poll()).toEqual([])
    })
  )

  it.effect("an offset slightly ahead deletes later updates unseen", () =>
    Effect.gen(function* () {
      const { poll, ann, emulator } = yield* withBacklog(0)
      const waiting = yield* inBackground(poll({ offset: 101, timeout: 10 }))
      ann.send("lost")
      expect(yield* answeredAfter(1, waiting)).toEqual([])
      expect(emulator.pendingUpdates()).toEqual([])
    })
  )

  it.effect("after ids restart lower, the old offset reads the new queue from its start", () =>
    Effect.gen(function* () {
      const { poll, ann, emulator } = yield* withBacklog(1)
      const waiting = yield* inBackground(poll({ offset: 101, timeout: 10 }))
      emulator.restartUpdateIds(7)
      ann.send("again")
      expect(yield* answeredAfter(1, waiting)).toEqual([7])
    })
  )
})

describe("waiting", () => {
  it.effect("a repeated offset within three seconds waits three seconds", () =>
    Effect.gen(function* () {
      const { poll } = yield* withBacklog(0)
      expect(yield* poll()).toEqual([])
      yield* TestClock.adjust(2999)
      expect(yield* answeredAfter(3000, yield* inBackground(poll()))).toEqual([])
      expect(yield* poll()).toEqual([])
    })
  )

  it.effect("no wait is longer than 50 seconds, and confirmation comes before it", () =>
    Effect.gen(function* () {
      const { poll, emulator } = yield* withBacklog(1)
      const waiting = yield* inBackground(poll({ offset: 101, timeout: 120 }))
      expect(emulator.pendingUpdates()).toEqual([])
      expect(yield* answeredAfter(50_000, waiting)).toEqual([])
    })
  )

  it.effect("a burst is answered at most 2 ms after its first update", () =>
    Effect.gen(function* () {
      const { poll, ann } = yield* withBacklog(0)
      const waiting = yield* inBackground(poll({ timeout: 10 }))
      for (const gap of [0.75, 0.75, 0.25]) {
        ann.send("hi")
        yield* TestClock.adjust(gap)
      }
      expect(waiting.pollUnsafe()).toBeUndefined()
      yield* TestClock.adjust(0.25)
      expect(yield* Fiber.join(waiting)).toEqual([100, 101, 102])
    })
  )

  it.effect("an answer holds at most 4 MiB, counting non-ASCII as escapes", () =>
    Effect.gen(function* () {
      const { attempt, emulator } = yield* setUp()
      for (let n = 0; n < 10; n++) emulator.pushUpdate({ bulk: "я".repeat(80_000) })
      expect((yield* attempt("get_updates")).result).toHaveLength(8)
      expect(emulator.pendingUpdates()).toHaveLength(10)
    })
  )

  it.effect("updates expire by kind, even those that were returned", () =>
    Effect.gen(function* () {
      const { attempt, emulator } = yield* setUp()
      for (const kind of ["inline_query", "callback_query", "chosen_inline_result", "message"]) {
        emulator.pushUpdate({ [kind]: {} })
      }
      yield* attempt("get_updates")
      for (const [index, seconds] of [30, 150, 600, 86_400].entries()) {
        yield* TestClock.setTime(seconds * 1000)
        expect(emulator.pendingUpdates()).toHaveLength(4 - index)
        yield* TestClock.adjust(1)
        expect(emulator.pendingUpdates()).toHaveLength(3 - index)
      }
    })
  )
})

describe("allowed_updates", () => {
  it.effect("it filters on entry, uses no id for what it drops, and lets unknown kinds in", () =>
    Effect.gen(function* () {
      const { poll, emulator } = yield* withBacklog(1)
      expect(emulator.pushUpdate({ chat_member: {} })).toBeUndefined()
      expect(yield* poll({ allowed_updates: ["CHAT_MEMBER", "nonsense"] })).toEqual([100])
      expect(emulator.pushUpdate({ message: {} })).toBeUndefined()
      expect(emulator.pushUpdate({ chat_member: {} })).toBe(101)
      expect(emulator.pushUpdate({ hologram: {} })).toBe(102)
    })
  )

  it.effect("it is sticky, until a list with no known name resets it", () =>
    Effect.gen(function* () {
      const { poll, call } = yield* withBacklog(1)
      const setting = Effect.map(call("get_webhook_info"), (info) => info.allowed_updates)
      for (const allowed_updates of [["poll"], undefined, null, "[oops", [1]]) {
        yield* poll({ allowed_updates })
        expect(yield* setting).toEqual(["poll"])
      }
      yield* poll({ allowed_updates: ["nonsense"] })
      expect(yield* setting).toBeUndefined()
    })
  )
})

describe("conflicts", () => {
  const REPLACED = "Conflict: terminated by other getUpdates request; make sure that only one bot instance is running"

  it.effect("the older poll gets the 409, and a second one so soon is held for three seconds", () =>
    Effect.gen(function* () {
      const { refusal } = yield* setUp()
      const poll = inBackground(refusal("get_updates", { timeout: 30 }))
      const first = yield* poll
      const second = yield* poll
      expect(yield* Fiber.join(first)).toBe(REPLACED)
      yield* TestClock.adjust(2999)
      yield* poll
      expect(yield* answeredAfter(3000, second)).toBe(REPLACED)
    })
  )

  it.effect("a poll that need not wait displaces nobody, and nor does another bot's", () =>
    Effect.gen(function* () {
      const { poll, emulator, ann } = yield* withBacklog(0)
      const waiting = yield* inBackground(poll({ timeout: 30 }))
      expect(yield* poll({ offset: 5 })).toEqual([])
      yield* inBackground(driverFor(emulator, emulator.addBot().token).call("get_updates", { timeout: 30 }))
      ann.send("hi")
      expect(yield* poll({ timeout: 30 })).toEqual([100])
      expect(yield* answeredAfter(1, waiting)).toEqual([100])
    })
  )

  it.effect("a poll whose socket closed still waits, and so takes the prompt 409", () =>
    Effect.gen(function* () {
      const { refusal } = yield* setUp()
      const poll = inBackground(refusal("get_updates", { timeout: 30 }))
      yield* Fiber.interrupt(yield* poll)
      const second = yield* poll
      yield* poll
      expect(yield* answeredAfter(3000, second)).toBe(REPLACED)
    })
  )

  it.effect("a poll whose socket closed is gone once its time is up", () =>
    Effect.gen(function* () {
      const { refusal } = yield* setUp()
      const poll = inBackground(refusal("get_updates", { timeout: 30 }))
      yield* Fiber.interrupt(yield* poll)
      yield* TestClock.adjust(30_000)
      const second = yield* poll
      yield* poll
      expect(yield* Fiber.join(second)).toBe(REPLACED)
    })
  )

  it.effect("a webhook ends the waiting poll, and later ones change nothing", () =>
    Effect.gen(function* () {
      const { refusal, call, ann, poll } = yield* withBacklog(0)
      const waiting = yield* inBackground(refusal("get_updates", { timeout: 30 }))
      yield* call("set_webhook", { url: "https://bot.example/hook" })
      expect(yield* Fiber.join(waiting)).toBe("Conflict: terminated by setWebhook request")

      ann.send("one")
      const refused = yield* inBackground(refusal("get_updates", { offset: 101, allowed_updates: ["poll"] }))
      expect(yield* answeredAfter(3000, refused)).toMatch(
        /^Conflict: can't use getUpdates method while webhook is active/
      )
      ann.send("two")
      yield* call("delete_webhook")
      expect(yield* poll({ offset: 1 })).toEqual([100, 101])
    })
  )

  it.effect("revoking the token ends the waiting poll", () =>
    Effect.gen(function* () {
      const { refusal, emulator } = yield* setUp()
      const waiting = yield* inBackground(refusal("get_updates", { timeout: 30 }))
      emulator.revokeToken()
      expect(yield* Fiber.join(waiting)).toBe("Unauthorized")
      expect(yield* refusal("get_me")).toBe("Unauthorized")
    })
  )
})
