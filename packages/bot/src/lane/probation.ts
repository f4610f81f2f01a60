import * as Effect from "effect/Effect"
import { deathsOf, type InboxRow, MAX_TRIES } from "../store/inbox-row.ts"
import { Holder, Locks } from "../store/locks.ts"
import type { RowValue } from "../store/row.ts"
import type { StoreEntry } from "../store/store.ts"
import type { Job } from "../turn/job.ts"
import type { TurnParts } from "../turn/parts.ts"
import type { Turn, TurnEnd } from "../turn/turn.ts"

/** How long a handler waits so that a last try can be alone, counted from when the first of those came. */
const PATIENCE = { express: 250, ordinary: 5000, last_try: 60_000 }
/** Each further death in company stretches those, so that a handler which is slow to kill is caught in the end. */
const STRETCH = 4
const LINE = "line"

const isSuspect = (row: InboxRow): boolean => row.isSuspect

const deathsIn = (rows: ReadonlyArray<InboxRow>): number => Math.max(0, ...rows.map(({ value }) => deathsOf(value)))

/** The writes that count a try of these rows. The items of an album share the record of the most suspected. */
const counting = (rows: ReadonlyArray<InboxRow>, is_alone: boolean): Array<StoreEntry> => {
  const weight = (value: RowValue): number => deathsOf(value) + (value.tries ?? 0)
  const worst = rows.map(({ record }) => record).reduce((a, b) => (weight(b) > weight(a) ? b : a))
  const count = { tries: (worst.tries ?? 0) + 1, guessed: worst.guessed, accompanied: is_alone ? undefined : true }
  return rows.map(({ key, value }) => [key, JSON.stringify({ ...value, ...count })])
}

/** What the dispatcher tells of itself. */
interface Lanes {
  /** How many turns have a handler that has not ended, those that wait here included. */
  handlers(): number
  isLeftInStore(job: Job): boolean
}

/**
 * Decides when a handler may start while some job is suspected of ending the process. Counting every try would cost a
 * commit, so only a suspect's are counted, and those that go out of their lane's order, which a crash would blame on the
 * lane's first row. A count is saved just before its handler starts, and taken back unless the process dies.
 */
export class Probation {
  readonly #parts: Pick<TurnParts, "env" | "storage">
  readonly #lanes: Lanes
  /** Suspects start one at a time, since a handler that kills at once would leave the next counted and never run. */
  readonly #line = new Locks()
  /** The jobs whose try the store counts. */
  readonly #counted = new Set<Job>()
  /** Jobs on their last try, from when they come until their end is saved. */
  readonly #lastTries = new Set<Job>()
  /** The one of which the store says that it is alone. */
  #alone: Job | undefined
  #since = 0
  #stretch = 1
  /** Turns that have not been let through yet, and suspects that have not started. */
  #waiting = 0
  #suspects = 0

  constructor(parts: Pick<TurnParts, "env" | "storage">, lanes: Lanes) {
    this.#parts = parts
    this.#lanes = lanes
  }

  /** The turn's `run`, behind whatever it has to wait for. */
  run(turn: Turn): Effect.Effect<TurnEnd> {
    const { job } = turn
    const is_counted = job.rows.some(isSuspect) || (job.isAhead && job.isStored)
    if (!is_counted && this.#suspects === 0 && this.#lastTries.size === 0) return turn.run()
    if (job.decided() !== undefined) return turn.run()
    const run = Effect.andThen(this.#admit(turn, is_counted), turn.run())
    return is_counted ? Effect.onExitPrimitive(run, () => void this.#acquit(job)) : run
  }

  /** Takes every count back, since a stop is no death. */
  acquitAll(): void {
    for (const job of this.#counted) this.#acquit(job)
  }

  #admit(turn: Turn, is_counted: boolean): Effect.Effect<void> {
    const { job } = turn
    const { env, storage } = this.#parts
    const holder = new Holder()
    return Effect.suspend(() => {
      const deaths = deathsIn(job.rows)
      const is_last = deaths >= MAX_TRIES - 1
      if (is_last) this.#enlist(job, deaths)
      if (is_counted) this.#suspects++
      this.#waiting++
      const waited = Effect.onExitPrimitive(this.#wait(turn, is_last, holder), () => void this.#waiting--)
      const admitted = Effect.flatMap(waited, () => {
        if (!is_counted) return Effect.void
        // The end of an earlier try of the same job may have struck it off meanwhile.
        if (is_last) this.#lastTries.add(job)
        if (is_last && this.#isQuiet(1)) this.#alone = job
        this.#counted.add(job)
        for (const row of job.rows) row.onCleared = () => this.#end(job)
        return storage.journal.write(counting(job.rows, this.#alone === job))
      })
      return Effect.onExitPrimitive(admitted, () => {
        if (is_counted) this.#suspects--
        // The next in line goes once this handler has had its start.
        if (holder.held.length > 0) env.fork(Effect.map(Effect.yieldNow, () => this.#line.releaseAll(holder)))
      })
    })
  }

  /** Each wait may undo what the one before it was for, so it looks at everything again. */
  #wait(turn: Turn, is_last: boolean, holder: Holder): Effect.Effect<void> {
    const { job } = turn
    const { env, storage } = this.#parts
    const is_express = job.incoming.express || job.isAhead
    const patience = PATIENCE[is_last ? "last_try" : is_express ? "express" : "ordinary"]
    const stands_in_line = !is_last && (!is_express || job.rows.some(isSuspect))
    const isFree = (): boolean => (is_last ? this.#isQuiet(0) : this.#lastTries.size === 0)
    const isLeft = (): boolean => this.#lanes.isLeftInStore(job)
    return Effect.gen({ self: this }, function* () {
      for (const { suspicion } of job.rows) if (suspicion) yield* turn.stepAside(suspicion.judged.await)
      for (;;) {
        const left = Math.ceil(this.#since + patience * this.#stretch - env.timer.now())
        const alone = this.#alone
        if (isLeft()) {
          turn.leave()
          return yield* Effect.interrupt
        } else if (left > 0 && !isFree()) {
          this.#line.releaseAll(holder)
          yield* turn.stepAside(env.progress.until(() => isFree() || isLeft(), left))
        } else if (alone !== undefined) {
          yield* storage.journal.writeUnsafe(this.#counted.has(alone) ? counting(alone.rows, false) : [])
          if (this.#alone === alone) this.#alone = undefined
        } else if (stands_in_line && this.#suspects > 0 && holder.held.length === 0) {
          // With its slot, so that it starts as soon as it is counted.
          yield* this.#line.take(LINE, holder)
        } else return
      }
    })
  }

  /** Whether no handler runs, but for this many that have been let through. */
  #isQuiet(own: number): boolean {
    return this.#alone === undefined && this.#lanes.handlers() - this.#waiting <= own
  }

  #enlist(job: Job, deaths: number): void {
    const stretch = STRETCH ** Math.min(8, deaths + 1 - MAX_TRIES)
    if (this.#lastTries.size === 0) [this.#since, this.#stretch] = [this.#parts.env.timer.now(), stretch]
    else this.#stretch = Math.max(this.#stretch, stretch)
    this.#lastTries.add(job)
  }

  /** A try has ended, or was given up, and the process lives. */
  #acquit(job: Job): void {
    if (this.#counted.has(job)) {
      const uncounted = ({ key, record }: InboxRow): StoreEntry => [
        key,
        JSON.stringify(record.tries === undefined ? record : { ...record, accompanied: true })
      ]
      this.#parts.storage.journal.writeLazily(job.rows.map(uncounted))
    }
    this.#end(job)
  }

  #end(job: Job): void {
    this.#counted.delete(job)
    for (const row of job.rows) row.onCleared = undefined
    if (!this.#lastTries.has(job)) return
    // Until its end is saved, a death that another handler caused would still be held against it.
    this.#parts.storage.journal.writeUnsafe([], () => {
      if (this.#counted.has(job)) return
      this.#lastTries.delete(job)
      if (this.#alone === job) this.#alone = undefined
      this.#parts.env.progress.notify()
    })
  }
}
