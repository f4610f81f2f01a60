import type { Update } from "@telefect/api"
import { backoff, redactor, TelegramError, Timer } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { Log, withLogging } from "../env/log.ts"
import { scrub } from "../env/scrub.ts"
import { settle } from "../model/eventually.ts"
import type { Program } from "../model/program.ts"
import type { BotInstance } from "./instance.ts"
import { launch, type Start } from "./launch.ts"
import type { Settings } from "./settings.ts"
import { type WorkerContext, WorkerRequests } from "./worker-requests.ts"

export { readAndLaunch } from "./run.ts"
export { answer } from "../source/answer.ts"

const LONGEST_PAUSE = 60_000
/** A request waits for the report, since a serverless host may freeze the process once it is answered. */
const REPORT_WITHIN = 5000

/** Starts the bot behind a webhook handler, and starts it again after a pause if that fails. */
export class Starter {
  readonly #settings: Settings
  readonly #program: Program
  /** Whether it tries again by itself, as opposed to when the bot is next asked for. */
  readonly #isEager: boolean
  readonly #timer = new Timer(Context.empty())
  readonly #requests: WorkerRequests | undefined
  #running: BotInstance<unknown> | undefined
  #attempt: Promise<BotInstance<unknown>> | undefined
  #failures = 0
  #retryAt = Infinity
  #cancelRetry: (() => void) | undefined
  #isStopped = false

  constructor(settings: Settings, program: Program, is_eager: boolean, is_worker: boolean) {
    this.#settings = settings
    this.#program = program
    this.#isEager = is_eager
    this.#requests = is_worker ? new WorkerRequests(() => this.#hasTurns()) : undefined
  }

  /** The outcome of the latest start, or of a new one if that is due. */
  bot(): Promise<BotInstance<unknown>> {
    if (this.#isStopped) return this.#attempt ?? Promise.reject(new Error("The bot was stopped before it had started."))
    return this.#attempt === undefined || this.#timer.now() >= this.#retryAt ? this.#start() : this.#attempt
  }

  /** Tells whether an update may be acknowledged. */
  take(update: Update, worker?: WorkerContext): Promise<boolean> {
    return this.#requests?.during(() => this.#take(update), worker) ?? this.#take(update)
  }

  #hasTurns(): boolean {
    const health = this.#running?.health()
    return health?.status === "running" && health.pending > 0
  }

  async #take(update: Update): Promise<boolean> {
    if (this.#isStopped) return false
    try {
      await (await this.bot()).handleUpdate(update)
      return true
    } catch {
      // A failed start was reported where it happened, and a stop is no failure.
      return false
    }
  }

  async stop(): Promise<void> {
    this.#isStopped = true
    this.#cancelRetry?.()
    const bot = await this.#attempt?.catch(() => undefined)
    await bot?.stop()
  }

  #start(): Promise<BotInstance<unknown>> {
    this.#cancelRetry?.()
    this.#retryAt = Infinity
    // A serverless host may freeze the bot's own fiber, so in an outage the handler answers 503 and starts anew.
    const start: Start<TelegramError> = { as: "webhook", onOutage: Effect.fail }
    const starting = launch(this.#settings, this.#program, start).pipe(
      // The server is the user's, and may have other bots. A failure is logged, and ends no process.
      Effect.tap((bot) => Effect.sync(() => void (this.#running = bot).done.catch(() => {}))),
      Effect.catchCause((cause) => this.#failed(cause))
    )
    this.#attempt = Effect.runPromiseWith(this.#requests?.context ?? Context.empty())(starting)
    this.#attempt.catch(() => {})
    return this.#attempt
  }

  #failed(cause: Cause.Cause<unknown>): Effect.Effect<never, unknown> {
    return Effect.gen({ self: this }, function* () {
      const { message, error } = scrub(redactor(this.#settings.bot_token), cause)
      const asked = error instanceof TelegramError && error.is("Flood") ? error.reason.retry_after * 1000 : 0
      const pause = Math.max(asked, yield* backoff(++this.#failures + 2, LONGEST_PAUSE))
      // An outage has been reported as any failed call at start is.
      if (!(error instanceof TelegramError)) yield* this.#report(message, error)
      this.#retryAt = this.#timer.now() + pause
      if (this.#isEager && !this.#isStopped) this.#cancelRetry = this.#timer.set(pause, () => void this.#start())
      return yield* Effect.fail(error)
    })
  }

  #report(message: string, error: unknown): Effect.Effect<void> {
    const { bot_token, error_hook, logger, poll } = this.#settings
    const timer = this.#timer
    return Effect.flatMap(withLogging(Context.empty(), logger, poll.log_level), (context) => {
      const log = new Log(context, redactor(bot_token), timer)
      log.write("Error", `The bot could not start: ${message}. Its webhook answers 503 until a later try succeeds.`)
      const told = Effect.suspend(() =>
        settle(error_hook?.({ stage: "start", error, update: undefined, ctx: undefined }))
      ).pipe(
        Effect.catchCause((cause) =>
          Effect.sync(() => log.write("Warn", `The error_hook itself failed: ${Cause.pretty(cause)}`))
        ),
        Effect.provideContext(context)
      )
      return Effect.asVoid(timer.within(REPORT_WITHIN, told, () => Effect.void))
    })
  }
}
