import type { Store, StoreConnection, StoreEntry, StoreRange } from "@telefect/bot"
import { Check } from "@telefect/client"
import { botId } from "../bot-id.ts"
import { AdapterPages } from "./adapter-pages.ts"
import { AdapterRows, type KeyValueAdapter } from "./adapter-rows.ts"
import { mapSome } from "./map-some.ts"
import { inStages } from "./write-order.ts"

/** Sessions, payloads and idempotency marks are many, and are fetched by key. */
const OWN = ["e:", "p:", "s:"]

const hasOwnKey = (key: string): boolean => OWN.includes(key.slice(0, 2))
const isPaged = (key: string): boolean => key.startsWith("x:") || key.startsWith("v:")

/** The bots that this process runs on each adapter. An adapter has nothing by which to tell other processes. */
const claims = new WeakMap<KeyValueAdapter, Map<number, StoreConnection>>()

const apply = (rows: Map<string, string>, [key, value]: StoreEntry): unknown =>
  value === undefined ? rows.delete(key) : rows.set(key, value)

const connect = async (adapter: KeyValueAdapter, bot_id: number): Promise<StoreConnection> => {
  const holders = claims.get(adapter) ?? new Map<number, StoreConnection>()
  claims.set(adapter, holders)
  const rows = new AdapterRows(adapter, bot_id)
  let pages = new AdapterPages(rows)
  let shared = await rows.readShared()
  let commits = 0
  let is_closed = false

  const get = (key: string) => (hasOwnKey(key) ? rows.read(key) : (pages.get(key) ?? shared.get(key)))

  const scan = async ({ from, to, limit }: StoreRange) => {
    const meets_own = OWN.some((prefix) => from < `${prefix[0]};` && to > prefix)
    const own = meets_own ? await rows.keys() : []
    const keys = [...own, ...shared.keys(), ...pages.keys()].filter((key) => key >= from && key < to).sort()
    const found: Array<readonly [string, string]> = []
    // An adapter may list a key whose value has gone.
    while (found.length < limit && keys.length > 0) {
      const page = await mapSome(keys.splice(0, limit - found.length), async (key) => [key, await get(key)] as const)
      for (const [key, value] of page) if (value !== undefined) found.push([key, value])
    }
    return found
  }

  const commit = async (writes: ReadonlyArray<StoreEntry>): Promise<boolean> => {
    if (is_closed) throw new Error("The store is closed.")
    const mine = ++commits
    // A commit that stalled, and was given up, must not go on over the next.
    const goOn = (): void => {
      if (commits !== mine) throw new Error("The commit was given up.")
    }
    let next: Map<string, string> | undefined
    const saveShared = async (): Promise<void> => {
      if (next === undefined) return
      await rows.writeShared(next)
      goOn()
      shared = next
      next = undefined
    }
    for (const stage of inStages(writes)) {
      const own = stage.filter(([key]) => hasOwnKey(key))
      const paged = stage.filter(([key]) => isPaged(key))
      if (own.length + paged.length > 0) await saveShared()
      await pages.write(paged, goOn)
      await mapSome(own, async ([key, value]) => (goOn(), rows.write(key, value)))
      goOn()
      for (const entry of stage)
        if (!hasOwnKey(entry[0]) && !isPaged(entry[0])) apply((next ??= new Map(shared)), entry)
    }
    await saveShared()
    return true
  }

  const connection: StoreConnection = {
    get,
    scan,
    commit: ({ writes }) => commit(writes),
    claim: async () => {
      if (is_closed) return false
      if (holders.has(bot_id)) return holders.get(bot_id) === connection
      holders.set(bot_id, connection)
      try {
        // Whoever had the claim may have written since this was opened.
        shared = await rows.readShared()
        if (shared.size === 0) await rows.probe()
        pages = await AdapterPages.load(rows)
      } catch (error) {
        letGo()
        throw error
      }
      return true
    },
    close: () => {
      is_closed = true
      commits++
      letGo()
    }
  }
  const letGo = (): void => void (holders.get(bot_id) === connection && holders.delete(bot_id))
  return connection
}

/**
 * Keeps state in anything that can read, write and delete by key, such as a storage adapter of grammY. Updates are not
 * saved, so a crash repeats those that were unconfirmed, with their changes.
 *
 * ```ts
 * await bot.run({ bot_token, store: adapterStore(new RedisAdapter({ instance })) })
 * ```
 */
export const adapterStore = (adapter: KeyValueAdapter): Store => {
  for (const method of ["read", "write", "delete"] as const) {
    const given = (adapter as Partial<KeyValueAdapter> | undefined)?.[method]
    if (typeof given !== "function") throw Check.refuse(`adapter.${method}`, "a function", given)
  }
  return { keeps: "state", open: async (bot_id) => connect(adapter, botId(bot_id)) }
}
