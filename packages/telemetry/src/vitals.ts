import type { BotHealth } from "@telefect/bot"
import { type MeteredStages, PREFIX, under } from "@telefect/bot/telemetry-parts"
import * as Effect from "effect/Effect"

/** A store that leaves a read unanswered for this long counts as down. */
const STORE_SILENCE = 5000
/** Counting rows takes at most one part in this many of the store's time. */
const COUNT_SHARE = 20

/** What `/health` answers. It holds no error's words, which may name hosts or users. */
export interface HealthReport {
  readonly healthy: boolean
  readonly status: BotHealth["status"]
  readonly store: "up" | "down"
  readonly poll_error: string | undefined
  readonly ms_since_last_poll: number
  readonly pending: number
  readonly ms_behind: number
  readonly sending: BotHealth["sending"]
  readonly waiting_calls: number
  readonly cluster: { readonly shards: number; readonly is_leader: boolean } | undefined
}

/** The state of one engine. The store is asked only when somebody looks, so a bot that nobody watches stays idle. */
export class Vitals {
  readonly #parts: MeteredStages
  readonly #health: () => BotHealth
  #probe: { readonly since: number; readonly done: Promise<void> } | undefined
  #counting: Promise<void> | undefined
  #countAfter = -Infinity
  #stored = 0

  constructor(parts: MeteredStages, health: () => BotHealth) {
    this.#parts = parts
    this.#health = health
  }

  get running(): number {
    return this.#parts.dispatcher.running
  }

  get inMemory(): number {
    return this.#parts.dispatcher.pending - this.running
  }

  /** As of the latest `count`. */
  get inStore(): number {
    return this.#parts.inbox.hasSpilled ? this.#stored : 0
  }

  report(): HealthReport {
    const health = this.#health()
    const { healthy, status, store_error, poll_error, ms_since_last_poll, pending, cluster } = health
    const is_silent = this.#probe !== undefined && this.#parts.env.timer.now() - this.#probe.since >= STORE_SILENCE
    return {
      healthy: healthy && !is_silent,
      status,
      store: is_silent || store_error !== undefined ? "down" : "up",
      poll_error: poll_error?.reason._tag,
      ms_since_last_poll,
      pending,
      ms_behind: health.ms_behind,
      sending: health.sending,
      waiting_calls: health.waiting_calls,
      cluster: cluster && { shards: cluster.shards, is_leader: cluster.is_leader }
    }
  }

  /** Reads from the store until that works, since an idle bot would not notice that it is down. */
  probe(): Promise<void> {
    const { storage, env } = this.#parts
    if (!storage.isLasting) return Promise.resolve()
    this.#probe ??= {
      since: env.timer.now(),
      done: this.#run(storage.journal.connection.persist("read", (store) => store.get(`${PREFIX.session}health`))).then(
        () => void (this.#probe = undefined)
      )
    }
    return this.#probe.done
  }

  /** Counts the rows that wait in the store alone. */
  count(): Promise<void> {
    const { inbox, storage, env } = this.#parts
    const start = env.timer.now()
    if (this.#counting !== undefined) return this.#counting
    if (!inbox.hasSpilled) this.#stored = 0
    if (!inbox.hasSpilled || start < this.#countAfter) return Promise.resolve()
    let rows = 0
    const scan = storage.journal.each(under(PREFIX.inbox), ([key]) => {
      if (inbox.isSpilled(key)) rows++
    })
    return (this.#counting = this.#run(scan).then(() => {
      this.#stored = rows
      // Capped, since a count that sat out an outage says nothing of the cost of the next.
      this.#countAfter = env.timer.now() + Math.min(60_000, (env.timer.now() - start) * COUNT_SHARE)
      this.#counting = undefined
    }))
  }

  /** Ends when the bot begins to stop, before its store is closed. */
  #run(effect: Effect.Effect<unknown>): Promise<void> {
    const { env } = this.#parts
    if (env.life.stopping) return Promise.resolve()
    const stopping = env.progress.until(() => env.life.stopping)
    return new Promise((resolve) => env.fork(Effect.raceFirst(effect, stopping)).addObserver(() => resolve()))
  }
}
