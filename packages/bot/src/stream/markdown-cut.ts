import { splitText } from "@telefect/content"
import { indentOf, isItem, type Line, linesOf } from "./markdown-lines.ts"

/** Markdown that may be the rest of a longer text. */
export interface Passage {
  readonly source: string
  /** Whether it begins inside a list item. */
  readonly in_list: boolean
}

/** Whether cutting a paragraph there leaves its words as they were, which a cut through `**bold**` would not. */
export type IsClean = (before: string, after: string) => boolean

/** How far past a cut the closing mark of a span is looked for. */
const LOOKAHEAD = 512
const MAX_TRIES = 8

const isHeading = (text: string): boolean => /^ {0,3}#{1,6}\s/.test(text)

/** How good a cut before a line is: the lower, the better. */
const rankOf = (lines: ReadonlyArray<Line>, index: number): number => {
  const { text, within, is_fence } = lines[index]!
  const above = lines[index - 1]!
  if (within !== undefined) {
    // A block with nothing in it would be left on one side.
    if (is_fence || above.within === undefined) return 4
    return above.text.trim() === "" ? 1 : 2
  }
  if (text.trim() === "") return Infinity
  const follows_gap = above.text.trim() === ""
  if (isHeading(follows_gap ? (lines[index - 2]?.text ?? "") : above.text)) return 4
  if (follows_gap || is_fence || above.is_fence) return indentOf(text) === 0 ? 0 : 2
  return isItem(text) ? (indentOf(text) === 0 ? 1 : 2) : 3
}

const IN_PARAGRAPH = 3

/** Ends of sentences, then ends of words, the latest first. */
const gapsIn = (source: string, from: number, to: number): Array<number> => {
  const text = source.slice(from, to)
  const ends = (pattern: RegExp): Array<number> =>
    Array.from(text.matchAll(pattern), (found) => from + found.index + found[0].length).toReversed()
  // What starts the next message must not look like the mark of a block.
  return [...ends(/[.!?] (?=\p{L})|[。！？]/gu).slice(0, MAX_TRIES / 2), ...ends(/ (?=[\p{L}[])/gu)]
}

const placeOf = (source: string, lines: ReadonlyArray<Line>, room: number, isClean: IsClean): number => {
  // A cut in the first half would leave a needlessly short message.
  const from = Math.ceil(room / 2)
  const ranked = lines
    .map((line, index) => ({ line, rank: line.start >= from && line.start <= room ? rankOf(lines, index) : Infinity }))
    .filter(({ rank }) => rank < Infinity)
    .toSorted((a, b) => a.rank - b.rank || b.line.start - a.line.start)
  const best = ranked[0]
  if (best !== undefined && best.rank < IN_PARAGRAPH) return best.line.start
  const places = [...ranked.slice(0, MAX_TRIES / 2).map(({ line }) => line.start), ...gapsIn(source, from, room)]
  const clean = places.slice(0, MAX_TRIES).find((at) => isClean(source.slice(0, at), source.slice(at, at + LOOKAHEAD)))
  return clean ?? places[0] ?? splitText(source.slice(0, room + 2), [], room)[0]!.text.length
}

/**
 * Cuts Markdown that is longer than `room` in two passages that each read well alone. A code block or a table that is
 * cut is opened again in the second. The first is never longer than `room`, and the second is shorter than the whole.
 */
export const cutMarkdown = ({ source, in_list }: Passage, room: number, isClean: IsClean): [Passage, Passage] => {
  const lines = linesOf(source.slice(0, room + LOOKAHEAD), in_list)
  const at = placeOf(source, lines, room, isClean)
  const line = lines.findLast(({ start }) => start <= at)!
  const opening = line.within?.opening ?? ""
  // In the middle of a line of code, the rest needs the margin that the line had.
  const margin = at > line.start && line.within?.kind === "code" ? /^[ \t>]*/.exec(opening)![0] : ""
  // An opening that took most of the room would be all that the next page has room for.
  const carried = opening.length + margin.length <= at / 2 ? opening + margin : ""
  return [
    { source: source.slice(0, at), in_list },
    { source: carried + source.slice(at), in_list: line.in_list }
  ]
}
