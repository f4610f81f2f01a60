// A broadcast's rows. The list is kept in pages; a recipient has a row of its own only while it is being sent to.
import * as Effect from "effect/Effect"
import type { Destination } from "../model/destination.ts"
import type { Expiring } from "../store/expiry.ts"
import { ordered, part, PREFIX, under } from "../store/keys.ts"
import type { Storage } from "../store/storage.ts"
import type { BroadcastProgress, Unreached } from "./broadcast.ts"
import { UNFINISHED } from "./parts.ts"

/** Recipients in one row of the list. */
export const PAGE = 1000
/** How long a broadcast is remembered after its end, and a recipient after it was not reached. */
export const KEPT_FOR: number = 30 * 86_400_000
/** The prefix of the headers. */
export const HEADERS: string = `${PREFIX.broadcast}h:`

/** The state of a broadcast. It is first written when the whole list is saved, so a partial list has none. */
export interface Header extends Record<"sent" | Unreached["outcome"], number> {
  status: Exclude<BroadcastProgress["status"], "stopped">
  readonly total: number
  readonly per_second: number
  readonly started_at: number
  /** How many recipients have left the pages. */
  taken: number
  error?: string | undefined
  expires_at?: number
}

/** How many recipients have no outcome yet. */
export const pendingOf = ({ total, sent, blocked, deactivated, gone, failed }: Header): number =>
  total - sent - blocked - deactivated - gone - failed

/** A recipient in a page. */
export type Listed = number | Destination

/** A recipient that was taken from the pages, and how many of the message's calls it has had. */
export interface Begun {
  readonly index: number
  readonly to: Destination
  readonly step: number
}

/** An entry of the report. */
export interface UnreachedRow extends Unreached, Expiring {}

/** The keys of one broadcast. */
export class Keys {
  /** Also the lock of its id. */
  readonly header: string
  /** Holds the message. It is written before the list and deleted after it, so a start finds whatever is left over. */
  readonly work: string
  readonly recipients: string
  readonly begun: string
  readonly unreached: string

  constructor(id: string) {
    this.header = HEADERS + part(id)
    this.work = UNFINISHED + part(id)
    this.recipients = `${PREFIX.recipient}${part(id)}:`
    this.begun = `${this.recipients}b:`
    this.unreached = `${PREFIX.unreached}${part(id)}:`
  }

  page(number: number): string {
    return `${this.recipients}p:${ordered(number)}`
  }
}

const SWEPT_AT_ONCE = 50

/** Deletes what is left of the list, and then the message. */
export const sweep = (storage: Storage, keys: Keys): Effect.Effect<void> =>
  Effect.flatMap(storage.journal.scan({ ...under(keys.recipients), limit: SWEPT_AT_ONCE }), (rows) =>
    rows.length === 0
      ? storage.journal.write([[keys.work, undefined]])
      : Effect.andThen(storage.journal.write(rows.map(([key]) => [key, undefined])), sweep(storage, keys))
  )
