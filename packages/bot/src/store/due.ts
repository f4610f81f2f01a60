import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { Env } from "../env/env.ts"
import type { StoredRow } from "./journal.ts"
import { ordered, under } from "./keys.ts"
import type { Storage } from "./storage.ts"

const PAGE = 200
const LONGEST_SLEEP = 3_600_000
/** A sleep does not follow the wall clock when that is set, or while the machine is suspended. */
const LOOK_AT_CLOCK = 15_000
/** Other processes write such rows unannounced. */
const WHEN_SHARED = 250

/** Rows whose keys begin with the time at which they fall due. Only the next such time is kept in memory. */
export class DueRows {
  readonly #storage: Pick<Storage, "journal" | "now" | "lease">
  readonly #timer: Env["timer"]
  readonly #prefix: string
  readonly #sooner = Latch.makeUnsafe()
  #next = Infinity
  /** When the earliest of the rows that wait for room fell due. */
  #waitingSince: number | undefined

  constructor(storage: Pick<Storage, "journal" | "now" | "lease">, timer: Env["timer"], prefix: string) {
    this.#timer = timer
    this.#storage = storage
    this.#prefix = prefix
    storage.journal.watch(
      (key) => key.startsWith(prefix) && this.#timeOf(key) < this.#next && this.#sooner.openUnsafe()
    )
  }

  /** For how many milliseconds a row has been due and left in the store. */
  get overdue(): number {
    return this.#waitingSince === undefined ? 0 : this.#storage.now - this.#waitingSince
  }

  keyOf(at: number, id: string): string {
    return `${this.#prefix}${ordered(Math.max(0, Math.ceil(at)))}:${id}`
  }

  /** Hands the rows over as they fall due, the earliest first, as many as `room` gives. `fire` must delete them. */
  run(
    fire: (rows: ReadonlyArray<StoredRow>) => Effect.Effect<void>,
    room: Effect.Effect<number> = Effect.succeed(PAGE)
  ): Effect.Effect<never> {
    const first = (limit: number) => this.#storage.journal.scan({ ...under(this.#prefix), limit })
    const start = this.#storage.now
    const running = Effect.forever(
      Effect.gen({ self: this }, function* () {
        this.#next = Infinity
        this.#sooner.closeUnsafe()
        const rows = yield* first(1)
        const now = this.#storage.now
        const at = rows.length > 0 ? this.#timeOf(rows[0]![0]) : Infinity
        this.#waitingSince = at <= now ? Math.max(at, start) : undefined
        if (at <= now) {
          // They are read after the wait, during which some may be cancelled.
          const due = (yield* first(yield* room)).filter(([key]) => this.#timeOf(key) <= this.#storage.now)
          return yield* fire(due)
        }
        if (rows.length === 0 && !this.#storage.lease.isShared) return yield* this.#sooner.await
        this.#next = at
        const longest = this.#storage.lease.isShared ? WHEN_SHARED : LONGEST_SLEEP
        const slept = Effect.raceFirst(this.#sooner.await, Effect.sleep(Math.min(longest, at - now)))
        yield* Effect.raceFirst(slept, this.#untilClockShows(at))
      })
    )
    return Effect.onExitPrimitive(running, () => void (this.#waitingSince = undefined))
  }

  /** As a deadline, so that a test's clock can pass over it. */
  #untilClockShows(at: number): Effect.Effect<void> {
    const pause = Effect.callback<void>((resume) =>
      Effect.sync(this.#timer.set(LOOK_AT_CLOCK, () => resume(Effect.void)))
    )
    return Effect.flatMap(pause, () => (this.#storage.now >= at ? Effect.void : this.#untilClockShows(at)))
  }

  /** A key that is damaged counts as due, or it would stand in front of the others for good. */
  #timeOf(key: string): number {
    const time = key.slice(this.#prefix.length, this.#prefix.length + 17)
    return /^\d{16}:$/.test(time) ? Number.parseInt(time) : 0
  }
}
