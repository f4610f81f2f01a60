import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import { backoff } from "../backoff.ts"
import type { TelegramError } from "../telegram-error.ts"
import type { Timer } from "../timer.ts"

/** Failures in this many chats in a row, or this many calls without an answer, are not the calls' own fault. */
const FEW = 3
const SILENCE = 2000
const LONGEST_PAUSE = 5000
/** Until a call has succeeded again, they go this far apart. */
const BETWEEN_TRIALS = 1000
/** After an outage this many calls go at first, and one more for each answer, lest a server that is just back be swamped. */
const FIRST_WINDOW = 8
/** Slow calls, such as uploads, fill that window for no longer than this. */
const WINDOW_LASTS = 10_000

/** Whether a failure is the network's or the server's, whatever the call was. */
export const isOutage = (error: TelegramError): boolean =>
  error.is("Unreachable", "Unavailable", "OutcomeUnknown", "BadResponse", "LoggedOut")

/** What an outage needs of its sender. */
export interface OutageParts {
  /** Makes a cheap read, for the nth time in a row. It fails only if Telegram does not answer. */
  probe(nth: number): Effect.Effect<void, TelegramError>
  readonly timer: Timer
  fork(effect: Effect.Effect<void>): Fiber.Fiber<void>
  /** The probe has failed, or with no error, sending goes on. */
  onChange(error: TelegramError | undefined): void
}

/**
 * Keeps the backlog out of an outage, where each send would end in doubt. At the first sign of one, sending pauses until
 * a probe is answered, which after a lone failure takes one round trip.
 */
export class Outage {
  readonly #parts: OutageParts
  /** For the first few chats: how many calls have failed there since any call was answered. */
  readonly #failed = new Map<string | undefined, number>()
  #probing: Fiber.Fiber<void> | undefined
  #isPaused = false
  #isDown = false
  /** Pauses since any call was answered. A server may answer probes and fail sends. */
  #pauses = 0
  #trial_at = -Infinity
  #heard_at = 0
  #window = 0
  #window_until = -Infinity

  constructor(parts: OutageParts) {
    this.#parts = parts
  }

  /** Whether it is more than a suspicion. */
  get isDown(): boolean {
    return this.#isDown || this.#failed.size >= FEW
  }

  /** Milliseconds until a call may go, while `in_flight` others are under way. */
  wait(now: number, in_flight: number): number {
    if (in_flight === 0) this.#heard_at = now
    // A stall shows no failure until the first deadline.
    else if (in_flight >= FEW && now - this.#heard_at > SILENCE) this.#pause()
    if (this.#isPaused) return Infinity
    if (this.#failed.size >= FEW) return this.#trial_at - now
    return in_flight >= this.#window ? Math.max(0, this.#window_until - now) : 0
  }

  /** How many calls in a row have failed in a chat. */
  failuresIn(chat: string | undefined): number {
    return this.#failed.size === 0 ? 0 : (this.#failed.get(chat) ?? 0)
  }

  admitted(now: number): void {
    this.#trial_at = now + BETWEEN_TRIALS
  }

  answered(): void {
    this.#heard_at = this.#parts.timer.now()
    this.#window++
    if (this.#failed.size === 0) return
    this.#failed.clear()
    this.#pauses = 0
  }

  failed(chat: string | undefined): void {
    if (this.#failed.size < FEW || this.#failed.has(chat)) this.#failed.set(chat, this.failuresIn(chat) + 1)
    this.#pause()
  }

  /** Stops probing. A later failure starts it again. */
  close(): void {
    this.#probing?.interruptUnsafe()
    this.#isPaused = false
  }

  #pause(): void {
    if (this.#isPaused) return
    this.#isPaused = true
    const { probe, timer, fork, onChange } = this.#parts
    const probing = Effect.gen({ self: this }, function* () {
      yield* this.#failed.size >= FEW ? Effect.sleep(yield* backoff(++this.#pauses, LONGEST_PAUSE)) : Effect.yieldNow
      for (let nth = 1; ; nth++) {
        const result = yield* Effect.result(probe(nth))
        if (result._tag === "Success") break
        this.#isDown = true
        onChange(result.failure)
        yield* Effect.sleep(yield* backoff(nth, LONGEST_PAUSE))
      }
      if (this.isDown) {
        this.#window = FIRST_WINDOW
        this.#window_until = timer.now() + WINDOW_LASTS
      }
      this.#isPaused = this.#isDown = false
      this.#heard_at = this.#trial_at = timer.now()
      onChange(undefined)
    })
    this.#probing = fork(probing)
  }
}
