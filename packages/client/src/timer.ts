import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { Roster } from "./roster.ts"

interface Alarm {
  readonly at: number
  readonly ring: () => void
}

/** Alarms of one length. They fall due in the order they were set, so one sleeping fiber serves them all. */
interface Queue {
  readonly alarms: Roster<Alarm>
  sleeper: Fiber.Fiber<void> | undefined
}

/** Marks the sleeps that stand for deadlines, so that a test's clock can tell them from waits for something to do. */
export const IsDeadline: Context.Reference<boolean> = Context.Reference("telefect/IsDeadline", {
  defaultValue: () => false
})

/**
 * Deadlines on Effect's Clock. Nearly every deadline is cancelled, and `Effect.timeout` would spend two fibers and a
 * system timer on each. With none set, nothing keeps the process alive.
 */
export class Timer {
  readonly #clock: Clock.Clock
  readonly #fork: (effect: Effect.Effect<void>) => Fiber.Fiber<void>
  readonly #queues = new Map<number, Queue>()

  constructor(context: Context.Context<never>) {
    this.#clock = Context.get(context, Clock.Clock)
    this.#fork = Effect.runForkWith(Context.add(context, IsDeadline, true))
  }

  /** Milliseconds on a clock that never jumps. Only differences mean anything. */
  now(): number {
    return Number(this.#clock.monotonicTimeNanosUnsafe()) / 1e6
  }

  /** Calls `ring` after `millis`, unless the returned function is called first. */
  set(millis: number, ring: () => void): () => void {
    const running = this.#queues.get(millis)
    const queue = running ?? { alarms: new Roster<Alarm>(), sleeper: undefined }
    const alarm = queue.alarms.add({ at: this.now() + millis, ring })
    if (running === undefined) {
      this.#queues.set(millis, queue)
      queue.sleeper = this.#fork(this.#sleep(millis, queue, millis))
    }
    return () => {
      if (!queue.alarms.remove(alarm) || queue.alarms.size > 0) return
      this.#retire(millis, queue)
      queue.sleeper?.interruptUnsafe()
    }
  }

  /** Runs `effect`; after `millis` it is interrupted and `orElse` takes its place, unless `more` then grants it further time. */
  within<A, E, R, B, E2>(
    millis: number,
    effect: Effect.Effect<A, E, R>,
    orElse: () => Effect.Effect<B, E2>,
    more?: () => number
  ): Effect.Effect<A | B, E | E2, R> {
    return Effect.withFiber<A | B, E | E2, R>((parent) => {
      const child = Effect.runForkWith(parent.context as Context.Context<R>)(effect)
      return (
        child.pollUnsafe() ??
        Effect.callback<A | B, E | E2>((resume) => {
          let expired = false
          const ring = (): void => {
            const further = more?.() ?? 0
            if (further > 0) return void (cancel = this.set(further, ring))
            expired = true
            child.interruptUnsafe()
          }
          let cancel = this.set(millis, ring)
          child.addObserver((exit) => {
            cancel()
            resume(expired && exit._tag === "Failure" ? Effect.suspend(orElse) : exit)
          })
          return Effect.suspend(() => Fiber.interrupt(child))
        })
      )
    })
  }

  /** The same for work that needs no fiber: `begin` starts it, and gives the way to abandon it. */
  withinCallback<A, E, E2>(
    millis: number,
    begin: (resume: (outcome: Effect.Effect<A, E>) => void) => () => void,
    orElse: () => Effect.Effect<never, E2>
  ): Effect.Effect<A, E | E2> {
    return Effect.callback<A, E | E2>((resume) => {
      const abandon = begin((outcome) => {
        cancel()
        resume(outcome)
      })
      const cancel = this.set(millis, () => {
        abandon()
        resume(orElse())
      })
      return Effect.sync(() => {
        cancel()
        abandon()
      })
    })
  }

  #sleep(length: number, queue: Queue, wait: number): Effect.Effect<void> {
    return Effect.flatMap(Effect.sleep(Math.ceil(wait)), () => {
      for (let alarm = queue.alarms.first; alarm !== undefined; alarm = queue.alarms.first) {
        const left = alarm.item.at - this.now()
        // The margin absorbs rounding in the conversion from nanoseconds.
        if (left > 0.001) return this.#sleep(length, queue, left - 0.001)
        queue.alarms.remove(alarm)
        alarm.item.ring()
      }
      this.#retire(length, queue)
      return Effect.void
    })
  }

  #retire(length: number, queue: Queue): void {
    if (this.#queues.get(length) === queue) this.#queues.delete(length)
  }
}
