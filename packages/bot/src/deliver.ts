import { SEND_METHODS, type SendMethodName } from "@telefect/api"
import { type ApiCall, TelegramError, type TgBotClient } from "@telefect/client"
import * as Effect from "effect/Effect"

const lacksChat = ({ method, params }: ApiCall): boolean =>
  params.chat_id === undefined && method !== "send_gift" && SEND_METHODS[method as SendMethodName]?.[0] === "chat_id"

/** Makes one call of an outbox. A group that has become a supergroup is followed to its new id. */
export const deliverCall = (client: TgBotClient, call: ApiCall): Effect.Effect<unknown, TelegramError> => {
  const { method, params } = call
  if (lacksChat(call)) {
    const description = "This update has no chat to reply in. Give the response a chat_id"
    return Effect.fail(new TelegramError({ method, reason: { _tag: "InvalidCall" }, description }))
  }
  return Effect.catch(client.executeUntyped(method, params), (error) =>
    // Only a new message can follow: the ids of old ones mean nothing in the supergroup.
    error.is("Migrated") && method.startsWith("send_") && params.reply_parameters === undefined
      ? client.executeUntyped(method, { ...params, chat_id: error.reason.migrate_to_chat_id })
      : Effect.fail(error)
  )
}

/** Delivers an outbox in order. A call that fails is reported, and the ones after it still go. */
export const deliver = (
  client: TgBotClient,
  outbox: ReadonlyArray<ApiCall>,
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
    // The chat already shows what the edit asked for.
    onFailure: (error) => (error.is("NotModified") ? rest() : Effect.flatMap(report(error), rest))
  })
}
