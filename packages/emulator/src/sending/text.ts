import type { MessageEntity, ParseMode } from "@telefect/api"
import { resolveMentions } from "../text/mentions.ts"
import { parseHtml } from "../text/parse-html.ts"
import { parseMarkdownV2 } from "../text/parse-markdown-v2.ts"
import { parseMarkdown } from "../text/parse-markdown.ts"
import { type Params, wellFormed } from "../wire/params.ts"
import { badRequest, Refusal } from "../wire/refusal.ts"
import { utf8Length } from "../wire/utf8.ts"
import type { Content } from "../world/content.ts"
import { cleanText, type FormattedText } from "./clean-text.ts"
import { isDetected, readEntities } from "./entities.ts"

const MAX_RAW_BYTES = 32_768

/** Telegram's limit is unpublished, and known only roughly. An entity's type, offset and length take 4 bytes each. */
const MAX_ENTITY_BYTES = 9500
const BYTES_PER_ENTITY = 12

const PARSERS: ReadonlyMap<string, (source: string) => FormattedText> = new Map([
  ["html", parseHtml],
  ["markdown", parseMarkdown],
  ["markdownv2", parseMarkdownV2]
])

/** Limits count code points, not UTF-16 units. */
export const isLongerThan = (text: string, limit: number): boolean =>
  text.length > limit && Array.from(text).length > limit

/** The names of the parameters that together make one formatted text. */
export interface TextFields {
  readonly text: string
  readonly parse_mode: string
  readonly entities: string
}

/** A real parse mode overrides any entities. */
const parse = (sent: string, parse_mode: string, entities: unknown): FormattedText => {
  const mode = parse_mode.toLowerCase()
  if (sent === "" || mode === "" || mode === "none") {
    return { text: wellFormed(sent), entities: sent === "" ? [] : readEntities(sent, entities) }
  }
  const parser = PARSERS.get(mode)
  if (parser === undefined) throw badRequest("unsupported parse_mode")
  if (!sent.isWellFormed()) throw badRequest("text must be encoded in UTF-8")
  return parser(sent)
}

const sizeOf = ({ url = "", language = "" }: MessageEntity): number => BYTES_PER_ENTITY + utf8Length(url + language)

/** Reads any formatted text: a poll's question, an explanation, a quote. Its length is for the caller to check. */
export const readFormatted = (params: Params, fields: TextFields): FormattedText => {
  const sent = params.raw(fields.text)
  if (utf8Length(sent) > MAX_RAW_BYTES) throw badRequest("text is too long")
  const parsed = parse(sent, params.raw(fields.parse_mode), params.json(fields.entities))
  const formatted = cleanText(parsed.text, resolveMentions(parsed.entities))
  const size = formatted.entities.reduce((sum, entity) => sum + (isDetected(entity.type) ? 0 : sizeOf(entity)), 0)
  if (size > MAX_ENTITY_BYTES) throw badRequest("ENTITIES_TOO_LONG")
  return formatted
}

/** How a user formats what they type. */
export interface UserFormatting {
  /** Reads the text as markup, which stands in for the formatting menu of a Telegram app. */
  readonly parse_mode?: ParseMode | undefined
  readonly entities?: ReadonlyArray<MessageEntity> | undefined
}

/** What a user types, as Telegram stores it. A user is mentioned by a `text_mention` entity that holds them whole. */
export const userText = (text: string, { parse_mode, entities = [] }: UserFormatting = {}): FormattedText => {
  const users = new Map(entities.map(({ user }) => [user?.id, user]))
  const withUser = (entity: MessageEntity): MessageEntity => {
    if (entity.user === undefined) return entity
    const user = users.get(entity.user.id)
    if (user !== undefined) return { ...entity, user }
    throw new Error(
      'A user cannot type a tg://user link. Pass an entity: { type: "text_mention", offset, length, user }.'
    )
  }
  try {
    const parsed = parse(text, parse_mode ?? "", entities)
    return cleanText(parsed.text, parsed.entities.map(withUser))
  } catch (cause) {
    if (!(cause instanceof Refusal)) throw cause
    const reason = cause.message.replace("Bad Request: ", "")
    throw new Error(`A user cannot send this text (${reason}). Correct it, or its parse_mode or entities.`, { cause })
  }
}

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
