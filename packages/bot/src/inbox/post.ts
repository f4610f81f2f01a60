import type { Update } from "@telefect/api"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { InboxRow } from "../store/inbox-row.ts"
import type { StoredRow } from "../store/journal.ts"
import { PREFIX, SINGLE, under } from "../store/keys.ts"
import { isRowValue, type NewRow } from "../store/row.ts"
import type { StoreEntry } from "../store/store.ts"
import type { Inbox } from "./inbox.ts"
import { SeenIds } from "./seen-ids.ts"
import { highestNumber, readSequence } from "./sequence.ts"

/** How things get into their lanes. In a cluster, those may be on another node. */
export interface Post {
  /** Saves the updates that have not come before, and calls `onSaved` once all of them are in the store. */
  updates(updates: ReadonlyArray<Update>, rowOf: (update: Update) => NewRow | [], onSaved: () => void): void
  /** Saves anything else, along with other writes. */
  rows(rows: ReadonlyArray<NewRow>, also: ReadonlyArray<StoreEntry>): Effect.Effect<void>
  /** Gets a lane for a turn that can only run in this process. `run` is told where to queue it, and the row for its outbox. */
  borrow(
    lane: string,
    run: (own_lane: string, row: InboxRow | undefined) => Effect.Effect<void, unknown>
  ): Effect.Effect<void, unknown>
  /** Takes up what an earlier run left. A node of a cluster does that for each lane when it comes to own it. */
  readonly recover?: Effect.Effect<void>
  /** What it does for as long as the bot runs. */
  readonly duty?: Effect.Effect<never>
  /** The source has said that it holds nothing, so no update can come again. */
  forgetSeen?(): void
}

/** Moves rows of mail, which other processes have left for this one's lanes, into the inbox. */
export const takeMail = (inbox: Inbox, mail: ReadonlyArray<StoredRow>): Effect.Effect<void> =>
  Effect.suspend(() => {
    const rows = mail.flatMap(([key, text]) => {
      try {
        const list = JSON.parse(text) as Array<NewRow>
        if (list.every(({ lane, entry }) => typeof lane === "string" && isRowValue(entry))) return list
      } catch {
        // It is set aside below.
      }
      inbox.setAsideUnreadable(key, text)
      return []
    })
    return inbox.keepUnsafe(
      rows,
      mail.map(([key]) => [key, undefined])
    )
  })

/** Takes up the inbox, whose count of rows is rebuilt if it is damaged or too low. */
const recoverRows = Effect.fnUntraced(function* (inbox: Inbox) {
  const { journal, lastRun, log } = inbox.storage
  const stored = readSequence(yield* journal.read(SINGLE.sequence))
  const save = () => journal.write([[SINGLE.sequence, `${inbox.sequence}`]])
  const first = (inbox.sequence = yield* highestNumber(journal, stored ?? 0, stored === undefined))
  const [row] = yield* journal.scan({ ...under(PREFIX.inbox), limit: 1 })
  if (row !== undefined) {
    // This commit also shows the next run that this one came as far as its handlers.
    yield* save()
    yield* inbox.recover(() => lastRun)
  }
  if (inbox.sequence > first) inbox.sequence = Math.max(yield* highestNumber(journal, first, true), inbox.sequence)
  if (inbox.sequence === (stored ?? 0)) return
  log.write("Warn", `The store's row "sequence" did not match the inbox, and was rebuilt from it.`)
  yield* save()
})

/** How often mail is looked for while a list has rows. Undelivered replies are commoner, and may stay for a week. */
const LISTS = [
  { prefix: PREFIX.dead_letter, every: 2000 },
  { prefix: PREFIX.undelivered, every: 30_000 }
]

/** The post of a bot that has all its lanes in one process. */
export const localPost = (inbox: Inbox): Post => {
  const { storage } = inbox
  const { journal } = storage
  let seen = new SeenIds()

  const takeAllMail: Effect.Effect<void> = Effect.flatMap(journal.scan({ ...under(PREFIX.mail), limit: 200 }), (mail) =>
    mail.length === 0 ? Effect.void : Effect.andThen(takeMail(inbox, mail), takeAllMail)
  )

  // `telefect inbox retry` swaps a listed row for a row of mail, since only the running bot may number the inbox. So this
  // looks for mail for as long as anything is listed.
  const listed = Latch.makeUnsafe()
  journal.watch((key) => {
    for (const { prefix } of LISTS) if (key.startsWith(prefix)) listed.openUnsafe()
  })
  const takeRetries = Effect.gen(function* () {
    listed.closeUnsafe()
    // In this order, the mail of a row that is found gone cannot be missed.
    const firsts = yield* Effect.forEach(LISTS, ({ prefix }) => journal.scan({ ...under(prefix), limit: 1 }))
    yield* takeAllMail
    const list = LISTS.find((_, index) => firsts[index]!.length > 0)
    yield* list === undefined ? listed.await : Effect.sleep(list.every)
  })

  return {
    recover: Effect.gen(function* () {
      if (!storage.isDurable) return yield* recoverRows(inbox)
      seen = new SeenIds(yield* journal.read(SINGLE.seen), storage.log)
      yield* recoverRows(inbox)
      yield* takeAllMail
    }),
    duty: storage.isDurable ? Effect.forever(takeRetries) : Effect.never,
    updates: (updates, rowOf, onSaved) => {
      const { now } = storage
      const rows = updates.flatMap((update) => (seen.add(update.update_id, now) ? rowOf(update) : []))
      inbox.keepUnsafe(rows, [[SINGLE.seen, seen.toString()]], onSaved)
    },
    rows: (rows, also) => Effect.suspend(() => inbox.keepUnsafe(rows, also)),
    borrow: (lane, run) => Effect.suspend(() => run(lane, storage.isDurable ? inbox.blank(lane) : undefined)),
    forgetSeen: () => seen.clear()
  }
}
