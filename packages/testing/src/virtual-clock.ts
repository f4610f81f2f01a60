import { IsDeadline } from "@telefect/client"
import type { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"

/** On whose behalf a fiber sleeps: a turn, a long poll, or nobody that the kit knows. */
export type Owner = object | "poll" | "deadline" | undefined

/** The owner of the sleeps in this context. */
export const Owner: Context.Reference<Owner> = Context.Reference<Owner>("telefect/testing/Owner", {
  defaultValue: () => undefined
})

interface Sleeper {
  at: number
  readonly owner: Owner
  readonly wake: () => void
}

const toNanos = (millis: number): bigint => BigInt(Math.round(millis)) * 1_000_000n

const isForPolling = ({ owner }: Sleeper): boolean => owner === "poll" || owner === "deadline"

/**
 * A clock that moves only when told to. Effect's TestClock wakes all that is due in one go; this wakes one sleeper at a
 * time, so that its driver can let Promises settle in between.
 */
export class VirtualClock implements Clock {
  readonly #start: number
  #now: number
  /** The latest first, and among equals the one that began to sleep last. */
  readonly #sleepers: Array<Sleeper> = []

  constructor(start: number) {
    this.#start = start
    this.#now = start
  }

  readonly currentTimeMillisUnsafe = (): number => this.#now
  readonly currentTimeNanosUnsafe = (): bigint => toNanos(this.#now)
  readonly monotonicTimeNanosUnsafe = (): bigint => toNanos(this.#now - this.#start)
  readonly currentTimeMillis: Effect.Effect<number> = Effect.sync(this.currentTimeMillisUnsafe)
  readonly currentTimeNanos: Effect.Effect<bigint> = Effect.sync(this.currentTimeNanosUnsafe)
  readonly monotonicTimeNanos: Effect.Effect<bigint> = Effect.sync(this.monotonicTimeNanosUnsafe)

  readonly sleep = (duration: Duration.Duration): Effect.Effect<void> =>
    Effect.withFiber((fiber) =>
      Effect.callback((resume) => {
        const millis = Math.ceil(Duration.toMillis(duration))
        if (millis <= 0) return resume(Effect.yieldNow)
        const owner = fiber.getRef(IsDeadline) ? "deadline" : fiber.getRef(Owner)
        const sleeper = { at: this.#now + millis, owner, wake: () => resume(Effect.void) } satisfies Sleeper
        this.#sleepers.splice(this.#sleepers.findLastIndex(({ at }) => at > sleeper.at) + 1, 0, sleeper)
        return Effect.sync(() => {
          const index = this.#sleepers.lastIndexOf(sleeper)
          if (index !== -1) this.#sleepers.splice(index, 1)
        })
      })
    )

  /** Everyone who is asleep. */
  owners(): Array<Owner> {
    return this.#sleepers.map(({ owner }) => owner)
  }

  /** Wakes the next sleeper if it is due by `limit`, and otherwise moves to `limit`. Tells whether one woke. */
  step(limit: number): boolean {
    const next = this.#sleepers.at(-1)
    if (next === undefined || next.at > limit) {
      this.#now = Math.max(this.#now, limit)
      return false
    }
    this.#sleepers.pop()
    this.#now = Math.max(this.#now, next.at)
    next.wake()
    return true
  }

  /**
   * Lets the waiting long polls last until `limit`, or until anybody else is due, as if Telegram had held them for that
   * long. They are then overdue, and wake in their order: each poll before its own deadline.
   */
  skipPolls(limit: number): void {
    const due = this.#sleepers.findLast((sleeper) => !isForPolling(sleeper))?.at ?? limit
    this.#now = Math.max(this.#now, Math.min(limit, due))
  }
}
