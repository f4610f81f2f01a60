import { backoff, type CallOptions, type TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type * as Scope from "effect/Scope"
import * as Semaphore from "effect/Semaphore"
import { BotError } from "../model/bot-error.ts"
import { Holder, Locks } from "../store/locks.ts"
import { Budget, type Spacing } from "./budget.ts"
import { isChatHeld, isOutage } from "./outcome.ts"
import type { BroadcastParts } from "./parts.ts"

/** Telegram allows about 30. The rest is for replies that start while a second is under way. */
export const USUAL_RATE = 25
/** A call is tried once. The client would wait chat by chat, and here everything must wait together. */
export const ONE_TRY: CallOptions = { retry: { attempts: 1, max_flood_wait: 1 } }

const SECOND = 1000
/** A group takes 20 messages a minute. */
const GROUP_REST = 3000

/** One broadcast's place in the queue. */
export interface Share {
  readonly per_second: number
  readonly queue: Semaphore.Semaphore
  readonly spacing: Spacing
}

/** Says when the next call of any of a bot's broadcasts may be made. */
export class Pacer {
  readonly #parts: BroadcastParts
  readonly #budget = new Budget()
  readonly #queue = Semaphore.makeUnsafe(1)
  /** One for each chat. */
  readonly #locks = new Locks()
  /** When each chat may be written to again, roughly the earliest first. */
  readonly #resting = new Map<number, number>()
  readonly #reachable = Latch.makeUnsafe(true)
  #held_until = -Infinity
  #failures = 0
  #seen: number
  #seen_at: number

  constructor(parts: BroadcastParts) {
    this.#parts = parts
    this.#seen = parts.sender.deliveries
    this.#seen_at = parts.env.timer.now()
  }

  /** Waits until `count` messages may go to a chat. No other call goes there until the scope closes. */
  turn(share: Share, chat_id: number, count: number): Effect.Effect<void, never, Scope.Scope> {
    const { timer } = this.#parts.env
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
      this.#queue.withPermit(shared)
    )
    const holder = Effect.acquireRelease(
      Effect.sync(() => new Holder()),
      (held) => Effect.sync(() => this.#locks.releaseAll(held))
    )
    return holder.pipe(
      Effect.flatMap((own) => this.#locks.take(`chat ${chat_id}`, own)),
      Effect.andThen(this.#until((now) => (this.#resting.get(chat_id) ?? now) - now)),
      Effect.andThen(share.queue.withPermit(own))
    )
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
    const parts = this.#parts
    if (error.is("Unauthorized")) {
      parts.env.life.halt(new BotError({ reason: { _tag: "Unauthorized" }, message: error.message, cause: error }))
    } else if (error.is("Flood")) {
      const seconds = Math.max(1, error.reason.retry_after)
      if (isChatHeld(error)) return this.#rest(chat_id, seconds * SECOND)
      this.#held_until = Math.max(this.#held_until, parts.env.timer.now() + seconds * SECOND)
      parts.env.log.warnSparingly("broadcast flood", `${error.message} Broadcasts pause for ${seconds} s.`)
    } else if (isOutage(error) && this.#reachable.closeUnsafe()) {
      parts.env.log.warnSparingly("broadcast outage", `${error.message} Broadcasts pause until Telegram answers.`)
      parts.env.life.background(this.#outlastOutage())
    }
  }

  /** Asks with a read, since a send that gets no answer costs a recipient. */
  #outlastOutage(): Effect.Effect<void> {
    const answers = Effect.match(this.#parts.sender.client.executeUntyped("get_me", {}, ONE_TRY), {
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
    const { env, storage } = this.#parts
    return Effect.suspend(() => {
      if (!this.#reachable.isOpen()) return Effect.andThen(this.#reachable.await, this.#until(wait))
      // What is sent while the store is down could not be noted, and a crash would repeat it.
      const millis = storage.journal.connection.error === undefined ? wait(env.timer.now()) : SECOND
      return millis > 0 ? Effect.andThen(Effect.sleep(Math.ceil(millis)), this.#until(wait)) : Effect.void
    })
  }

  #countReplies(now: number): void {
    const { deliveries } = this.#parts.sender
    // After a long gap, only a part of them fell in the last second.
    const recent = (deliveries - this.#seen) / Math.max(1, (now - this.#seen_at) / SECOND)
    this.#budget.note(now, Math.round(recent))
    this.#seen = deliveries
    this.#seen_at = now
  }

  #rest(chat_id: number, millis: number): void {
    const now = this.#parts.env.timer.now()
    for (const [id, until] of this.#resting) {
      if (until > now) break
      this.#resting.delete(id)
    }
    this.#resting.delete(chat_id)
    this.#resting.set(chat_id, now + millis)
  }
}
