import type { MessageEntity } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import { badRequest } from "../wire/refusal.ts"
import { utf8Length } from "../wire/utf8.ts"

/** Telegram finds these itself, and discards any that the sender supplies. */
const DETECTED = ["mention", "hashtag", "cashtag", "bot_command", "url", "email", "phone_number", "bank_card_number"]

/** These may hold a detected entity. */
const STYLES = ["bold", "italic", "underline", "strikethrough", "spoiler", "blockquote", "expandable_blockquote"]

/** These win over a detected entity that they overlap. */
const EXCLUSIVE = ["code", "pre", "text_link", "text_mention", "custom_emoji", "date_time"]

const MAX_ENTITIES = 100

const BOT_COMMAND = /(?<![\p{L}\p{N}_/<>])\/\w{1,64}(?:@\w{3,32}|(?!@))(?![\p{L}\p{N}_/<>])/gu

const readEntity = (sent: unknown): Array<MessageEntity> => {
  const refuse = (detail: string) => badRequest(`can't parse MessageEntity: ${detail}`)
  if (!Predicate.isObject(sent)) throw refuse("expected an Object")
  if (typeof sent.type !== "string") throw refuse(`Can't find field "type"`)
  for (const field of ["offset", "length"]) {
    if (!Number.isInteger(sent[field])) throw refuse(`Can't find field "${field}"`)
  }
  if (DETECTED.includes(sent.type)) return []
  if (!STYLES.includes(sent.type) && !EXCLUSIVE.includes(sent.type)) throw refuse("Unsupported type specified")
  if (sent.type === "text_link" && typeof sent.url !== "string") throw refuse(`Can't find field "url"`)
  return [sent as unknown as MessageEntity]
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
  if (splitsPair(end))
    throw badRequest(`${entity} ends in a middle of a UTF-16 symbol at byte offset ${byteAfter(end)}`)
}

/** The formatting that a sender supplied, checked against the text. Anything but a list is ignored. */
export const readEntities = (text: string, sent: unknown): Array<MessageEntity> => {
  const entities = Array.isArray(sent) ? sent.flatMap(readEntity).filter(({ length }) => length !== 0) : []
  for (const entity of entities) checkRange(text, entity)
  return entities.slice(0, MAX_ENTITIES)
}

/** Adds the entities that Telegram finds in any text, and sorts the lot. */
export const withDetected = (text: string, supplied: ReadonlyArray<MessageEntity>): Array<MessageEntity> => {
  const exclusive = supplied.filter(({ type }) => EXCLUSIVE.includes(type))
  const commands = Array.from(text.matchAll(BOT_COMMAND), (match): MessageEntity => ({
    type: "bot_command",
    offset: match.index,
    length: match[0].length
  })).filter((a) => !exclusive.some((b) => a.offset < b.offset + b.length && b.offset < a.offset + a.length))
  return [...commands, ...supplied].sort((a, b) => a.offset - b.offset || b.length - a.length)
}
