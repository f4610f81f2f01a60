import type { CallbackQuery, InlineKeyboardMarkup, Message } from "@telefect/api"
import * as Effect from "effect/Effect"
import * as Hash from "effect/Hash"
import type { Ctx } from "../model/ctx.ts"
import type { AnyMiddleware } from "../model/middleware.ts"
import { BotResponse } from "../model/response.ts"
import { type TapMemory, tapMemory } from "./tap-memory.ts"

/** For each keyboard that was used, the data that may still act on its message. */
let used: TapMemory<ReadonlyArray<string>> | undefined

const dataIn = (markup: unknown): Array<string> =>
  (markup as InlineKeyboardMarkup | undefined)?.inline_keyboard?.flat().flatMap((b) => b.callback_data ?? []) ?? []

/** A message that is edited to show the next question has a new keyboard, whose buttons may act once in their turn. */
const keyboardOf = ({ inline_message_id, message }: CallbackQuery): string => {
  if (message === undefined) return `${inline_message_id}`
  const { chat, business_connection_id, message_id, ephemeral_message_id, edit_date, text, caption, reply_markup } =
    message as Message
  const version = Hash.string(JSON.stringify([edit_date, text, caption, reply_markup]))
  return [chat.id, business_connection_id, message_id, ephemeral_message_id, version].join()
}

const removal = (ctx: Ctx, { from }: CallbackQuery): BotResponse => {
  const { chat, ephemeral_message_id } = ctx.message ?? {}
  if (chat === undefined || ephemeral_message_id === undefined) return ctx.editKeyboard(undefined)
  const message = { chat_id: chat.id, receiver_user_id: from.id, ephemeral_message_id }
  return BotResponse.call("edit_ephemeral_message_reply_markup", message)
}

const redrawnData = (responses: ReadonlyArray<BotResponse>, { inline_message_id }: CallbackQuery): Array<string> =>
  responses.flatMap((response) =>
    response.kind === "call" && response.params.inline_message_id === inline_message_id
      ? dataIn(response.params.reply_markup)
      : []
  )

/**
 * Lets one tap on a keyboard through, whoever makes it and whichever of its one-shot buttons it is on. Memory stops the taps
 * that are already on their way. After a restart, the keyboard's absence from the tapped message does.
 */
export const onceInline: AnyMiddleware = ({ update, ctx }, next) => {
  const tap = update as CallbackQuery & { readonly data: string }
  const memory = (used ??= tapMemory())
  const key = keyboardOf(tap)
  const is_shown = ctx.message === undefined || dataIn(ctx.message.reply_markup).includes(tap.data)
  if (!is_shown || memory.get(ctx, key)?.includes(tap.data) === false) return ctx.ignore
  memory.set(ctx, key, [])
  // Before the handler, so that a keyboard which that draws stays. A message that cannot be edited still gets its one tap.
  return Effect.ignore(ctx.sendEffect(removal(ctx, tap))).pipe(
    Effect.flatMap(() => next.effect()),
    Effect.map((responses) => {
      // Telegram does not show an inline message, so only the handler's own edit tells of its next keyboard.
      if (tap.inline_message_id !== undefined) {
        const fresh = redrawnData(responses, tap).filter((data) => data !== tap.data)
        memory.set(ctx, key, fresh)
      }
      return responses
    })
  )
}
