/** The parameters of getUpdates that decide its answer. */
export interface Poll {
  readonly offset?: number
  readonly limit?: number
  readonly timeout?: number
}

export const FIRST_UPDATE_ID = 100_000_000
const MAX_LIMIT = 100
/** Telegram gives one update only to a poll that repeats an offset sooner than this. */
const SAME_OFFSET_PAUSE = 500

/** Updates as JSON, confirmed and read by Telegram's rules. */
export class UpdateQueue {
  readonly #updates: Array<string> = []
  #confirmed = 0
  #last: { readonly offset: number; readonly at: number } | undefined

  get unconfirmed(): number {
    return this.#updates.length - this.#confirmed
  }

  push(update: object): void {
    this.#updates.push(JSON.stringify({ update_id: FIRST_UPDATE_ID + this.#updates.length, ...update }))
  }

  /** Confirms what lies below a poll's offset, and gives the most updates that the poll may have. */
  accept({ offset = 0, limit = MAX_LIMIT }: Poll, now: number): number {
    this.#confirmed = Math.max(this.#confirmed, Math.min(offset - FIRST_UPDATE_ID, this.#updates.length))
    const isRepeat = this.#last?.offset === offset && now - this.#last.at < SAME_OFFSET_PAUSE
    this.#last = { offset, at: now }
    return isRepeat ? 1 : Math.max(1, Math.min(limit, MAX_LIMIT))
  }

  /** The oldest unconfirmed updates. */
  read(limit: number): Array<string> {
    return this.#updates.slice(this.#confirmed, this.#confirmed + limit)
  }
}
