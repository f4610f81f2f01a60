import type { Incoming } from "../model/incoming.ts"
import type { StoredRow } from "../store/journal.ts"
import { part, PREFIX, unpart } from "../store/keys.ts"

/** What is known of one lane's rows. */
export interface Backlog {
  readonly prefix: string
  /** How many are in memory. */
  held: number
  /** The latest that was taken in its order. */
  cursor: string
  /** The number of the first that waits in the store alone, or one before it. Undefined if none can. */
  spilled: number | undefined
  /** That of `cursor`'s album, whose other items must not be left behind. */
  album?: string | undefined
  /** Whether one has been added to the store since the latest scan began. */
  hasGrown?: boolean
  isLoading?: boolean
  /** Rows that were taken out of order, and whether each is finished. */
  ahead?: Map<string, boolean> | undefined
  /** While it has given its memory back: until when, and whether a new row could run meanwhile. */
  rest?: { readonly until: number; readonly isOpen: boolean } | undefined
}

const ROW_KEY = /^i:[^:]*:\d{16}$/

/** What the keys of a lane's rows start with. */
export const prefixOf = (lane: string): string => `${PREFIX.inbox}${part(lane.slice(0, 90))}:`

export const prefixIn = (key: string): string => key.slice(0, key.lastIndexOf(":") + 1)

export const laneIn = (prefix: string): string => unpart(prefix.slice(PREFIX.inbox.length, -1))

export const ordinalIn = (key: string): number => Number(key.slice(key.lastIndexOf(":") + 1))

/** Whether a key has a lane and a number. Any other would sort out of its lane's order. */
export const isRowKey = (key: string): boolean => ROW_KEY.test(key) && ordinalIn(key) < Number.MAX_SAFE_INTEGER / 2

export const albumOf = ({ payload }: Incoming): string | undefined =>
  (payload as { media_group_id?: string }).media_group_id

/** Rows in the order of their keys, by their lanes' prefixes. */
export const byLane = (rows: ReadonlyArray<StoredRow>): Array<[prefix: string, rows: Array<StoredRow>]> => {
  const lanes: Array<[string, Array<StoredRow>]> = []
  for (const row of rows) {
    const last = lanes.at(-1)
    if (last !== undefined && row[0].startsWith(last[0])) last[1].push(row)
    else lanes.push([prefixIn(row[0]), [row]])
  }
  return lanes
}
