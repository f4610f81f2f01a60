import * as Effect from "effect/Effect"
import type { Env } from "../env/env.ts"
import { DueRows } from "./due.ts"
import type { Journal } from "./journal.ts"
import { ordered, PREFIX } from "./keys.ts"
import { Locks } from "./locks.ts"
import type { Store } from "./store.ts"
import { Supergroups } from "./supergroups.ts"

/** How long a stop waits for a store that is not answering. */
const CLOSE_WITHIN = 1500

/** A process's right to run lanes on a store. */
export interface Lease {
  /** Whether other processes use the store at the same time. */
  readonly isShared: boolean
  owns(lane: string): boolean
  /** What to wait for before acting, if the process has been out of touch for so long that its lanes may be another's. */
  renewal(): Effect.Effect<void> | undefined
  /** Waits until the lanes are handed over. */
  giveUp(): Effect.Effect<void>
}

const SOLE: Lease = { isShared: false, owns: () => true, renewal: () => undefined, giveUp: () => Effect.void }

/** How a process's run ended. One that `"never began"` died before it took up any work. */
export type LastRun = "stopped" | "crashed" | "never began"

/** How a store was found when it was opened. */
interface Opened {
  /** Undefined for the memory that stands in for a store. */
  readonly keeps: Store["keeps"] | undefined
  /** Whether the process that had it last did not stop cleanly. */
  readonly had_crashed: boolean
  /** Whether it had taken up any work. Default: it had. */
  readonly had_begun?: boolean
  /** Default: locks that hold within this process. */
  readonly locks?: Locks
  /** Default: all the lanes, for good. */
  readonly lease?: Lease
}

/** A running bot's store, and what its stages and features share on top of it. */
export class Storage {
  readonly journal: Journal
  readonly log: Env["log"]
  /** Whether its rows outlast the process. */
  readonly isLasting: boolean
  /** Whether updates are saved, and so can be confirmed before they are handled. */
  readonly isDurable: boolean
  readonly lastRun: LastRun
  readonly locks: Locks
  readonly lease: Lease
  readonly timers: DueRows
  readonly expiries: DueRows
  readonly supergroups: Supergroups
  readonly #env: Pick<Env, "now" | "timer" | "log">
  #ordinal = 0

  constructor(env: Pick<Env, "now" | "timer" | "log">, journal: Journal, opened: Opened) {
    this.#env = env
    this.journal = journal
    this.log = env.log
    this.isLasting = opened.keeps !== undefined
    this.isDurable = opened.keeps === "everything"
    this.lastRun = !opened.had_crashed ? "stopped" : opened.had_begun === false ? "never began" : "crashed"
    this.locks = opened.locks ?? new Locks()
    this.lease = opened.lease ?? SOLE
    this.timers = new DueRows(this, env.timer, PREFIX.timer)
    this.expiries = new DueRows(this, env.timer, PREFIX.expiry)
    this.supergroups = new Supergroups(journal, env.log)
  }

  get now(): number {
    return this.#env.now()
  }

  /** A part of a key that sorts after those that this run has given before. */
  nextOrdinal(): string {
    return ordered(++this.#ordinal)
  }

  /** Saves what is left, unless the journal is closed, and lets go of the store. */
  close(): Effect.Effect<void> {
    const { timer, log } = this.#env
    const { journal, lease } = this
    const warning = "The store did not take the last changes. They will be made again after a restart."
    return Effect.gen(function* () {
      yield* lease.giveUp()
      yield* timer.within(CLOSE_WITHIN, journal.resign(), () => Effect.sync(() => log.write("Warn", warning)))
      journal.close()
      yield* timer.within(CLOSE_WITHIN, Effect.ignore(journal.connection.once((raw) => raw.close())), () => Effect.void)
    })
  }
}
