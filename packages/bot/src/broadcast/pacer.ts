import type { Message } from "@telefect/api"
import { type CallOwner, costOf, OWNER, type Spacing, TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Latch from "effect/Latch"
import * as Scope from "effect/Scope"
import type * as Semaphore from "effect/Semaphore"
import { BotError } from "../model/bot-error.ts"
import type { Destination } from "../model/destination.ts"
import type { OutboxCall } from "../model/outbox-call.ts"
import { Locks } from "../store/locks.ts"
import { addressedTo } from "./message.ts"
import { outcomeOf } from "./outcome.ts"
import type { BroadcastParts } from "./parts.ts"

const SECOND = 1000
/** A group takes 20 messages a minute. */
const GROUP_REST = 3000

/** What became of a call. `to` is where it went in the end. */
export type Delivery =
  | { readonly _tag: "Sent"; readonly to: Destination }
  | { readonly _tag: "Refused" | "SourceGone"; readonly error: TelegramError }
  | { readonly _tag: "Kept" }

const KEPT: Delivery = { _tag: "Kept" }

/** One broadcast's pace. */
export interface Share {
  readonly per_second: number
  readonly spacing: Spacing
  /** Only one of its calls stands in the sender's line, so that broadcasts take turns. */
  readonly queue: Semaphore.Semaphore
  /** Once this opens, a call in flight is finished and no other is made. */
  readonly ending: Latch.Latch
}

/**
 * Keeps each broadcast to its own rate, and a chat's parts apart. What the bot as a whole may send, and what to do after
 * a 429 or in an outage, is the sender's business.
 */
export class Pacer {
  readonly #parts: BroadcastParts
  /** One for each chat. */
  readonly #locks = new Locks()
  /** When each chat may be written to again, roughly the earliest first. */
  readonly #resting = new Map<number, number>()

  constructor(parts: BroadcastParts) {
    this.#parts = parts
  }

  /** Makes one call. `onHeld` is told when this chat alone has to wait, after a 429. */
  deliver(share: Share, call: OutboxCall, destination: Destination, onHeld: () => void): Effect.Effect<Delivery> {
    const { env, storage } = this.#parts
    const to = { ...destination, chat_id: storage.supergroups.current(destination.chat_id) }
    const attempt = this.#locks.with(`${to.chat_id}`, this.#attempt(share, call, to, onHeld))
    return Effect.flatMap(attempt, (delivery): Effect.Effect<Delivery> => {
      if (delivery._tag !== "Refused") return Effect.succeed(delivery)
      const { reason, message } = delivery.error
      if (reason._tag === "Unauthorized") {
        env.life.halt(new BotError({ reason, message, cause: delivery.error }))
        return Effect.succeed(KEPT)
      }
      if (reason._tag === "Migrated" && reason.migrate_to_chat_id !== to.chat_id) {
        return this.deliver(share, call, { ...to, chat_id: reason.migrate_to_chat_id }, onHeld)
      }
      const isGone = this.#isSourceGone(call, delivery.error)
      return Effect.map(isGone, (is_gone) => (is_gone ? { ...delivery, _tag: "SourceGone" } : delivery))
    })
  }

  #attempt(share: Share, call: OutboxCall, to: Destination, onHeld: () => void): Effect.Effect<Delivery> {
    const { env, storage, client, deliverer } = this.#parts
    const { per_second, spacing, queue, ending } = share
    const cost = costOf("send", call.params)
    // What is sent while the store is down could not be noted, and a crash would repeat it.
    const spaced = this.#until((now) => (storage.journal.connection.error === undefined ? spacing.wait(now) : SECOND))
    return Effect.gen({ self: this }, function* () {
      const place = yield* Scope.fork(yield* Effect.scope)
      const leave = (): void => void env.fork(Scope.close(place, Exit.void))
      const rested = this.#until((now) => (this.#resting.get(to.chat_id) ?? now) - now)
      const turn = rested.pipe(Effect.andThen(Scope.provide(queue.takeScoped(1), place)), Effect.andThen(spaced))
      yield* Effect.raceFirst(ending.await, turn)
      let is_kept = ending.isOpen() || env.life.stopping
      if (is_kept) return KEPT
      const withdraw = Effect.suspend(() => {
        is_kept = true
        return Effect.fail(
          new TelegramError({
            method: call.method,
            reason: { _tag: "InvalidCall" },
            description: "The broadcast has ended"
          })
        )
      })
      const owner: CallOwner = {
        priority: "broadcast",
        per_second,
        during: (wait, held) =>
          Effect.raceFirst(
            Effect.andThen(ending.await, withdraw),
            held > 0
              ? Effect.andThen(
                  Effect.sync(() => (leave(), onHeld())),
                  wait
                )
              : wait
          ),
        admitted: () => (spacing.spend(env.timer.now(), cost, per_second), leave())
      }
      const result = yield* Effect.result(deliverer.call(client, addressedTo(to, call), { [OWNER]: owner }))
      if (result._tag === "Failure") return is_kept ? KEPT : ({ _tag: "Refused", error: result.failure } as const)
      // A send follows a migrated group by itself.
      const chat_id = ([result.success].flat()[0] as Partial<Message> | undefined)?.chat?.id ?? to.chat_id
      this.#rest(chat_id, cost * (chat_id < 0 ? GROUP_REST : SECOND))
      return { _tag: "Sent", to: { ...to, chat_id } } as const
    }).pipe(Effect.scoped)
  }

  /** Telegram has the same words for the chat that a copy comes from. Taken for the recipient's, they would empty a list. */
  #isSourceGone({ params }: OutboxCall, error: TelegramError): Effect.Effect<boolean> {
    if (params.from_chat_id === undefined || outcomeOf(error) !== "gone") return Effect.succeed(false)
    const source = this.#parts.client.executeUntyped("get_chat", { chat_id: params.from_chat_id })
    return Effect.match(source, { onSuccess: () => false, onFailure: (other) => outcomeOf(other) === "gone" })
  }

  #until(wait: (now: number) => number): Effect.Effect<void> {
    return Effect.suspend(() => {
      const millis = wait(this.#parts.env.timer.now())
      return millis > 0 ? Effect.andThen(Effect.sleep(Math.ceil(millis)), this.#until(wait)) : Effect.void
    })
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
