import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { BotError } from "../bot-error.ts"
import type { Runtime } from "../runtime.ts"
import { DueRows } from "./due.ts"
import type { Journal } from "./journal.ts"
import { ordered, PREFIX } from "./keys.ts"
import { Locks } from "./locks.ts"
import { storeInMemory } from "./memory.ts"
import { Migrations } from "./migrations.ts"
import { type OpenStore, openStore } from "./open.ts"
import type { StoreEntry } from "./store.ts"

/** How long a stop waits for a store that is not answering. */
const CLOSE_WITHIN = 1500

/** A running bot's store, and what its features share on top of it. A bot without a `store` has one in memory. */
export class Storage {
  readonly journal: Journal
  /** Whether updates are saved, and so can be confirmed before they are handled. */
  readonly isDurable: boolean
  readonly hadCrashed: boolean
  readonly locks: Locks
  readonly timers: DueRows
  readonly expiries: DueRows
  readonly migrations: Migrations
  /** Opens when a dead letter is made. */
  readonly newDeadLetter: Latch.Latch = Latch.makeUnsafe()
  readonly #runtime: Runtime
  #ordinal = 0

  static open(runtime: Runtime): Effect.Effect<Storage, BotError> {
    return Effect.map(
      runtime.peers?.open(runtime) ?? openStore(runtime, runtime.settings.store ?? storeInMemory("state")),
      (open) => new Storage(runtime, open)
    )
  }

  constructor(runtime: Runtime, { journal, had_crashed, locks = new Locks() }: OpenStore) {
    this.#runtime = runtime
    this.journal = journal
    this.isDurable = runtime.settings.store?.keeps === "everything"
    this.locks = locks
    this.hadCrashed = had_crashed
    this.timers = new DueRows(runtime, journal, PREFIX.timer)
    this.expiries = new DueRows(runtime, journal, PREFIX.expiry)
    this.migrations = new Migrations(journal)
  }

  get now(): number {
    return this.#runtime.clock.currentTimeMillisUnsafe()
  }

  /** A part of a key that sorts after those that this run has given before. */
  nextOrdinal(): string {
    return ordered(++this.#ordinal)
  }

  /** The store's latest failure, until it works again. */
  get error(): unknown {
    return this.journal.link.failures.values().next().value
  }

  /** `Journal.write`, for entries that may include rows which fall due. */
  write(entries: ReadonlyArray<StoreEntry>, onSaved?: () => void): Effect.Effect<void> {
    const saved = this.journal.write(entries, onSaved)
    for (const [key, value] of entries) {
      if (value === undefined) continue
      this.timers.notice(key)
      this.expiries.notice(key)
    }
    return saved
  }

  /** Saves what is left, unless the bot has crashed, and lets go of the store. */
  close(is_clean: boolean): Effect.Effect<void> {
    const { timer, log, peers } = this.#runtime
    const { journal } = this
    const late = () =>
      Effect.sync(() =>
        log.write("Warn", "The store did not take the last changes. They will be made again after a restart.")
      )
    return Effect.gen(function* () {
      if (!is_clean) journal.close()
      if (peers !== undefined) yield* peers.leave()
      if (is_clean)
        yield* timer.within(
          CLOSE_WITHIN,
          Effect.suspend(() => journal.resign()),
          late
        )
      journal.close()
      yield* timer.within(
        CLOSE_WITHIN,
        Effect.ignore(journal.link.once((connection) => connection.close())),
        () => Effect.void
      )
    })
  }
}
