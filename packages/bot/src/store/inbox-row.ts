import type * as Latch from "effect/Latch"
import type { RowValue } from "./row.ts"
import type { Storage } from "./storage.ts"
import type { StoreEntry } from "./store.ts"

/** A turn that was running at this many deaths of the process, and alone at the last, is set aside. */
export const MAX_TRIES = 3

/** At how many deaths a stored row's handler is known to have been running. */
export const deathsOf = ({ tries = 0, guessed }: RowValue): number => (guessed ? tries - 1 : tries)

/** That a row may have been running at the latest death, although no try of it was counted. */
export interface Suspicion {
  /** Opens once enough of the inbox has been read to tell the next. */
  readonly judged: Latch.Latch
  readonly isCertain: boolean
}

/** What a row needs from its inbox. */
export interface RowKeeper {
  readonly storage: Storage
  /** The row is no longer suspected of ending the process. */
  cleared?(key: string): void
  /** Makes a dead letter of a row whose turn needs one that is damaged. */
  setAside?(row: InboxRow, cause: unknown): void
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
  suspicion: Suspicion | undefined
  /** Set for as long as the store counts the try that is under way. It is called when the handler has come through. */
  onCleared: (() => void) | undefined
  readonly #keeper: RowKeeper
  #isDeleted = false
  #isReleased = false

  constructor(keeper: RowKeeper, key: string, value: RowValue, prefix: string = "") {
    this.#keeper = keeper
    this.key = key
    this.value = value
    this.prefix = prefix
  }

  /** Whether it may be what ended the process. */
  get isSuspect(): boolean {
    return this.value.tries !== undefined || this.suspicion !== undefined
  }

  /** Its value with the latest death in it, if that is suspected and not stored yet. */
  get record(): RowValue {
    const { value, suspicion } = this
    if (value.tries !== undefined || suspicion === undefined) return value
    return { ...value, tries: 1, guessed: suspicion.isCertain ? undefined : true }
  }

  /** The write that makes the row hold this, or that deletes it. The caller must make it. */
  holding(text: string | undefined): StoreEntry {
    this.#isDeleted = text === undefined
    return [this.key, text]
  }

  /** Its handler has come through, so it is not what ends the process. */
  clearSuspicion(): void {
    const { onCleared } = this
    this.onCleared = undefined
    onCleared?.()
    if (this.isSuspect) this.#keeper.cleared?.(this.key)
  }

  /** Makes a dead letter of it, if it holds anything to try again. Tells whether it did. */
  setAside(cause: unknown): boolean {
    if (this.#keeper.setAside === undefined || (this.value.update ?? this.value.event) === undefined) return false
    this.#keeper.setAside(this, cause)
    return true
  }

  finish(): void {
    if (!this.#isDeleted && !this.isKept) this.#keeper.storage.journal.writeLazily([this.holding(undefined)])
    this.clearSuspicion()
    if (this.#isReleased) return
    this.#isReleased = true
    this.#keeper.released(this)
  }
}
