import { endOf, type TextPart } from "./entity.ts"
import { wellNested } from "./nesting.ts"
import { concat } from "./pieces.ts"

/** A stretch of a text, and what takes its place. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly piece: TextPart
}

/**
 * A text after some edits, which are in order and do not overlap. An entity covers a replacement only if it covered all
 * that was replaced.
 */
export const edited = ({ text, entities }: TextPart, edits: ReadonlyArray<Edit>): TextPart => {
  const pieces: Array<TextPart> = []
  // Where each old position goes, as the start of an entity and as the end of one.
  const starts = new Uint32Array(text.length + 1)
  const ends = new Uint32Array(text.length + 1)
  let at = 0
  let shift = 0
  const keepUntil = (end: number): void => {
    pieces.push({ text: text.slice(at, end), entities: [] })
    for (; at < end; at++) [starts[at], ends[at + 1]] = [at + shift, at + 1 + shift]
  }
  for (const { start, end, piece } of edits) {
    keepUntil(start)
    pieces.push(piece)
    const [from, to] = [start + shift, start + shift + piece.text.length]
    for (; at < end; at++) [starts[at], ends[at + 1]] = [at === start ? from : to, at + 1 === end ? to : from]
    shift = to - end
  }
  keepUntil(text.length)

  const result = concat(pieces)
  const moved = entities.map((entity) => {
    const offset = starts[entity.offset]!
    return { ...entity, offset, length: ends[endOf(entity)]! - offset }
  })
  return { text: result.text, entities: wellNested([...moved, ...result.entities]) }
}
