import type { MessageEntity, ParseMode } from "@telefect/api"
import { type Params, wellFormed } from "../wire/params.ts"
import { badRequest, notModelled } from "../wire/refusal.ts"
import { utf8Length } from "../wire/utf8.ts"
import type { Content } from "../world/chat.ts"
import { cleanText, type FormattedText } from "./clean-text.ts"
import { readEntities } from "./entities.ts"

const MAX_RAW_BYTES = 32_768
const PARSE_MODES = ["html", "markdown", "markdownv2"]

/** Limits count code points, not UTF-16 units. */
export const isLongerThan = (text: string, limit: number): boolean =>
  text.length > limit && Array.from(text).length > limit

/** The names of the parameters that together make one formatted text. */
export interface TextFields {
  readonly text: string
  readonly parse_mode: string
  readonly entities: string
}

/** Reads any formatted text: a poll's question, an explanation, a quote. Its length is for the caller to check. */
export const readFormatted = (params: Params, fields: TextFields): FormattedText => {
  const sent = params.raw(fields.text)
  if (utf8Length(sent) > MAX_RAW_BYTES) throw badRequest("text is too long")
  const parse_mode = params.raw(fields.parse_mode).toLowerCase()
  if (sent !== "" && parse_mode !== "" && parse_mode !== "none") {
    if (!PARSE_MODES.includes(parse_mode)) throw badRequest("unsupported parse_mode")
    if (!sent.isWellFormed()) throw badRequest("text must be encoded in UTF-8")
    throw notModelled("parse_mode", "sendMessage")
  }
  return cleanText(wellFormed(sent), readEntities(sent, params.json(fields.entities)))
}

/** How a user formats what they type. */
export interface UserFormatting {
  /** Reads the text as markup, which stands in for the formatting menu of a Telegram app. */
  readonly parse_mode?: ParseMode | undefined
  readonly entities?: ReadonlyArray<MessageEntity> | undefined
}

/** What a user types, as Telegram stores it. */
export const userText = (text: string, { entities }: UserFormatting = {}): FormattedText => cleanText(text, entities)

export const textContent = ({ text, entities }: FormattedText, too_long = "message is too long"): Content => {
  if (text === "") throw badRequest("text must be non-empty")
  if (isLongerThan(text, 4096)) throw badRequest(too_long)
  return { text, ...(entities.length > 0 && { entities }) }
}

export const captionContent = ({ text, entities }: FormattedText): Content => {
  if (isLongerThan(text, 1024)) throw badRequest("message caption is too long")
  return { ...(text !== "" && { caption: text }), ...(entities.length > 0 && { caption_entities: entities }) }
}

/** Reads `text`, `parse_mode` and `entities`. Sends and edits word the refusal of a long text differently. */
export const readText = (_method: string, params: Params, too_long?: string): Content => {
  if (!params.has("text")) throw badRequest("message text is empty")
  return textContent(readFormatted(params, { text: "text", parse_mode: "parse_mode", entities: "entities" }), too_long)
}

/** Reads `caption`, `parse_mode` and `caption_entities`. */
export const readCaption = (_method: string, params: Params): Content =>
  captionContent(readFormatted(params, { text: "caption", parse_mode: "parse_mode", entities: "caption_entities" }))
