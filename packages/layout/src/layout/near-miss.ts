const MOST_LISTED = 40

/** A name for an error. One that could be a pasted token, or is too long to read, is left out. */
export const shown = (name: string): string => (name.length > 40 || /\d:[\w-]{8}/.test(name) ? "…" : name)

const folded = (name: string): string => name.toLowerCase().replace(/[_\s-]/g, "")

/** Whether this many added, dropped, changed or swapped letters make one word of the other. */
const isWithin = (slips: number, a: string, b: string): boolean => {
  if (Math.abs(a.length - b.length) > slips) return false
  let same = 0
  while (same < a.length && a[same] === b[same]) same++
  if (same === a.length || same === b.length) return true
  const skipping = (from_a: number, from_b: number) =>
    isWithin(slips - 1, a.slice(same + from_a), b.slice(same + from_b))
  const is_swap = a[same] === b[same + 1] && a[same + 1] === b[same]
  return slips > 0 && (skipping(1, 1) || skipping(1, 0) || skipping(0, 1) || (is_swap && skipping(2, 2)))
}

/** What to say after a name that is not known: the likeliest of the known ones, and all of them. */
export const hintFor = (name: string, known: ReadonlyArray<string>, plural: string): string => {
  if (known.length === 0) return `There are no ${plural}.`
  const typed = folded(name)
  const near = [0, 1, 2]
    .filter((slips) => slips * 3 <= typed.length)
    .flatMap((slips) => known.find((other) => isWithin(slips, typed, folded(other))) ?? [])[0]
  const listed = known.slice(0, MOST_LISTED).map(shown).join(", ")
  const more = known.length > MOST_LISTED ? ` and ${known.length - MOST_LISTED} more` : ""
  return `${near === undefined ? "" : `Did you mean ${near}? `}The ${plural} are ${listed}${more}.`
}
