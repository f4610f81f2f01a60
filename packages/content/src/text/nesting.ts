import type { MessageEntity } from "@telefect/api"
import { endOf, isDetected, isQuote, STYLES } from "./entity.ts"

const VERBATIM = ["code", "pre", "date_time"]

const outerFirst = (a: MessageEntity, b: MessageEntity): number =>
  a.offset - b.offset || b.length - a.length || Number(isQuote(b)) - Number(isQuote(a))

/** A quote may hold anything but a quote, and the others only styles. Where two clash, the outer stays. */
const withoutClashes = (sorted: ReadonlyArray<MessageEntity>): Array<MessageEntity> => {
  let quote_end = 0
  let other_end = 0
  return sorted.filter((entity) => {
    if (entity.offset < other_end) return false
    if (entity.offset < quote_end && (isQuote(entity) || endOf(entity) > quote_end)) return false
    if (isQuote(entity)) quote_end = endOf(entity)
    else other_end = endOf(entity)
    return true
  })
}

/** The sorted entities of one style as the fewest runs that leave out the `gaps`. */
const runsOf = (sorted: ReadonlyArray<MessageEntity>, gaps: ReadonlyArray<MessageEntity>): Array<MessageEntity> => {
  const runs: Array<MessageEntity> = []
  let at = 0
  let next = 0
  for (const entity of sorted) {
    for (at = Math.max(at, entity.offset); at < endOf(entity);) {
      const gap = gaps[next]
      if (gap !== undefined && gap.offset <= at) {
        at = Math.max(at, endOf(gap))
        next++
        continue
      }
      const end = Math.min(endOf(entity), gap?.offset ?? Infinity)
      const offset = runs.length > 0 && endOf(runs.at(-1)!) === at ? runs.pop()!.offset : at
      runs.push({ type: entity.type, offset, length: end - offset })
      at = end
    }
  }
  return runs
}

/**
 * Entities that nest as Telegram allows, sorted. Left to itself, it would sometimes keep the inner of two that clash,
 * and so lose a link for the code in its label. Of two over the same text, the earlier counts as the outer.
 */
export const wellNested = (entities: ReadonlyArray<MessageEntity>): Array<MessageEntity> => {
  const sorted = entities.filter((entity) => entity.length > 0 && !isDetected(entity)).sort(outerFirst)
  const whole = withoutClashes(sorted.filter(({ type }) => !STYLES.includes(type)))
  const verbatim = whole.filter(({ type }) => VERBATIM.includes(type))
  const styles = STYLES.flatMap((style) =>
    runsOf(
      sorted.filter(({ type }) => type === style),
      verbatim
    )
  )
  return [...whole, ...styles].sort(outerFirst)
}
