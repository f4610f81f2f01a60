// What a bot on its own does with the rows of a cluster that had its store before.
import * as Effect from "effect/Effect"
import type { Arrival, Inbox } from "./inbox.ts"
import type { Journal } from "./journal.ts"
import { NODE, PREFIX, under } from "./keys.ts"
import type { Link } from "./link.ts"
import type { StoreEntry } from "./store.ts"

/** Three beats of a node that is alive. */
const LISTEN_FOR = 1500

/** The writes that shut a node out for good. */
export const eviction = (node: string): Array<StoreEntry> =>
  Object.values(NODE).map((prefix) => [prefix + node, undefined])

/** The nodes that ended without leaving, or undefined if any is alive. */
export const deadNodes = (link: Link): Effect.Effect<Array<string> | undefined, unknown> => {
  const beats = Effect.suspend(() => link.once((connection) => connection.scan({ ...under(NODE.beat), limit: 1000 })))
  return Effect.gen(function* () {
    const before = yield* beats
    if (before.length > 0 && `${yield* Effect.delay(beats, LISTEN_FOR)}` !== `${before}`) return undefined
    return before.map(([key]) => key.slice(NODE.beat.length))
  })
}

/** Moves rows of mail into the inbox. */
export const takeMail = (inbox: Inbox, rows: ReadonlyArray<readonly [string, string]>): Effect.Effect<void> => {
  const arrivals = rows.flatMap(([key, text]) => {
    try {
      const list = JSON.parse(text) as Array<Arrival>
      if (list.every(({ lane, entry }) => typeof lane === "string" && typeof entry === "object")) return list
    } catch {
      // It is set aside below.
    }
    inbox.setAsideUnreadable(key, text)
    return []
  })
  return inbox.keep(
    arrivals,
    rows.map(([key]) => [key, undefined])
  )
}

/** Takes in all that no node had taken. */
export const takeAllMail = (journal: Journal, inbox: Inbox): Effect.Effect<void> =>
  Effect.flatMap(journal.scan({ ...under(PREFIX.mail), limit: 200 }), (rows) =>
    rows.length === 0 ? Effect.void : Effect.andThen(takeMail(inbox, rows), takeAllMail(journal, inbox))
  )
