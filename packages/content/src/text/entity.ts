import type { MessageEntity } from "@telefect/api"

/** A piece of text, with the entities that fall in it. */
export interface TextPart {
  readonly text: string
  readonly entities: ReadonlyArray<MessageEntity>
}

/** An entity without its place. */
export type Mark = Omit<MessageEntity, "offset" | "length">

/** The entities that Telegram cuts and joins as it needs. */
export const STYLES: ReadonlyArray<string> = ["bold", "italic", "underline", "strikethrough", "spoiler"]

const DETECTED = ["mention", "hashtag", "cashtag", "bot_command", "url", "email", "phone_number"]

/** Telegram finds these by itself, and discards any that it is sent. */
export const isDetected = ({ type }: Mark): boolean => DETECTED.includes(type)

/** Whether an entity is a quotation, of either kind. */
export const isQuote = ({ type }: Mark): boolean => type === "blockquote" || type === "expandable_blockquote"

/** The position just after an entity. */
export const endOf = ({ offset, length }: MessageEntity): number => offset + length

/** Whether a position lies between the halves of a surrogate pair. */
export const splitsPair = (text: string, at: number): boolean => (text.codePointAt(at - 1) ?? 0) > 0xffff

const isPlaced = (entity: Partial<MessageEntity> | null | undefined): boolean =>
  Number.isInteger(entity?.offset) && Number.isInteger(entity?.length) && entity!.length! > 0

/** Those of some unchecked entities that cover anything, by offset. */
export const inOrder = (entities: unknown): Array<MessageEntity> =>
  Array.isArray(entities) ? (entities as Array<MessageEntity>).filter(isPlaced).sort((a, b) => a.offset - b.offset) : []

/** What lies between two positions, with the entities cut to fit. */
export const between = ({ text, entities }: TextPart, start: number, end: number): TextPart => ({
  text: text.slice(start, end),
  entities: entities.flatMap((entity) => {
    const offset = Math.max(entity.offset, start)
    const length = Math.min(endOf(entity), end) - offset
    return length > 0 ? { ...entity, offset: offset - start, length } : []
  })
})

/** Reads stretches of a text from left to right, in time that does not depend on the entities elsewhere in it. */
export class Stretches {
  readonly #text: string
  readonly #sorted: ReadonlyArray<MessageEntity>
  #next = 0
  #open: Array<MessageEntity> = []

  constructor(text: string, entities: unknown) {
    this.#text = text
    this.#sorted = inOrder(entities)
  }

  /** The entities that reach past what has been taken, by offset. */
  *ahead(): Generator<MessageEntity, undefined> {
    yield* this.#open
    for (let index = this.#next; index < this.#sorted.length; index++) yield this.#sorted[index]!
  }

  take(start: number, end: number): TextPart {
    while ((this.#sorted[this.#next]?.offset ?? end) < end) this.#open.push(this.#sorted[this.#next++]!)
    const part = between({ text: this.#text, entities: this.#open }, start, end)
    this.#open = this.#open.filter((entity) => endOf(entity) > end)
    return part
  }
}
