import * as Effect from "effect/Effect"
import { backoff } from "./backoff.ts"
import { ChatActionBudget } from "./chat-actions.ts"
import { FloodHolds, type Place } from "./flood.ts"
import type { Method, Params } from "./method.ts"
import { onOutcome } from "./on-outcome.ts"
import { TelegramError } from "./telegram-error.ts"
import type { Timer } from "./timer.ts"

/** The retry settings of one call, with every default filled in. */
export interface RetryPolicy {
  readonly attempts: number
  readonly outcome_unknown: boolean
  readonly max_flood_wait: number
}

/** How a bot's client differs from a plain one. */
export interface Patience {
  /** Replaces the default of `retry.attempts`. Failures during an outage, when no call at all succeeds, are free. */
  readonly attempts: number
  /** Told of each wait before another attempt. */
  readonly onRetry: (error: TelegramError, millis: number) => Effect.Effect<void>
  /** Told of each attempt that fails, whatever comes next. */
  readonly onFailure?: ((error: TelegramError) => void) | undefined
  /** Told of each 429 that holds a chat. */
  readonly onHold?: ((chat: string, millis: number) => void) | undefined
}

/** One call, as the retry layer sees it. */
export interface Attempt<A> {
  readonly method: Method
  readonly params: Params
  readonly policy: RetryPolicy
  /** Whether an outage uses up no attempts. */
  readonly outlasts_outage: boolean
  readonly run: Effect.Effect<A, TelegramError>
  /** Gives the error to fail with, if the call's body cannot be sent a second time. */
  readonly unrepeatable?: ((error: TelegramError) => TelegramError | undefined) | undefined
}

// Keeps a 429 that asks for no wait from becoming a hot loop.
const MIN_FLOOD_WAIT = 1000

const isSafeToRepeat = (error: TelegramError, { method, policy }: Attempt<unknown>): boolean =>
  error.is("Unreachable", "Unavailable") || (error.is("OutcomeUnknown") && (method.is_read || policy.outcome_unknown))

const chatOf = ({ chat_id }: Params): string | undefined =>
  typeof chat_id === "number" || typeof chat_id === "string" || typeof chat_id === "bigint" ? `${chat_id}` : undefined

const dropped = Effect.succeed(true as const)

/** The one retry layer: waits out 429s chat by chat, and repeats what is safe to repeat. */
export class Retries {
  readonly #timer: Timer
  readonly #onRetry: Patience["onRetry"]
  readonly #patience: Patience | undefined
  readonly #holds: FloodHolds
  readonly #actions = new ChatActionBudget()
  #tickets = 0
  #successes = 0

  constructor(timer: Timer, onRetry: Patience["onRetry"], patience?: Patience) {
    this.#patience = patience
    this.#timer = timer
    this.#onRetry = onRetry
    this.#holds = new FloodHolds(timer)
  }

  /** Holds a chat's calls for at least this long. */
  hold(chat: string, millis: number): void {
    this.#holds.hold(chat, millis)
  }

  /** Begins a call, and runs it to its end. A preview that is dropped gives `true`, as it would have if sent. */
  runUnsafe<A>(attempt: Attempt<A>): Effect.Effect<A | true, TelegramError> {
    const { method, params } = attempt
    const chat = chatOf(params)
    if (chat === undefined) return this.#try(attempt, undefined, 0, 0)
    if (!method.is_preview) this.#actions.clear(chat)
    else if (this.#holds.isHeld(chat)) return dropped
    else if (params.action !== undefined && !this.#actions.admit(chat, params, this.#timer.now())) return dropped
    const place = { chat, ticket: this.#tickets++ }
    return Effect.onExitPrimitive(this.#try(attempt, place, 0, 0), () => void this.#holds.leave(place))
  }

  /** `failures` sets the pause before the next attempt; `counted` of them count against the limit. */
  #try<A>(
    attempt: Attempt<A>,
    place: Place | undefined,
    failures: number,
    counted: number,
    successes: number = this.#successes
  ): Effect.Effect<A | true, TelegramError> {
    const send = onOutcome(
      attempt.run,
      (result): Effect.Effect<A | true, TelegramError> => {
        this.#successes++
        return Effect.succeed(result)
      },
      (error): Effect.Effect<A | true, TelegramError> => {
        this.#patience?.onFailure?.(error)
        if (error.reason._tag === "Flood") {
          const millis = Math.max(MIN_FLOOD_WAIT, error.reason.retry_after * 1000)
          if (place !== undefined) {
            this.hold(place.chat, millis)
            this.#patience?.onHold?.(place.chat, millis)
          }
          if (attempt.method.is_preview) return dropped
          const failure = millis > attempt.policy.max_flood_wait ? error : attempt.unrepeatable?.(error)
          if (failure !== undefined) return Effect.fail(failure)
          const again = Effect.suspend(() => this.#try(attempt, place, failures, counted))
          return Effect.andThen(this.#onRetry(error, millis), place ? again : Effect.delay(again, millis))
        }
        const isOutage = attempt.outlasts_outage && successes === this.#successes
        const count = isOutage ? counted : counted + 1
        if (!isSafeToRepeat(error, attempt) || count >= attempt.policy.attempts) return Effect.fail(error)
        const failure = attempt.unrepeatable?.(error)
        if (failure !== undefined) return Effect.fail(failure)
        const seen = this.#successes
        const again = Effect.suspend(() => this.#try(attempt, place, failures + 1, count, seen))
        return Effect.flatMap(backoff(failures + 1), (millis) =>
          Effect.andThen(this.#onRetry(error, millis), Effect.delay(again, millis))
        )
      }
    )
    return place !== undefined && this.#holds.isHeld(place.chat) ? this.#afterHold(attempt, place, send) : send
  }

  #afterHold<A>(
    { method, policy }: Attempt<A>,
    place: Place,
    send: Effect.Effect<A | true, TelegramError>
  ): Effect.Effect<A | true, TelegramError> {
    if (method.is_preview) return dropped
    const left = this.#holds.remaining(place.chat)
    if (left <= policy.max_flood_wait) return Effect.andThen(this.#holds.wait(place), send)
    const retry_after = Math.ceil(left / 1000)
    const description = `Telegram has asked for no calls to this chat for another ${retry_after} s`
    return Effect.fail(new TelegramError({ method: method.name, reason: { _tag: "Flood", retry_after }, description }))
  }
}
