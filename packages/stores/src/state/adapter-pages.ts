import type { StoreEntry } from "@telefect/bot"
import type { AdapterRows } from "./adapter-rows.ts"

const PAGE = 100
/** Some databases take no value above 64 KB. */
const PAGE_LENGTH = 16_000

const isFull = (page: ReadonlyMap<string, string> | undefined): boolean =>
  page !== undefined && (page.size >= PAGE || [...page.values()].join("").length >= PAGE_LENGTH)

/**
 * The notes of expiry and the undelivered replies. They are too many for one value and must be found without listing keys,
 * so they are kept in pages that are numbered from 0 with no gap.
 */
export class AdapterPages {
  readonly #rows: AdapterRows
  readonly #pages: Array<Map<string, string>> = []
  readonly #pageOf = new Map<string, number>()

  constructor(rows: AdapterRows) {
    this.#rows = rows
  }

  static async load(rows: AdapterRows): Promise<AdapterPages> {
    const pages = new AdapterPages(rows)
    for (let index = 0; ; index++) {
      const page = await rows.readPage(index)
      if (page === undefined) return pages
      pages.#put(index, page)
    }
  }

  get(key: string): string | undefined {
    return this.#pages[this.#pageOf.get(key) ?? -1]?.get(key)
  }

  keys(): Iterable<string> {
    return this.#pageOf.keys()
  }

  /** Saves rows, and deletes them. `goOn` throws once the commit has been given up. */
  async write(entries: ReadonlyArray<StoreEntry>, goOn: () => void): Promise<void> {
    if (entries.length === 0) return
    const changed = new Map<number, Map<string, string>>()
    let free = 0
    for (const [key, value] of entries) {
      if (value === undefined && !this.#pageOf.has(key)) continue
      while (isFull(changed.get(free) ?? this.#pages[free])) free++
      const index = this.#pageOf.get(key) ?? free
      const page = changed.get(index) ?? new Map(this.#pages[index])
      changed.set(index, page)
      if (value === undefined) page.delete(key)
      else page.set(key, value)
    }
    for (const [index, page] of [...changed].sort(([a], [b]) => a - b)) {
      await this.#rows.writePage(index, page)
      goOn()
      this.#put(index, page)
    }
    while (this.#pages.at(-1)?.size === 0) {
      // Forgotten first: if the deletion fails and yet took place, the next new page must fill the gap.
      this.#pages.pop()
      await this.#rows.writePage(this.#pages.length, undefined)
      goOn()
    }
  }

  #put(index: number, page: Map<string, string>): void {
    for (const key of this.#pages[index]?.keys() ?? []) this.#pageOf.delete(key)
    for (const key of page.keys()) this.#pageOf.set(key, index)
    this.#pages[index] = page
  }
}
