import * as Effect from "effect/Effect"
import type { Claim } from "../slots.ts"
import { Holder } from "./locks.ts"
import type { Entry } from "./row.ts"
import type { Storage } from "./storage.ts"
import type { StoreEntry } from "./store.ts"

/** A turn that was running each time the process died is set aside after this many. */
export const MAX_TRIES = 3

const LAST_TRY_LOCK = "last try"

/** What a row needs from its inbox. */
export interface RowKeeper {
  readonly storage: Storage
  acquitted?(key: string): void
  released(row: InboxRow): void
}

/** A row of the inbox, while it is in memory. */
export class InboxRow {
  readonly key: string
  readonly entry: Entry
  /** What the keys of its lane start with, if it is in one. */
  readonly prefix: string
  /** Set to leave the row as it is in the store, for the next run. */
  isKept: boolean = false
  readonly #keeper: RowKeeper
  #isDeleted = false
  #isReleased = false
  #hasBegun = false
  #lastTry: Holder | undefined

  constructor(keeper: RowKeeper, key: string, entry: Entry, prefix: string = "") {
    this.#keeper = keeper
    this.key = key
    this.entry = entry
    this.prefix = prefix
  }

  /**
   * What has to happen before its turn, if anything. Counting every try would cost a commit, so only those after a crash
   * are counted, and those that go out of their lane's order, which a crash would blame on the lane's first row. The turn
   * keeps its slot while it is counted, or a crash would be held against every row that merely waits for one.
   */
  begin(is_out_of_order: boolean, slot: Pick<Claim, "stepAside">): Effect.Effect<void> | undefined {
    const { storage } = this.#keeper
    const { tries, outbox, update, event } = this.entry
    if (this.#hasBegun || outbox !== undefined || (update ?? event) === undefined) return undefined
    if (tries === undefined && !is_out_of_order) return undefined
    this.#hasBegun = true
    const count = Effect.suspend(() =>
      storage.write([[this.key, JSON.stringify({ ...this.entry, tries: (tries ?? 0) + 1 })]])
    )
    if ((tries ?? 0) + 1 < MAX_TRIES) return count
    // One at a time, so that the guilty one does not take the others with it.
    return Effect.andThen(slot.stepAside(storage.locks.take(LAST_TRY_LOCK, (this.#lastTry = new Holder()))), count)
  }

  /** The write that makes the row hold this, or that deletes it. The caller must make it. */
  holding(text: string | undefined): StoreEntry {
    this.#isDeleted = text === undefined
    return [this.key, text]
  }

  /** Its handler has come through. */
  acquit(): void {
    if (this.entry.tries !== undefined) this.#keeper.acquitted?.(this.key)
    if (this.#lastTry !== undefined) this.#keeper.storage.locks.releaseAll(this.#lastTry)
  }

  finish(): void {
    if (!this.#isDeleted && !this.isKept) this.#keeper.storage.journal.writeLazily([this.holding(undefined)])
    this.acquit()
    if (!this.#isReleased) this.#keeper.released(this)
    this.#isReleased = true
  }
}
