import { queueIdOf } from "../updates/ordering.ts"
import type { QueuedUpdate, UpdateQueue } from "../updates/queue.ts"
import type { Random } from "../world/random.ts"

/** The loaded updates of one queue id. Only the first is ever tried. */
export interface Line {
  readonly id: string
  readonly updates: Array<QueuedUpdate>
  /** When the first may be tried. Infinity while it is in flight. */
  due_at: number
  failures: number
  /** In seconds. */
  backoff: number
}

const MAX_RETRY_AFTER = 3600

/** Which update a webhook is to get next. It has no clock: callers say what time it is, in milliseconds. */
export class Backlog {
  readonly #queue: UpdateQueue
  readonly #nextUpdate: (now: number) => QueuedUpdate | undefined
  readonly #max_lines: number
  readonly #random: Random
  readonly #lines = new Map<string, Line>()

  constructor(queue: UpdateQueue, max_connections: number, random: Random) {
    this.#queue = queue
    this.#nextUpdate = queue.follow()
    this.#max_lines = 2 * max_connections
    this.#random = random
  }

  /** The line that is due soonest, which may not be yet. Undefined if every line is in flight, or there is none. */
  next(now: number): Line | undefined {
    for (const line of this.#lines.values()) {
      while (line.due_at !== Infinity && line.updates.length > 0 && !this.#queue.holds(line.updates[0]!, now)) {
        this.finish(line, now)
      }
    }
    this.#load(now)
    let soonest: Line | undefined
    for (const line of this.#lines.values()) if (line.due_at < (soonest?.due_at ?? Infinity)) soonest = line
    return soonest
  }

  start(line: Line): QueuedUpdate {
    line.due_at = Infinity
    return line.updates[0]!
  }

  /** Is done with a line's first update, for good. */
  finish(line: Line, now: number): void {
    this.#queue.forget(line.updates.shift()!)
    Object.assign(line, { due_at: now, failures: 0, backoff: 1 })
    // Going to the back keeps a long line from starving those that are due at the same moment.
    this.#lines.delete(line.id)
    if (line.updates.length > 0) this.#lines.set(line.id, line)
  }

  /** Gives the time of the next try, or undefined if that would be past the update's expiry and it is dropped. */
  fail(line: Line, now: number, retry_after: number): number | undefined {
    let delay = Math.min(retry_after, MAX_RETRY_AFTER)
    if (delay === 0 && line.failures > 0) delay = line.backoff = Math.min(line.backoff * 2, this.#random(60, 120))
    line.failures++
    line.due_at = now + delay * 1000
    if (line.due_at <= line.updates[0]!.expires_at) return line.due_at
    this.finish(line, now)
    return undefined
  }

  /** Loading stops at the cap, so that many stuck lines stall every other chat too. */
  #load(now: number): void {
    while (this.#lines.size < this.#max_lines) {
      const update = this.#nextUpdate(now)
      if (update === undefined) return
      const id = queueIdOf(JSON.parse(update.json) as object) ?? String(update.id)
      const line = this.#lines.get(id)
      if (line === undefined) this.#lines.set(id, { id, updates: [update], due_at: now, failures: 0, backoff: 1 })
      else line.updates.push(update)
    }
  }
}
