import { IsDeadline } from "@telefect/client"
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"

/** A clock, and the way to put it ahead. */
export interface ShiftableClock {
  readonly clock: Clock.Clock
  /** Puts the wall time this far ahead of the base clock's, and wakes what falls due. */
  readonly shift: (total_millis: number) => void
}

/** The clock of a program that provides none. */
export const realClock = (): Clock.Clock => Effect.runSync(Clock.clockWith(Effect.succeed))

/** Monotonic time and deadlines stay with `base`, so that a jump times no request and no handler out. */
export const shiftableClock = (base: Clock.Clock): ShiftableClock => {
  const sleepers = new Set<() => void>()
  let ahead = 0
  /** The sum of the jumps forward: setting the clock back makes no sleep longer. */
  let skipped = 0

  const elapsed = (): number => Number(base.monotonicTimeNanosUnsafe()) / 1e6 + skipped
  const jumped = Effect.callback<boolean>((resume) => {
    const wake = (): void => resume(Effect.succeed(true))
    sleepers.add(wake)
    return Effect.sync(() => void sleepers.delete(wake))
  })
  const sleepUntil = (due: number, left: number): Effect.Effect<void> =>
    Effect.flatMap(Effect.raceFirst(Effect.as(base.sleep(Duration.millis(left)), false), jumped), (has_jumped) => {
      const rest = due - elapsed()
      return has_jumped && rest > 0 ? sleepUntil(due, rest) : Effect.void
    })
  const millis = (): number => base.currentTimeMillisUnsafe() + ahead
  const nanos = (): bigint => base.currentTimeNanosUnsafe() + BigInt(ahead) * 1_000_000n

  return {
    clock: {
      currentTimeMillisUnsafe: millis,
      currentTimeMillis: Effect.sync(millis),
      currentTimeNanosUnsafe: nanos,
      currentTimeNanos: Effect.sync(nanos),
      monotonicTimeNanosUnsafe: () => base.monotonicTimeNanosUnsafe(),
      monotonicTimeNanos: base.monotonicTimeNanos,
      sleep: (duration) =>
        Effect.withFiber((fiber) => {
          const length = Duration.toMillis(duration)
          return length <= 0 || fiber.getRef(IsDeadline) ? base.sleep(duration) : sleepUntil(elapsed() + length, length)
        })
    },
    shift: (total_millis) => {
      const total = Math.round(total_millis)
      skipped += Math.max(0, total - ahead)
      ahead = total
      const woken = [...sleepers]
      sleepers.clear()
      for (const wake of woken) wake()
    }
  }
}
