import type { MessageEntity } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import { checkUrl, customEmojiMark, dateTimeMark, isDateTimeFormat, linkMark, mentionOf } from "../text/links.ts"
import type { Mark } from "../text/markup.ts"
import { wellFormed } from "../wire/params.ts"
import { badRequest } from "../wire/refusal.ts"
import { utf8Length } from "../wire/utf8.ts"

type Sent = Readonly<Record<string, unknown>>

const DETECTED = ["mention", "hashtag", "cashtag", "bot_command", "url", "email", "phone_number", "bank_card_number"]

/** Telegram finds these itself, and discards any that the sender supplies. */
export const isDetected = (type: string): boolean => DETECTED.includes(type)

const refuse = (detail: string) => badRequest(`can't parse MessageEntity: ${detail}`)

const stringField = (sent: Sent, name: string, fallback?: string): string => {
  const value = sent[name] === undefined ? fallback : sent[name]
  if (value === undefined) throw refuse(`Can't find field "${name}"`)
  if (typeof value !== "string" && typeof value !== "number") throw refuse(`Field "${name}" must be of type String`)
  return wellFormed(String(value))
}

const integerField = (sent: Sent, name: string): number => {
  const value = sent[name]
  if (value === undefined) throw refuse(`Can't find field "${name}"`)
  if (typeof value !== "string" && typeof value !== "number") throw refuse(`Field "${name}" must be of type Number`)
  if (!/^-?\d{1,15}$/.test(String(value))) throw refuse(`Field "${name}" must be a valid Number`)
  return Number(value)
}

const readLink = (url: string): Mark => {
  const checked = checkUrl(url)
  if ("problem" in checked) throw badRequest(`entity URL '${url}' is invalid: ${checked.problem}`)
  return linkMark(url)!
}

const readMark = (sent: Sent, type: string): Mark => {
  switch (type) {
    case "bold":
    case "italic":
    case "underline":
    case "strikethrough":
    case "spoiler":
    case "blockquote":
    case "expandable_blockquote":
    case "code":
      return { type }
    case "pre": {
      const language = stringField(sent, "language", "")
      return { type, ...(language !== "" && { language }) }
    }
    case "text_link":
      return readLink(stringField(sent, "url"))
    case "text_mention":
      if (!Predicate.isObject(sent.user)) throw refuse(`Can't find field "user"`)
      return mentionOf(integerField(sent.user, "id"))
    case "custom_emoji": {
      const mark = customEmojiMark(stringField(sent, "custom_emoji_id"))
      if (mark === undefined) throw badRequest("invalid custom emoji identifier specified")
      return mark
    }
    case "date_time": {
      const format = stringField(sent, "date_time_format", "")
      if (!isDateTimeFormat(format)) throw refuse("Invalid date-time format specified")
      const mark = dateTimeMark(String(integerField(sent, "unix_time")), format)
      if (mark === undefined) throw badRequest("invalid date specified")
      return mark
    }
    default:
      throw refuse("Unsupported type specified")
  }
}

const readEntity = (sent: unknown): Array<MessageEntity> => {
  if (!Predicate.isObject(sent)) throw refuse("expected an Object")
  const place = { offset: integerField(sent, "offset"), length: integerField(sent, "length") }
  const sent_type = stringField(sent, "type")
  if (isDetected(sent_type)) return []
  const { type, ...details } = readMark(sent, sent_type)
  return place.length === 0 ? [] : [{ type, ...place, ...details }]
}

const checkRange = (text: string, { offset, length }: MessageEntity): void => {
  const end = offset + length
  const splitsPair = (at: number): boolean => (text.codePointAt(at - 1) ?? 0) > 0xffff
  const byteAfter = (at: number): number => utf8Length(text.slice(0, at + 1))
  const entity = `entity beginning at UTF-16 offset ${offset}`
  if (offset < 0) throw badRequest(`receive an entity with incorrect offset ${offset}`)
  if (length < 0) throw badRequest(`receive an entity with incorrect length ${length}`)
  if (offset > text.length) throw badRequest(`entity begins after the end of the text at UTF-16 offset ${offset}`)
  if (splitsPair(offset)) {
    throw badRequest(`entity begins in a middle of a UTF-16 symbol at byte offset ${byteAfter(offset)}`)
  }
  if (end > text.length) throw badRequest(`${entity} ends after the end of the text at UTF-16 offset ${end}`)
  if (splitsPair(end)) {
    throw badRequest(`${entity} ends in a middle of a UTF-16 symbol at byte offset ${byteAfter(end)}`)
  }
}

/** The formatting that a sender supplied, checked against the text. Anything but a list is ignored. */
export const readEntities = (text: string, sent: unknown): Array<MessageEntity> => {
  const entities = Array.isArray(sent) ? sent.flatMap(readEntity) : []
  for (const entity of entities) checkRange(text, entity)
  return entities
}
