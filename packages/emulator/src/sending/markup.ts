import type { InlineKeyboardButton } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import { type Params, wellFormed } from "../wire/params.ts"
import { badRequest } from "../wire/refusal.ts"
import { utf8Length } from "../wire/utf8.ts"
import type { Content } from "../world/chat.ts"

const MAX_PER_ROW = 12
const MAX_BUTTONS = 300
const MAX_DATA_BYTES = 64

/** A button does one thing: the first of these that it has. */
const ACTIONS = [
  "url",
  "callback_data",
  "callback_game",
  "pay",
  "switch_inline_query",
  "switch_inline_query_chosen_chat",
  "switch_inline_query_current_chat",
  "login_url",
  "web_app",
  "copy_text"
]

const readButton = (sent: unknown): InlineKeyboardButton => {
  const refuse = (detail: string) => badRequest(`can't parse inline keyboard button: ${detail}`)
  if (!Predicate.isObject(sent)) throw refuse("InlineKeyboardButton must be an Object")
  const string = (field: string): string => {
    const value = sent[field]
    if (value === undefined) throw refuse(`Can't find field "${field}"`)
    if (typeof value !== "string" && typeof value !== "number") throw refuse(`Field "${field}" must be of type String`)
    return wellFormed(String(value))
  }

  const text = string("text")
  // An empty inline query is a real action. An empty URL or callback data is none.
  const action = ACTIONS.find((name) => name in sent && (sent[name] !== "" || name.startsWith("switch_inline_query")))
  if (action === undefined) throw refuse("Text buttons are unallowed in the inline keyboard")
  if (text === "") throw badRequest("inline keyboard button text must be non-empty")
  if (action === "callback_data" && utf8Length(string(action)) > MAX_DATA_BYTES) throw badRequest("BUTTON_DATA_INVALID")
  if (action === "url" && !/^(?:tg:\S+|(?:https?:\/\/)?[^\s./:]+\.\S+)$/i.test(string(action))) {
    throw badRequest("BUTTON_URL_INVALID")
  }
  return {
    text,
    ...("icon_custom_emoji_id" in sent && { icon_custom_emoji_id: string("icon_custom_emoji_id") }),
    ...("style" in sent && { style: string("style") }),
    [action]: action === "url" || action === "callback_data" ? string(action) : sent[action]
  } as InlineKeyboardButton
}

const readRows = (sent: unknown): Array<Array<InlineKeyboardButton>> => {
  if (!Array.isArray(sent) || !sent.every(Array.isArray)) {
    throw badRequest('field "inline_keyboard" of the InlineKeyboardMarkup must be an Array of Arrays')
  }
  let room = MAX_BUTTONS
  return sent
    .map((row) => {
      const kept = row.slice(0, Math.min(MAX_PER_ROW, room)).map(readButton)
      room -= kept.length
      return kept
    })
    .filter((row) => row.length > 0)
}

/** Reads `reply_markup`. Only an inline keyboard shows in the Message; other markup is accepted unless `inline_only`. */
export const readMarkup = (params: Params, inline_only: boolean): Content => {
  if (!params.has("reply_markup")) return {}
  const markup = params.json("reply_markup")
  if (markup === undefined) throw badRequest("can't parse reply keyboard markup JSON object")
  if (!Predicate.isObject(markup)) throw badRequest("object expected as reply markup")
  const inline_keyboard = "inline_keyboard" in markup ? readRows(markup.inline_keyboard) : []
  if (inline_keyboard.length > 0) return { reply_markup: { inline_keyboard } }
  if (inline_only && (markup.keyboard || markup.remove_keyboard || markup.force_reply)) {
    throw badRequest("inline keyboard expected")
  }
  return {}
}
