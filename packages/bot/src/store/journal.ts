import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as Latch from "effect/Latch"
import { BotError } from "../bot-error.ts"
import type { Runtime } from "../runtime.ts"
import type { Link } from "./link.ts"
import type { StoreEntry, StoreRange } from "./store.ts"

/** A stored row. */
export type StoredRow = readonly [key: string, value: string]

/** The writes of one transaction. */
interface Batch {
  readonly writes: Map<string, string | undefined>
  readonly callbacks: Array<() => void>
  readonly saved: Latch.Latch
  size: number
  isSent: boolean
}

/** Beyond either, further writes go in the next transaction. */
const MAX_BATCH_ROWS = 2000
const MAX_BATCH_SIZE = 2 ** 20
/** How long a write that nobody waits for may wait for company. */
const LAZY_WAIT = 5

/** The row that shows whose commits may land. It holds `"<token>:0"` to begin with. */
export interface Fence {
  readonly key: string
  readonly token: string
  /** What to say if it is lost. */
  readonly loss: string
}

/**
 * The one way to a bot's rows. Writes reach the store in the order they were made, many to a transaction, and are tried
 * until they get there. Reads see them at once.
 */
export class Journal {
  readonly link: Link
  readonly #runtime: Runtime
  readonly #batches: Array<Batch> = []
  /** What the owner's row holds. Each commit expects it and changes it, so neither a rival's nor a late one can land. */
  #owner: string | undefined
  readonly #fence: Fence | undefined
  #commits = 0
  #writer: Fiber.Fiber<void> | undefined
  #isWriting = false
  #cancelLazy: (() => void) | undefined
  #isClosed = false

  /** Without a fence, commits are neither fenced nor held back for company. */
  constructor(runtime: Runtime, link: Link, fence: Fence | undefined) {
    this.#runtime = runtime
    this.link = link
    this.#fence = fence
    this.#owner = fence && `"${fence.token}:0"`
  }

  get isIdle(): boolean {
    return this.#batches.length === 0
  }

  /** Whether nothing more will be saved. */
  get isClosed(): boolean {
    return this.#isClosed
  }

  /** Starts a read. */
  read(key: string): Effect.Effect<string | undefined> {
    for (let index = this.#batches.length - 1; index >= 0; index--) {
      const { writes } = this.#batches[index]!
      if (writes.has(key)) return Effect.succeed(writes.get(key))
    }
    return this.link.persist("read", (connection) => connection.get(key))
  }

  /** Reads a range, once all that was written before is saved. */
  scan(range: StoreRange): Effect.Effect<ReadonlyArray<StoredRow>> {
    return Effect.flatMap(this.saved(), () => this.link.persist("read", (connection) => connection.scan(range)))
  }

  /** Waits until all that is written when it runs is saved. */
  saved(): Effect.Effect<void> {
    return Effect.suspend(() => (this.isIdle ? Effect.void : this.write([])))
  }

  /**
   * Writes now, all or nothing, whether or not the result is run. That waits until it is saved, as does `onSaved`, which
   * is called in the order of the writes.
   */
  write(entries: Iterable<StoreEntry>, onSaved?: () => void): Effect.Effect<void> {
    const batch = this.#add(entries, onSaved)
    this.#start()
    return this.#batches.includes(batch) || this.#isClosed ? batch.saved.await : Effect.void
  }

  /** Writes with the next transaction, or within a few milliseconds. */
  writeLazily(entries: Iterable<StoreEntry>): void {
    this.#add(entries, undefined)
    if (this.#fence === undefined) this.#start()
    else if (!this.#isWriting && !this.#isClosed)
      this.#cancelLazy ??= this.#runtime.timer.set(LAZY_WAIT, () => this.#start())
  }

  /** Saves what is left, and the mark of a clean stop. */
  resign(): Effect.Effect<void> {
    return this.#fence === undefined || this.#isClosed ? this.saved() : this.write([[this.#fence.key, undefined]])
  }

  /** Ends all writing. What is not saved never will be. */
  close(): void {
    this.#isClosed = true
    this.#batches.length = 0
    this.#cancelLazy?.()
    this.#writer?.interruptUnsafe()
  }

  #add(entries: Iterable<StoreEntry>, onSaved: (() => void) | undefined): Batch {
    let batch = this.#batches.at(-1)
    if (batch === undefined || batch.isSent || batch.size > MAX_BATCH_SIZE || batch.writes.size > MAX_BATCH_ROWS) {
      batch = { writes: new Map(), callbacks: [], saved: Latch.makeUnsafe(), size: 0, isSent: false }
      if (!this.#isClosed) this.#batches.push(batch)
    }
    for (const [key, value] of entries) {
      batch.writes.set(key, value)
      batch.size += value?.length ?? 0
    }
    if (onSaved !== undefined) batch.callbacks.push(onSaved)
    return batch
  }

  #start(): void {
    this.#cancelLazy?.()
    this.#cancelLazy = undefined
    if (this.#isWriting || this.#isClosed) return
    this.#isWriting = true
    this.#writer = this.#runtime.fork(this.#writeAll())
  }

  #writeAll(): Effect.Effect<void> {
    // Whatever else is ready to run gets the chance to join the transaction.
    return Effect.flatMap(this.#fence === undefined ? Effect.void : Effect.yieldNow, () => {
      const batch = this.#batches[0]
      if (batch === undefined) {
        this.#isWriting = false
        return Effect.void
      }
      batch.isSent = true
      return Effect.flatMap(this.#commit(batch), (is_saved) => {
        if (!is_saved) return Effect.sync(() => this.#lose())
        this.#batches.shift()
        for (const callback of batch.callbacks) callback()
        batch.saved.openUnsafe()
        return this.#writeAll()
      })
    })
  }

  #commit({ writes }: Batch): Effect.Effect<boolean> {
    if (writes.size === 0) return Effect.succeed(true)
    if (this.#fence === undefined) {
      return this.link.persist("commit", (connection) => connection.commit({ expect: [], writes: [...writes] }))
    }
    const { key, token } = this.#fence
    if (!writes.has(key)) writes.set(key, `"${token}:${++this.#commits}"`)
    const commit = { expect: [[key, this.#owner] as const], writes: [...writes] }
    this.#owner = writes.get(key)
    return Effect.flatMapEager(
      this.link.persist("commit", (connection) => connection.commit(commit)),
      (is_saved) =>
        is_saved
          ? Effect.succeed(true)
          : // An earlier try may have gone through, although its answer was lost.
            Effect.map(
              this.link.persist("read", (connection) => connection.get(key)),
              (owner) => owner === this.#owner
            )
    )
  }

  #lose(): void {
    this.#writer = undefined
    this.close()
    this.#runtime.halt(new BotError({ reason: { _tag: "StoreInUse" }, message: this.#fence!.loss, cause: undefined }))
  }
}
