import { IsDeadline } from "@telefect/client"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Scheduler from "effect/Scheduler"

/** How often a request looks for wake-ups that were lost, and whether it may end. */
const TICK = 20
const LONGEST_TIMER = 2 ** 31 - 1

/** The part of a Worker's execution context that lets a request outlast its answer. */
export interface WorkerContext {
  waitUntil(promise: Promise<unknown>): void
}

interface WakeUp {
  readonly at: number
  /** Whether it stands for work under way, such as a call's deadline, as opposed to a wait for something to do. */
  readonly is_work: boolean
  readonly ring: () => void
}

/**
 * Carries one bot across the requests of workerd, which drops a request's timers and I/O when it ends, and cancels one
 * that has neither. A bot's work does not keep to requests: the end of one turn starts the next, and deadlines share a
 * timer. So a request lasts until the bot is at rest, and meanwhile rings the timers that ended requests took with them.
 */
export class WorkerRequests {
  /** What the bot must run with, for its timers to be known here. */
  readonly context: Context.Context<never>
  readonly #clock = Context.get(Context.empty(), Clock.Clock)
  readonly #wakeUps = new Set<WakeUp>()
  readonly #hasTurns: () => boolean
  #unanswered = 0

  constructor(hasTurns: () => boolean) {
    this.#hasTurns = hasTurns
    const sleep = (duration: Duration.Duration): Effect.Effect<void> =>
      Effect.withFiber((fiber) =>
        Effect.callback((resume) => {
          const millis = Duration.toMillis(duration)
          return Effect.sync(this.#after(millis, millis <= 0 || fiber.getRef(IsDeadline), () => resume(Effect.void)))
        })
      )
    this.context = Context.make(Clock.Clock, Object.assign(Object.create(this.#clock) as Clock.Clock, { sleep })).pipe(
      Context.add(Scheduler.Scheduler, new Scheduler.MixedScheduler("async", (task) => this.#after(0, true, task)))
    )
  }

  /** Runs one request's work. Without the Worker's context, only a late answer can keep the request alive. */
  during<A>(work: () => Promise<A>, worker: Partial<WorkerContext> | undefined): Promise<A> {
    this.#unanswered++
    this.#ringOverdue()
    const ticker = setInterval(() => this.#ringOverdue(), TICK)
    const answer = work().finally(() => this.#unanswered--)
    const ended = answer.finally(async () => {
      while (!this.#isAtRest()) await new Promise((resolve) => setTimeout(resolve, TICK))
      clearInterval(ticker)
    })
    if (typeof worker?.waitUntil !== "function") return ended
    worker.waitUntil(ended)
    return answer
  }

  #isAtRest(): boolean {
    return this.#unanswered === 0 && !this.#hasTurns() && ![...this.#wakeUps].some(({ is_work }) => is_work)
  }

  #after(millis: number, is_work: boolean, task: () => void): () => void {
    const cancel = (): boolean => (clearTimeout(timer), this.#wakeUps.delete(wake_up))
    const ring = (): void => void (cancel() && task())
    const wake_up = { at: this.#clock.currentTimeMillisUnsafe() + millis, is_work, ring }
    const timer = millis > LONGEST_TIMER ? undefined : setTimeout(ring, millis)
    this.#wakeUps.add(wake_up)
    return cancel
  }

  #ringOverdue(): void {
    const now = this.#clock.currentTimeMillisUnsafe()
    for (const { ring } of [...this.#wakeUps].filter(({ at }) => at <= now)) ring()
  }
}
