import * as Effect from "effect/Effect"
import type { Work } from "../model/work.ts"
import { Holder } from "./locks.ts"
import type { RowValue } from "./row.ts"
import type { Storage } from "./storage.ts"
import type { StoreEntry } from "./store.ts"

/** A turn that was running each time the process died is set aside after this many. */
export const MAX_TRIES = 3

const LAST_TRY_LOCK = "last try"

/** What a row needs from its inbox. */
export interface RowKeeper {
  readonly storage: Storage
  /** The row is no longer suspected of ending the process. */
  cleared?(key: string): void
  released(row: InboxRow): void
}

/** A row of the inbox, while it is in memory. */
export class InboxRow {
  readonly key: string
  readonly value: RowValue
  /** What the keys of its lane start with, if it is in one. */
  readonly prefix: string
  /** Set to leave the row as it is in the store, for the next run. */
  isKept: boolean = false
  readonly #keeper: RowKeeper
  #isDeleted = false
  #isReleased = false
  #hasBegun = false
  #lastTry: Holder | undefined

  constructor(keeper: RowKeeper, key: string, value: RowValue, prefix: string = "") {
    this.#keeper = keeper
    this.key = key
    this.value = value
    this.prefix = prefix
  }

  /**
   * Counts a try of its turn, if that is called for. Counting every try would cost a commit, so only those after a crash
   * are counted, and those that go out of their lane's order, which a crash would blame on the lane's first row. The turn
   * keeps its slot while it is counted, or a crash would be held against every row that merely waits for one.
   */
  countTry(is_out_of_order: boolean, turn: Pick<Work, "stepAside">): Effect.Effect<void> | undefined {
    const { storage } = this.#keeper
    const { tries, outbox, update, event } = this.value
    if (this.#hasBegun || outbox !== undefined || (update ?? event) === undefined) return undefined
    if (tries === undefined && !is_out_of_order) return undefined
    return Effect.suspend(() => {
      this.#hasBegun = true
      const count = storage.journal.write([[this.key, JSON.stringify({ ...this.value, tries: (tries ?? 0) + 1 })]])
      if ((tries ?? 0) + 1 < MAX_TRIES) return count
      // One at a time, so that the guilty one does not take the others with it.
      return Effect.andThen(turn.stepAside(storage.locks.take(LAST_TRY_LOCK, (this.#lastTry = new Holder()))), count)
    })
  }

  /** The write that makes the row hold this, or that deletes it. The caller must make it. */
  holding(text: string | undefined): StoreEntry {
    this.#isDeleted = text === undefined
    return [this.key, text]
  }

  /** Its handler has come through, so it is not what ends the process. */
  clearSuspicion(): void {
    if (this.value.tries !== undefined) this.#keeper.cleared?.(this.key)
    if (this.#lastTry !== undefined) this.#keeper.storage.locks.releaseAll(this.#lastTry)
  }

  finish(): void {
    if (!this.#isDeleted && !this.isKept) this.#keeper.storage.journal.writeLazily([this.holding(undefined)])
    this.clearSuspicion()
    if (!this.#isReleased) this.#keeper.released(this)
    this.#isReleased = true
  }
}
