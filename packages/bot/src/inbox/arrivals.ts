const STEP = 250
const MOST_MARKS = 1000

/** Tells when a row came from its number, so that no row needs a time of its own. Older times are coarser. */
export class Arrivals {
  /** Rows from this number on came at this time or later. Those of an earlier run count from this one's start. */
  #marks: Array<readonly [ordinal: number, at: number]>

  constructor(start: number) {
    this.#marks = [[0, start]]
  }

  /** Rows from this number on come now. */
  note(ordinal: number, now: number): void {
    if (now - this.#marks.at(-1)![1] < STEP) return
    if (this.#marks.length >= MOST_MARKS) {
      // A mark goes if it is close to the one before, for its age.
      let kept = -Infinity
      this.#marks = this.#marks.filter(([, at]) => at - kept >= (now - at) / 20 && ((kept = at), true))
    }
    this.#marks.push([ordinal, now])
  }

  timeOf(ordinal: number): number {
    return (this.#marks.findLast(([first]) => first <= ordinal) ?? this.#marks[0]!)[1]
  }
}
