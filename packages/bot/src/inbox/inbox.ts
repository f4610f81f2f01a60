import { ShortStayMap } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { Env } from "../env/env.ts"
import type { Incoming, TurnKind } from "../model/incoming.ts"
import { InboxRow, MAX_TRIES, type RowKeeper } from "../store/inbox-row.ts"
import { after, ordered, part, PREFIX, SINGLE, under, unpart } from "../store/keys.ts"
import { incomingOf, type NewRow, readRow, type RowValue } from "../store/row.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreEntry } from "../store/store.ts"
import { Job } from "../turn/job.ts"
import { setAside, type StoredLetter } from "./dead-letters.ts"

/** The most rows in memory, of one lane and of all. The rest wait in the store. */
const PER_LANE = 64
const IN_ALL = 10_000
const MAX_ALBUM = 10
/** How long the turns that a crash interrupted have the process to themselves. */
const HEAD_START = 250

/** One lane's rows. It is forgotten when it has none. */
interface Backlog {
  readonly prefix: string
  /** How many are in memory. */
  held: number
  /** The latest that was taken in its order. */
  cursor: string
  /** That one's album, whose other items must not be left behind. */
  album?: string | undefined
  /** Whether more wait in the store. */
  isSpilled?: boolean
  /** Whether one has been added there since the latest scan began. */
  hasGrown?: boolean
  isLoading?: boolean
  /** Rows that were taken out of order, and whether each is finished. */
  ahead?: Map<string, boolean>
}

/** A row's value, and what it brings to its lane. */
type Read = readonly [value: RowValue, incoming: Incoming]

/** Where the inbox and the intake put jobs. */
export interface JobQueue {
  /** Whether an update of this kind needs a turn. */
  wants(kind: TurnKind): boolean
  queue(job: Job): void
  /** Sees to what cannot wait of an update that stays in the store for now. `takeRow` gives its row out of order. */
  lookAhead(incoming: Incoming, takeRow: () => InboxRow | undefined): void
}

type Needs = Pick<Env, "progress" | "life" | "log" | "fork" | "user">

const prefixOf = (lane: string): string => `${PREFIX.inbox}${part(lane.slice(0, 90))}:`

const prefixIn = (key: string): string => key.slice(0, key.lastIndexOf(":") + 1)

const laneIn = (prefix: string): string => unpart(prefix.slice(PREFIX.inbox.length, -1))

const albumOf = ({ payload }: Incoming): string | undefined => (payload as { media_group_id?: string }).media_group_id

/** The stored queue in front of the lanes. It queues each lane's rows in order, a few at a time. */
export class Inbox implements RowKeeper {
  readonly storage: Storage
  /** Opens when a dead letter is made. */
  readonly newDeadLetter: Latch.Latch = Latch.makeUnsafe()
  /** The number of the latest row. It must be set above that of every row that is stored. */
  sequence: number = 0
  readonly #env: Needs
  readonly #jobs: JobQueue
  readonly #backlogs = new ShortStayMap<string, Backlog>()
  /** Lanes that wait for room in memory. */
  readonly #starved = new Set<Backlog>()
  /** Rows in memory that may have caused a crash, until their handlers have come through. */
  readonly #suspects = new Set<string>()
  #held = 0

  constructor(env: Needs, storage: Storage, jobs: JobQueue) {
    this.#env = env
    this.storage = storage
    this.#jobs = jobs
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

  /**
   * Takes up what an earlier run left, before anything is added to those lanes. `history` tells whether that run crashed,
   * or gives undefined for a lane to pass over.
   */
  recover(history: (lane: string) => "crashed" | "stopped" | undefined): Effect.Effect<void> {
    let judged = ""
    return this.storage.journal.each(under(PREFIX.inbox), ([key, text]) => {
      const prefix = prefixIn(key)
      const past = history(laneIn(prefix))
      if (past === undefined) return under(prefix).to
      const backlog = this.#backlogOf(prefix)
      const read = this.#read(key, text, past === "crashed")
      if (read === undefined) return this.#review(backlog)
      // Of a lane's undecided rows, only the first can have been running when the process died. Even that one cannot if an
      // outbox before it has more than its last call left, which is struck off late.
      const [value, incoming] = read
      const { outbox } = value
      const is_suspect = past === "crashed" && judged !== prefix && outbox === undefined
      if (is_suspect || (outbox?.length ?? 0) > 1) judged = prefix
      this.#arrive(backlog, key, [is_suspect ? { tries: 1, ...value } : value, incoming], false)
      return backlog.isSpilled ? under(prefix).to : undefined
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
    for (const backlog of this.#backlogs.values()) {
      if (!isGone(laneIn(backlog.prefix))) continue
      this.#held -= backlog.held
      this.#starved.delete(backlog)
      this.#backlogs.delete(backlog.prefix)
    }
    for (const key of this.#suspects) if (isGone(laneIn(prefixIn(key)))) this.#suspects.delete(key)
    this.#feedStarved()
  }

  /** Saves rows for lanes that are here, along with other writes, and then queues them. The result only waits for that. */
  keepUnsafe(rows: ReadonlyArray<NewRow>, also: ReadonlyArray<StoreEntry>, onSaved?: () => void): Effect.Effect<void> {
    const { journal, lease } = this.storage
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
        if (read !== undefined) this.#arrive(this.#backlogOf(prefixes[index]!), key, read, true)
      })
    })
  }

  /** A row for a turn that has no stored cause, in which it can save its outbox. */
  blank(lane: string): InboxRow {
    const backlog = this.#backlogOf(prefixOf(lane))
    const key = this.#nextKey(backlog.prefix)
    this.storage.journal.writeLazily([[SINGLE.sequence, `${this.sequence}`]])
    return this.#takeAhead(backlog, key, {})
  }

  /** Makes a dead letter of a damaged row from elsewhere in the store. */
  setAsideUnreadable(key: string, text: string): void {
    this.#setAside(key, ++this.sequence, { reason: "unreadable", lane: "", entry: text })
  }

  cleared(key: string): void {
    if (this.#suspects.delete(key) && this.#suspects.size === 0) this.#env.progress.notify()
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
    return prefix + ordered(++this.sequence)
  }

  #backlogOf(prefix: string): Backlog {
    let backlog = this.#backlogs.get(prefix)
    if (backlog === undefined) this.#backlogs.set(prefix, (backlog = { prefix, held: 0, cursor: prefix }))
    return backlog
  }

  /** Reads a row, unless its value is `known`. One that is damaged, or has had its last try, is set aside. */
  #read(key: string, text: string, had_crashed: boolean, known?: RowValue): Read | undefined {
    let letter: Pick<StoredLetter, "entry" | "reason">
    try {
      const value = known ?? readRow(text)
      // An update names its lane by itself.
      const lane = value.update === undefined ? laneIn(prefixIn(key)) : ""
      if (!had_crashed || (value.tries ?? 0) < MAX_TRIES) return [value, incomingOf(lane, value)]
      letter = { reason: "crashed", entry: value }
    } catch {
      letter = { reason: "unreadable", entry: text }
    }
    this.#setAside(key, Number(key.slice(key.lastIndexOf(":") + 1)), { lane: laneIn(prefixIn(key)), ...letter })
    return undefined
  }

  #setAside(key: string, ordinal: number, letter: Omit<StoredLetter, "at">): void {
    setAside(this.#env, this.storage, key, ordinal, letter)
    this.newDeadLetter.openUnsafe()
  }

  #hasRoom(backlog: Backlog, incoming: Incoming): boolean {
    return (
      (backlog.held < PER_LANE && this.#held < IN_ALL) ||
      (backlog.album !== undefined && backlog.album === albumOf(incoming))
    )
  }

  #arrive(backlog: Backlog, key: string, [value, incoming]: Read, is_new: boolean): void {
    if (key <= backlog.cursor) return
    if (!backlog.isSpilled && this.#hasRoom(backlog, incoming)) return this.#take(backlog, key, value, incoming)
    backlog.isSpilled = backlog.hasGrown = true
    if (is_new) {
      this.#jobs.lookAhead(incoming, () =>
        this.#backlogs.get(backlog.prefix) === backlog && key > backlog.cursor
          ? this.#takeAhead(backlog, key, value)
          : undefined
      )
    }
    this.#review(backlog)
  }

  #hold(backlog: Backlog, key: string, value: RowValue): InboxRow {
    backlog.held++
    this.#held++
    if (value.tries !== undefined) this.#suspects.add(key)
    return new InboxRow(this, key, value, backlog.prefix)
  }

  #take(backlog: Backlog, key: string, value: RowValue, incoming: Incoming): void {
    backlog.cursor = key
    backlog.album = albumOf(incoming)
    // V8 would put an array literal in its old generation, where a dead one keeps its row alive.
    this.#jobs.queue(new Job(incoming, Array.of(this.#hold(backlog, key, value))))
  }

  #takeAhead(backlog: Backlog, key: string, value: RowValue): InboxRow {
    ;(backlog.ahead ??= new Map()).set(key, false)
    return this.#hold(backlog, key, value)
  }

  /** Forgets a lane that is done, and reads on in one that is running low. */
  #review(backlog: Backlog): void {
    if (backlog.isLoading || this.#env.life.stopping) return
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
    this.#env.life.background(
      Effect.map(loading, (rows) => {
        this.#held -= reserved
        if (this.#backlogs.get(backlog.prefix) !== backlog) return
        const rest = rows.findIndex(([key, text], index) => {
          const read = backlog.ahead?.has(key) ? undefined : this.#read(key, text, this.storage.hadCrashed)
          if (read === undefined) return void (backlog.cursor = key)
          const is_album = backlog.album !== undefined && backlog.album === albumOf(read[1])
          return index >= reserved && !is_album ? true : this.#take(backlog, key, ...read)
        })
        for (const [key, is_finished] of backlog.ahead ?? []) if (is_finished) backlog.ahead!.delete(key)
        backlog.isSpilled = rest !== -1 || rows.length === limit || backlog.hasGrown === true
        backlog.isLoading = false
        this.#review(backlog)
      })
    )
  }
}
