import type { Update } from "@telefect/api"
import * as Effect from "effect/Effect"
import type { InboxRow } from "../store/inbox-row.ts"
import type { StoredRow } from "../store/journal.ts"
import { PREFIX, SINGLE, under } from "../store/keys.ts"
import type { NewRow } from "../store/row.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreEntry } from "../store/store.ts"
import type { Inbox } from "./inbox.ts"
import { SeenIds } from "./seen-ids.ts"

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
  recover?(): Effect.Effect<void>
  /** Its duty while the bot runs. */
  run?(): Effect.Effect<never>
  /** The source has said that it holds nothing, so no update can come again. */
  forgetSeen?(): void
}

/** Moves rows of mail, which other processes have left for this one's lanes, into the inbox. */
export const takeMail = (inbox: Inbox, mail: ReadonlyArray<StoredRow>): Effect.Effect<void> =>
  Effect.suspend(() => {
    const rows = mail.flatMap(([key, text]) => {
      try {
        const list = JSON.parse(text) as Array<NewRow>
        if (list.every(({ lane, entry }) => typeof lane === "string" && typeof entry === "object")) return list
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

const LOOK_EVERY = 2000

/** The post of a bot that has all its lanes in one process. */
export class LocalPost implements Post {
  readonly #inbox: Inbox
  readonly #storage: Storage
  #seen = new SeenIds()

  constructor(inbox: Inbox) {
    this.#inbox = inbox
    this.#storage = inbox.storage
  }

  recover(): Effect.Effect<void> {
    const { journal, hadCrashed, isDurable } = this.#storage
    return Effect.gen({ self: this }, function* () {
      this.#seen = new SeenIds(yield* journal.read(SINGLE.seen))
      this.#inbox.countFrom(Number((yield* journal.read(SINGLE.sequence)) ?? 0))
      yield* this.#inbox.recover(() => (hadCrashed ? "crashed" : "stopped"))
      if (isDurable) yield* this.#takeAllMail()
    })
  }

  /**
   * `telefect inbox retry` swaps a dead letter for a row of mail, since only the running bot may number the inbox. So this
   * looks for mail for as long as there are dead letters.
   */
  run(): Effect.Effect<never> {
    const { journal, isDurable } = this.#storage
    const { newDeadLetter } = this.#inbox
    const look = Effect.gen({ self: this }, function* () {
      newDeadLetter.closeUnsafe()
      // In this order, the mail of a letter that is found gone cannot be missed.
      const letters = yield* journal.scan({ ...under(PREFIX.dead_letter), limit: 1 })
      yield* this.#takeAllMail()
      yield* letters.length > 0 ? Effect.sleep(LOOK_EVERY) : newDeadLetter.await
    })
    return isDurable ? Effect.forever(look) : Effect.never
  }

  updates(updates: ReadonlyArray<Update>, rowOf: (update: Update) => NewRow | [], onSaved: () => void): void {
    const { now } = this.#storage
    const rows = updates.flatMap((update) => {
      if (this.#seen.has(update.update_id, now)) return []
      this.#seen.add(update.update_id, now)
      return rowOf(update)
    })
    this.#inbox.keepUnsafe(rows, [[SINGLE.seen, this.#seen.toString()]], onSaved)
  }

  rows(rows: ReadonlyArray<NewRow>, also: ReadonlyArray<StoreEntry>): Effect.Effect<void> {
    return Effect.suspend(() => this.#inbox.keepUnsafe(rows, also))
  }

  borrow(lane: string, run: Parameters<Post["borrow"]>[1]): Effect.Effect<void, unknown> {
    return Effect.suspend(() => run(lane, this.#storage.isDurable ? this.#inbox.blank(lane) : undefined))
  }

  forgetSeen(): void {
    this.#seen.clear()
  }

  #takeAllMail(): Effect.Effect<void> {
    return Effect.flatMap(this.#storage.journal.scan({ ...under(PREFIX.mail), limit: 200 }), (mail) =>
      mail.length === 0 ? Effect.void : Effect.andThen(takeMail(this.#inbox, mail), this.#takeAllMail())
    )
  }
}
