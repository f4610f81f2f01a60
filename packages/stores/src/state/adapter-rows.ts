import { ConfigError } from "@telefect/client"
import { mapSome } from "./map-some.ts"
import { isHashed, keyOf, nameOf } from "./names.ts"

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
    return new Map(await this.#read(this.#shared))
  }

  async writeShared(rows: Iterable<Pair>): Promise<void> {
    await this.#write(this.#shared, rows)
  }

  async read(key: string): Promise<string | undefined> {
    return (await this.#read(this.#own + (await nameOf(key))))[0]?.[1]
  }

  async write(key: string, value: string | undefined): Promise<void> {
    const name = this.#own + (await nameOf(key))
    if (value !== undefined) return this.#write(name, [[key, value]])
    try {
      await this.#adapter.delete(name)
    } catch (error) {
      // Some adapters refuse to delete what is not there.
      if ((await this.#adapter.read(name)) != null) throw error
    }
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
    const long = await mapSome([...names].filter(isHashed), (name) => this.#read(this.#own + name))
    return [...[...names].filter((name) => !isHashed(name)).map(keyOf), ...long.flat().map(([key]) => key)]
  }

  async #write(name: string, rows: Iterable<Pair>): Promise<void> {
    await this.#adapter.write(name, { rows: Array.from(rows, ([key, value]) => ({ key, value })) })
  }

  async #read(name: string): Promise<Array<Pair>> {
    const stored = await this.#adapter.read(name)
    if (stored == null) return []
    const { rows } = stored as { rows?: Array<{ key?: unknown; value?: unknown } | null> }
    const pairs: Array<unknown> = Array.isArray(rows) ? rows.map((row) => [row?.key, row?.value]) : [undefined]
    if (pairs.every(isPair)) return pairs
    throw new TypeError(
      `The adapter's read("${name}") did not give back the object that was written. If it keeps strings, use JSON.stringify in write and JSON.parse in read`
    )
  }
}
