import type { MessageEntity } from "@telefect/api"

type EntityType = MessageEntity["type"]

/** These may be cut and joined freely. */
const STYLES: ReadonlyArray<EntityType> = ["bold", "italic", "underline", "strikethrough", "spoiler"]
const QUOTES: ReadonlyArray<EntityType> = ["blockquote", "expandable_blockquote"]
/** These hold nothing, not even a style. */
const VERBATIM: ReadonlyArray<EntityType> = ["pre", "code", "date_time"]

/** Of two entities over the same text, the one that is earlier here is the outer. */
const OUTERMOST_FIRST: ReadonlyArray<EntityType> = [
  ...QUOTES,
  ...VERBATIM,
  "text_link",
  "text_mention",
  "mention",
  "hashtag",
  "bot_command",
  "url",
  "email",
  "cashtag",
  "phone_number",
  ...STYLES,
  "custom_emoji"
]

const endOf = ({ offset, length }: MessageEntity): number => offset + length

const sorted = (entities: ReadonlyArray<MessageEntity>): Array<MessageEntity> =>
  entities.toSorted(
    (a, b) =>
      a.offset - b.offset || b.length - a.length || OUTERMOST_FIRST.indexOf(a.type) - OUTERMOST_FIRST.indexOf(b.type)
  )

/** Of sorted entities that overlap, the first stays. */
const disjoint = (entities: ReadonlyArray<MessageEntity>): Array<MessageEntity> => {
  const kept: Array<MessageEntity> = []
  for (const entity of entities) if (kept.length === 0 || entity.offset >= endOf(kept.at(-1)!)) kept.push(entity)
  return kept
}

/** Gives the first of some disjoint entities that overlaps a stretch. The stretches must be asked about in order. */
const overlapFinder = (entities: ReadonlyArray<MessageEntity>) => {
  let next = 0
  return (stretch: MessageEntity): MessageEntity | undefined => {
    while (next < entities.length && endOf(entities[next]!) <= stretch.offset) next++
    const found = entities[next]
    return found !== undefined && found.offset < endOf(stretch) ? found : undefined
  }
}

const clearOf = (entities: ReadonlyArray<MessageEntity>, others: ReadonlyArray<MessageEntity>) => {
  const overlapping = overlapFinder(others)
  return entities.filter((entity) => overlapping(entity) === undefined)
}

const notCrossing = (entities: ReadonlyArray<MessageEntity>, quotes: ReadonlyArray<MessageEntity>) => {
  const overlapping = overlapFinder(quotes)
  return entities.filter((entity) => {
    const quote = overlapping(entity)
    return quote === undefined || (quote.offset <= entity.offset && endOf(entity) <= endOf(quote))
  })
}

/** Joins sorted entities of one style where they overlap or touch. */
const joined = (entities: ReadonlyArray<MessageEntity>): Array<MessageEntity> => {
  const runs: Array<MessageEntity> = []
  for (const entity of entities) {
    const last = runs.at(-1)
    if (last === undefined || entity.offset > endOf(last)) runs.push(entity)
    else runs[runs.length - 1] = { ...last, length: Math.max(endOf(last), endOf(entity)) - last.offset }
  }
  return runs
}

const cutAt = (runs: ReadonlyArray<MessageEntity>, cuts: ReadonlyArray<number>): Array<MessageEntity> => {
  const pieces: Array<MessageEntity> = []
  let next = 0
  for (const run of runs) {
    for (let offset = run.offset; offset < endOf(run);) {
      while ((cuts[next] ?? Infinity) <= offset) next++
      const end = Math.min(endOf(run), cuts[next] ?? Infinity)
      pieces.push({ type: run.type, offset, length: end - offset })
      offset = end
    }
  }
  return pieces
}

/**
 * Makes entities nest as Telegram requires, which never refuses them for it. Links, code and their like stay whole or
 * go. A style is cut wherever another style begins and wherever anything else begins or ends, so bold text with an
 * italic word in it comes back as two bold entities. What was `detected` yields to what was `given`.
 */
export const repair = (
  given: ReadonlyArray<MessageEntity>,
  detected: ReadonlyArray<MessageEntity> = []
): Array<MessageEntity> => {
  const all = sorted(given)
  const quotes = disjoint(all.filter(({ type }) => QUOTES.includes(type)))
  const explicit = notCrossing(
    disjoint(all.filter(({ type }) => !QUOTES.includes(type) && !STYLES.includes(type))),
    quotes
  )
  const whole = [...quotes, ...explicit, ...clearOf(notCrossing(disjoint(sorted(detected)), quotes), explicit)]

  const styles = STYLES.map((style) => joined(all.filter(({ type }) => type === style)))
  const cuts = [...styles.flat(), ...whole].map(({ offset }) => offset).concat(whole.map(endOf))
  cuts.sort((a, b) => a - b)
  const verbatim = explicit.filter(({ type }) => VERBATIM.includes(type))
  return sorted([...whole, ...styles.flatMap((runs) => clearOf(cutAt(runs, cuts), verbatim))])
}
