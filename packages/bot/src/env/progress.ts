import { Roster, type Timer } from "@telefect/client"
import * as Effect from "effect/Effect"

/** Lets the parts of one bot wait for each other: each says when something changed, and waiters look again. */
export class Progress {
  readonly #timer: Timer
  readonly #waiters = new Roster<() => void>()

  constructor(timer: Timer) {
    this.#timer = timer
  }

  /** Something that a waiter may care about has changed. */
  notify(): void {
    if (this.#waiters.size === 0) return
    for (const { listed, item: look } of this.#waiters.places()) if (listed) look()
  }

  /** Waits for a condition. Gives `false` if `millis` pass first. */
  until(condition: () => boolean, millis: number = Infinity): Effect.Effect<boolean> {
    return Effect.callback((resume) => {
      if (condition() || millis <= 0) return resume(Effect.succeed(condition()))
      const leave = (): void => {
        this.#waiters.remove(place)
        cancel?.()
      }
      const end = (met: boolean): void => {
        leave()
        resume(Effect.succeed(met))
      }
      const look = (): void => {
        if (condition()) end(true)
      }
      const cancel = millis === Infinity ? undefined : this.#timer.set(millis, () => end(false))
      const place = this.#waiters.add(look)
      return Effect.sync(leave)
    })
  }
}
