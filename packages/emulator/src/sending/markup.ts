import * as Predicate from "effect/Predicate"
import type { Params } from "../wire/params.ts"
import { badRequest } from "../wire/refusal.ts"
import type { Content } from "../world/content.ts"
import type { ReplyKeyboard } from "../world/events/messages.ts"
import { readInlineRows } from "./inline-keyboard.ts"
import { readReplyKeyboard } from "./reply-keyboard.ts"

/** A call's `reply_markup`: an inline keyboard, which is part of the message, or a reply keyboard, which is not. */
export interface Keyboards {
  readonly inline: Content
  readonly reply_keyboard?: ReplyKeyboard | undefined
}

export const readKeyboards = (params: Params, inline_only: boolean): Keyboards => {
  if (!params.has("reply_markup")) return { inline: {} }
  const markup = params.json("reply_markup")
  if (markup === undefined) throw badRequest("can't parse reply keyboard markup JSON object")
  if (!Predicate.isObject(markup)) throw badRequest("object expected as reply markup")
  const inline_keyboard = "inline_keyboard" in markup ? readInlineRows(markup.inline_keyboard) : []
  if (inline_keyboard.length > 0) return { inline: { reply_markup: { inline_keyboard } } }
  const reply_keyboard = readReplyKeyboard(markup)
  if (inline_only && reply_keyboard !== undefined) throw badRequest("inline keyboard expected")
  return { inline: {}, reply_keyboard }
}

/** Reads `reply_markup`. Only an inline keyboard shows in the Message; other markup is accepted unless `inline_only`. */
export const readMarkup = (params: Params, inline_only: boolean): Content => readKeyboards(params, inline_only).inline
