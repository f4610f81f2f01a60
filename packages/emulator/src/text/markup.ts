import type { MessageEntity } from "@telefect/api"
import { badRequest, type Refusal } from "../wire/refusal.ts"
import { utf8Length } from "../wire/utf8.ts"

/** Text with its formatting. */
export interface FormattedText {
  readonly text: string
  readonly entities: Array<MessageEntity>
}

/** All that a parser may ask of its input. A string is one; a test passes another, to count the reads. */
export type Source = Pick<string, "length" | "charAt" | "slice">

/** An entity without its place. */
export type Mark = Omit<MessageEntity, "offset" | "length">

export const cannotParse = (detail: string): Refusal => badRequest(`can't parse entities: ${detail}`)

/** Errors count UTF-8 bytes, although entities count UTF-16 units. */
export const atByte = (source: Source, at: number): string => `at byte offset ${utf8Length(source.slice(0, at))}`

export const isSpace = (char: string): boolean => char !== "" && " \t\r\n\v\0".includes(char)

/** The first position from `start` on whose character fails the test, or the end. */
export const skipWhile = (source: Source, start: number, test: (char: string) => boolean): number => {
  let at = start
  while (at < source.length && test(source.charAt(at))) at++
  return at
}

export const startsAt = (source: Source, at: number, mark: string): boolean =>
  source.slice(at, at + mark.length) === mark

/** What a parser has made so far. */
export class Output {
  readonly entities: Array<MessageEntity> = []
  readonly #units: Array<string> = []
  #looked_at = 0

  get length(): number {
    return this.#units.length
  }

  write(text: string): void {
    for (let at = 0; at < text.length; at++) this.#units.push(text.charAt(at))
  }

  /**
   * The text of a link that names no address, and so is its own. One that holds another such link gives nothing:
   * reading every level of `[[[…]]]` would take quadratic time.
   */
  linkText(offset: number): string {
    if (offset < this.#looked_at) return ""
    this.#looked_at = this.length
    return this.#units.slice(offset).join("")
  }

  /** Formats what has been written since `offset`, if anything has. */
  mark(offset: number, mark: Mark | undefined): void {
    if (mark === undefined || offset === this.length) return
    const { type, ...details } = mark
    this.entities.push({ type, offset, length: this.length - offset, ...details })
  }

  finish(): FormattedText {
    return { text: this.#units.join(""), entities: this.entities }
  }
}
