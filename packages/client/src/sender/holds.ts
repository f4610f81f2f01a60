import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { Timer } from "../timer.ts"

/** A call's place among those that one hold would stop. */
export interface Place {
  /** Names the chat and the kind of call. */
  readonly key: string
  /** Calls that were made earlier have lower tickets. */
  readonly ticket: number
}

/** A send's key is its chat's alone, which is also what the rows of a cluster have always held. */
export const holdKey = (chat: string, kind: string): string => (kind === "send" ? chat : `${chat} ${kind}`)

interface Hold {
  until: number
  /** By ticket. Only the first may go, so the calls keep their order once the wait is over. */
  readonly line: Array<{ readonly ticket: number; readonly first: Latch.Latch }>
}

/** The kinds of call that Telegram does not want in a chat for a while, and the calls that wait for that to pass. */
export class Holds {
  readonly #timer: Timer
  readonly #holds = new Map<string, Hold>()

  constructor(timer: Timer) {
    this.#timer = timer
  }

  /** Whether a new call has to wait. */
  isHeld(key: string): boolean {
    return this.#holds.size > 0 && this.#current(key) !== undefined
  }

  /** Milliseconds until the hold is over. */
  remaining(key: string): number {
    return Math.max(0, (this.#holds.get(key)?.until ?? 0) - this.#timer.now())
  }

  /** Holds calls for at least `millis` from now. */
  hold(key: string, millis: number): void {
    // A hold that nobody waited for has nobody to remove it.
    for (const other of this.#holds.keys()) if (this.#current(other) !== undefined) break
    const until = this.#timer.now() + millis
    const hold = this.#holds.get(key)
    if (hold === undefined) this.#holds.set(key, { until, line: [] })
    else hold.until = Math.max(hold.until, until)
  }

  /** Waits until the hold is over and the calls ahead are done. The caller stays in line until it calls `leave`. */
  wait({ key, ticket }: Place): Effect.Effect<void> {
    return Effect.suspend(() => {
      const hold = this.#current(key)
      if (hold === undefined) return Effect.void
      let index = hold.line.findLastIndex((other) => other.ticket <= ticket)
      if (hold.line[index]?.ticket !== ticket) hold.line.splice(++index, 0, { ticket, first: Latch.makeUnsafe() })
      const { first } = hold.line[index]!
      const left = Math.ceil(this.remaining(key) - 0.001)
      if (index === 0 && left <= 0) return Effect.void
      first.closeUnsafe()
      // The hold may grow meanwhile, or an earlier call may step in ahead, so look again.
      return Effect.andThen(index === 0 ? Effect.sleep(left) : first.await, this.wait({ key, ticket }))
    })
  }

  /** Steps out of line, whether the call succeeded, failed or was interrupted. */
  leave({ key, ticket }: Place): void {
    const line = this.#holds.get(key)?.line
    const index = line?.findIndex((other) => other.ticket === ticket) ?? -1
    if (line === undefined || index === -1) return
    line.splice(index, 1)
    if (index === 0) line[0]?.first.openUnsafe()
    this.#current(key)
  }

  /** A hold, which is forgotten once it is over and nobody waits. */
  #current(key: string): Hold | undefined {
    const hold = this.#holds.get(key)
    if (hold === undefined || hold.line.length > 0 || hold.until > this.#timer.now()) return hold
    this.#holds.delete(key)
    return undefined
  }
}
