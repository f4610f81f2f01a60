import type { StoreEntry } from "@telefect/bot"

// The prefixes are those of format 1. "" is for any other key.
const SETS = ["x:", "p:", "", "k:", "s:", "i:", "e:", "b:"]
const DELETES = ["k:", "", "b:", "x:"]

const rank = (order: ReadonlyArray<string>, key: string): number =>
  order.indexOf(order.includes(key.slice(0, 2)) ? key.slice(0, 2) : "")

const stageOf = ([key, value]: StoreEntry): number =>
  value !== undefined || key.startsWith("s:") ? rank(SETS, key) : SETS.length + rank(DELETES, key)

/**
 * Splits a commit that cannot be atomic into stages, each to be saved before the next, so that a crash in the middle
 * repeats work and loses none. A row comes before whatever points to it or says that it was made: timers before their
 * keys and before sessions, sessions before the inbox row that ends their turn, an event before its idempotency mark.
 * Work is deleted last. A note of expiry comes first and goes last, so that no row is left without one.
 */
export const inStages = (writes: ReadonlyArray<StoreEntry>): Array<Array<StoreEntry>> => {
  const stages = Array.from({ length: SETS.length + DELETES.length }, (): Array<StoreEntry> => [])
  for (const entry of writes) stages[stageOf(entry)]!.push(entry)
  return stages.filter((stage) => stage.length > 0)
}
