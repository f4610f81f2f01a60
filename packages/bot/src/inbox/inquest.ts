import * as Latch from "effect/Latch"
import type { Suspicion } from "../store/inbox-row.ts"
import type { LastRun } from "../store/storage.ts"

/** At least this many lanes are looked into. Each suspect costs a commit of its own. */
const LANES = 1000

/**
 * Works out which rows were running when a process died. No first try is counted, so this goes by the order of the lanes:
 * each one's first undecided row is a suspect. That it did run is taken as certain only if nothing can have held it back.
 */
export class Inquest implements Suspicion {
  readonly judged: Latch.Latch = Latch.makeUnsafe()
  /** How the run that had a lane ended, or undefined if the lane is not being taken up. */
  readonly history: (lane: string) => LastRun | undefined
  isCertain: boolean = false
  readonly #guess: Suspicion = { judged: this.judged, isCertain: false }
  readonly #concurrency: number
  #lanes = 0
  #taken = 0
  #hasCounts = false

  constructor(history: (lane: string) => LastRun | undefined, concurrency: number) {
    this.history = history
    this.#concurrency = concurrency
  }

  /** Whether it has taken up so many lanes that it suspects no more. */
  get isFull(): boolean {
    return this.#taken >= Math.max(LANES, 2 * this.#concurrency)
  }

  /** Notes a lane that has work, and so may have wanted a slot, even if it is not taken up here. */
  noteLane(is_taken: boolean): void {
    if (is_taken) this.#taken++
    this.#lanes++
  }

  /** Notes a row whose tries were counted. The other lanes may have been waiting for it. */
  noteCount(): void {
    this.#hasCounts = true
  }

  /** The suspicion on a lane's first undecided row. Behind an outbox, it may or may not have started. */
  suspicionIn(lane: string, is_behind_outbox: boolean): Suspicion | undefined {
    const past = this.history(lane)
    if (past === undefined || past === "stopped" || this.isFull) return undefined
    return past === "crashed" && !is_behind_outbox ? this : this.#guess
  }

  /** Lets the suspects run. */
  close(has_seen_all: boolean): void {
    this.isCertain = has_seen_all && !this.#hasCounts && this.#lanes <= this.#concurrency
    this.judged.openUnsafe()
  }
}
