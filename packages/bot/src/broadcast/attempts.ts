import type { Message } from "@telefect/api"
import { serviceOf, type TelegramError, type TgBotClient } from "@telefect/client"
import * as Effect from "effect/Effect"
import type * as Latch from "effect/Latch"
import type { Destination } from "../model/destination.ts"
import type { OutboxCall } from "../model/outbox-call.ts"
import { addressedTo, costOf } from "./message.ts"
import { isChatHeld, isOutage, isUnsent, outcomeOf } from "./outcome.ts"
import { ONE_TRY, type Pacer, type Share } from "./pacer.ts"
import type { BroadcastParts } from "./parts.ts"

/** Ends a call that keeps failing although Telegram answers, after about seven minutes. An outage uses up one. */
const ATTEMPTS = 40

/** What became of a call. `to` is where it went in the end. */
export type Delivery =
  | { readonly _tag: "Sent"; readonly to: Destination }
  | { readonly _tag: "Refused" | "SourceGone"; readonly error: TelegramError }
  | { readonly _tag: "Kept" }

const KEPT: Delivery = { _tag: "Kept" }

/** Makes the calls of one broadcast, each in its turn and as often as is safe. */
export class Attempts {
  readonly #parts: BroadcastParts
  readonly #pacer: Pacer
  readonly #share: Share
  readonly #ending: Latch.Latch
  readonly #client: TgBotClient

  /** Once `ending` opens, a call in flight is finished and no other is made. */
  constructor(parts: BroadcastParts, pacer: Pacer, share: Share, ending: Latch.Latch) {
    const { client } = parts.sender
    this.#parts = parts
    this.#pacer = pacer
    this.#share = share
    this.#ending = ending
    this.#client = serviceOf((method, params) => client.executeUntyped(method, params, ONE_TRY), client.getFile, client)
  }

  /** `onHeld` is told when this chat alone has to wait, after a 429 to a reply. */
  deliver(call: OutboxCall, destination: Destination, onHeld: () => void): Effect.Effect<Delivery> {
    const { storage, settings } = this.#parts
    return Effect.gen({ self: this }, function* () {
      let to = { ...destination, chat_id: storage.supergroups.current(destination.chat_id) }
      for (let attempts = 0; ;) {
        const delivery = yield* this.#attempt(call, to)
        if (delivery._tag !== "Refused") return delivery
        const { error } = delivery
        if (isChatHeld(error)) onHeld()
        if (error.is("Flood") || error.is("Unauthorized")) continue
        if (++attempts >= ATTEMPTS) return delivery
        if (isUnsent(error) || (isOutage(error) && settings.retry.outcome_unknown === true)) continue
        const { reason } = error as TelegramError
        if (reason._tag === "Migrated") to = { ...to, chat_id: reason.migrate_to_chat_id }
        else return (yield* this.#isSourceGone(call, error)) ? { _tag: "SourceGone", error } : delivery
      }
    })
  }

  #attempt(call: OutboxCall, to: Destination): Effect.Effect<Delivery> {
    const parts = this.#parts
    const pacer = this.#pacer
    const cost = costOf(call)
    const send = (): Effect.Effect<Delivery> => {
      if (this.#ending.isOpen() || parts.env.life.stopping) return Effect.succeed(KEPT)
      pacer.discount()
      return Effect.match(parts.deliverer.call(this.#client, addressedTo(to, call)), {
        onSuccess: (result) => {
          // A send follows a migrated group by itself.
          const chat_id = ([result].flat()[0] as Partial<Message> | undefined)?.chat?.id ?? to.chat_id
          pacer.sent(chat_id, cost)
          return { _tag: "Sent", to: { ...to, chat_id } }
        },
        onFailure: (error) => {
          pacer.failed(to.chat_id, error)
          return { _tag: "Refused", error }
        }
      })
    }
    const turn = Effect.raceFirst(this.#ending.await, pacer.turn(this.#share, to.chat_id, cost))
    return Effect.scoped(Effect.flatMap(turn, send))
  }

  /** Telegram has the same words for the chat that a copy comes from. Taken for the recipient's, they would empty a list. */
  #isSourceGone({ params }: OutboxCall, error: TelegramError): Effect.Effect<boolean> {
    if (params.from_chat_id === undefined || outcomeOf(error) !== "gone") return Effect.succeed(false)
    return Effect.match(this.#parts.sender.client.executeUntyped("get_chat", { chat_id: params.from_chat_id }), {
      onSuccess: () => false,
      onFailure: (other) => outcomeOf(other) === "gone"
    })
  }
}
