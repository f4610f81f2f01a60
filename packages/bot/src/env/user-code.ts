import type { Update } from "@telefect/api"
import { messageOf, type Redact, TelegramError, TgBotClient, type Timer } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { BotError } from "../model/bot-error.ts"
import type { Ctx } from "../model/ctx.ts"
import { type Provide, settle } from "../model/eventually.ts"
import type { Lifetime } from "./lifetime.ts"
import type { Log } from "./log.ts"

/** What the error hook is told. */
export interface ErrorReport {
  /** What was thrown, or a `TelegramError`. */
  readonly error: unknown
  /** Where it happened. Later versions may add stages. */
  readonly stage: "handler" | "delivery" | "update" | "poll" | "commands" | "store" | "source" | "start"
  /** The update concerned, if there is one. */
  readonly update: Update | undefined
  /** The turn's context, if there is one. */
  readonly ctx: Ctx | undefined
}

/** The settings for running a user's functions. */
export interface UserCodeSettings {
  readonly handler_timeout: number
  readonly error_hook: ((report: ErrorReport) => unknown) | undefined
  readonly poll: { readonly on_error: "stop" | "continue" }
}

/** Gives a user's Effect a client and a scope. Its other services are in the bot's context, as its type demands. */
export const provideWith = (client: TgBotClient, effect: Parameters<Provide>[0]): ReturnType<Provide> =>
  Effect.scoped(Effect.provideService(effect, TgBotClient, client)) as ReturnType<Provide>

interface Needs {
  readonly timer: Timer
  readonly log: Log
  readonly life: Lifetime
  readonly redact: Redact
}

/** Runs a user's handlers and hooks within their time, and deals with their failures. */
export class UserCode {
  readonly #env: Needs
  readonly #settings: UserCodeSettings
  readonly #client: TgBotClient

  constructor(env: Needs, settings: UserCodeSettings, client: TgBotClient) {
    this.#env = env
    this.#settings = settings
    this.#client = client
  }

  /** Runs what `start` begins to its end, or fails it at `handler_timeout`. The time that `waits` excuses does not count. */
  withinTimeout<A>(start: () => Effect.Effect<A, unknown>, waits?: { excuse(): number }): Effect.Effect<A, unknown> {
    return Effect.suspend(() => {
      const started = start()
      // A plain function has finished by now, and needs no fiber or deadline.
      if (Exit.isExit(started)) return started
      const { handler_timeout } = this.#settings
      const late = () =>
        Effect.fail(new Cause.TimeoutError(`Interrupted after ${handler_timeout / 1000} s, the handler_timeout`))
      return this.#env.timer.within(handler_timeout, started, late, waits && (() => waits.excuse()))
    })
  }

  /** Runs a function that belongs to no turn. It may give a value, a Promise or an Effect. */
  run(call: () => unknown): Effect.Effect<unknown, unknown> {
    return this.withinTimeout(() => settle(call(), (effect) => provideWith(this.#client, effect)))
  }

  /** Tells the error hook. A hook that fails is logged, and changes nothing else. */
  report(stage: ErrorReport["stage"], error: unknown, update?: Update, ctx?: Ctx): Effect.Effect<void> {
    const hook = this.#settings.error_hook
    if (hook === undefined) return Effect.void
    const warn = (cause: Cause.Cause<unknown>) =>
      Effect.sync(() =>
        this.#env.log.warnSparingly("error_hook", `The error_hook itself failed: ${Cause.pretty(cause)}`)
      )
    return this.run(() => hook({ stage, error, update, ctx })).pipe(Effect.catchCause(warn), Effect.asVoid)
  }

  /** Logs a failed handler. `subject` says which: "on_message failed on update 7". */
  logFailure(subject: string, cause: Cause.Cause<unknown>): void {
    const error = Cause.squash(cause)
    this.#env.log.write("Error", `${subject}: ${error instanceof TelegramError ? error.message : Cause.pretty(cause)}`)
  }

  /** Applies `poll.on_error` to a handler's failure. */
  applyOnError(subject: string, update_id: number, cause: Cause.Cause<unknown>): void {
    if (this.#settings.poll.on_error === "continue") return
    const { life, redact } = this.#env
    const error = Cause.squash(cause)
    const printed = Cause.pretty(cause)
    life.halt(
      new BotError({
        reason: { _tag: "HandlerFailed", update_id },
        message: `The bot stopped because ${subject}: ${redact(messageOf(error))}. To keep it running when a handler fails, set poll: { on_error: "continue" }.`,
        // Node prints the cause of an unhandled rejection, and a handler's own error may quote a URL with the token.
        cause: redact(printed) === printed ? error : new Error(redact(printed))
      })
    )
  }
}
