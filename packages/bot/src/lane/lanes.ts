import * as MutableList from "effect/MutableList"
import { ShortStayMap } from "@telefect/client"

const shift = <A>(list: MutableList.MutableList<A> | undefined): A | undefined =>
  list?.length ? (MutableList.take(list) as A) : undefined

/**
 * Decides what runs next. Each lane gives out one item at a time, in order, and then goes to the back of the line, so
 * a busy lane cannot starve a quiet one. An idle lane is forgotten.
 */
export class Lanes<A> {
  /** For each lane with work: what waits behind the item that is ready or taken. */
  readonly #behind = new ShortStayMap<string, MutableList.MutableList<A> | undefined>()
  readonly #ready = MutableList.make<A>()

  /** The number of lanes that have work. */
  get size(): number {
    return this.#behind.size
  }

  /** Whether `take` would give an item. */
  get hasReady(): boolean {
    return this.#ready.length > 0
  }

  /** How many lanes wait to be taken. */
  get ready(): number {
    return this.#ready.length
  }

  /** All that are not taken, in no order. */
  items(): Array<A> {
    return [this.#ready, ...this.#behind.values()].flatMap((queue) => (queue ? MutableList.toArray(queue) : []))
  }

  /** What waits in a lane, behind the item that is ready or taken. */
  behind(lane: string): Array<A> {
    const queue = this.#behind.get(lane)
    return queue === undefined ? [] : MutableList.toArray(queue)
  }

  /** Adds an item to the end of a lane. */
  push(lane: string, item: A): void {
    if (this.#behind.has(lane)) return MutableList.append(this.#queueOf(lane), item)
    this.#behind.set(lane, undefined)
    MutableList.append(this.#ready, item)
  }

  /** Puts items ahead of those that wait in a lane whose item is taken. */
  putFirst(lane: string, items: ReadonlyArray<A>): void {
    for (const item of items.toReversed()) MutableList.prepend(this.#queueOf(lane), item)
  }

  /** The next item to run. Its lane gives no other until `release`. */
  take(): A | undefined {
    return shift(this.#ready)
  }

  /** Ends the lane's running item. */
  release(lane: string): void {
    const next = shift(this.#behind.get(lane))
    if (next === undefined) this.#behind.delete(lane)
    else MutableList.append(this.#ready, next)
  }

  #queueOf(lane: string): MutableList.MutableList<A> {
    const queue = this.#behind.get(lane) ?? MutableList.make<A>()
    this.#behind.set(lane, queue)
    return queue
  }
}
