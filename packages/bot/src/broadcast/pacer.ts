import { backoff, type CallOptions, type TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import { BotError } from "../bot-error.ts"
import type { Runtime } from "../runtime.ts"
import { type Holder, Locks } from "../store/locks.ts"
import { Budget, Spacing } from "./budget.ts"
import { isChatHeld, isOutage } from "./outcome.ts"

/** Telegram allows about 30. The rest is for replies that start while a second is under way. */
export const USUAL_RATE = 25
/** A call is tried once. The client would wait chat by chat, and here everything must wait together. */
export const ONE_TRY: CallOptions = { retry: { attempts: 1, max_flood_wait: 1 } }

const SECOND = 1000
/** A group takes 20 messages a minute. */
const GROUP_REST = 3000

/** One broadcast's place in the queue. */
export class Share {
  readonly id: string
  readonly per_second: number
  readonly spacing: Spacing = new Spacing()

  constructor(id: string, per_second: number) {
    this.id = id
    this.per_second = per_second
  }
}

/** Says when the next call of any of a bot's broadcasts may be made. */
export class Pacer {
  readonly #runtime: Runtime
  readonly #budget = new Budget()
  readonly #locks = new Locks()
  /** When each chat may be written to again, roughly the earliest first. */
  readonly #resting = new Map<number, number>()
  readonly #reachable = Latch.makeUnsafe(true)
  #held_until = -Infinity
  #failures = 0
  #seen: number
  #seen_at: number

  constructor(runtime: Runtime) {
    this.#runtime = runtime
    this.#seen = runtime.deliveries
    this.#seen_at = runtime.timer.now()
  }

  /** Waits until `count` messages may go to a chat. The chat is the holder's until `leave`. */
  turn(share: Share, chat_id: number, count: number, holder: Holder): Effect.Effect<void> {
    const { timer } = this.#runtime
    const shared = Effect.gen({ self: this }, function* () {
      const limit = Math.max(USUAL_RATE, share.per_second)
      yield* this.#until((now) => {
        this.#countReplies(now)
        return now < this.#held_until ? this.#held_until - now : this.#budget.wait(now, count, limit)
      })
      this.#budget.spend(timer.now(), count, limit)
      share.spacing.spend(timer.now(), count, share.per_second)
    })
    // Only one call of each broadcast stands in the shared queue, so that they take turns.
    const own = Effect.andThen(
      this.#until((now) => share.spacing.wait(now)),
      this.#locks.with("all", shared)
    )
    return this.#locks
      .take(`chat ${chat_id}`, holder)
      .pipe(
        Effect.andThen(this.#until((now) => (this.#resting.get(chat_id) ?? now) - now)),
        Effect.andThen(this.#locks.with(`broadcast ${share.id}`, own))
      )
  }

  leave(holder: Holder): void {
    this.#locks.releaseAll(holder)
  }

  /** The delivery that was just counted is a broadcast's, and no reply to leave room for. */
  discount(): void {
    this.#seen++
  }

  /** Notes messages that have reached a chat. */
  sent(chat_id: number, count: number): void {
    this.#failures = 0
    this.#rest(chat_id, count * (chat_id < 0 ? GROUP_REST : SECOND))
  }

  /** Holds back whatever would only fail in the same way. */
  failed(chat_id: number, error: TelegramError): void {
    const runtime = this.#runtime
    if (error.is("Unauthorized")) {
      runtime.halt(new BotError({ reason: { _tag: "Unauthorized" }, message: error.message, cause: error }))
    } else if (error.is("Flood")) {
      const seconds = Math.max(1, error.reason.retry_after)
      if (isChatHeld(error)) return this.#rest(chat_id, seconds * SECOND)
      this.#held_until = Math.max(this.#held_until, runtime.timer.now() + seconds * SECOND)
      runtime.log.warnSparingly("broadcast flood", `${error.message} Broadcasts pause for ${seconds} s.`)
    } else if (isOutage(error) && this.#reachable.closeUnsafe()) {
      runtime.log.warnSparingly("broadcast outage", `${error.message} Broadcasts pause until Telegram answers.`)
      runtime.background(this.#outlastOutage())
    }
  }

  /** Asks with a read, since a send that gets no answer costs a recipient. */
  #outlastOutage(): Effect.Effect<void> {
    const answers = Effect.match(this.#runtime.client.executeUntyped("get_me", {}, ONE_TRY), {
      onSuccess: () => true,
      onFailure: (error) => !isOutage(error)
    })
    return Effect.gen({ self: this }, function* () {
      do yield* Effect.sleep(yield* backoff(++this.#failures))
      while (!(yield* answers))
      yield* this.#reachable.open
    })
  }

  #until(wait: (now: number) => number): Effect.Effect<void> {
    const { timer, storage } = this.#runtime
    return Effect.suspend(() => {
      if (!this.#reachable.isOpen()) return Effect.andThen(this.#reachable.await, this.#until(wait))
      // What is sent while the store is down could not be noted, and a crash would repeat it.
      const millis = storage.error === undefined ? wait(timer.now()) : SECOND
      return millis > 0 ? Effect.andThen(Effect.sleep(Math.ceil(millis)), this.#until(wait)) : Effect.void
    })
  }

  #countReplies(now: number): void {
    const { deliveries } = this.#runtime
    // After a long gap, only a part of them fell in the last second.
    const recent = (deliveries - this.#seen) / Math.max(1, (now - this.#seen_at) / SECOND)
    this.#budget.note(now, Math.round(recent))
    this.#seen = deliveries
    this.#seen_at = now
  }

  #rest(chat_id: number, millis: number): void {
    const now = this.#runtime.timer.now()
    for (const [id, until] of this.#resting) {
      if (until > now) break
      this.#resting.delete(id)
    }
    this.#resting.delete(chat_id)
    this.#resting.set(chat_id, now + millis)
  }
}
