import type { MessageEntity } from "@telefect/api"
import { detect } from "../text/detect.ts"
import type { FormattedText } from "../text/markup.ts"
import { repair } from "../text/repair.ts"

export type { FormattedText }

const MAX_ENTITIES = 100
const REMOVED = /[\r\u2028-\u202e]|\u030a|\u0333|\u033f/g
// oxlint-disable-next-line no-control-regex
const CONTROLS = /[\0-\t\v-\x1f]/g
const BLANK = /^[\s\u180e\u200b-\u200f\u2800]*$/

/** Moves each entity's ends, and drops those that are left with no length. */
const move = (entities: ReadonlyArray<MessageEntity>, to: (offset: number) => number): Array<MessageEntity> =>
  entities
    .map((entity) => ({
      ...entity,
      offset: to(entity.offset),
      length: to(entity.offset + entity.length) - to(entity.offset)
    }))
    .filter(({ length }) => length > 0)

/** Where each position of a text ends up once the characters that Telegram removes are gone. */
const positionsAfterRemoval = (sent: string): ((offset: number) => number) => {
  const removed = new Set(Array.from(sent.matchAll(REMOVED), ({ index }) => index))
  if (removed.size === 0) return (offset) => offset
  const positions = [0]
  for (let at = 0; at < sent.length; at++) positions.push(positions[at]! + (removed.has(at) ? 0 : 1))
  return (offset) => positions[Math.min(offset, sent.length)]!
}

/** Text as Telegram stores it: cleaned, trimmed, its formatting repaired and its links found. Blank text comes out empty. */
export const cleanText = (sent: string, supplied: ReadonlyArray<MessageEntity> = []): FormattedText => {
  const cleaned = sent.replace(REMOVED, "").replace(CONTROLS, " ")
  if (BLANK.test(cleaned)) return { text: "", entities: [] }
  const shifted = move(supplied, positionsAfterRemoval(sent))

  const isSpace = (at: number): boolean => cleaned[at] === " " || cleaned[at] === "\n"
  const first_entity = shifted.reduce((first, { offset }) => Math.min(first, offset), Infinity)
  let start = 0
  let end = cleaned.length
  while (isSpace(end - 1)) end--
  while (start < first_entity && isSpace(start)) start++

  const text = cleaned.slice(start, end)
  const trimmed = move(shifted, (offset) => Math.min(offset, end) - start)
  const formatting = trimmed.length === 0 ? trimmed : repair(trimmed).slice(0, MAX_ENTITIES)
  const detected = detect(text)
  return { text, entities: detected.length === 0 ? formatting : repair(formatting, detected) }
}
