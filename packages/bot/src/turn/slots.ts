import * as Effect from "effect/Effect"

/** The `concurrency` limit: one slot for each handler that is running. */
export class Slots {
  /** How many handlers have not ended, with a slot or without. */
  handlers: number = 0
  #free: number
  /** Handlers that stepped aside and want to go on. They come before new ones. */
  readonly #returning: Array<() => void> = []
  readonly #onFree: () => void

  constructor(count: number, onFree: () => void) {
    this.#free = count
    this.#onFree = onFree
  }

  get hasFree(): boolean {
    return this.#free > 0
  }

  /** Calls `granted` with a slot taken: at once if one is free. */
  take(granted?: () => void): void {
    if (this.#free === 0 && granted !== undefined) return void this.#returning.push(granted)
    this.#free--
    granted?.()
  }

  release(): void {
    const next = this.#returning.shift()
    if (next !== undefined) return next()
    this.#free++
    this.#onFree()
  }
}

/** One handler's slot, which it gives up while it waits for Telegram. */
export class Slot {
  readonly #slots: Slots
  #held = true
  #ended = false
  #away = 0

  constructor(slots: Slots) {
    this.#slots = slots
    slots.handlers++
    slots.take()
  }

  /** Runs `wait` without the slot. The last of the handler's waits to end takes a slot again before it returns. */
  stepAside<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return Effect.suspend(() => {
      if (this.#ended) return wait
      this.#away++
      this.#release()
      return Effect.flatMap(
        Effect.onInterrupt(Effect.exit(wait), () => Effect.sync(() => this.#comeBack(() => {}))),
        (exit) => Effect.callback<A, E>((resume) => this.#comeBack(() => resume(exit)))
      )
    })
  }

  /** The handler is over. */
  end(): void {
    if (!this.#ended) this.#slots.handlers--
    this.#ended = true
    this.#release()
  }

  #release(): void {
    if (!this.#held) return
    this.#held = false
    this.#slots.release()
  }

  #comeBack(resume: () => void): void {
    if (--this.#away > 0 || this.#ended) return resume()
    this.#slots.take(() => {
      // While it stood in line, the handler may have ended or begun another wait.
      if (this.#ended || this.#held || this.#away > 0) this.#slots.release()
      else this.#held = true
      resume()
    })
  }
}
