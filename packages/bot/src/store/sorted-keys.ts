const CHUNK = 512

/** The first index at which `isAfter` holds. */
const search = (length: number, isAfter: (index: number) => boolean): number => {
  let [low, high] = [0, length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (isAfter(middle)) high = middle
    else low = middle + 1
  }
  return low
}

/** A sorted set of strings, in chunks, so that adding one never moves more than a chunk's worth. */
export class SortedKeys {
  /** None is empty. */
  readonly #chunks: Array<Array<string>> = []

  /** Adds a key that is not in the set. */
  add(key: string): void {
    const at = Math.min(this.#chunkOf(key), this.#chunks.length - 1)
    const chunk = this.#chunks[at]
    if (chunk === undefined) return void this.#chunks.push([key])
    chunk.splice(
      search(chunk.length, (index) => chunk[index]! >= key),
      0,
      key
    )
    if (chunk.length > 2 * CHUNK) this.#chunks.splice(at + 1, 0, chunk.splice(CHUNK))
  }

  /** Removes a key that is in the set. */
  delete(key: string): void {
    const at = this.#chunkOf(key)
    const chunk = this.#chunks[at]!
    chunk.splice(
      search(chunk.length, (index) => chunk[index]! >= key),
      1
    )
    if (chunk.length === 0) this.#chunks.splice(at, 1)
  }

  range(from: string, to: string, limit: number): Array<string> {
    const keys: Array<string> = []
    for (let at = this.#chunkOf(from); at < this.#chunks.length; at++) {
      const chunk = this.#chunks[at]!
      for (let index = search(chunk.length, (each) => chunk[each]! >= from); index < chunk.length; index++) {
        if (chunk[index]! >= to || keys.length >= limit) return keys
        keys.push(chunk[index]!)
      }
    }
    return keys
  }

  #chunkOf(key: string): number {
    return search(this.#chunks.length, (index) => this.#chunks[index]!.at(-1)! >= key)
  }
}
