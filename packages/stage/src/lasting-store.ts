import type { Store, StoreConnection } from "@telefect/bot"
import { storeInMemory } from "@telefect/bot/internal"

/** A store in memory for a bot that may die without closing it, and the way to empty it. */
export const lastingStore = (): { readonly store: Store; readonly clear: () => void } => {
  let rows = storeInMemory("everything")
  const holders = new Map<number, StoreConnection>()
  const open = (bot_id: number): StoreConnection => {
    const connection = rows.open(bot_id) as StoreConnection
    return {
      ...connection,
      // The newest run wins. Should an older one still be alive, the engine's fence keeps its commits out.
      claim: () => {
        void holders.get(bot_id)?.close()
        holders.set(bot_id, connection)
        return connection.claim()
      }
    }
  }
  return { store: { keeps: "everything", open }, clear: () => void (rows = storeInMemory("everything")) }
}
