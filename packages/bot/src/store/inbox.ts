import * as Effect from "effect/Effect"
import type { Dispatcher } from "../dispatcher.ts"
import { type Incoming, incomingOf } from "../incoming.ts"
import type { Runtime } from "../runtime.ts"
import { ShortStayMap } from "../short-stay-map.ts"
import { setAside } from "./dead-letters.ts"
import { InboxRow, MAX_TRIES, type RowKeeper } from "./inbox-row.ts"
import { after, ordered, part, PREFIX, SINGLE, under, unpart } from "./keys.ts"
import { eachRow } from "./pages.ts"
import { type Entry, readEntry } from "./row.ts"
import type { Storage } from "./storage.ts"
import type { StoreEntry } from "./store.ts"

/** The most rows in memory, of one lane and of all. The rest wait in the store. */
const PER_LANE = 64
const IN_ALL = 10_000
const MAX_ALBUM = 10
/** How long the turns that a crash interrupted have the process to themselves. */
const HEAD_START = 250

/** One lane's rows. It is forgotten when it has none. A class for the same reason as a roster's entry. */
class Backlog {
  readonly prefix: string
  /** How many are in memory. */
  held = 0
  /** The latest that was taken in its order. */
  cursor: string
  /** That one's album, whose other items must not be left behind. */
  album: string | undefined
  /** Whether more wait in the store. */
  isSpilled = false
  /** Whether one has been added there since the latest scan began. */
  hasGrown = false
  isLoading = false
  /** Rows that were taken out of order, and whether each is finished. */
  ahead: Map<string, boolean> | undefined

  constructor(prefix: string) {
    this.prefix = this.cursor = prefix
  }
}

/** Something for a lane. */
export interface Arrival {
  readonly lane: string
  readonly entry: Entry
  /** The entry as it was read already, if it was. */
  readonly incoming?: Incoming | undefined
}

const prefixOf = (lane: string): string => `${PREFIX.inbox}${part(lane.slice(0, 90))}:`

const prefixIn = (key: string): string => key.slice(0, key.lastIndexOf(":") + 1)

const laneIn = (prefix: string): string => unpart(prefix.slice(PREFIX.inbox.length, -1))

const albumOf = ({ payload }: Incoming): string | undefined => (payload as { media_group_id?: string }).media_group_id

/** The stored queue in front of the lanes. It gives the dispatcher each lane's rows in order, a few at a time. */
export class Inbox implements RowKeeper {
  readonly storage: Storage
  readonly #runtime: Runtime
  readonly #dispatcher: Dispatcher
  readonly #backlogs = new ShortStayMap<string, Backlog>()
  /** Lanes that wait for room in memory. */
  readonly #starved = new Set<Backlog>()
  /** Rows in memory that may have caused a crash, until their handlers have come through. */
  readonly #suspects = new Set<string>()
  #held = 0
  #sequence = 0

  constructor(runtime: Runtime, storage: Storage, dispatcher: Dispatcher) {
    this.#runtime = runtime
    this.storage = storage
    this.#dispatcher = dispatcher
  }

  get isIdle(): boolean {
    return this.#backlogs.size === 0
  }

  /** Whether some rows wait in the store alone. */
  get hasSpilled(): boolean {
    return this.#backlogs.values().some(({ isSpilled }) => isSpilled)
  }

  /** Whether a stored row is one of those. */
  isSpilled(key: string): boolean {
    const backlog = this.#backlogs.get(prefixIn(key))
    return backlog?.isSpilled === true && key > backlog.cursor && !backlog.ahead?.has(key)
  }

  /** The number of the latest row. */
  get sequence(): number {
    return this.#sequence
  }

  /** Numbers rows from here on, which must be above every row that is stored. */
  countFrom(sequence: number): void {
    this.#sequence = sequence
  }

  /**
   * Takes up what an earlier run left, before anything is added to those lanes. `history` tells whether that run crashed,
   * or gives undefined for a lane to pass over.
   */
  recover(history: (lane: string) => "crashed" | "stopped" | undefined): Effect.Effect<void> {
    let judged = ""
    return eachRow(this.storage.journal, under(PREFIX.inbox), ([key, text]) => {
      const prefix = prefixIn(key)
      const past = history(laneIn(prefix))
      if (past === undefined) return under(prefix).to
      const backlog = this.#backlogOf(prefix)
      const arrival = this.#read(key, text, past === "crashed")
      if (arrival === undefined) return this.#review(backlog)
      // Of a lane's undecided rows, only the first can have been running when the process died. Even that one cannot if an
      // outbox before it has more than its last call left, which is struck off late.
      const { outbox } = arrival.entry
      const is_suspect = past === "crashed" && judged !== prefix && outbox === undefined
      if (is_suspect || (outbox?.length ?? 0) > 1) judged = prefix
      this.#arrive(backlog, key, is_suspect ? { ...arrival, entry: { tries: 1, ...arrival.entry } } : arrival, false)
      return backlog.isSpilled ? under(prefix).to : undefined
    })
  }

  /**
   * Waits a moment for the turns that a crash interrupted. Among new updates they would take longer, and a second crash,
   * whatever its cause, would more likely be held against them.
   */
  headStart(): Effect.Effect<unknown> {
    return this.#runtime.progress.until(() => this.#suspects.size === 0, HEAD_START)
  }

  /** Forgets the lanes that this node has handed over. None of their turns may be running. */
  forget(isGone: (lane: string) => boolean): void {
    for (const backlog of this.#backlogs.values()) {
      if (!isGone(laneIn(backlog.prefix))) continue
      this.#held -= backlog.held
      this.#starved.delete(backlog)
      this.#backlogs.delete(backlog.prefix)
    }
    this.#feedStarved()
  }

  /** Saves arrivals for their lanes, on whichever node those are, along with other writes. */
  add(arrivals: ReadonlyArray<Arrival>, also: ReadonlyArray<StoreEntry>): Effect.Effect<void> {
    return this.#runtime.peers?.post(arrivals, also) ?? this.keep(arrivals, also)
  }

  /** Saves arrivals for lanes that are here, along with other writes, and then queues them. */
  keep(arrivals: ReadonlyArray<Arrival>, also: ReadonlyArray<StoreEntry>, onSaved?: () => void): Effect.Effect<void> {
    const { peers } = this.#runtime
    const prefixes = arrivals.map(({ lane }) => prefixOf(lane))
    const rows = arrivals.map(({ entry }, index) => [this.#nextKey(prefixes[index]!), JSON.stringify(entry)] as const)
    // Nodes take their numbers in blocks.
    const count: Array<StoreEntry> = peers === undefined ? [[SINGLE.sequence, `${this.#sequence}`]] : []
    return this.storage.write([...rows, ...also, ...count], () => {
      onSaved?.()
      arrivals.forEach((given, index) => {
        if (peers?.owns(given.lane) === false) return
        const [key, text] = rows[index]!
        const arrival = given.incoming === undefined ? this.#read(key, text, false) : given
        if (arrival !== undefined) this.#arrive(this.#backlogOf(prefixes[index]!), key, arrival, true)
      })
    })
  }

  /** A row for a turn that has no stored cause, in which it can save its outbox. */
  blank(lane: string): InboxRow {
    const backlog = this.#backlogOf(prefixOf(lane))
    const key = this.#nextKey(backlog.prefix)
    this.storage.journal.writeLazily([[SINGLE.sequence, `${this.#sequence}`]])
    return this.#takeAhead(backlog, key, {})
  }

  /** Makes a dead letter of a damaged row from elsewhere in the store. */
  setAsideUnreadable(key: string, text: string): void {
    setAside(this.#runtime, key, ++this.#sequence, "", text, "unreadable")
  }

  acquitted(key: string): void {
    if (this.#suspects.delete(key) && this.#suspects.size === 0) this.#runtime.progress.notify()
  }

  released({ key, prefix }: InboxRow): void {
    const backlog = this.#backlogs.get(prefix)
    if (backlog === undefined) return
    backlog.held--
    this.#held--
    // A scan that is under way may still bring it.
    if (backlog.isLoading && backlog.ahead?.has(key)) backlog.ahead.set(key, true)
    else backlog.ahead?.delete(key)
    this.#feedStarved()
    this.#review(backlog)
  }

  #feedStarved(): void {
    for (const starved of this.#starved) {
      if (this.#held >= IN_ALL) return
      this.#starved.delete(starved)
      this.#review(starved)
    }
  }

  #nextKey(prefix: string): string {
    return prefix + ordered(++this.#sequence)
  }

  #backlogOf(prefix: string): Backlog {
    let backlog = this.#backlogs.get(prefix)
    if (backlog === undefined) this.#backlogs.set(prefix, (backlog = new Backlog(prefix)))
    return backlog
  }

  #read(key: string, text: string, had_crashed: boolean = this.storage.hadCrashed): Arrival | undefined {
    const lane = laneIn(prefixIn(key))
    const ordinal = Number(key.slice(key.lastIndexOf(":") + 1))
    try {
      const entry = readEntry(text)
      if (!had_crashed || (entry.tries ?? 0) < MAX_TRIES) return { lane, entry, incoming: incomingOf(lane, entry) }
      setAside(this.#runtime, key, ordinal, lane, entry, "crashed")
    } catch {
      setAside(this.#runtime, key, ordinal, lane, text, "unreadable")
    }
    return undefined
  }

  #hasRoom(backlog: Backlog, incoming: Incoming): boolean {
    return (
      (backlog.held < PER_LANE && this.#held < IN_ALL) ||
      (backlog.album !== undefined && backlog.album === albumOf(incoming))
    )
  }

  #arrive(
    backlog: Backlog,
    key: string,
    { lane, entry, incoming = incomingOf(lane, entry) }: Arrival,
    is_new: boolean
  ): void {
    if (key <= backlog.cursor) return
    if (!backlog.isSpilled && this.#hasRoom(backlog, incoming)) return this.#take(backlog, key, entry, incoming)
    backlog.isSpilled = backlog.hasGrown = true
    if (is_new) {
      this.#dispatcher.glance(incoming, () =>
        this.#backlogs.get(backlog.prefix) === backlog && key > backlog.cursor
          ? this.#takeAhead(backlog, key, entry)
          : undefined
      )
    }
    this.#review(backlog)
  }

  #hold(backlog: Backlog, key: string, entry: Entry): InboxRow {
    backlog.held++
    this.#held++
    if (entry.tries !== undefined && this.#runtime.peers === undefined) this.#suspects.add(key)
    return new InboxRow(this, key, entry, backlog.prefix)
  }

  #take(backlog: Backlog, key: string, entry: Entry, incoming: Incoming): void {
    backlog.cursor = key
    backlog.album = albumOf(incoming)
    this.#dispatcher.queue(incoming, this.#hold(backlog, key, entry))
  }

  #takeAhead(backlog: Backlog, key: string, entry: Entry): InboxRow {
    ;(backlog.ahead ??= new Map()).set(key, false)
    return this.#hold(backlog, key, entry)
  }

  /** Forgets a lane that is done, and reads on in one that is running low. */
  #review(backlog: Backlog): void {
    if (backlog.isLoading || this.#runtime.stopping) return
    if (!backlog.isSpilled) {
      if (backlog.held === 0) this.#backlogs.delete(backlog.prefix)
    } else if (backlog.held <= PER_LANE / 2) {
      if (this.#held >= IN_ALL) this.#starved.add(backlog)
      else this.#load(backlog)
    }
  }

  #load(backlog: Backlog): void {
    // Counted as held meanwhile, or every starved lane would be let in at once.
    const reserved = PER_LANE - backlog.held
    const limit = reserved + MAX_ALBUM
    backlog.isLoading = true
    backlog.hasGrown = false
    this.#held += reserved
    const loading = this.storage.journal.scan({ from: after(backlog.cursor), to: under(backlog.prefix).to, limit })
    this.#runtime.background(
      Effect.map(loading, (rows) => {
        this.#held -= reserved
        if (this.#backlogs.get(backlog.prefix) !== backlog) return
        const rest = rows.findIndex(([key, text], index) => {
          const arrival = backlog.ahead?.has(key) ? undefined : this.#read(key, text)
          if (arrival === undefined) return void (backlog.cursor = key)
          const is_album = backlog.album !== undefined && backlog.album === albumOf(arrival.incoming!)
          return index >= reserved && !is_album ? true : this.#take(backlog, key, arrival.entry, arrival.incoming!)
        })
        for (const [key, is_finished] of backlog.ahead ?? []) if (is_finished) backlog.ahead!.delete(key)
        backlog.isSpilled = rest !== -1 || rows.length === limit || backlog.hasGrown
        backlog.isLoading = false
        this.#review(backlog)
      })
    )
  }
}
