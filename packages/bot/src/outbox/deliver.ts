import { type Message, SEND_METHODS, type SendMethodName } from "@telefect/api"
import { type ApiCall, onOutcome, type OwnedOptions, TelegramError, type TgBotClient } from "@telefect/client"
import * as Effect from "effect/Effect"
import { deletionOf } from "../model/message-ref.ts"
import type { OutboxCall } from "../model/outbox-call.ts"
import { randomId } from "../store/keys.ts"
import type { RowValue } from "../store/row.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreEntry } from "../store/store.ts"

/** The turn on whose behalf calls are made. */
export interface Caller {
  readonly client: TgBotClient
  /** Says whose the calls are. */
  readonly options?: OwnedOptions
  /** What to wait for before the call at `index`, if anything. With `is_stored`, the outbox is in the turn's row. */
  before?(outbox: ReadonlyArray<OutboxCall>, index: number, is_stored: boolean): Effect.Effect<unknown> | undefined
  /** Whether the call should still be made. */
  admit(call: ApiCall): boolean
  refused(error: TelegramError, call?: OutboxCall): Effect.Effect<void>
}

const lacksChat = ({ method, params }: ApiCall): boolean =>
  params.chat_id === undefined && method !== "send_gift" && SEND_METHODS[method as SendMethodName]?.[0] === "chat_id"

/** The row of a timer that makes one call. */
export const timedCall = (storage: Storage, millis: number, call: OutboxCall): StoreEntry => [
  storage.timers.keyOf(storage.now + millis, randomId()),
  JSON.stringify({ outbox: [call] } satisfies RowValue)
]

/** The timers that delete what a call has sent or edited. A copy's result has its id alone. */
const scheduleDeletion = (storage: Storage, { params, delete_after }: OutboxCall, result: unknown): void => {
  const messages = [result].flat().filter((item): item is Partial<Message> => typeof item === "object")
  const timers = messages.map(({ message_id, business_connection_id, chat }) => {
    const message = { chat_id: chat?.id ?? (params.chat_id as number), message_id: message_id!, business_connection_id }
    return timedCall(storage, delete_after!, { ...deletionOf(message), is_optional: true })
  })
  storage.journal.writeUnsafe(timers)
}

const attempt = (
  client: TgBotClient,
  call: OutboxCall,
  owned: OwnedOptions | undefined
): Effect.Effect<unknown, TelegramError> => {
  const { method, params, otherwise } = call
  const options = call.at_least_once ? { ...owned, retry: { outcome_unknown: true } } : owned
  if (lacksChat(call)) {
    const description = "This update has no chat to reply in. Give the response a chat_id"
    return Effect.fail(new TelegramError({ method, reason: { _tag: "InvalidCall" }, description }))
  }
  return Effect.catch(client.executeUntyped(method, params, options), (error) => {
    if (otherwise !== undefined && error.is("CannotEdit", "MessageNotFound", "TooLong", "Migrated")) {
      return Effect.map(
        Effect.forEach(otherwise, (each) => attempt(client, each, options)),
        (results) => results.at(-1)
      )
    }
    // The chat already shows what was asked for.
    if (error.is("NotModified") || (call.is_optional && error.is("MessageNotFound"))) return Effect.succeed(true)
    // Only a new message can follow: the ids of old ones mean nothing in the supergroup.
    if (!error.is("Migrated") || !method.startsWith("send_")) return Effect.fail(error)
    const moved = { ...params, chat_id: error.reason.migrate_to_chat_id, reply_parameters: undefined }
    return client.executeUntyped(method, moved, options)
  })
}

/** Carries outboxes to Telegram. */
export class Deliverer {
  readonly #storage: Storage

  constructor(storage: Storage) {
    this.#storage = storage
  }

  /**
   * Makes one call. A group that has become a supergroup is followed to its new id, and an edit that cannot be made gives
   * way to what the call has for that case.
   */
  call(client: TgBotClient, call: OutboxCall, options?: OwnedOptions): Effect.Effect<unknown, TelegramError> {
    const made = attempt(client, call, options)
    if (call.delete_after === undefined) return made
    return Effect.tap(made, (sent) => Effect.sync(() => scheduleDeletion(this.#storage, call, sent)))
  }

  /**
   * Begins to deliver an outbox in order. A call that fails is reported, and the ones after it still go. `afterEach` is
   * told when one is done with, and gives what to wait for before the next, or `false` to leave the rest.
   */
  deliverUnsafe(
    outbox: ReadonlyArray<OutboxCall>,
    caller: Caller,
    afterEach?: (index: number) => Effect.Effect<void> | false,
    from: number = 0
  ): Effect.Effect<void> {
    const call = outbox[from]
    if (call === undefined) return Effect.void
    // With no parameter, Effect would wrap it in a way that keeps the turn in memory for longer.
    const rest = (_result?: unknown): Effect.Effect<void> => {
      const wait = afterEach?.(from) ?? Effect.void
      return wait === false
        ? Effect.void
        : Effect.flatMapEager(wait, () => this.deliverUnsafe(outbox, caller, afterEach, from + 1))
    }
    const first = caller.before?.(outbox, from, afterEach !== undefined) ?? this.#storage.lease.renewal()
    if (first !== undefined) return Effect.flatMap(first, () => this.deliverUnsafe(outbox, caller, afterEach, from))
    if (!caller.admit(call)) return rest()
    const refused = (error: TelegramError) => Effect.flatMap(caller.refused(error, call), rest)
    return onOutcome(this.call(caller.client, call, caller.options), rest, refused)
  }
}
