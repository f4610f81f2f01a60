import type { MessageEntity } from "@telefect/api"
import { endOf, inOrder, type Mark, splitsPair, type TextPart } from "./entity.ts"
import { wellNested } from "./nesting.ts"

/**
 * What can go into formatted text. A string is always literal. A received message gives its text or its caption, with
 * the formatting. A list gives its items in a row, and `false`, `null` and `undefined` give nothing.
 */
export type Formattable =
  | string
  | number
  | bigint
  | false
  | null
  | undefined
  | {
      readonly text?: string | undefined
      readonly entities?: ReadonlyArray<MessageEntity> | undefined
      readonly caption?: string | undefined
      readonly caption_entities?: ReadonlyArray<MessageEntity> | undefined
    }
  | ReadonlyArray<Formattable>

/** The arguments of a call with one value, or of a template tag. */
export type ValueOrTemplate = [value: Formattable] | [template: TemplateStringsArray, ...values: Array<Formattable>]

/** Half a surrogate pair is replaced at once, or it could pair up with its neighbour across the edge of an entity. */
const literal = (text: string): TextPart => ({ text: text.toWellFormed(), entities: [] })

/** Entities from elsewhere are held to their own text, so that they cannot spread over what stands beside it. */
const confined = (given: string, entities: unknown): TextPart => {
  const text = given.toWellFormed()
  const within = (at: number): number => Math.max(0, Math.min(splitsPair(text, at) ? at + 1 : at, text.length))
  const placed = inOrder(entities).map((entity) => {
    const offset = within(entity.offset)
    return { ...entity, offset, length: within(endOf(entity)) - offset }
  })
  return { text, entities: wellNested(placed) }
}

/** Pieces in a row. */
export const concat = (pieces: Iterable<TextPart>): TextPart => {
  let text = ""
  const entities: Array<MessageEntity> = []
  for (const piece of pieces) {
    const shift = text.length
    for (const entity of piece.entities)
      entities.push(shift === 0 ? entity : { ...entity, offset: entity.offset + shift })
    text += piece.text
  }
  return { text, entities }
}

const refusal = (what: string, fix: string): TypeError => new TypeError(`Formatted text cannot hold ${what}. ${fix}.`)

/** Reads an inserted value. */
export const pieceOf = (value: unknown): TextPart => {
  if (value == null || value === false) return literal("")
  if (typeof value === "function") throw refusal("a function", "Call it, as in bold(text) or link`text`(url)")
  if (typeof value !== "object") return literal(String(value))
  if (Array.isArray(value)) return concat(value.map(pieceOf).flat())
  const { text, entities, caption, caption_entities, then } = value as Record<string, unknown>
  if (typeof text === "string") return confined(text, entities)
  if (typeof caption === "string") return confined(caption, caption_entities)
  if (typeof then === "function") throw refusal("a Promise", "Await it first")
  // A message with no words, such as a sticker.
  if ("message_id" in value || ("text" in value && text === undefined) || ("caption" in value && caption === undefined))
    return literal("")
  if (typeof value.toString === "function" && value.toString !== Object.prototype.toString)
    return literal(String(value))
  throw refusal("an object with no text or caption", "Insert one of its fields, or its JSON")
}

/** Whether a function was used as a template tag. */
export const isTemplate = (first: unknown): first is TemplateStringsArray => Array.isArray(first) && "raw" in first

/** Reads the arguments of a call or of a tag. A call has one value, so that `names.map(bold)` works. */
export const contentOf = ([first, ...values]: ReadonlyArray<unknown>): TextPart =>
  isTemplate(first)
    ? // A string with a bad escape, as in C:\users, is given only raw.
      concat(first.raw.flatMap((raw, index) => [literal(first[index] ?? raw), pieceOf(values[index])]))
    : pieceOf(first)

/** A piece with an entity around the whole of it. */
export const marked = (piece: TextPart, mark: Mark | undefined): TextPart => {
  if (mark === undefined) return piece
  const { text, entities } = piece
  return { text, entities: wellNested([{ ...mark, offset: 0, length: text.length }, ...entities]) }
}
