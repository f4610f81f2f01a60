import type { KeyValueAdapter } from "../src/state/adapter-rows.ts"

/** An adapter whose insides a test can see. */
export interface TextAdapter extends Required<KeyValueAdapter> {
  readonly texts: Map<string, string>
  /** How many more writes and deletions succeed. */
  writes_left: number
}

/** An async adapter as strict as real ones: it keeps JSON, takes only plain keys, and will not delete what is missing. */
export const textAdapter = (): TextAdapter => {
  const texts = new Map<string, string>()
  const spend = (key: string): void => {
    if (!/^[a-z\d_-]{1,160}$/.test(key)) throw new Error(`bad key ${key}`)
    if (adapter.writes_left-- <= 0) throw new Error("connection refused")
  }
  const adapter: TextAdapter = {
    texts,
    writes_left: Infinity,
    read: async (key) => JSON.parse(texts.get(key) ?? "null"),
    write: async (key, value) => (spend(key), texts.set(key, JSON.stringify(value))),
    delete: async (key) => {
      spend(key)
      if (!texts.delete(key)) throw new Error("no such key")
    },
    async *readAllKeys() {
      yield* texts.keys()
    }
  }
  return adapter
}
