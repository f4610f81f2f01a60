import type { Log } from "../env/log.ts"

/** The ids from `first` to `last`, and when the first of them came. */
type Run = [first: number, last: number, since: number]

const HOUR = 3_600_000
/** Telegram gives up on an update after a day, and a run may have been an hour old when its last id came. */
const KEPT_FOR = 26 * HOUR
const MAX_RUNS = 500

const isRun = (run: unknown): run is Run => Array.isArray(run) && run.length === 3 && run.every(Number.isFinite)

/**
 * The ids of the updates that may come again. Ids count up, so they are kept as runs, which take next to no room. A run
 * is forgotten in time, because ids may one day start again lower.
 */
export class SeenIds {
  /** Oldest first. */
  #runs: Array<Run>

  /** A row that is damaged holds no ids, since a repeated update is better than a lost one. */
  constructor(stored: string = "[]", log?: Log) {
    try {
      this.#runs = JSON.parse(stored) as Array<Run>
      if (this.#runs.every(isRun)) return
    } catch {
      // It is made anew below.
    }
    this.#runs = []
    const text = `The store's row "seen" was damaged, and is made anew. An update that Telegram sends again now may be handled twice.`
    log?.warnSparingly("seen", text)
  }

  has(id: number, now: number): boolean {
    return this.#runs.some(([first, last, since]) => id >= first && id <= last && now - since < KEPT_FOR)
  }

  /** Adds an id, and tells whether it is new. */
  add(id: number, now: number): boolean {
    if (this.has(id, now)) return false
    const below = this.#runs.findLast(([, last, since]) => last === id - 1 && now - since < HOUR)
    const above = this.#runs.findLast(([first, , since]) => first === id + 1 && now - since < HOUR)
    if (below !== undefined && above !== undefined) {
      below[1] = above[1]
      below[2] = Math.min(below[2], above[2])
      this.#runs.splice(this.#runs.indexOf(above), 1)
    } else if (below !== undefined) below[1] = id
    else if (above !== undefined) above[0] = id
    else this.#runs = [...this.#runs.filter(([, , since]) => now - since < KEPT_FOR).slice(1 - MAX_RUNS), [id, id, now]]
    return true
  }

  /** Forgets every id. */
  clear(): void {
    this.#runs = []
  }

  toString(): string {
    return JSON.stringify(this.#runs)
  }
}
