import { SEND_METHODS, type SendMethodName } from "@telefect/api"
import { type ApiCall, TelegramError, type TgBotClient } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { OutboxCall } from "./outbox.ts"

const lacksChat = ({ method, params }: ApiCall): boolean =>
  params.chat_id === undefined && method !== "send_gift" && SEND_METHODS[method as SendMethodName]?.[0] === "chat_id"

/**
 * Makes one call of an outbox. A group that has become a supergroup is followed to its new id, and an edit that cannot be
 * made gives way to what the call has for that case.
 */
export const deliverCall = (client: TgBotClient, call: OutboxCall): Effect.Effect<unknown, TelegramError> => {
  const { method, params, otherwise } = call
  if (lacksChat(call)) {
    const description = "This update has no chat to reply in. Give the response a chat_id"
    return Effect.fail(new TelegramError({ method, reason: { _tag: "InvalidCall" }, description }))
  }
  return Effect.catch(client.executeUntyped(method, params), (error) => {
    if (otherwise !== undefined && error.is("CannotEdit", "MessageNotFound", "TooLong", "Migrated")) {
      return Effect.map(
        Effect.forEach(otherwise, (each) => deliverCall(client, each)),
        (results) => results.at(-1)
      )
    }
    // The chat already shows what the edit asked for.
    if (error.is("NotModified")) return Effect.succeed(true)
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

/** Delivers an outbox in order. A call that fails is reported, and the ones after it still go. */
export const deliver = (
  client: TgBotClient,
  outbox: ReadonlyArray<OutboxCall>,
  admit: (call: ApiCall) => boolean,
  report: (error: TelegramError) => Effect.Effect<void>,
  from: number = 0
): Effect.Effect<void> => {
  const call = outbox[from]
  if (call === undefined) return Effect.void
  const rest = (): Effect.Effect<void> => deliver(client, outbox, admit, report, from + 1)
  if (!admit(call)) return rest()
  return Effect.matchEffect(deliverCall(client, call), {
    onSuccess: rest,
    onFailure: (error) => Effect.flatMap(report(error), rest)
  })
}
