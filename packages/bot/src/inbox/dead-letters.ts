import type { Update } from "@telefect/api"
import { messageOf } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Env } from "../env/env.ts"
import type { Lifetime } from "../env/lifetime.ts"
import { MAX_TRIES } from "../store/inbox-row.ts"
import { ordered, part, PREFIX, randomId, under } from "../store/keys.ts"
import { isRowValue, type NewRow, readRow, type RowValue } from "../store/row.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreEntry } from "../store/store.ts"

/** An update or an event that was set aside. */
export interface DeadLetter {
  readonly id: string
  /**
   * `"crashed"`: the process died three times while it was being handled, the last time with no other handler running.
   * `"unreadable"`: its row was damaged, or else a row that its turn needed, such as a session.
   */
  readonly reason: "crashed" | "unreadable"
  /** When it was set aside, in milliseconds since 1970. */
  readonly at: number
  readonly update: Update | undefined
  readonly event: { readonly name: string; readonly data: unknown } | undefined
}

/** The updates and events that a bot has set aside. */
export interface DeadLetters {
  /** Oldest first. */
  list(): Promise<Array<DeadLetter>>
  /** Puts one back at the end of its chat's queue. Gives `false` if there is none with that id. */
  retry(id: string): Promise<boolean>
  /** Deletes one. Gives `false` if there is none with that id. */
  drop(id: string): Promise<boolean>
}

/** A dead letter as its row holds it. */
interface StoredLetter extends Pick<DeadLetter, "reason" | "at"> {
  readonly lane: string
  /** The row's text, if it could not be read. */
  readonly entry: RowValue | string
}

/** What is to be set aside. `cause` is the failure to read another row, which its turn needed. */
export type NewLetter = Omit<StoredLetter, "at"> & { readonly cause?: unknown }

/** A letter that is damaged itself is one that cannot be read. */
const readLetter = (text: string): StoredLetter => {
  try {
    const letter: unknown = JSON.parse(text)
    if (Predicate.isObject(letter) && typeof letter.lane === "string" && typeof letter.at === "number") {
      const { lane, at, reason, entry } = letter
      if (typeof entry === "string" || isRowValue(entry))
        return { lane, at, entry, reason: reason === "crashed" ? reason : "unreadable" }
    }
  } catch {
    // It is given as text below.
  }
  return { reason: "unreadable", at: 0, lane: "", entry: text }
}

/** What a letter holds, without the record of its tries. */
const contentOf = (entry: RowValue): RowValue => ({
  ...entry,
  tries: undefined,
  guessed: undefined,
  accompanied: undefined
})

/** Moves a row out of the inbox, and reports it. */
export const setAside = (
  { log, fork, user }: Pick<Env, "log" | "fork" | "user">,
  storage: Storage,
  key: string,
  ordinal: number,
  { reason, lane, entry, cause }: NewLetter
): void => {
  const stored: StoredLetter = {
    reason,
    at: storage.now,
    lane,
    entry: typeof entry === "string" ? entry : contentOf(entry)
  }
  const { update, event, skipped } = typeof entry === "string" ? ({} as RowValue) : entry
  // A cron timer is set again by the turn of its tick, so one that runs no rule takes this one's place.
  const tick: Array<StoreEntry> =
    event?.cron && !skipped
      ? [[storage.timers.keyOf(storage.now, randomId()), JSON.stringify({ event, skipped: true } satisfies RowValue)]]
      : []
  storage.journal.writeLazily([
    [key, undefined],
    [PREFIX.dead_letter + ordered(ordinal), JSON.stringify(stored)],
    ...tick
  ])
  const what = update ? `Update ${update.update_id}` : event ? `The event "${event.name}"` : `The store's row "${key}"`
  const damage =
    cause === undefined
      ? "it cannot be read"
      : `it needs a row that is damaged (${messageOf(cause).replace(/\.$/, "")})`
  const why = reason === "crashed" ? `the process died ${MAX_TRIES} times while handling it` : damage
  const text = `${what} is set aside as the dead letter "${ordinal}": ${why}. Retry or drop it through the running bot's deadLetters.`
  log.write("Error", text)
  fork(user.report("update", new Error(text, { cause }), update))
}

/** A running bot's `deadLetters`. `post` saves a row for its lane, along with other writes. */
export const deadLettersOf = (
  life: Lifetime,
  { journal, locks }: Storage,
  post: (rows: ReadonlyArray<NewRow>, also: ReadonlyArray<StoreEntry>) => Effect.Effect<void>
): DeadLetters => {
  const settle = (
    id: string,
    act: (key: string, stored: StoredLetter) => Effect.Effect<void, Error>
  ): Promise<boolean> => {
    const key = PREFIX.dead_letter + part(`${id}`.slice(0, 16).padStart(16, "0"))
    const settling = Effect.flatMap(journal.read(key), (text) =>
      text === undefined ? Effect.succeed(false) : Effect.as(act(key, readLetter(text)), true)
    )
    return life.serve(locks.with(key, settling))
  }
  return {
    list: async () => {
      const letters: Array<DeadLetter> = []
      await life.serve(
        journal.each(under(PREFIX.dead_letter), ([key, text]) => {
          const { reason, at, entry } = readLetter(text)
          const { update, event } = typeof entry === "string" ? ({} as RowValue) : entry
          const id = `${Number(key.slice(PREFIX.dead_letter.length))}`
          letters.push({ id, reason, at, update, event: event && { name: event.name, data: event.data } })
        })
      )
      return letters
    },
    retry: (id) =>
      settle(id, (key, { lane, entry }) => {
        const read = Effect.try({
          try: () => contentOf(typeof entry === "string" ? readRow(entry) : entry),
          catch: (cause) =>
            new Error(`The dead letter "${id}" cannot be read, so it cannot be retried. Drop it.`, { cause })
        })
        return Effect.flatMap(read, (fresh) => post([{ lane, entry: fresh }], [[key, undefined]]))
      }),
    drop: (id) => settle(id, (key) => journal.write([[key, undefined]]))
  }
}
