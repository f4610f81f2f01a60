/** Telegram allows about 30. The rest is for replies that start while a second is under way. */
export const USUAL_RATE = 25

const SECOND = 1000
/** A timer that rings this late costs no speed. */
const SLACK = 20
/** However busy the bot is with replies, its broadcasts get a call this often. */
const TRICKLE = 5000

/** Keeps messages evenly apart. */
export class Spacing {
  #next = -Infinity

  /** Milliseconds until the next may go. None if it is 0 or less. */
  wait(now: number): number {
    return this.#next - now
  }

  spend(now: number, count: number, per_second: number): void {
    this.#next = (now - this.#next <= SLACK ? this.#next : now) + (count * SECOND) / per_second
  }
}

/** What a bot's broadcasts may send: evenly spaced, and in any second only what its replies have left over. */
export class Budget {
  /** How many messages have gone without asking, in all. */
  others: number = 0
  readonly #spacing = new Spacing()
  /** The messages of the last second, oldest first. */
  readonly #recent: Array<{ readonly at: number; readonly count: number }> = []
  #total = 0
  #seen = 0
  #seen_at = -Infinity
  #starved_since: number | undefined

  /** Milliseconds before asking again, or 0 or less if there is room. More than a second's worth needs an empty one. */
  wait(now: number, count: number, per_second: number): number {
    // After a long gap, only a part of them fell in the last second.
    this.#note(now, Math.round((this.others - this.#seen) / Math.max(1, (now - this.#seen_at) / SECOND)))
    this.#seen = this.others
    this.#seen_at = now
    while (this.#recent.length > 0 && this.#recent[0]!.at + SECOND <= now) this.#total -= this.#recent.shift()!.count
    if (this.#total === 0 || this.#total + count <= per_second) return this.#spacing.wait(now)
    this.#starved_since ??= now
    return Math.min(this.#recent[0]!.at + SECOND, this.#starved_since + TRICKLE) - now
  }

  spend(now: number, count: number, per_second: number): void {
    this.#starved_since = undefined
    this.#spacing.spend(now, count, per_second)
    this.#note(now, count)
  }

  #note(now: number, count: number): void {
    if (count <= 0) return
    this.#recent.push({ at: now, count })
    this.#total += count
  }
}
