import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as Latch from "effect/Latch"
import type { Env } from "../env/env.ts"
import { BotError } from "../model/bot-error.ts"
import type { Connection } from "./connection.ts"
import { after, under } from "./keys.ts"
import type { StoreEntry, StoreRange } from "./store.ts"

/** A stored row. */
export type StoredRow = readonly [key: string, value: string]

/** The writes of one transaction. */
interface PendingCommit {
  readonly writes: Map<string, string | undefined>
  readonly callbacks: Array<() => void>
  readonly saved: Latch.Latch
  size: number
  isSent: boolean
}

/** Beyond either, further writes go in the next transaction. */
const MAX_COMMIT_ROWS = 2000
const MAX_COMMIT_SIZE = 2 ** 20
/** How long a write that nobody waits for may wait for company. */
const LAZY_WAIT = 5
const PAGE = 500

type Needs = Pick<Env, "timer" | "fork" | "life">

/** The row that shows whose commits may land. It holds `"<token>:0"` to begin with. */
export interface Fence {
  readonly key: string
  readonly token: string
  /** What to say if it is lost. */
  readonly loss: string
}

/** The rows under a prefix, for a caller outside the bot. `scan` reads a page when the one before is used up. */
export async function* rowsUnder(
  prefix: string,
  scan: (range: StoreRange) => Promise<ReadonlyArray<StoredRow>>
): AsyncGenerator<StoredRow> {
  for (let { from, to } = under(prefix); ;) {
    const rows = await scan({ from, to, limit: PAGE })
    yield* rows
    if (rows.length < PAGE) return
    from = after(rows.at(-1)![0])
  }
}

/**
 * The one way to a bot's rows. Writes reach the store in the order they were made, many to a transaction, and are tried
 * until they get there. Reads see them at once.
 */
export class Journal {
  readonly connection: Connection
  readonly #env: Needs
  readonly #pending: Array<PendingCommit> = []
  /** What the owner's row holds. Each commit expects it and changes it, so neither a rival's nor a late one can land. */
  #owner: string | undefined
  readonly #fence: Fence | undefined
  readonly #watchers: Array<(key: string) => void> = []
  #commits = 0
  #writer: Fiber.Fiber<void> | undefined
  #isWriting = false
  #cancelLazy: (() => void) | undefined
  #isClosed = false

  /** Without a fence, commits are neither fenced nor held back for company. */
  constructor(env: Needs, connection: Connection, fence: Fence | undefined) {
    this.#env = env
    this.connection = connection
    this.#fence = fence
    this.#owner = fence && `"${fence.token}:0"`
  }

  get isIdle(): boolean {
    return this.#pending.length === 0
  }

  /** Whether nothing more will be saved. */
  get isClosed(): boolean {
    return this.#isClosed
  }

  /** Tells `watcher` of every key that is given a value from now on. */
  watch(watcher: (key: string) => void): void {
    this.#watchers.push(watcher)
  }

  read(key: string): Effect.Effect<string | undefined> {
    return Effect.suspend(() => this.readUnsafe(key))
  }

  /** Reads now. A value that is at hand is given as an Exit. As a `"row"`, it dies where the store is damaged. */
  readUnsafe(key: string, sort: "read" | "row" = "read"): Effect.Effect<string | undefined> {
    for (let index = this.#pending.length - 1; index >= 0; index--) {
      const { writes } = this.#pending[index]!
      if (writes.has(key)) return Effect.succeed(writes.get(key))
    }
    return this.connection.persistUnsafe(sort, (raw) => raw.get(key))
  }

  /** Reads a range, once all that was written before is saved. */
  scan(range: StoreRange): Effect.Effect<ReadonlyArray<StoredRow>> {
    return Effect.flatMap(this.saved(), () => this.connection.persistUnsafe("read", (raw) => raw.scan(range)))
  }

  /** Visits the rows of a range, a page at a time. If `visit` gives a key for a page's last row, the next page starts there. */
  each({ from, to }: Omit<StoreRange, "limit">, visit: (row: StoredRow) => string | void): Effect.Effect<void> {
    return Effect.flatMap(this.scan({ from, to, limit: PAGE }), (rows) => {
      const skip_to = rows.map(visit).at(-1)
      return rows.length < PAGE ? Effect.void : this.each({ from: skip_to ?? after(rows.at(-1)![0]), to }, visit)
    })
  }

  /** Waits until all that is written when it runs is saved. */
  saved(): Effect.Effect<void> {
    return Effect.suspend(() => (this.isIdle ? Effect.void : this.writeUnsafe([])))
  }

  /** Writes all or nothing, and waits until it is saved. `onSaved` is called then, in the order of the writes. */
  write(entries: ReadonlyArray<StoreEntry>, onSaved?: () => void): Effect.Effect<void> {
    return Effect.suspend(() => this.writeUnsafe(entries, onSaved))
  }

  /** `write`, but the writes take their place now. The result only waits for them, and need not be run. */
  writeUnsafe(entries: ReadonlyArray<StoreEntry>, onSaved?: () => void): Effect.Effect<void> {
    const pending = this.#add(entries, onSaved)
    this.#start()
    for (const [key, value] of entries) if (value !== undefined) for (const watcher of this.#watchers) watcher(key)
    return this.#pending.includes(pending) || this.#isClosed ? pending.saved.await : Effect.void
  }

  /** Writes with the next transaction, or within a few milliseconds. */
  writeLazily(entries: Iterable<StoreEntry>): void {
    this.#add(entries, undefined)
    if (this.#fence === undefined) this.#start()
    else if (!this.#isWriting && !this.#isClosed)
      this.#cancelLazy ??= this.#env.timer.set(LAZY_WAIT, () => this.#start())
  }

  /** Saves what is left, and the mark of a clean stop. */
  resign(): Effect.Effect<void> {
    const fence = this.#fence
    return Effect.suspend(() => (fence && !this.#isClosed ? this.write([[fence.key, undefined]]) : this.saved()))
  }

  /** Ends all writing. What is not saved never will be. */
  close(): void {
    this.#isClosed = true
    this.#pending.length = 0
    this.#cancelLazy?.()
    this.#writer?.interruptUnsafe()
  }

  #add(entries: Iterable<StoreEntry>, onSaved: (() => void) | undefined): PendingCommit {
    let pending = this.#pending.at(-1)
    if (
      pending === undefined ||
      pending.isSent ||
      pending.size > MAX_COMMIT_SIZE ||
      pending.writes.size > MAX_COMMIT_ROWS
    ) {
      pending = { writes: new Map(), callbacks: [], saved: Latch.makeUnsafe(), size: 0, isSent: false }
      if (!this.#isClosed) this.#pending.push(pending)
    }
    for (const [key, value] of entries) {
      pending.writes.set(key, value)
      pending.size += value?.length ?? 0
    }
    if (onSaved !== undefined) pending.callbacks.push(onSaved)
    return pending
  }

  #start(): void {
    this.#cancelLazy?.()
    this.#cancelLazy = undefined
    if (this.#isWriting || this.#isClosed) return
    this.#isWriting = true
    this.#writer = this.#env.fork(this.#writeAll())
  }

  #writeAll(): Effect.Effect<void> {
    // Whatever else is ready to run gets the chance to join the transaction.
    return Effect.flatMap(this.#fence === undefined ? Effect.void : Effect.yieldNow, () => {
      const pending = this.#pending[0]
      if (pending === undefined) {
        this.#isWriting = false
        return Effect.void
      }
      pending.isSent = true
      return Effect.flatMap(this.#commitUnsafe(pending), (is_saved) => {
        if (!is_saved) return Effect.sync(() => this.#lose())
        this.#pending.shift()
        for (const callback of pending.callbacks) callback()
        pending.saved.openUnsafe()
        return this.#writeAll()
      })
    })
  }

  #commitUnsafe({ writes }: PendingCommit): Effect.Effect<boolean> {
    if (writes.size === 0) return Effect.succeed(true)
    if (this.#fence === undefined) {
      return this.connection.persistUnsafe("commit", (raw) => raw.commit({ expect: [], writes: [...writes] }))
    }
    const { key, token } = this.#fence
    if (!writes.has(key)) writes.set(key, `"${token}:${++this.#commits}"`)
    const commit = { expect: [[key, this.#owner] as const], writes: [...writes] }
    this.#owner = writes.get(key)
    return Effect.flatMapEager(
      this.connection.persistUnsafe("commit", (raw) => raw.commit(commit)),
      (is_saved) =>
        is_saved
          ? Effect.succeed(true)
          : // An earlier try may have gone through, although its answer was lost.
            Effect.map(
              this.connection.persist("read", (raw) => raw.get(key)),
              (owner) => owner === this.#owner
            )
    )
  }

  #lose(): void {
    this.#writer = undefined
    this.close()
    this.#env.life.halt(new BotError({ reason: { _tag: "StoreInUse" }, message: this.#fence!.loss, cause: undefined }))
  }
}
