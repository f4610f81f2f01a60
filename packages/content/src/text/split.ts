import type { MessageEntity } from "@telefect/api"
import { reachOf } from "./entity-limits.ts"
import { endOf, inOrder, isQuote, splitsPair, Stretches, STYLES, type TextPart } from "./entity.ts"
import { graphemesOf } from "./graphemes.ts"

/** The most that a message's text may hold. */
export const MAX_TEXT_LENGTH = 4096

/** The most that a caption may hold. */
export const MAX_CAPTION_LENGTH = 1024

const SEPARATORS = ["\n\n", "\n", " "]

/** The best break within `room`. One in the first half would leave a needlessly short part. */
const breakOf = (window: string, room: number): number =>
  SEPARATORS.map((text) => window.lastIndexOf(text, room - text.length) + text.length).find(
    (end, index) => end >= SEPARATORS[index]!.length && end > room / 2 && end <= room
  ) ?? room

/** Two halves of a link or of inline code are of little use, and each half of a date would show the whole date. */
const readsAsOne = (entity: MessageEntity): boolean =>
  !STYLES.includes(entity.type) && !isQuote(entity) && entity.type !== "pre"

/** Where a part that has `room`, and cannot hold all that is left, ends. */
const cutOf = (text: string, entities: Iterable<MessageEntity>, start: number, room: number, limit: number): number => {
  // Two more units show whether the next code point joins the last grapheme.
  const window = text.slice(start, start + room + 2)
  let cut = start + breakOf(window, room)
  for (const entity of entities) {
    if (entity.offset >= cut) break
    const is_movable = entity.offset > start && entity.length <= limit / 2
    if (is_movable && endOf(entity) > cut && readsAsOne(entity)) cut = entity.offset
  }
  const graphemes = graphemesOf(window)
  const boundary = graphemes.containing(cut - start)!.index || graphemes.containing(room)!.index
  if (boundary > 0) return start + boundary
  // One grapheme is longer than the room, so only its surrogate pairs can be kept whole.
  return start + (splitsPair(window, room) ? room - 1 || 2 : room)
}

/**
 * Splits text into parts that add up to it, each within the limits on length and on entities. It prefers paragraph,
 * line and word breaks, and never cuts a grapheme. The first part may have a limit of its own, as a caption does.
 *
 * Lengths are UTF-16 units: Telegram counts code points, but checks again in a unit that it does not state, and this
 * one is safe either way.
 */
export const splitText = (
  text: string,
  entities: ReadonlyArray<MessageEntity> = [],
  limit: number = MAX_TEXT_LENGTH,
  first_limit: number = limit
): Array<TextPart> => {
  if (!Number.isInteger(limit) || limit < 1 || !Number.isInteger(first_limit) || first_limit < 0) {
    throw new RangeError("The limit of a part must be a whole number of characters, such as 4096.")
  }
  const parts: Array<TextPart> = []
  const stretches = new Stretches(text, entities)
  for (let start = 0, room = first_limit; start < text.length; room = limit) {
    const furthest = Math.min(start + room, text.length)
    const reach = reachOf(text, stretches.ahead(), start, furthest)
    // No cut helps a single character that is over the limits, and Telegram's refusal will say so.
    const most = reach > start ? reach : furthest
    const end = most === text.length ? most : cutOf(text, stretches.ahead(), start, most - start, limit)
    parts.push(stretches.take(start, end))
    start = end
  }
  return parts
}

/** Whether Telegram would find the text empty: it does not count spaces and invisible marks. */
export const isBlank = (text: string): boolean =>
  !/[^\s\p{Cc}\u180e\u200b-\u200f\u202a-\u202e\u2800](?<!\u030a|\u0333|\u033f)/u.test(text)

/** Whether a text has to be split, for its length or for its entities, which may be anything. */
export const exceeds = (text: string, entities: unknown, limit: number): boolean =>
  text.length > limit ||
  (entities !== undefined && reachOf(text, inOrder(entities).values(), 0, text.length) < text.length)
