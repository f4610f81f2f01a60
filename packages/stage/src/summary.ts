import type { CallbackQuery, Message, Update, User } from "@telefect/api"
import { shortened } from "./plain.ts"

const CONTENT = [
  "photo",
  "video",
  "animation",
  "audio",
  "voice",
  "sticker",
  "document",
  "contact",
  "location",
  "dice",
  "poll",
  "successful_payment",
  "new_chat_members",
  "left_chat_member"
] as const

const contentOf = (message: Message): string => {
  const kind = CONTENT.find((field) => field in message)?.replaceAll("_", " ")
  return message.text ?? `(${kind ?? "message"}) ${message.caption ?? ""}`
}

const labelOf = ({ message, data }: CallbackQuery): string => {
  const rows = (message as Message | undefined)?.reply_markup?.inline_keyboard ?? []
  return rows.flat().find(({ callback_data }) => callback_data === data)?.text ?? data ?? "a button"
}

/** An update's kind. */
export const kindOf = (update: object): string => Object.keys(update).find((key) => key !== "update_id") ?? "unknown"

const wordsFor = (update: Omit<Update, "update_id">): string => {
  const kind = kindOf(update)
  const payload = (update as Record<string, { readonly from?: User; readonly user?: User } | undefined>)[kind]
  const who = (payload?.from ?? payload?.user)?.first_name
  const { message, edited_message, callback_query, inline_query, chosen_inline_result } = update
  if (who === undefined) return kind.replaceAll("_", " ")
  if (message) return `${who}: ${contentOf(message)}`
  if (edited_message) return `${who} edits: ${contentOf(edited_message)}`
  if (callback_query) return `${who} taps ${labelOf(callback_query)}`
  if (inline_query) return `${who} searches for "${inline_query.query}"`
  if (chosen_inline_result) return `${who} picks ${chosen_inline_result.result_id}`
  return `${who}: ${kind.replaceAll("_", " ")}`
}

/** An update in a few words: `Ann: /start`. */
export const summaryOf = (update: Omit<Update, "update_id">): string => {
  try {
    return shortened(wordsFor(update).replace(/\s+/g, " ").trim(), 80)
  } catch {
    // An update may hold anything.
    return kindOf(update)
  }
}
