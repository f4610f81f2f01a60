import { backoff, type TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Env } from "../env/env.ts"
import { BotError } from "../model/bot-error.ts"

/** How long another poller is put up with. A deploy's old and new processes overlap for less. */
const CONFLICT_LIMIT = 60_000
/** Two pollers take turns at succeeding, so a conflict is over only after this long without a 409. */
const CONFLICT_GAP = 30_000
const CONFLICT_BACKOFF_CAP = 5000

const fatal = (
  _tag: "Unauthorized" | "NotFound" | "Conflict" | "WebhookActive",
  cause: TelegramError,
  message: string
) => Effect.fail(new BotError({ reason: { _tag }, message, cause }))

const WEBHOOK =
  "This bot has a webhook, so it cannot poll: it is probably deployed elsewhere. Use another token here, or take its updates over with poll: { delete_webhook: true }."

const CONFLICT = `Something else has been polling with this bot_token for ${CONFLICT_LIMIT / 1000} s. Telegram allows one poller: stop the other, or give each its own bot.`

type Needs = Pick<Env, "log" | "timer" | "user">

/** Decides what it means when a poll, or a call that a source needs to start, has failed: how long to pause, or that the bot must stop. */
export class PollErrors {
  /** The latest failure, until a call succeeds. */
  current: TelegramError | undefined
  readonly #env: Needs
  #failures = 0
  #conflict: { readonly since: number; last: number; eased: boolean } | undefined
  #hasSucceeded = false
  #hasPolled = false
  #warned = false

  constructor(env: Needs) {
    this.#env = env
  }

  /** Whether Telegram has been asked, and has yet to answer for the first time. */
  get isStartFailing(): boolean {
    return this.current !== undefined && !this.#hasSucceeded
  }

  /** Notes a call that succeeded. */
  cleared(by: "poll" | "start"): void {
    if (this.#warned) this.#env.log.write("Info", "Telegram is answering again.")
    if (this.#conflict !== undefined) this.#conflict.eased = true
    this.current = undefined
    this.#failures = 0
    this.#warned = false
    this.#hasSucceeded = true
    this.#hasPolled ||= by === "poll"
  }

  /** Reports a failure, and gives the milliseconds to pause for. */
  pauseAfter(error: TelegramError): Effect.Effect<number, BotError> {
    return Effect.suspend(() => {
      this.current = error
      if (error.is("Unauthorized")) return fatal("Unauthorized", error, error.message)
      if (error.is("NotFound") && !this.#hasSucceeded) return fatal("NotFound", error, error.message)
      if (error.is("WebhookActive") && !this.#hasPolled) return fatal("WebhookActive", error, WEBHOOK)
      const isConflict = error.is("Conflict", "WebhookActive")
      if (isConflict && this.#conflictLasts()) {
        return error.is("Conflict") ? fatal("Conflict", error, CONFLICT) : fatal("WebhookActive", error, WEBHOOK)
      }
      const text = `${error.message} The bot keeps trying.`
      if (this.#env.log.warnSparingly(`poll ${error.reason._tag}`, text)) this.#warned = true
      const pause =
        error.reason._tag === "Flood"
          ? Effect.succeed(Math.max(1, error.reason.retry_after) * 1000)
          : backoff(++this.#failures + 1, isConflict ? CONFLICT_BACKOFF_CAP : undefined)
      return Effect.andThen(this.#env.user.report("poll", error), pause)
    })
  }

  #conflictLasts(): boolean {
    const now = this.#env.timer.now()
    const old = this.#conflict
    const since = old === undefined || (old.eased && now - old.last > CONFLICT_GAP) ? now : old.since
    this.#conflict = { since, last: now, eased: false }
    return now - since >= CONFLICT_LIMIT
  }
}
