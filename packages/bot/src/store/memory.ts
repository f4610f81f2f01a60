import { SortedKeys } from "./sorted-keys.ts"
import type { Store, StoreConnection } from "./store.ts"

interface Rows {
  readonly values: Map<string, string>
  readonly keys: SortedKeys
  holder: StoreConnection | undefined
}

const connect = (rows: Rows): StoreConnection => {
  const { values, keys } = rows
  const connection: StoreConnection = {
    get: (key) => values.get(key),
    scan: ({ from, to, limit }) => keys.range(from, to, limit).map((key) => [key, values.get(key)!]),
    commit: ({ expect, writes }) => {
      if (expect.some(([key, value]) => values.get(key) !== value)) return false
      for (const [key, value] of writes) {
        if (value === undefined) {
          if (values.delete(key)) keys.delete(key)
        } else {
          if (!values.has(key)) keys.add(key)
          values.set(key, value)
        }
      }
      return true
    },
    claim: () => (rows.holder ??= connection) === connection,
    close: () => {
      if (rows.holder === connection) rows.holder = undefined
    }
  }
  return connection
}

/** A store that lasts as long as the object does. */
export const storeInMemory = (keeps: Store["keeps"]): Store => {
  const bots = new Map<number, Rows>()
  return {
    keeps,
    open: (bot_id) => {
      if (!bots.has(bot_id)) bots.set(bot_id, { values: new Map(), keys: new SortedKeys(), holder: undefined })
      return connect(bots.get(bot_id)!)
    }
  }
}
