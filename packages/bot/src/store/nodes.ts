// What a bot on its own does with the rows of a cluster that had its store before.
import * as Effect from "effect/Effect"
import type { Connection } from "./connection.ts"
import { NODE, under } from "./keys.ts"
import type { StoreEntry } from "./store.ts"

/** Three beats of a node that is alive. */
const LISTEN_FOR = 1500

/** The writes that shut a node out for good. */
export const eviction = (node: string): Array<StoreEntry> =>
  Object.values(NODE).map((prefix) => [prefix + node, undefined])

/** The nodes that ended without leaving, or undefined if any is alive. */
export const deadNodes = (connection: Connection): Effect.Effect<Array<string> | undefined, unknown> => {
  const beats = connection.once((raw) => raw.scan({ ...under(NODE.beat), limit: 1000 }))
  return Effect.gen(function* () {
    const before = yield* beats
    if (before.length > 0 && `${yield* Effect.delay(beats, LISTEN_FOR)}` !== `${before}`) return undefined
    return before.map(([key]) => key.slice(NODE.beat.length))
  })
}
