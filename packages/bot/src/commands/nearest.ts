/** How many letters have to be added, dropped, changed or swapped with the next to make one word of the other. */
const editDistance = (from: string, to: string): number => {
  const [a, b] = [[...from], [...to]]
  let before: Array<number> = []
  let above = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? before[j - 2]! + 1 : Infinity
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1), swapped)
    }
    before = above
    above = row
  }
  return above[b.length]!
}

const MAX_SLIPS = 2

/** How far a word is from a name, or `Infinity` if that cannot be what was meant. */
const remoteness = (typed: string, name: string): number => {
  // One slip in three letters, so that short words are not all alike.
  const allowed = Math.min(MAX_SLIPS, Math.floor(Math.max(typed.length, name.length) / 3))
  const distance = Math.abs(typed.length - name.length) > allowed ? Infinity : editDistance(typed, name)
  if (distance <= allowed) return distance
  return typed.length >= 3 && name.startsWith(typed) ? MAX_SLIPS + 1 : Infinity
}

/** The candidate whose name a word most likely stands for, if any. Of equals, the first. */
export const nearest = <A extends { readonly name: string }>(
  typed: string,
  candidates: ReadonlyArray<A>
): A | undefined => {
  let best: A | undefined
  let least = Infinity
  for (const candidate of candidates) {
    const distance = remoteness(typed, candidate.name)
    if (distance < least) [best, least] = [candidate, distance]
  }
  return best
}
