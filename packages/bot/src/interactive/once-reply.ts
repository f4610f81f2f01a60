import type { Message } from "@telefect/api"
import { removeKeyboard } from "@telefect/content"
import * as Effect from "effect/Effect"
import type { AnyMiddleware } from "../model/middleware.ts"
import type { BotResponse } from "../model/response.ts"
import { type TapMemory, tapMemory } from "./tap-memory.ts"

/** A press is an ordinary message, which names no keyboard: only its time tells a slip from a new press. */
const SAME_PRESS_SECONDS = 3

/** The date of each user's latest press that acted. */
let pressed: TapMemory<number> | undefined

const TAKES_NO_KEYBOARD = /^send_(?:chat_action|media_group|invoice|game|checklist|gift|.*_draft)$/

const canRemove = (response: BotResponse): boolean =>
  response.kind === "send" &&
  !TAKES_NO_KEYBOARD.test(response.method) &&
  response.params.chat_id === undefined &&
  response.params.reply_markup === undefined

const setsKeyboard = (response: BotResponse): boolean =>
  response.kind === "send" && "keyboard" in Object(response.params.reply_markup)

/** Only a message can take a reply keyboard away, so the handler's first is made to. */
const removing = (responses: Array<BotResponse>, { chat }: Message): Array<BotResponse> => {
  const carrier = responses.find(canRemove)
  if (carrier?.kind !== "send" || responses.some(setsKeyboard)) return responses
  const reply_markup = removeKeyboard({ selective: chat.type !== "private" })
  return responses.with(responses.indexOf(carrier), { ...carrier, params: { ...carrier.params, reply_markup } })
}

/** Lets a user's press of the button `id` through, and drops those that repeat it at once. */
export const onceReply =
  (id: string): AnyMiddleware =>
  ({ update, ctx }, next) => {
    const message = update as Message
    const memory = (pressed ??= tapMemory())
    const key = [id, message.chat.id, ctx.sender?.id].join()
    // Telegram's date, and not the clock: the second press may have waited for a slow handler.
    if (message.date - (memory.get(ctx, key) ?? -Infinity) <= SAME_PRESS_SECONDS) return ctx.ignore
    memory.set(ctx, key, message.date)
    return Effect.map(next.effect(), (responses) => removing(responses, message))
  }
