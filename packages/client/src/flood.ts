import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { Timer } from "./timer.ts"

/** A call's place among those for its chat. */
export interface Place {
  readonly chat: string
  /** Calls that were made earlier have lower tickets. */
  readonly ticket: number
}

interface Hold {
  until: number
  /** By ticket. Only the first may go, so the calls keep their order once the wait is over. */
  readonly line: Array<{ readonly ticket: number; readonly first: Latch.Latch }>
}

/** The chats that Telegram has told us to leave alone for a while, and the calls that wait for them. */
export class FloodHolds {
  readonly #timer: Timer
  readonly #holds = new Map<string, Hold>()

  constructor(timer: Timer) {
    this.#timer = timer
  }

  /** Whether a new call to this chat has to wait. */
  isHeld(chat: string): boolean {
    return this.#holds.size > 0 && this.#current(chat) !== undefined
  }

  /** Milliseconds until the chat may be called again. */
  remaining(chat: string): number {
    return Math.max(0, (this.#holds.get(chat)?.until ?? 0) - this.#timer.now())
  }

  /** Holds the chat's calls for at least `millis` from now. */
  hold(chat: string, millis: number): void {
    // A hold that nobody waited for has nobody to remove it.
    for (const other of this.#holds.keys()) if (this.#current(other) !== undefined) break
    const until = this.#timer.now() + millis
    const hold = this.#holds.get(chat)
    if (hold === undefined) this.#holds.set(chat, { until, line: [] })
    else hold.until = Math.max(hold.until, until)
  }

  /** Waits until the hold is over and the calls ahead are done. The caller stays in line until it calls `leave`. */
  wait({ chat, ticket }: Place): Effect.Effect<void> {
    return Effect.suspend(() => {
      const hold = this.#current(chat)
      if (hold === undefined) return Effect.void
      let index = hold.line.findLastIndex((other) => other.ticket <= ticket)
      if (hold.line[index]?.ticket !== ticket) hold.line.splice(++index, 0, { ticket, first: Latch.makeUnsafe() })
      const { first } = hold.line[index]!
      const left = Math.ceil(this.remaining(chat) - 0.001)
      if (index === 0 && left <= 0) return Effect.void
      first.closeUnsafe()
      // The hold may grow meanwhile, or an earlier call may step in ahead, so look again.
      return Effect.andThen(index === 0 ? Effect.sleep(left) : first.await, this.wait({ chat, ticket }))
    })
  }

  /** Steps out of line, whether the call succeeded, failed or was interrupted. */
  leave({ chat, ticket }: Place): void {
    const line = this.#holds.get(chat)?.line
    const index = line?.findIndex((other) => other.ticket === ticket) ?? -1
    if (line === undefined || index === -1) return
    line.splice(index, 1)
    if (index === 0) line[0]?.first.openUnsafe()
    this.#current(chat)
  }

  /** The chat's hold, which is forgotten once it is over and nobody waits. */
  #current(chat: string): Hold | undefined {
    const hold = this.#holds.get(chat)
    if (hold === undefined || hold.line.length > 0 || hold.until > this.#timer.now()) return hold
    this.#holds.delete(chat)
    return undefined
  }
}
