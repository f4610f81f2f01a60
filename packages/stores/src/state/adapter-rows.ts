import { ConfigError } from "@telefect/client"
import { keysOf, nameOf } from "./names.ts"

/**
 * Values by key. Each method may be sync or async. A key is up to 160 of a-z, 0-9, - and _, and a value is an object that
 * JSON can hold.
 */
export interface KeyValueAdapter {
  /** Gives what was written, or `undefined` or `null`. */
  read(key: string): unknown
  write(key: string, value: object): unknown
  delete(key: string): unknown
  /** Needed only to list a session's values. */
  readAllKeys?(): Iterable<string> | AsyncIterable<string>
}

type Pair = readonly [key: string, value: string]

const isPair = (row: unknown): row is Pair =>
  Array.isArray(row) && typeof row[0] === "string" && typeof row[1] === "string"

/** The rows in a stored value, or undefined if it is not one that was written here. */
const pairsOf = (stored: unknown): Array<Pair> | undefined => {
  const rows = (stored as { rows?: Array<{ key?: unknown; value?: unknown } | null> } | null | undefined)?.rows
  const pairs: Array<unknown> = Array.isArray(rows) ? rows.map((row) => [row?.key, row?.value]) : [undefined]
  return pairs.every(isPair) ? pairs : undefined
}

const unreadable = (name: string): TypeError =>
  new TypeError(
    `The adapter's read("${name}") did not give back the object that was written. If it keeps strings, use JSON.stringify in write and JSON.parse in read; if the value is damaged, restore or delete it`
  )

/** What a damaged value reads as. Its reader reports it, where a failed read would be retried for ever. */
const DAMAGED = "{}"

/** One bot's values in an adapter. Rows stay texts inside them, since databases differ in what they do to an object. */
export class AdapterRows {
  readonly #adapter: KeyValueAdapter
  readonly #own: string
  readonly #shared: string

  constructor(adapter: KeyValueAdapter, bot_id: number) {
    this.#adapter = adapter
    this.#own = `telefect-${bot_id}-`
    this.#shared = `telefect-${bot_id}`
  }

  async readShared(): Promise<Map<string, string>> {
    return (await this.#read(this.#shared)) ?? new Map()
  }

  async writeShared(rows: Iterable<Pair>): Promise<void> {
    await this.#write(this.#shared, rows)
  }

  /** Refuses an adapter that mangles objects, before anything is entrusted to it. */
  async probe(): Promise<void> {
    const name = `${this.#shared}_probe`
    await this.#write(name, [])
    await this.#read(name).finally(() => this.#write(name, undefined))
  }

  readPage(index: number): Promise<Map<string, string> | undefined> {
    return this.#read(`${this.#shared}_${index}`)
  }

  writePage(index: number, rows: Iterable<Pair> | undefined): Promise<void> {
    return this.#write(`${this.#shared}_${index}`, rows)
  }

  async read(key: string): Promise<string | undefined> {
    const stored = await this.#adapter.read(this.#own + (await nameOf(key)))
    return stored == null ? undefined : (pairsOf(stored)?.[0]?.[1] ?? DAMAGED)
  }

  async write(key: string, value: string | undefined): Promise<void> {
    await this.#write(this.#own + (await nameOf(key)), value === undefined ? undefined : [[key, value]])
  }

  /** The keys of the rows that have a value of their own. */
  async keys(): Promise<Array<string>> {
    if (this.#adapter.readAllKeys === undefined) {
      const message = "Listing a session's values needs an adapter with readAllKeys. Add that, or use another store."
      throw new ConfigError({ key: "adapter.readAllKeys", message })
    }
    const names = new Set<string>()
    for await (const name of await this.#adapter.readAllKeys())
      if (name.startsWith(this.#own)) names.add(name.slice(this.#own.length))
    return keysOf([...names], async (name) => pairsOf(await this.#adapter.read(this.#own + name))?.[0]?.[0])
  }

  async #write(name: string, rows: Iterable<Pair> | undefined): Promise<void> {
    if (rows !== undefined) {
      await this.#adapter.write(name, { rows: Array.from(rows, ([key, value]) => ({ key, value })) })
      return
    }
    try {
      await this.#adapter.delete(name)
    } catch (error) {
      // Some adapters refuse to delete what is not there.
      if ((await this.#adapter.read(name)) != null) throw error
    }
  }

  async #read(name: string): Promise<Map<string, string> | undefined> {
    const stored = await this.#adapter.read(name)
    if (stored == null) return undefined
    const pairs = pairsOf(stored)
    if (pairs === undefined) throw unreadable(name)
    return new Map(pairs)
  }
}
