import type { Priority } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Job } from "./job.ts"

/** Whether a job answers somebody who has just written, as opposed to a timer or an event. */
export const isLive = ({ incoming }: Job): boolean => incoming.update.update_id !== 0

/**
 * The calls of timers and events go after replies. But a user's message waits for its lane, so a turn that such a message
 * stands behind takes its priority.
 */
export class Priorities {
  /** For each lane: what ends the waits of its turns whose calls are in the slow line. */
  readonly #slow = new Map<string, Set<() => void>>()
  readonly #hasLiveBehind: (job: Job) => boolean

  constructor(hasLiveBehind: (job: Job) => boolean) {
    this.#hasLiveBehind = hasLiveBehind
  }

  of(job: Job): Priority {
    return isLive(job) || this.#hasLiveBehind(job) ? "reply" : "timer"
  }

  /** Runs a wait of a job's call, and ends it early if the job's priority rises. */
  until(job: Job, wait: Effect.Effect<void>): Effect.Effect<void> {
    if (this.of(job) === "reply") return wait
    const raised = Effect.callback<void>((resume) => {
      const waits = this.#slow.get(job.lane) ?? new Set()
      const leave = (): void => void (waits.delete(end) && waits.size === 0 && this.#slow.delete(job.lane))
      const end = (): void => (leave(), resume(Effect.void))
      this.#slow.set(job.lane, waits.add(end))
      return Effect.sync(leave)
    })
    return Effect.raceFirst(wait, raised)
  }

  /** Told of each job that has to wait in its lane. */
  queued(job: Job): void {
    if (this.#slow.size > 0 && isLive(job)) for (const end of Array.from(this.#slow.get(job.lane) ?? [])) end()
  }
}
