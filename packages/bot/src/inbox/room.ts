import { ShortStayMap } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Env } from "../env/env.ts"
import type { Dispatcher } from "../lane/dispatcher.ts"
import type { Incoming, TurnKind } from "../model/incoming.ts"
import { InboxRow, type RowKeeper, type Suspicion } from "../store/inbox-row.ts"
import type { StoredRow } from "../store/journal.ts"
import { after, under } from "../store/keys.ts"
import type { RowValue } from "../store/row.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreRange } from "../store/store.ts"
import { Job } from "../turn/job.ts"
import { albumOf, type Backlog, laneIn, ordinalIn, prefixIn } from "./backlog.ts"
import type { Inquest } from "./inquest.ts"
import { type Offered, Sweep, type Sweeper } from "./sweep.ts"

/** The most rows of one lane in memory. */
const PER_LANE = 64
const MAX_ALBUM = 10
/** How often a crowded room looks for lanes that cannot move. */
const LOOK_EVERY = 250
/** A shorter wait is not worth a reload, and after the longer one a lane is looked at again. */
const [SHORTEST_REST, LONGEST_REST] = [500, 60_000]
/** A start waits for no more pages than this. */
const FIRST_PAGES = 20

/** A row's value, and what it brings to its lane. */
export type Read = readonly [value: RowValue, incoming: Incoming]

/** Where the inbox and the intake put jobs. */
export interface JobQueue {
  /** Whether an update of this kind needs a turn. */
  wants(kind: TurnKind): boolean
  queue(job: Job): void
  /** Sees to what cannot wait of an update that stays in the store for now. `takeRow` gives its row out of order. */
  lookAhead(incoming: Incoming, takeRow: () => InboxRow | undefined): void
}

/** What a room needs from its inbox. */
export interface RoomParts {
  readonly env: Pick<Env, "progress" | "life" | "timer">
  readonly storage: Storage
  readonly jobs: JobQueue
  readonly dispatcher: Pick<Dispatcher, "heldLanes">
  /** Rows in memory that may have caused a crash, until their handlers have come through. */
  readonly suspects: Set<string>
  roomOf(prefix: string): Room
  /** Leaves out the rows whose keys are damaged. */
  sift(rows: ReadonlyArray<StoredRow>): ReadonlyArray<StoredRow>
  /** Gives undefined for a row that is set aside. */
  read(key: string, text: string, had_crashed: boolean): Read | undefined
  setAside(row: InboxRow, cause: unknown): void
}

/**
 * The memory that one class of lanes shares. It queues each lane's rows in order, a few at a time. Only the first half
 * goes to rows that wait behind another of their lane, and the last quarter is kept for lanes that get a new row. A lane
 * that finds no room is forgotten, until the sweep comes to it.
 */
export class Room implements RowKeeper, Sweeper {
  readonly storage: Storage
  readonly #parts: RoomParts
  readonly #size: number
  readonly #sweep: Sweep
  readonly #backlogs = new ShortStayMap<string, Backlog>()
  /** Lanes that cannot be forgotten until the sweep's page has come, or it would bring their finished rows back. */
  readonly #lingering = new Set<Backlog>()
  readonly #resting = new Set<Backlog>()
  /** Until the first round after `recover` has ended. */
  #inquest: Inquest | undefined
  #held = 0
  /** Set when a lane finds no room. The next that comes free is the sweep's, or new rows would starve the old. */
  #hasOverflowed = false
  #isWatching = false

  constructor(parts: RoomParts, range: Omit<StoreRange, "limit">, size: number) {
    this.storage = parts.storage
    this.#parts = parts
    this.#size = size
    this.#sweep = new Sweep(parts.env, parts.storage.journal, range, this)
  }

  get isIdle(): boolean {
    return this.#backlogs.size === 0 && !this.#sweep.isOn
  }

  /** Whether `recover` has gone through all its lanes. */
  get isRecovered(): boolean {
    return this.#inquest === undefined
  }

  /** Whether `recover` has come far enough for the rest to go on beside new updates. */
  get hasStarted(): boolean {
    return (this.#inquest?.isFull ?? true) || !this.#sweep.isReading || this.#sweep.pages >= FIRST_PAGES
  }

  /** No row that waits in the store alone has a lower number. Infinity if there is none. */
  get oldestSpilled(): number {
    return this.#backlogs.values().reduce((low, { spilled }) => Math.min(low, spilled ?? low), this.#sweep.oldest)
  }

  isSpilled(key: string): boolean {
    const prefix = prefixIn(key)
    const backlog = this.#backlogs.get(prefix)
    if (backlog === undefined) return this.#sweep.isOn && this.storage.lease.owns(laneIn(prefix))
    return backlog.spilled !== undefined && key > backlog.cursor && !backlog.ahead?.has(key)
  }

  /** Begins to take up the lanes that are in the store. */
  recover(inquest: Inquest): void {
    this.#inquest = inquest
    this.#sweep.restart()
  }

  forget(isGone: (lane: string) => boolean): void {
    for (const backlog of this.#backlogs.values()) {
      if (!isGone(laneIn(backlog.prefix))) continue
      this.#held -= backlog.held
      this.#resting.delete(backlog)
      this.#backlogs.delete(backlog.prefix)
    }
    this.#sweep.goOn()
  }

  /** Takes a row that has just been saved. */
  arrive(prefix: string, key: string, [value, incoming]: Read): void {
    const backlog = this.#backlogOf(prefix, key)
    if (key <= backlog.cursor) return
    if (backlog.spilled === undefined && (this.#shareOf(backlog) > 0 || this.#isOfAlbum(backlog, incoming)))
      return this.#take(backlog, key, value, incoming, undefined)
    backlog.spilled ??= ordinalIn(key)
    backlog.hasGrown = true
    if (backlog.rest?.isOpen && backlog.held === 0) this.#wake(backlog)
    this.#parts.jobs.lookAhead(incoming, () =>
      this.#backlogs.get(prefix) === backlog && key > backlog.cursor ? this.takeAhead(prefix, key, value) : undefined
    )
    this.#review(backlog)
  }

  /** Holds a row out of its lane's order. */
  takeAhead(prefix: string, key: string, value: RowValue): InboxRow {
    const backlog = this.#backlogOf(prefix, key)
    ;(backlog.ahead ??= new Map()).set(key, false)
    return this.#hold(backlog, key, value, undefined)
  }

  cleared(key: string): void {
    const { suspects, env } = this.#parts
    if (suspects.delete(key) && suspects.size === 0) env.progress.notify()
  }

  setAside(row: InboxRow, cause: unknown): void {
    this.#parts.setAside(row, cause)
  }

  released({ key, prefix }: InboxRow): void {
    const backlog = this.#backlogs.get(prefix)
    if (backlog === undefined) return
    backlog.held--
    this.#held--
    // A scan that is under way may still bring it.
    if (backlog.isLoading && backlog.ahead?.has(key)) backlog.ahead.set(key, true)
    else backlog.ahead?.delete(key)
    this.#review(backlog)
    this.#sweep.goOn()
  }

  wantsPage(): boolean {
    return this.#held + this.#size / 20 <= this.#sweepsUpTo
  }

  sift(rows: ReadonlyArray<StoredRow>): ReadonlyArray<StoredRow> {
    return this.#parts.sift(rows)
  }

  offer(prefix: string, rows: ReadonlyArray<StoredRow>, has_more: boolean): Offered {
    if (this.#parts.roomOf(prefix) !== this) return "passed"
    if (this.#held >= this.#sweepsUpTo) return "no room"
    const is_new = !this.#backlogs.has(prefix) && this.storage.lease.owns(laneIn(prefix))
    if (is_new) {
      const backlog = this.#backlogOf(prefix, rows[0]![0])
      backlog.isLoading = true
      this.#takeIn(backlog, rows, Math.max(1, this.#shareOf(backlog)), has_more, this.#inquest)
    }
    this.#inquest?.noteLane(is_new)
    return is_new ? "taken" : "passed"
  }

  pageEnded(is_last: boolean): void {
    const lingering = [...this.#lingering]
    if (is_last) this.#inquest = undefined
    this.#hasOverflowed = false
    this.#lingering.clear()
    for (const backlog of lingering) this.#review(backlog)
    this.#sweep.goOn()
    this.#parts.env.progress.notify()
  }

  get #sweepsUpTo(): number {
    return this.#hasOverflowed ? this.#size : this.#size * 0.75
  }

  get #isCrowded(): boolean {
    return this.#held * 2 >= this.#size
  }

  /** How many more rows a lane may have in memory now. */
  #shareOf({ held }: Backlog): number {
    if (!this.#isCrowded) return PER_LANE - held
    return held === 0 && this.#held < this.#size && !this.#hasOverflowed ? 1 : 0
  }

  #isOfAlbum({ album }: Backlog, incoming: Incoming): boolean {
    return album !== undefined && album === albumOf(incoming)
  }

  #backlogOf(prefix: string, key: string): Backlog {
    let backlog = this.#backlogs.get(prefix)
    if (backlog === undefined) {
      // While some lanes are forgotten, any lane may have earlier rows.
      backlog = { prefix, held: 0, cursor: prefix, spilled: this.#sweep.isOn ? ordinalIn(key) : undefined }
      this.#backlogs.set(prefix, backlog)
    }
    return backlog
  }

  #hold(backlog: Backlog, key: string, value: RowValue, suspicion: Suspicion | undefined): InboxRow {
    const row = new InboxRow(this, key, value, backlog.prefix)
    row.suspicion = suspicion
    backlog.held++
    this.#held++
    if (row.isSuspect) this.#parts.suspects.add(key)
    if (this.#isCrowded && !this.#isWatching) this.#watch()
    return row
  }

  #take(backlog: Backlog, key: string, value: RowValue, incoming: Incoming, suspicion: Suspicion | undefined): void {
    backlog.cursor = key
    backlog.album = albumOf(incoming)
    // V8 would put an array literal in its old generation, where a dead one keeps its row alive.
    this.#parts.jobs.queue(new Job(incoming, Array.of(this.#hold(backlog, key, value, suspicion))))
  }

  /** Reads on in a lane that is running low, and forgets one that has nothing in memory. */
  #review(backlog: Backlog): void {
    if (backlog.isLoading || backlog.rest !== undefined || this.#parts.env.life.stopping) return
    if (this.#backlogs.get(backlog.prefix) !== backlog) return
    const { spilled, held } = backlog
    if (spilled !== undefined && held <= PER_LANE / 2 && this.#shareOf(backlog) > 0)
      return this.#load(backlog, this.#shareOf(backlog))
    if (held > 0) return
    if (this.#sweep.isReading) return void this.#lingering.add(backlog)
    this.#backlogs.delete(backlog.prefix)
    if (spilled === undefined) return
    this.#hasOverflowed = true
    this.#sweep.leave(spilled)
  }

  #load(backlog: Backlog, share: number): void {
    const limit = share + MAX_ALBUM
    backlog.isLoading = true
    backlog.hasGrown = false
    // Counted as held meanwhile, or every lane would be let in at once.
    this.#held += share
    const loading = this.storage.journal.scan({ from: after(backlog.cursor), to: under(backlog.prefix).to, limit })
    this.#parts.env.life.background(
      Effect.map(loading, (rows) => {
        this.#held -= share
        if (this.#backlogs.get(backlog.prefix) === backlog)
          this.#takeIn(backlog, this.sift(rows), share, rows.length === limit, undefined)
        this.#sweep.goOn()
      })
    )
  }

  /** Queues a share of the rows that a scan has brought, and ends the lane's loading. */
  #takeIn(backlog: Backlog, rows: ReadonlyArray<StoredRow>, share: number, has_more: boolean, inquest?: Inquest): void {
    const lane = laneIn(backlog.prefix)
    const had_crashed = this.storage.lastRun !== "stopped" || inquest?.history(lane) === "crashed"
    let [taken, outboxes] = [0, 0]
    const left = rows.find(([key, text]) => {
      const read = backlog.ahead?.has(key) ? undefined : this.#parts.read(key, text, had_crashed)
      if (read === undefined) {
        // That may have been a dead letter, behind which the lane had been waiting.
        inquest?.noteCount()
        return void (backlog.cursor = key)
      }
      const [value, incoming] = read
      if (value.tries !== undefined) inquest?.noteCount()
      if (taken >= share && !this.#isOfAlbum(backlog, incoming)) return true
      const is_first = taken++ === outboxes && value.outbox === undefined
      if (value.outbox !== undefined) outboxes++
      return this.#take(backlog, key, value, incoming, is_first ? inquest?.suspicionIn(lane, outboxes > 0) : undefined)
    })
    for (const [key, is_finished] of backlog.ahead ?? []) if (is_finished) backlog.ahead!.delete(key)
    const is_unread = left === undefined && (has_more || backlog.hasGrown === true)
    const next = left ?? rows.at(-1)
    if (left === undefined && !is_unread) backlog.spilled = undefined
    else if (next !== undefined) backlog.spilled = ordinalIn(next[0])
    backlog.isLoading = false
    if (is_unread && backlog.album !== undefined) this.#load(backlog, 0)
    else this.#review(backlog)
  }

  /** For as long as the room is crowded, sends the lanes that cannot move back to the store, and wakes them in time. */
  #watch(): void {
    const { env } = this.#parts
    const watching = Effect.gen({ self: this }, function* () {
      while ((this.#isCrowded || this.#resting.size > 0) && !env.life.stopping) {
        const was_crowded = this.#isCrowded
        yield* Effect.sleep(LOOK_EVERY)
        const now = env.timer.now()
        if (this.#isCrowded) this.#evict(now)
        for (const backlog of this.#resting) if (backlog.rest!.until <= now && backlog.held === 0) this.#wake(backlog)
        if (was_crowded && !this.#isCrowded) for (const backlog of this.#backlogs.values()) this.#review(backlog)
        this.#sweep.goOn()
      }
      this.#isWatching = false
    })
    this.#isWatching = true
    env.life.background(watching)
  }

  #evict(now: number): void {
    for (const { rows, until, isOpen, leave } of this.#parts.dispatcher.heldLanes()) {
      const backlog = this.#backlogs.get(rows[0]!.prefix)
      // Any other row in memory is one that can move.
      if (backlog?.held !== rows.length || backlog.isLoading || backlog.rest || until < now + SHORTEST_REST) continue
      backlog.rest = { until: Math.min(until, now + LONGEST_REST), isOpen: isOpen && backlog.spilled === undefined }
      backlog.spilled = Math.min(...rows.map(({ key }) => ordinalIn(key)))
      backlog.cursor = backlog.prefix
      backlog.album = backlog.ahead = undefined
      this.#resting.add(backlog)
      leave()
    }
  }

  #wake(backlog: Backlog): void {
    backlog.rest = undefined
    this.#resting.delete(backlog)
    this.#review(backlog)
  }
}
