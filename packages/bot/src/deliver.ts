import { type Message, SEND_METHODS, type SendMethodName } from "@telefect/api"
import { type ApiCall, onOutcome, TelegramError, type TgBotClient } from "@telefect/client"
import * as Effect from "effect/Effect"
import { timedCall } from "./events/timers.ts"
import type { OutboxCall } from "./outbox.ts"
import { deletionOf } from "./responses/message-ref.ts"
import type { Runtime } from "./runtime.ts"

/** What a delivery needs from its turn. */
export interface Courier {
  readonly client: TgBotClient
  /** Whether the call should still be made. */
  admit(call: ApiCall): boolean
  refused(error: TelegramError): Effect.Effect<void>
}

const lacksChat = ({ method, params }: ApiCall): boolean =>
  params.chat_id === undefined && method !== "send_gift" && SEND_METHODS[method as SendMethodName]?.[0] === "chat_id"

/** The timers that delete what a call has sent or edited. A copy's result has its id alone. */
const scheduleDeletion = ({ storage }: Runtime, { params, delete_after }: OutboxCall, result: unknown): void => {
  const messages = [result].flat().filter((item): item is Partial<Message> => typeof item === "object")
  const timers = messages.map(({ message_id, business_connection_id, chat }) =>
    timedCall(storage, delete_after!, {
      ...deletionOf({
        chat_id: chat?.id ?? (params.chat_id as number),
        message_id: message_id!,
        business_connection_id
      }),
      is_optional: true
    })
  )
  storage.write(timers)
}

const attempt = (client: TgBotClient, call: OutboxCall): Effect.Effect<unknown, TelegramError> => {
  const { method, params, otherwise } = call
  if (lacksChat(call)) {
    const description = "This update has no chat to reply in. Give the response a chat_id"
    return Effect.fail(new TelegramError({ method, reason: { _tag: "InvalidCall" }, description }))
  }
  return Effect.catch(client.executeUntyped(method, params), (error) => {
    if (otherwise !== undefined && error.is("CannotEdit", "MessageNotFound", "TooLong", "Migrated")) {
      return Effect.map(
        Effect.forEach(otherwise, (each) => attempt(client, each)),
        (results) => results.at(-1)
      )
    }
    // The chat already shows what was asked for.
    if (error.is("NotModified") || (call.is_optional && error.is("MessageNotFound"))) return Effect.succeed(true)
    // Only a new message can follow: the ids of old ones mean nothing in the supergroup.
    return error.is("Migrated") && method.startsWith("send_")
      ? client.executeUntyped(method, {
          ...params,
          chat_id: error.reason.migrate_to_chat_id,
          reply_parameters: undefined
        })
      : Effect.fail(error)
  })
}

/**
 * Makes one call of an outbox. A group that has become a supergroup is followed to its new id, and an edit that cannot be
 * made gives way to what the call has for that case.
 */
export const deliverCall = (
  runtime: Runtime,
  client: TgBotClient,
  call: OutboxCall
): Effect.Effect<unknown, TelegramError> => {
  runtime.deliveries++
  if (call.delete_after === undefined) return attempt(client, call)
  return Effect.tap(attempt(client, call), (result) => Effect.sync(() => scheduleDeletion(runtime, call, result)))
}

/**
 * Delivers an outbox in order. A call that fails is reported, and the ones after it still go. `afterEach` is told when
 * one is done with, and gives what to wait for before the next, or `false` to leave the rest.
 */
export const deliver = (
  runtime: Runtime,
  outbox: ReadonlyArray<OutboxCall>,
  courier: Courier,
  afterEach?: (index: number) => Effect.Effect<void> | false,
  from: number = 0
): Effect.Effect<void> => {
  const call = outbox[from]
  if (call === undefined) return Effect.void
  const rest = (): Effect.Effect<void> => {
    const wait = afterEach?.(from) ?? Effect.void
    return wait === false
      ? Effect.void
      : Effect.flatMapEager(wait, () => deliver(runtime, outbox, courier, afterEach, from + 1))
  }
  const doubt = runtime.peers?.assure()
  if (doubt !== undefined) return Effect.flatMap(doubt, () => deliver(runtime, outbox, courier, afterEach, from))
  if (!courier.admit(call)) return rest()
  return onOutcome(
    deliverCall(runtime, courier.client, call),
    // Effect wraps a handler that takes no argument, in a way that keeps a literal of its own alive.
    (_result) => rest(),
    (error) => Effect.flatMap(courier.refused(error), rest)
  )
}
