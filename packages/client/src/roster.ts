/** An item's place in a `Roster`. */
export interface RosterPlace<A> {
  readonly item: A
  listed: boolean
  previous: RosterPlace<A> | undefined
  next: RosterPlace<A> | undefined
}

/**
 * Short-lived items, in the order they were added. A long-lived Set would do the same, but V8's discarded hash tables
 * keep removed items alive until a full collection, which costs more than all else that a turn does with them.
 */
export class Roster<A> {
  #first: RosterPlace<A> | undefined
  #last: RosterPlace<A> | undefined
  #size = 0

  get size(): number {
    return this.#size
  }

  get first(): RosterPlace<A> | undefined {
    return this.#first
  }

  add(item: A): RosterPlace<A> {
    const place: RosterPlace<A> = { item, listed: true, previous: this.#last, next: undefined }
    if (this.#last === undefined) this.#first = place
    else this.#last.next = place
    this.#last = place
    this.#size++
    return place
  }

  /** Tells whether it was still listed. */
  remove(place: RosterPlace<A>): boolean {
    if (!place.listed) return false
    const { previous, next } = place
    if (previous === undefined) this.#first = next
    else previous.next = next
    if (next === undefined) this.#last = previous
    else next.previous = previous
    place.listed = false
    place.previous = place.next = undefined
    this.#size--
    return true
  }

  /** A copy, so that items may be removed while it is walked. */
  places(): Array<RosterPlace<A>> {
    const places = []
    for (let place = this.#first; place !== undefined; place = place.next) places.push(place)
    return places
  }

  items(): Array<A> {
    return this.places().map(({ item }) => item)
  }
}
