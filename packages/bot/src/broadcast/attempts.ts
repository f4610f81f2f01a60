import type { Message } from "@telefect/api"
import { serviceOf, type TelegramError } from "@telefect/client"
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

/** Makes one call of a broadcast. `onHeld` is told when this chat alone has to wait, after a 429 to a reply. */
export type Deliver = (call: OutboxCall, destination: Destination, onHeld: () => void) => Effect.Effect<Delivery>

/** Makes each call in its turn and as often as is safe. Once `ending` opens, one in flight is finished and no other made. */
export const pacedDelivery = (parts: BroadcastParts, pacer: Pacer, share: Share, ending: Latch.Latch): Deliver => {
  const { env, storage, settings, deliverer } = parts
  const { client } = parts.sender
  const once = serviceOf((method, params) => client.executeUntyped(method, params, ONE_TRY), client.getFile, client)

  const attempt = Effect.fnUntraced(function* (call: OutboxCall, to: Destination) {
    const cost = costOf(call)
    yield* Effect.raceFirst(ending.await, pacer.turn(share, to.chat_id, cost))
    if (ending.isOpen() || env.life.stopping) return KEPT
    pacer.discount()
    const result = yield* Effect.result(deliverer.callUnsafe(once, addressedTo(to, call)))
    if (result._tag === "Failure") {
      pacer.failed(to.chat_id, result.failure)
      return { _tag: "Refused", error: result.failure } satisfies Delivery
    }
    // A send follows a migrated group by itself.
    const chat_id = ([result.success].flat()[0] as Partial<Message> | undefined)?.chat?.id ?? to.chat_id
    pacer.sent(chat_id, cost)
    return { _tag: "Sent", to: { ...to, chat_id } } satisfies Delivery
  }, Effect.scoped)

  /** Telegram has the same words for the chat that a copy comes from. Taken for the recipient's, they would empty a list. */
  const isSourceGone = ({ params }: OutboxCall, error: TelegramError): Effect.Effect<boolean> => {
    if (params.from_chat_id === undefined || outcomeOf(error) !== "gone") return Effect.succeed(false)
    const source = client.executeUntyped("get_chat", { chat_id: params.from_chat_id })
    return Effect.match(source, { onSuccess: () => false, onFailure: (other) => outcomeOf(other) === "gone" })
  }

  return Effect.fnUntraced(function* (call, destination, onHeld): Effect.fn.Return<Delivery> {
    let to = { ...destination, chat_id: storage.supergroups.current(destination.chat_id) }
    for (let attempts = 0; ;) {
      const delivery: Delivery = yield* attempt(call, to)
      if (delivery._tag !== "Refused") return delivery
      const { error } = delivery
      if (isChatHeld(error)) onHeld()
      if (error.is("Flood") || error.is("Unauthorized")) continue
      if (++attempts >= ATTEMPTS) return delivery
      if (isUnsent(error) || (isOutage(error) && settings.retry.outcome_unknown === true)) continue
      const { reason } = error as TelegramError
      if (reason._tag === "Migrated") to = { ...to, chat_id: reason.migrate_to_chat_id }
      else return (yield* isSourceGone(call, error)) ? { _tag: "SourceGone", error } : delivery
    }
  })
}
