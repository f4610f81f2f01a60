/** An item's place in a `Roster`. V8 would put a literal in its old generation, where a dead one keeps its item alive. */
export class RosterPlace<A> {
  readonly item: A
  listed: boolean = true
  previous: RosterPlace<A> | undefined
  next: RosterPlace<A> | undefined = undefined

  constructor(item: A, previous: RosterPlace<A> | undefined) {
    this.item = item
    this.previous = previous
  }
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
    const place = new RosterPlace(item, this.#last)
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
