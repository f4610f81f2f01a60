/** An item's place in a `Roster`. */
export class Entry<A> {
  // A class, because V8 allocates a literal in the old generation once it has seen a burst of them survive. There, a
  // dead one keeps all that it points to alive until a full collection.
  readonly item: A
  listed: boolean = true
  previous: Entry<A> | undefined
  next: Entry<A> | undefined = undefined

  constructor(item: A, previous: Entry<A> | undefined) {
    this.item = item
    this.previous = previous
  }
}

/**
 * Short-lived items, in the order they were added. A long-lived Set would do the same, but V8's discarded hash tables
 * keep removed items alive until a full collection, which costs more than all else that a turn does with them.
 */
export class Roster<A> {
  #first: Entry<A> | undefined
  #last: Entry<A> | undefined
  #size = 0

  get size(): number {
    return this.#size
  }

  get first(): Entry<A> | undefined {
    return this.#first
  }

  add(item: A): Entry<A> {
    const entry = new Entry(item, this.#last)
    if (this.#last === undefined) this.#first = entry
    else this.#last.next = entry
    this.#last = entry
    this.#size++
    return entry
  }

  /** Tells whether it was still listed. */
  remove(entry: Entry<A>): boolean {
    if (!entry.listed) return false
    const { previous, next } = entry
    if (previous === undefined) this.#first = next
    else previous.next = next
    if (next === undefined) this.#last = previous
    else next.previous = previous
    entry.listed = false
    entry.previous = entry.next = undefined
    this.#size--
    return true
  }

  /** A copy, so that items may be removed while it is walked. */
  entries(): Array<Entry<A>> {
    const entries = []
    for (let entry = this.#first; entry !== undefined; entry = entry.next) entries.push(entry)
    return entries
  }

  items(): Array<A> {
    return this.entries().map(({ item }) => item)
  }
}
