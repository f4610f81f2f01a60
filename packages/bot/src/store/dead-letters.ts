import type { Update } from "@telefect/api"
import * as Effect from "effect/Effect"
import { callErrorHook } from "../report.ts"
import type { Runtime } from "../runtime.ts"
import { takeAllMail } from "./after-cluster.ts"
import type { Inbox } from "./inbox.ts"
import { MAX_TRIES } from "./inbox-row.ts"
import { ordered, part, PREFIX, under } from "./keys.ts"
import { eachRow } from "./pages.ts"
import { type Entry, readEntry } from "./row.ts"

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

interface Stored extends Pick<DeadLetter, "reason" | "at"> {
  readonly lane: string
  /** The row's text, if it could not be read. */
  readonly entry: Entry | string
}

/** Moves a row out of the inbox, and reports it. */
export const setAside = (
  runtime: Runtime,
  key: string,
  ordinal: number,
  lane: string,
  entry: Entry | string,
  reason: DeadLetter["reason"]
): void => {
  const { storage } = runtime
  const stored: Stored = { reason, at: storage.now, lane, entry }
  storage.journal.writeLazily([
    [key, undefined],
    [PREFIX.dead_letter + ordered(ordinal), JSON.stringify(stored)]
  ])
  storage.newDeadLetter.openUnsafe()
  const { update, event } = typeof entry === "string" ? ({} as Entry) : entry
  const what = update ? `Update ${update.update_id}` : event ? `The event "${event.name}"` : "A row of the inbox"
  const why = reason === "crashed" ? `the process died ${MAX_TRIES} times while handling it` : "it cannot be read"
  const text = `${what} is set aside as the dead letter "${ordinal}": ${why}. Retry or drop it through the running bot's deadLetters.`
  runtime.log.write("Error", text)
  runtime.fork(callErrorHook(runtime, { stage: "update", error: new Error(text), update, ctx: undefined }))
}

const LOOK_EVERY = 2000

/**
 * `telefect inbox retry` swaps a dead letter for a row of mail, since only the running bot may number the inbox. A
 * cluster reads its mail anyway; a bot on its own looks only while it has dead letters.
 */
export const takeRetries = ({ storage, peers }: Runtime, inbox: Inbox): Effect.Effect<never> => {
  if (peers !== undefined || !storage.isDurable) return Effect.never
  return Effect.forever(
    Effect.gen(function* () {
      storage.newDeadLetter.closeUnsafe()
      // In this order, the mail of a letter that is found gone cannot be missed.
      const letters = yield* storage.journal.scan({ ...under(PREFIX.dead_letter), limit: 1 })
      yield* takeAllMail(storage.journal, inbox)
      yield* letters.length > 0 ? Effect.sleep(LOOK_EVERY) : storage.newDeadLetter.await
    })
  )
}

export const deadLettersOf = (runtime: Runtime, inbox: Inbox): DeadLetters => {
  const { journal, locks } = runtime.storage
  const settle = (id: string, act: (key: string, stored: Stored) => Effect.Effect<void>): Promise<boolean> => {
    const key = PREFIX.dead_letter + part(`${id}`.slice(0, 16).padStart(16, "0"))
    const settling = Effect.flatMap(
      Effect.suspend(() => journal.read(key)),
      (text) => (text === undefined ? Effect.succeed(false) : Effect.as(act(key, JSON.parse(text) as Stored), true))
    )
    return runtime.serve(locks.with(key, settling))
  }
  return {
    list: async () => {
      const letters: Array<DeadLetter> = []
      await runtime.serve(
        eachRow(journal, under(PREFIX.dead_letter), ([key, text]) => {
          const { reason, at, entry } = JSON.parse(text) as Stored
          const { update, event } = typeof entry === "string" ? ({} as Entry) : entry
          const id = `${Number(key.slice(PREFIX.dead_letter.length))}`
          letters.push({ id, reason, at, update, event: event && { name: event.name, data: event.data } })
        })
      )
      return letters
    },
    retry: (id) =>
      settle(id, (key, { lane, entry }) => {
        const { tries: _, ...fresh } = typeof entry === "string" ? readEntry(entry) : entry
        return inbox.add([{ lane, entry: fresh }], [[key, undefined]])
      }),
    drop: (id) => settle(id, (key) => journal.write([[key, undefined]]))
  }
}
