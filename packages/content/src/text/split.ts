import type { MessageEntity } from "@telefect/api"

/** The most that a message's text may hold. */
export const MAX_TEXT_LENGTH = 4096

/** The most that a caption may hold. */
export const MAX_CAPTION_LENGTH = 1024

/** A piece of text, with the entities that fall in it. */
export interface TextPart {
  readonly text: string
  readonly entities: ReadonlyArray<MessageEntity>
}

const SEPARATORS = ["\n\n", "\n", " "]

let graphemes: Intl.Segmenter | undefined

/**
 * How much of `window`, which is longer than `limit`, goes into one part. Lengths are UTF-16 units: Telegram counts
 * code points, but checks again in a unit that it does not state, and this one is safe either way.
 */
const cutOf = (window: string, limit: number): number => {
  const separator = SEPARATORS.map((text) => window.lastIndexOf(text, limit - text.length) + text.length).find(
    // A break in the first half would leave a needlessly short part.
    (end, index) => end >= SEPARATORS[index]!.length && end > limit / 2
  )
  graphemes ??= new Intl.Segmenter(undefined, { granularity: "grapheme" })
  const boundary = graphemes.segment(window).containing(separator ?? limit)!.index
  if (boundary > 0) return boundary
  // One grapheme is longer than the limit, so only its surrogate pairs can be kept whole.
  return window.codePointAt(limit - 1)! > 0xffff ? limit - 1 : limit
}

/**
 * Splits text into parts that add up to it, preferring paragraph, line and word breaks, and never cutting a grapheme.
 * The first part may have a limit of its own, as a caption does.
 */
export const splitText = (
  text: string,
  entities: ReadonlyArray<MessageEntity> = [],
  limit: number = MAX_TEXT_LENGTH,
  first_limit: number = limit
): Array<TextPart> => {
  const parts: Array<TextPart> = []
  const ahead = entities.toSorted((a, b) => a.offset - b.offset).toReversed()
  let open: Array<MessageEntity> = []
  for (let start = 0, room = first_limit; start < text.length; room = limit) {
    // Two more units show whether the next code point joins the last grapheme.
    const end = text.length - start <= room ? text.length : start + cutOf(text.slice(start, start + room + 2), room)
    while (ahead.length > 0 && ahead.at(-1)!.offset < end) open.push(ahead.pop()!)
    const from = start
    parts.push({
      text: text.slice(from, end),
      entities: open.map((entity) => {
        const offset = Math.max(entity.offset, from)
        return { ...entity, offset: offset - from, length: Math.min(entity.offset + entity.length, end) - offset }
      })
    })
    open = open.filter((entity) => entity.offset + entity.length > end)
    start = end
  }
  return parts
}

/** Whether Telegram would find the text empty: it does not count spaces and invisible marks. */
export const isBlank = (text: string): boolean => /^[\s\p{Cc}\u180e\u200b-\u200f\u202a-\u202e\u2800]*$/u.test(text)

/** Whether a text has to be split. */
export const exceeds = (text: string, _entities: unknown, limit: number): boolean => text.length > limit
