import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { StoredRow } from "./journal.ts"
import { ordered, under } from "./keys.ts"
import type { Storage } from "./storage.ts"

const PAGE = 200
/** A sleep does not follow the wall clock when that is set, or while the machine is suspended. */
const LONGEST_SLEEP = 3_600_000
/** Other processes write such rows unannounced. */
const WHEN_SHARED = 250

/** Rows whose keys begin with the time at which they fall due. Only the next such time is kept in memory. */
export class DueRows {
  readonly #storage: Pick<Storage, "journal" | "now" | "lease">
  readonly #prefix: string
  readonly #sooner = Latch.makeUnsafe()
  #next = Infinity

  constructor(storage: Pick<Storage, "journal" | "now" | "lease">, prefix: string) {
    this.#storage = storage
    this.#prefix = prefix
    storage.journal.watch(
      (key) => key.startsWith(prefix) && this.#timeOf(key) < this.#next && this.#sooner.openUnsafe()
    )
  }

  keyOf(at: number, id: string): string {
    return `${this.#prefix}${ordered(Math.max(0, Math.ceil(at)))}:${id}`
  }

  /** Hands the rows over as they fall due, the earliest first. `fire` must delete them. */
  run(fire: (rows: ReadonlyArray<StoredRow>) => Effect.Effect<void>): Effect.Effect<never> {
    return Effect.forever(
      Effect.gen({ self: this }, function* () {
        this.#next = Infinity
        this.#sooner.closeUnsafe()
        const rows = yield* this.#storage.journal.scan({ ...under(this.#prefix), limit: PAGE })
        const now = this.#storage.now
        const due = rows.filter(([key]) => this.#timeOf(key) <= now)
        if (due.length > 0) return yield* fire(due)
        if (rows.length === 0 && !this.#storage.lease.isShared) return yield* this.#sooner.await
        if (rows.length > 0) this.#next = this.#timeOf(rows[0]![0])
        const longest = this.#storage.lease.isShared ? WHEN_SHARED : LONGEST_SLEEP
        yield* Effect.raceFirst(this.#sooner.await, Effect.sleep(Math.min(longest, this.#next - now)))
      })
    )
  }

  #timeOf(key: string): number {
    return Number.parseInt(key.slice(this.#prefix.length))
  }
}
