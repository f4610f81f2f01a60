import * as Effect from "effect/Effect"
import type { Env } from "../env/env.ts"
import type { Dispatcher } from "../lane/dispatcher.ts"
import { deathsOf, type InboxRow, MAX_TRIES } from "../store/inbox-row.ts"
import type { StoredRow } from "../store/journal.ts"
import { ordered, PREFIX, SINGLE, under } from "../store/keys.ts"
import { incomingOf, type NewRow, readRow, type RowValue } from "../store/row.ts"
import type { LastRun, Storage } from "../store/storage.ts"
import type { StoreEntry } from "../store/store.ts"
import { Arrivals } from "./arrivals.ts"
import { isRowKey, laneIn, ordinalIn, prefixIn, prefixOf } from "./backlog.ts"
import { type NewLetter, setAside } from "./dead-letters.ts"
import { Inquest } from "./inquest.ts"
import { type JobQueue, type Read, Room, type RoomParts } from "./room.ts"
import { highestNumber, readSequence } from "./sequence.ts"

export type { JobQueue } from "./room.ts"

/** The most rows in memory, of each kind of query that cannot wait and of all the rest. Any more wait in the store. */
const PER_QUERY = 1000
const IN_ALL = 10_000
/** How long the turns that a crash interrupted have the process to themselves. */
const HEAD_START = 250

/** What the keys of those queries start with, the most pressing first. */
const QUERIES = ["pre_checkout_query:", "shipping_query:", "inline_query:"].map((kind) => prefixOf(kind).slice(0, -1))

type Needs = Pick<Env, "progress" | "life" | "timer" | "log" | "fork" | "user">

/** The stored queue in front of the lanes. */
export class Inbox {
  readonly storage: Storage
  readonly dispatcher: Dispatcher
  /** The number of the latest row. It must be set above that of every row that is stored. */
  sequence: number = 0
  readonly #env: Needs
  /** One for each of `QUERIES`, and the last for all other lanes. */
  readonly #rooms: ReadonlyArray<Room>
  readonly #suspects = new Set<string>()
  readonly #arrivals: Arrivals

  constructor(env: Needs, storage: Storage, jobs: JobQueue, dispatcher: Dispatcher) {
    const parts: RoomParts = {
      env,
      storage,
      jobs,
      dispatcher,
      suspects: this.#suspects,
      roomOf: (prefix) => this.#roomOf(prefix),
      sift: (rows) => rows.filter((row) => this.#hasSoundKey(row)),
      read: (key, text, had_crashed) => this.#read(key, text, had_crashed),
      setAside: ({ key, prefix, value }, cause) =>
        this.#setAside(key, ordinalIn(key), { reason: "unreadable", lane: laneIn(prefix), entry: value, cause })
    }
    this.#env = env
    this.storage = storage
    this.dispatcher = dispatcher
    this.#rooms = [
      ...QUERIES.map((from) => new Room(parts, { from, to: `${from}~` }, PER_QUERY)),
      new Room(parts, under(PREFIX.inbox), IN_ALL)
    ]
    this.#arrivals = new Arrivals(env.timer.now())
  }

  get isIdle(): boolean {
    return this.#rooms.every((room) => room.isIdle)
  }

  /** Whether some rows wait in the store alone. */
  get hasSpilled(): boolean {
    return this.#rooms.some((room) => room.oldestSpilled !== Infinity)
  }

  /**
   * For how many milliseconds the oldest job has waited for its turn, in memory, in the store alone or as a timer that is
   * due. It reads nothing from the store, so it may overstate while lanes are forgotten, and counts what an earlier run left
   * from the start of this one.
   */
  get behind(): number {
    const now = this.#env.timer.now()
    let oldest = Math.min(...this.#rooms.map((room) => room.oldestSpilled))
    let since = now
    for (const job of this.dispatcher.waiting()) {
      if (job.isStored) oldest = Math.min(oldest, ordinalIn(job.rows[0]!.key))
      else since = Math.min(since, job.waiting_since ?? now)
    }
    if (oldest !== Infinity) since = Math.min(since, this.#arrivals.timeOf(oldest))
    return Math.round(Math.max(now - since, this.storage.timers.overdue))
  }

  /** Whether a stored row waits there alone. */
  isSpilled(key: string): boolean {
    return this.#roomOf(key).isSpilled(key)
  }

  /** The number above which a cluster's node may take a block, given the row `sequence`. Any blocks in use are passed. */
  countFrom(stored: string | undefined, block: number): Effect.Effect<number> {
    const count = readSequence(stored)
    if (count !== undefined) return Effect.succeed(count)
    // A cluster has far fewer nodes than this, though each may have a block that no row shows yet.
    return Effect.map(highestNumber(this.storage.journal, this.sequence, true), (highest) => highest + 1000 * block)
  }

  /**
   * Takes up what an earlier run left. `history` tells how that run ended, or gives undefined for a lane that is not new to
   * this process. It waits for the queries that cannot wait and for the first of the other lanes, and the rest follow.
   */
  recover(history: (lane: string) => LastRun | undefined): Effect.Effect<void> {
    return Effect.suspend(() => {
      const inquest = new Inquest(history, this.dispatcher.concurrency)
      for (const room of this.#rooms) room.recover(inquest)
      const started = this.#env.progress.until(() => this.#rooms.every((room) => room.hasStarted))
      const close = (): void => inquest.close(this.#rooms.every((room) => room.isRecovered))
      return Effect.asVoid(Effect.ensuring(started, Effect.sync(close)))
    })
  }

  /**
   * Waits a moment for the turns that a crash interrupted. Among new updates they would take longer, and a second crash,
   * whatever its cause, would more likely be held against them.
   */
  headStart(): Effect.Effect<unknown> {
    return this.#env.progress.until(() => this.#suspects.size === 0, HEAD_START)
  }

  /** Forgets the lanes that this node has handed over. None of their turns may be running. */
  forget(isGone: (lane: string) => boolean): void {
    for (const room of this.#rooms) room.forget(isGone)
    for (const key of this.#suspects) if (isGone(laneIn(prefixIn(key)))) this.#suspects.delete(key)
  }

  /** Saves rows for lanes that are here, along with other writes, and then queues them. The result only waits for that. */
  keepUnsafe(rows: ReadonlyArray<NewRow>, also: ReadonlyArray<StoreEntry>, onSaved?: () => void): Effect.Effect<void> {
    const { journal, lease } = this.storage
    this.#arrivals.note(this.sequence + 1, this.#env.timer.now())
    const prefixes = rows.map(({ lane }) => prefixOf(lane))
    const stored = rows.map(({ entry }, index) => [this.#nextKey(prefixes[index]!), JSON.stringify(entry)] as const)
    // Processes that share a store take their numbers in blocks.
    const count: Array<StoreEntry> = lease.isShared ? [] : [[SINGLE.sequence, `${this.sequence}`]]
    return journal.writeUnsafe([...stored, ...also, ...count], () => {
      onSaved?.()
      rows.forEach(({ lane, entry }, index) => {
        if (!lease.owns(lane)) return
        const [key, text] = stored[index]!
        // An update came as JSON, so it need not be parsed again.
        const read = this.#read(key, text, false, entry?.update && entry)
        if (read !== undefined) this.#roomOf(key).arrive(prefixes[index]!, key, read)
      })
    })
  }

  /** A row for a turn that has no stored cause, in which it can save its outbox. */
  blank(lane: string): InboxRow {
    const prefix = prefixOf(lane)
    const key = this.#nextKey(prefix)
    this.storage.journal.writeLazily([[SINGLE.sequence, `${this.sequence}`]])
    return this.#roomOf(key).takeAhead(prefix, key, {})
  }

  /** Makes a dead letter of a damaged row that has no number. */
  setAsideUnreadable(key: string, text: string): void {
    this.#setAside(key, ++this.sequence, { reason: "unreadable", lane: "", entry: text })
    if (!this.storage.lease.isShared) this.storage.journal.writeLazily([[SINGLE.sequence, `${this.sequence}`]])
  }

  #roomOf(key: string): Room {
    let index = 0
    while (index < QUERIES.length && !key.startsWith(QUERIES[index]!)) index++
    return this.#rooms[index]!
  }

  #nextKey(prefix: string): string {
    return prefix + ordered(++this.sequence)
  }

  #hasSoundKey([key, text]: StoredRow): boolean {
    if (!isRowKey(key)) return (this.setAsideUnreadable(key, text), false)
    // A count that is too low would put new rows before this one, or in its place.
    const ordinal = ordinalIn(key)
    if (ordinal > this.sequence && this.storage.lease.owns(laneIn(prefixIn(key)))) this.sequence = ordinal
    return true
  }

  /** Reads a row, unless its value is `known`. One that is damaged, or has had its last try, is set aside. */
  #read(key: string, text: string, had_crashed: boolean, known?: RowValue): Read | undefined {
    let letter: Pick<NewLetter, "entry" | "reason">
    try {
      const value = known ?? readRow(text)
      // An update names its lane by itself.
      const lane = value.update === undefined ? laneIn(prefixIn(key)) : ""
      if (!had_crashed || deathsOf(value) < MAX_TRIES || value.accompanied) return [value, incomingOf(lane, value)]
      letter = { reason: "crashed", entry: value }
    } catch {
      letter = { reason: "unreadable", entry: text }
    }
    this.#setAside(key, ordinalIn(key), { lane: laneIn(prefixIn(key)), ...letter })
    return undefined
  }

  #setAside(key: string, ordinal: number, letter: NewLetter): void {
    setAside(this.#env, this.storage, key, ordinal, letter)
  }
}
