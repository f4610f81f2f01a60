import { toJson } from "../wire/envelope.ts"
import type { Random } from "../world/random.ts"

export interface QueuedUpdate {
  readonly id: number
  /** The whole Update, written once on entry, so that later changes to the world do not show in it. */
  readonly json: string
  readonly expires_at: number
}

const MAX_UPDATES = 100_000
const MAX_QUEUE_BYTES = 128 * 1024 * 1024
const MAX_UPDATE_BYTES = 512 * 1024
const ID_LIMIT = 2_000_000_000
const MAX_OFFSET_LEAD = 10
const WEEK = 7 * 24 * 3600 * 1000

/** One bot's unconfirmed updates. It has no clock: callers say what time it is, in milliseconds. */
export class UpdateQueue {
  readonly #random: Random
  readonly #updates = new Map<number, QueuedUpdate>()
  #bytes = 0
  #next_id = 0
  #restarts = 0
  #last_push_at = Infinity
  /** No update expires before this, which spares most calls a walk of the whole queue. */
  #first_expiry = Infinity

  constructor(random: Random, first_id?: number) {
    this.#random = random
    this.restart(first_id)
  }

  /** Starts a new queue, as Telegram does after a quiet week. Its ids may be lower than the old ones. */
  restart(next_id: number = this.#random(2_000_001, 1_000_000_000)): void {
    this.keepNewest(0, 0)
    this.#next_id = next_id
    this.#restarts++
    this.#last_push_at = Infinity
  }

  /** Gives the update's id, or undefined if there was no room for it. */
  push(update: object, now: number, lifetime: number): number | undefined {
    this.#expire(now)
    if (this.#next_id >= ID_LIMIT || now - this.#last_push_at >= WEEK) this.restart()
    const id = this.#next_id
    const json = toJson(Object.assign({ update_id: id }, update, { update_id: id }))
    const full = this.#updates.size >= MAX_UPDATES || this.#bytes + json.length > MAX_QUEUE_BYTES
    if (full || json.length > MAX_UPDATE_BYTES) return undefined

    this.#updates.set(id, { id, json, expires_at: now + lifetime })
    this.#bytes += json.length
    this.#next_id++
    this.#last_push_at = now
    this.#first_expiry = Math.min(this.#first_expiry, now + lifetime)
    return id
  }

  /** Deletes everything below the offset. An offset far ahead of the queue confirms nothing, and is no error. */
  confirm(offset: number): void {
    if (offset > this.#next_id + MAX_OFFSET_LEAD || offset >= ID_LIMIT) return
    for (const update of this.#updates.values()) {
      if (update.id >= offset) break
      this.#delete(update)
    }
  }

  keepNewest(count: number, now: number): void {
    this.#expire(now)
    for (const update of this.#updates.values()) {
      if (this.#updates.size <= count) break
      this.#delete(update)
    }
  }

  /** The oldest updates. Reading confirms nothing. */
  read(limit: number, now: number): Array<QueuedUpdate> {
    this.#expire(now)
    const updates: Array<QueuedUpdate> = []
    for (const update of this.#updates.values()) {
      if (updates.length >= limit) break
      updates.push(update)
    }
    return updates
  }

  /** Makes a reader that gives each update once, oldest first, and undefined whenever it has caught up. */
  follow(): (now: number) => QueuedUpdate | undefined {
    let restarts = 0
    let id = 0
    return (now) => {
      this.#expire(now)
      if (restarts !== this.#restarts) {
        restarts = this.#restarts
        id = this.#updates.keys().next().value ?? this.#next_id
      }
      while (id < this.#next_id) {
        const update = this.#updates.get(id++)
        if (update !== undefined) return update
      }
      return undefined
    }
  }

  /** False once the update is confirmed, dropped or expired. */
  holds(update: QueuedUpdate, now: number): boolean {
    return now <= update.expires_at && this.#updates.get(update.id) === update
  }

  /** Deletes one update, as a webhook's acknowledgement does. */
  forget(update: QueuedUpdate): void {
    if (this.#updates.get(update.id) === update) this.#delete(update)
  }

  size(now: number): number {
    this.#expire(now)
    return this.#updates.size
  }

  #expire(now: number): void {
    if (now <= this.#first_expiry) return
    this.#first_expiry = Infinity
    for (const update of this.#updates.values()) {
      if (now > update.expires_at) this.#delete(update)
      else this.#first_expiry = Math.min(this.#first_expiry, update.expires_at)
    }
  }

  #delete(update: QueuedUpdate): void {
    this.#updates.delete(update.id)
    this.#bytes -= update.json.length
  }
}
