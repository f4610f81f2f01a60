/** Few enough that what they keep alive is small, and enough that a copy is rare. */
const REMOVALS_PER_COPY = 256

/**
 * A long-lived map of short-lived values. Each hash table that V8 discards keeps its values and points to the next, so
 * once one is in the old generation, all that a plain Map ever holds outlives the young one, which then grows to its
 * limit. Moving to a new Map now and then breaks that chain.
 */
export class ShortStayMap<Key, Value> {
  #map = new Map<Key, Value>()
  #removals = 0

  get size(): number {
    return this.#map.size
  }

  has(key: Key): boolean {
    return this.#map.has(key)
  }

  get(key: Key): Value | undefined {
    return this.#map.get(key)
  }

  set(key: Key, value: Value): void {
    this.#map.set(key, value)
  }

  delete(key: Key): void {
    // A copy is paid for by at least as many removals, so each costs a constant.
    if (!this.#map.delete(key) || ++this.#removals < Math.max(REMOVALS_PER_COPY, this.#map.size)) return
    this.#map = new Map(this.#map)
    this.#removals = 0
  }

  /** A copy, so that entries may be removed while it is walked. */
  values(): Array<Value> {
    return [...this.#map.values()]
  }
}
