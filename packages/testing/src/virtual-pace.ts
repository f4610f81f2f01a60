import { loading, type Work } from "@telefect/bot/internal"
import * as Duration from "effect/Duration"
import type { Pace } from "./pace.ts"
import { afterReal, nextMacrotask, realNow } from "./real-time.ts"
import type { VirtualClock } from "./virtual-clock.ts"
import type { Watch } from "./watch.ts"

/** A bot that holds an update back polls twice a second. */
const RECEIVE_WITHIN = 1000
/** In real time. */
const LONGEST_LOAD = 60_000
const USUAL_WAIT = 60_000
const LONGEST_WAIT = 24 * 3_600_000
/** After this long with nothing but empty polls, the rest are skipped. */
const SKIP_POLLS_AFTER = 120_000

/** A duration in milliseconds. Throws if it is none. */
export const millisOf = (duration: Duration.Input): number => Duration.toMillis(Duration.fromInputUnsafe(duration))

/** Moves the virtual clock as far as a test's next step needs, and no further. */
export class VirtualPace implements Pace {
  readonly watches: Set<Watch> = new Set()
  /** Requests under way, other than polls. */
  calls: number = 0
  readonly #clock: VirtualClock
  readonly #outside_wait: number
  /** Handlers and Promises that the real world has kept waiting for too long already. */
  readonly #stuck = new WeakSet<object>()

  constructor(clock: VirtualClock, outside_wait: number) {
    this.#clock = clock
    this.#outside_wait = outside_wait
  }

  async react(): Promise<void> {
    await this.#drive(() => this.#hasSeenAll(), RECEIVE_WITHIN, false)
  }

  async until(condition: () => boolean, within?: Duration.Input): Promise<boolean> {
    if (await this.#drive(condition, within === undefined ? USUAL_WAIT : millisOf(within), true)) return true
    if (within === undefined) await this.#drive(() => condition() || this.#isIdle(), LONGEST_WAIT, true)
    return condition()
  }

  excuse(within: Duration.Input | undefined): string {
    if (![...this.watches].some(({ engine }) => engine !== undefined)) return "No bot is running."
    if (within !== undefined) return `Waited for ${Duration.format(Duration.millis(millisOf(within)))} of virtual time.`
    return this.#isIdle()
      ? 'The bot is idle. To wait for something scheduled, give a time, as in { within: "1 hour" }.'
      : "The bot is still busy after a day of virtual time."
  }

  /** Waits until no bot has anything left to do, and tells whether that came about. */
  idle(): Promise<boolean> {
    return this.#drive(() => this.#isIdle(), LONGEST_WAIT, true)
  }

  async advance(duration: Duration.Input): Promise<void> {
    await this.#drive(() => false, millisOf(duration), false)
  }

  /** Moves the clock until a Promise has settled, and gives its outcome. */
  async finish<A>(promise: Promise<A>): Promise<A> {
    let isSettled = false
    const settle = (): void => void (isSettled = true)
    promise.then(settle, settle)
    await this.#drive(() => isSettled || this.#clock.owners().length === 0, LONGEST_WAIT, true)
    return promise
  }

  #hasSeenAll(): boolean {
    return [...this.watches].every(({ engine, unseen }) => engine === undefined || unseen === undefined)
  }

  #isIdle(): boolean {
    return this.#hasSeenAll() && [...this.watches].every(({ isIdle }) => isIdle)
  }

  #onlyPolls(): boolean {
    if (this.calls > 0 || !this.#isIdle()) return false
    const engines = [...this.watches].flatMap(({ engine, source }) => (source === "poll" ? (engine ?? []) : []))
    // A poll beyond these is of a bot that the kit did not start, and cannot see into.
    const polls = this.#clock.owners().filter((owner) => owner === "poll").length
    return polls > 0 && polls === engines.length && engines.every(({ ignoresEmptyPolls }) => ignoresEmptyPolls)
  }

  /** The handlers that wait for neither Telegram nor the virtual clock: for a file, a database or the test itself. */
  #outside(): Array<Work> {
    const waiting = [...this.watches]
      .flatMap(({ engine }) => engine?.running() ?? [])
      .filter((work) => work.inUserCode && !work.waitsForEngine && !this.#stuck.has(work))
    if (waiting.length === 0) return waiting
    const asleep = new Set(this.#clock.owners())
    return waiting.filter((work) => !asleep.has(work))
  }

  /** With `is_patient`, the clock stands still while a handler waits for the real world, so that it cannot time out. */
  async #drive(condition: () => boolean, millis: number, is_patient: boolean): Promise<boolean> {
    const clock = this.#clock
    const limit = clock.currentTimeMillisUnsafe() + millis
    let quiet_since = clock.currentTimeMillisUnsafe()
    do {
      await nextMacrotask()
      do if (is_patient) await this.#awaitOutside(condition)
      while (await this.#awaitEngine())
      if (condition()) return true
      const now = clock.currentTimeMillisUnsafe()
      if (!this.#onlyPolls()) quiet_since = now
      else if (now - quiet_since >= SKIP_POLLS_AFTER) clock.skipPolls(limit)
    } while (clock.step(limit))
    return condition()
  }

  /** Waits for the bots' stores and for modules that are loading. Tells whether there was anything to wait for. */
  async #awaitEngine(): Promise<boolean> {
    const asked = [...loading, ...[...this.watches].flatMap((watch) => [...watch.asked])].filter(
      (each) => !this.#stuck.has(each)
    )
    if (asked.length === 0) return false
    const has_settled = await new Promise<boolean>((resolve) => {
      const cancel = afterReal(loading.size > 0 ? LONGEST_LOAD : this.#outside_wait, () => resolve(false))
      void Promise.allSettled(asked).then(() => (cancel(), resolve(true)))
    })
    if (!has_settled) for (const each of asked) this.#stuck.add(each)
    await nextMacrotask()
    return true
  }

  async #awaitOutside(condition: () => boolean): Promise<void> {
    const since = new Map<Work, number>()
    for (let outside = this.#outside(); outside.length > 0 && !condition(); outside = this.#outside()) {
      for (const work of outside) {
        if (!since.has(work)) since.set(work, realNow())
        if (realNow() - since.get(work)! >= this.#outside_wait) this.#stuck.add(work)
      }
      await new Promise<void>((resolve) => afterReal(1, resolve))
    }
  }
}
