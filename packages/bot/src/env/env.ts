import { type Redact, redactor, Timer } from "@telefect/client"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as Redacted from "effect/Redacted"
import { Lifetime } from "./lifetime.ts"
import { Log } from "./log.ts"
import type { Meter } from "./meter.ts"
import { Observer } from "./observer.ts"
import { Progress } from "./progress.ts"
import type { UserCode } from "./user-code.ts"

/** What surrounds every stage of one running bot. Nothing in it is shared with another bot. */
export interface Env {
  readonly bot_id: number
  /** The user's services, clock and logger. */
  readonly context: Context.Context<never>
  readonly fork: <A, E>(effect: Effect.Effect<A, E>) => Fiber.Fiber<A, E>
  /** The wall clock, in milliseconds since 1970. For durations, use the timer's. */
  readonly now: () => number
  readonly timer: Timer
  readonly progress: Progress
  readonly life: Lifetime
  readonly redact: Redact
  readonly log: Log
  readonly observer: Observer | undefined
  readonly meter: Meter | undefined
  readonly user: UserCode
  /** Waits for something that only the real world can bring. A test's virtual clock stands still meanwhile. */
  readonly outside: <A>(start: () => PromiseLike<A>) => Effect.Effect<A, unknown>
}

/** All of an `Env` but the user's code, which needs the bot's client. */
export const baseEnv = (
  bot_token: Redacted.Redacted,
  context: Context.Context<never>,
  meter: Meter | undefined
): Omit<Env, "user"> => {
  const clock = Context.get(context, Clock.Clock)
  const observer = Context.get(context, Observer)
  const timer = new Timer(context)
  const progress = new Progress(timer)
  const redact = redactor(bot_token)
  return {
    bot_id: Number.parseInt(Redacted.value(bot_token)),
    context,
    fork: Effect.runForkWith(context),
    now: () => clock.currentTimeMillisUnsafe(),
    timer,
    progress,
    life: new Lifetime(context, progress),
    redact,
    log: new Log(meter?.logContext ?? context, redact, timer),
    observer,
    meter,
    outside: (start) =>
      Effect.callback((resume) => {
        const promise = start()
        observer?.waitsFor(promise)
        promise.then(
          (value) => resume(Effect.succeed(value)),
          (error) => resume(Effect.fail(error))
        )
      })
  }
}
