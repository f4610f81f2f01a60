/** The most unconfirmed updates that Telegram shows. Whatever lies beyond them cannot be seen. */
export const WINDOW_SIZE = 100

/**
 * The inbox of a bot that has no store is Telegram itself. This tracks the updates that were received and not yet
 * confirmed, and works out the offset that confirms the unbroken run of finished ones and nothing else.
 *
 * It goes by order of arrival, never by the size of an id: ids have gaps, and may start again lower.
 */
export class Window {
  /** Whether each is finished, in order of arrival. */
  readonly #updates = new Map<number, boolean>()
  #unfinished = 0
  #offset = 0

  /** The offset to poll with. 0, which confirms nothing, until an update has arrived. */
  get offset(): number {
    return this.#offset
  }

  /** How many updates a poll at `offset` gives again. */
  get held(): number {
    return this.#updates.size
  }

  /** How many updates are not finished. */
  get unfinished(): number {
    return this.#unfinished
  }

  /** Whether `advance` would confirm anything. */
  get canAdvance(): boolean {
    return this.#updates.values().next().value === true
  }

  /** Whether an update was received before. */
  has(update_id: number): boolean {
    return this.#updates.has(update_id)
  }

  /** Records a new update. */
  add(update_id: number): void {
    this.#updates.set(update_id, false)
    this.#unfinished++
  }

  /** Marks an update as one that need not be seen again. */
  finish(update_id: number): void {
    if (this.#updates.get(update_id) !== false) return
    this.#updates.set(update_id, true)
    this.#unfinished--
  }

  /**
   * Moves the offset past the finished run and forgets that run. Call it only between polls: one that is under way
   * may still bring those updates back, and they would pass for new.
   */
  advance(): void {
    for (const [update_id, finished] of this.#updates) {
      if (!finished) break
      this.#updates.delete(update_id)
      this.#offset = update_id + 1
    }
  }

  /** Goes back to offset 0. Right only when Telegram has just said that it holds nothing. */
  reset(): void {
    if (this.#updates.size === 0) this.#offset = 0
  }
}
