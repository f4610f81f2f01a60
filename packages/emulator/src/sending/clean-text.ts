import type { MessageEntity } from "@telefect/api"
import { withDetected } from "./entities.ts"

export interface FormattedText {
  readonly text: string
  readonly entities: Array<MessageEntity>
}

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

/** Text as Telegram stores it: cleaned, trimmed and with its commands marked. Blank text comes out empty. */
export const cleanText = (sent: string, supplied: ReadonlyArray<MessageEntity> = []): FormattedText => {
  const cleaned = sent.replace(REMOVED, "").replace(CONTROLS, " ")
  if (BLANK.test(cleaned)) return { text: "", entities: [] }
  const shifted = move(supplied, (offset) => sent.slice(0, offset).replace(REMOVED, "").length)

  const isSpace = (at: number): boolean => cleaned[at] === " " || cleaned[at] === "\n"
  const first_entity = Math.min(...shifted.map(({ offset }) => offset))
  let start = 0
  let end = cleaned.length
  while (isSpace(end - 1)) end--
  while (start < first_entity && isSpace(start)) start++

  const text = cleaned.slice(start, end)
  const trimmed = move(shifted, (offset) => Math.min(offset, end) - start)
  return { text, entities: withDetected(text, trimmed) }
}
