import type { Update } from "@telefect/api"
import * as Effect from "effect/Effect"
import type { Env } from "../env/env.ts"
import type { Lifetime } from "../env/lifetime.ts"
import { MAX_TRIES } from "../store/inbox-row.ts"
import { ordered, part, PREFIX, under } from "../store/keys.ts"
import { type NewRow, readRow, type RowValue } from "../store/row.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreEntry } from "../store/store.ts"

/** An update or an event that was set aside. */
export interface DeadLetter {
  readonly id: string
  /** `"crashed"`: the process died three times while it was being handled. `"unreadable"`: its row was damaged. */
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
export interface StoredLetter extends Pick<DeadLetter, "reason" | "at"> {
  readonly lane: string
  /** The row's text, if it could not be read. */
  readonly entry: RowValue | string
}

/** Moves a row out of the inbox, and reports it. */
export const setAside = (
  { log, fork, user }: Pick<Env, "log" | "fork" | "user">,
  storage: Storage,
  key: string,
  ordinal: number,
  { reason, lane, entry }: Omit<StoredLetter, "at">
): void => {
  const stored: StoredLetter = { reason, at: storage.now, lane, entry }
  storage.journal.writeLazily([
    [key, undefined],
    [PREFIX.dead_letter + ordered(ordinal), JSON.stringify(stored)]
  ])
  const { update, event } = typeof entry === "string" ? ({} as RowValue) : entry
  const what = update ? `Update ${update.update_id}` : event ? `The event "${event.name}"` : "A row of the inbox"
  const why = reason === "crashed" ? `the process died ${MAX_TRIES} times while handling it` : "it cannot be read"
  const text = `${what} is set aside as the dead letter "${ordinal}": ${why}. Retry or drop it through the running bot's deadLetters.`
  log.write("Error", text)
  fork(user.report("update", new Error(text), update))
}

/** A running bot's `deadLetters`. `post` saves a row for its lane, along with other writes. */
export const deadLettersOf = (
  life: Lifetime,
  { journal, locks }: Storage,
  post: (rows: ReadonlyArray<NewRow>, also: ReadonlyArray<StoreEntry>) => Effect.Effect<void>
): DeadLetters => {
  const settle = (id: string, act: (key: string, stored: StoredLetter) => Effect.Effect<void>): Promise<boolean> => {
    const key = PREFIX.dead_letter + part(`${id}`.slice(0, 16).padStart(16, "0"))
    const settling = Effect.flatMap(journal.read(key), (text) =>
      text === undefined ? Effect.succeed(false) : Effect.as(act(key, JSON.parse(text) as StoredLetter), true)
    )
    return life.serve(locks.with(key, settling))
  }
  return {
    list: async () => {
      const letters: Array<DeadLetter> = []
      await life.serve(
        journal.each(under(PREFIX.dead_letter), ([key, text]) => {
          const { reason, at, entry } = JSON.parse(text) as StoredLetter
          const { update, event } = typeof entry === "string" ? ({} as RowValue) : entry
          const id = `${Number(key.slice(PREFIX.dead_letter.length))}`
          letters.push({ id, reason, at, update, event: event && { name: event.name, data: event.data } })
        })
      )
      return letters
    },
    retry: (id) =>
      settle(id, (key, { lane, entry }) => {
        const { tries: _, ...fresh } = typeof entry === "string" ? readRow(entry) : entry
        return post([{ lane, entry: fresh }], [[key, undefined]])
      }),
    drop: (id) => settle(id, (key) => journal.write([[key, undefined]]))
  }
}
