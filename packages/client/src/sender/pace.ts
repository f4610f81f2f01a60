import { Spacing, USUAL_RATE } from "./budget.ts"

const SECOND = 1000
/** 429s in this many chats within a second mean that the bot as a whole is too fast. */
const MANY = 3
const SLOWEST = 3
/** Fewer say little of the limit: refusals come back sooner than the messages that were taken. */
const ENOUGH_TO_MEASURE = 10
/** A group's own limit is by the minute, so a long wait there says nothing of the bot's. */
const LONGEST_SHARED_WAIT = 5000
/** With no 429, the rate has doubled after this long, and is no limit at all after twice that. */
const DOUBLES_IN = 30_000
const REMEMBERED = 1024

/** The rate at which the whole bot may send. There is none until Telegram has refused messages in many chats. */
export class Pace {
  /** The latest messages that Telegram took, in a ring. */
  readonly #times: Array<number> = []
  readonly #chats: Array<string | undefined> = []
  #next = 0
  /** When each chat had a 429 that it did not bring on itself, the earliest first. */
  readonly #refusals = new Map<string, number>()
  readonly #spacing = new Spacing()
  #base = Infinity
  #since = -Infinity
  #resumes_at = -Infinity

  /** Messages a second. It creeps up at first, since the limit is near, and then ever faster. */
  rate(now: number): number {
    const calm = (now - this.#since) / DOUBLES_IN
    return calm >= 2 ? Infinity : this.#base * (1 + calm ** 2)
  }

  /** Milliseconds until the next message may go. None if it is 0 or less. */
  wait(now: number): number {
    return this.rate(now) === Infinity ? 0 : Math.max(this.#resumes_at - now, this.#spacing.wait(now))
  }

  spend(now: number, count: number): void {
    const rate = this.rate(now)
    if (rate !== Infinity) this.#spacing.spend(now, count, rate)
  }

  accepted(now: number, chat: string | undefined, count: number): void {
    for (let left = Math.min(count, REMEMBERED); left > 0; left--) {
      this.#times[this.#next] = now
      this.#chats[this.#next] = chat
      this.#next = (this.#next + 1) % REMEMBERED
    }
  }

  /** Notes a 429 that asks for `millis`. Tells whether the bot has begun to be paced because of it. */
  refused(now: number, chat: string, millis: number): boolean {
    const taken = this.#chats.filter((_, index) => this.#times[index]! > now - SECOND)
    // A chat takes about one message a second.
    if (taken.includes(chat) || (!(Number(chat) > 0) && millis > LONGEST_SHARED_WAIT)) return false
    this.#refusals.delete(chat)
    this.#refusals.set(chat, now)
    for (const [other, at] of this.#refusals)
      if (at <= now - SECOND || this.#refusals.size > MANY) this.#refusals.delete(other)
    const is_many = this.#refusals.size >= MANY
    const rate = this.rate(now)
    const measured = 0.9 * taken.length
    // The calls that were in flight at the last change are still being refused.
    if (rate === Infinity ? !is_many : now - this.#since < SECOND) return false
    this.#since = now
    if (rate !== Infinity) {
      this.#base = Math.max(SLOWEST, is_many ? Math.min(0.9 * rate, Math.max(rate / 2, measured)) : 0.95 * rate)
      return false
    }
    this.#base = taken.length >= ENOUGH_TO_MEASURE ? measured : USUAL_RATE
    this.#resumes_at = now + SECOND
    return true
  }
}
