const WARM_FOR = 10_000
const COLD_INTERVAL = 2000
const IDLE_TIMEOUT = 60_000

/** The connections to one webhook. Until it has answered well lately, Telegram tries it with a single one. */
export class Connections {
  readonly #max: number
  #busy = 0
  /** When each open connection fell idle, earliest first. */
  #idle: Array<number> = []
  #last_success_at = -Infinity
  #last_cold_open_at = -Infinity

  constructor(max: number) {
    this.#max = max
  }

  /** When `take` can next be called. Infinity if a request has to end first. */
  freeAt(now: number): number {
    while (this.#idle.length > 0 && now - this.#idle[0]! >= IDLE_TIMEOUT) this.#idle.shift()
    if (this.#idle.length > 0) return now
    if (this.#isWarm(now)) return this.#busy < this.#max ? now : Infinity
    return this.#busy === 0 ? Math.max(now, this.#last_cold_open_at + COLD_INTERVAL) : Infinity
  }

  take(now: number): void {
    this.#busy++
    if (this.#idle.pop() === undefined && !this.#isWarm(now)) this.#last_cold_open_at = now
  }

  release(now: number, outcome: { readonly delivered: boolean; readonly keep_alive: boolean }): void {
    this.#busy--
    if (outcome.delivered) this.#last_success_at = now
    if (outcome.keep_alive) this.#idle.push(now)
  }

  #isWarm(now: number): boolean {
    return now - this.#last_success_at <= WARM_FOR
  }
}
