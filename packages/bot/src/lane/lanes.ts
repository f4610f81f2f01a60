import { ShortStayMap } from "@telefect/client"

interface Cell<A> {
  readonly value: A
  next: Cell<A> | undefined
}

/** First in, first out, in constant time. */
class Fifo<A> {
  #head: Cell<A> | undefined
  #tail: Cell<A> | undefined

  get isEmpty(): boolean {
    return this.#head === undefined
  }

  push(value: A): void {
    const cell = { value, next: undefined }
    if (this.#tail === undefined) this.#head = cell
    else this.#tail.next = cell
    this.#tail = cell
  }

  unshift(value: A): void {
    this.#head = { value, next: this.#head }
    this.#tail ??= this.#head
  }

  shift(): A | undefined {
    const head = this.#head
    if (head === undefined) return undefined
    this.#head = head.next
    if (this.#head === undefined) this.#tail = undefined
    // A dead cell in the old generation would keep every later one alive until a full collection.
    head.next = undefined
    return head.value
  }

  *[Symbol.iterator](): Iterator<A> {
    for (let cell = this.#head; cell !== undefined; cell = cell.next) yield cell.value
  }
}

/**
 * Decides what runs next. Each lane gives out one item at a time, in order, and then goes to the back of the line, so
 * a busy lane cannot starve a quiet one. An idle lane is forgotten.
 */
export class Lanes<A> {
  /** For each lane with work: what waits behind the item that is ready or taken. */
  readonly #behind = new ShortStayMap<string, Fifo<A> | undefined>()
  readonly #ready = new Fifo<A>()

  /** The number of lanes that have work. */
  get size(): number {
    return this.#behind.size
  }

  /** Whether `take` would give an item. */
  get hasReady(): boolean {
    return !this.#ready.isEmpty
  }

  /** All that are not taken, in no order. */
  items(): Array<A> {
    return [this.#ready, ...this.#behind.values()].flatMap((queue) => [...(queue ?? [])])
  }

  /** Adds an item to the end of a lane. */
  push(lane: string, item: A): void {
    if (!this.#behind.has(lane)) {
      this.#behind.set(lane, undefined)
      this.#ready.push(item)
      return
    }
    this.#queueOf(lane).push(item)
  }

  /** Puts items ahead of those that wait in a lane whose item is taken. */
  putFirst(lane: string, items: ReadonlyArray<A>): void {
    for (const item of items.toReversed()) this.#queueOf(lane).unshift(item)
  }

  /** The next item to run. Its lane gives no other until `release`. */
  take(): A | undefined {
    return this.#ready.shift()
  }

  /** Ends the lane's running item. */
  release(lane: string): void {
    const next = this.#behind.get(lane)?.shift()
    if (next === undefined) this.#behind.delete(lane)
    else this.#ready.push(next)
  }

  #queueOf(lane: string): Fifo<A> {
    const queue = this.#behind.get(lane) ?? new Fifo<A>()
    this.#behind.set(lane, queue)
    return queue
  }
}
