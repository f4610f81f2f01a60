import * as Effect from "effect/Effect"
import type { Env } from "../env/env.ts"
import type { Journal, StoredRow } from "../store/journal.ts"
import { after, under } from "../store/keys.ts"
import type { StoreRange } from "../store/store.ts"
import { byLane } from "./backlog.ts"

const PAGE = 500
/** So many turns keep the process busy for a while. A poll and its answers need several quiet moments, so a pause follows. */
const MANY_LANES = 100
const PAUSE = 25

export type Offered = "taken" | "passed" | "no room"

/** Whom a sweep finds lanes for. */
export interface Sweeper {
  /** Whether there is room for enough lanes to make a page worth reading. */
  wantsPage(): boolean
  /** Leaves out the rows that belong to no lane. */
  sift(rows: ReadonlyArray<StoredRow>): ReadonlyArray<StoredRow>
  /** Is offered a lane's first rows. If it has no room, it is offered the lane again later. */
  offer(prefix: string, rows: ReadonlyArray<StoredRow>, has_more: boolean): Offered
  pageEnded(is_last: boolean): void
}

/**
 * Finds the lanes that are in the store alone, by going round their range a page at a time. Such a lane takes no memory
 * at all, however many there are.
 */
export class Sweep {
  /** Whether a page is being read. It may show rows that are finished by the time it comes. */
  isReading: boolean = false
  /** How many have been read since `restart`. */
  pages: number = 0
  readonly #env: Pick<Env, "life" | "timer">
  readonly #journal: Journal
  readonly #range: Omit<StoreRange, "limit">
  readonly #sweeper: Sweeper
  /** Where this round goes on. */
  #from: string | undefined
  /** No row that this round has yet to find has a lower number, nor any that was left for the next. */
  #oldest = Infinity
  #oldestLeft = Infinity
  #restarts = 0
  #isPausing = false

  constructor(env: Pick<Env, "life" | "timer">, journal: Journal, range: Omit<StoreRange, "limit">, sweeper: Sweeper) {
    this.#env = env
    this.#journal = journal
    this.#range = range
    this.#sweeper = sweeper
  }

  /** Whether there may be such lanes. */
  get isOn(): boolean {
    return this.#from !== undefined
  }

  get oldest(): number {
    return Math.min(this.#oldest, this.#oldestLeft)
  }

  /** Begins a round anew, since any lane may be in the store. */
  restart(): void {
    this.#restarts++
    this.pages = 0
    this.#isPausing = false
    this.#begin(0)
    this.goOn()
  }

  /** Notes that a lane was forgotten, whose first row has this number. */
  leave(ordinal: number): void {
    if (this.isOn) this.#oldestLeft = Math.min(this.#oldestLeft, ordinal)
    else this.#begin(ordinal)
  }

  /** Reads the next page, if that is called for. */
  goOn(): void {
    const from = this.#from
    if (from === undefined || this.isReading || this.#isPausing) return
    if (this.#env.life.stopping || !this.#sweeper.wantsPage()) return
    const restarts = this.#restarts
    this.isReading = true
    const page = this.#journal.scan({ from, to: this.#range.to, limit: PAGE })
    this.#env.life.background(
      // Even a store that answers at once must leave the poll its turn between pages.
      Effect.map(Effect.andThen(Effect.yieldNow, page), (rows) => {
        const is_last = restarts === this.#restarts && this.#take(rows)
        if (is_last) this.#begin(this.#oldestLeft)
        this.isReading = false
        this.#sweeper.pageEnded(is_last)
        this.goOn()
      })
    )
  }

  #begin(oldest: number): void {
    this.#from = oldest === Infinity ? undefined : this.#range.from
    this.#oldest = oldest
    this.#oldestLeft = Infinity
  }

  /** Offers a page's lanes, and tells whether that ends the round. */
  #take(rows: ReadonlyArray<StoredRow>): boolean {
    const has_more = rows.length === PAGE
    const lanes = byLane(this.#sweeper.sift(rows))
    this.pages++
    if (has_more && lanes.length === 0) this.#from = after(rows.at(-1)![0])
    // The page's end may cut a lane short, and an album in it. That lane begins the next page, unless it fills this one.
    if (has_more && lanes.length > 1) lanes.pop()
    let taken = 0
    for (const [prefix, own] of lanes) {
      const answer = this.#sweeper.offer(prefix, own, has_more && lanes.length === 1)
      if (answer === "no room") return false
      if (answer === "taken" && ++taken === MANY_LANES) this.#pause()
      this.#from = under(prefix).to
    }
    return !has_more
  }

  #pause(): void {
    this.#isPausing = true
    const end = Effect.sync(() => {
      this.#isPausing = false
      this.goOn()
    })
    const { life, timer } = this.#env
    const began = timer.now()
    // It begins once the page's turns have, and is longer on a machine that is slow.
    const pause = () => Effect.delay(end, Math.max(PAUSE, 2 * (timer.now() - began)))
    life.background(Effect.flatMap(Effect.yieldNow, pause))
  }
}
