import type { StoreConnection } from "@telefect/bot"
import { type NewRow, PREFIX, under, unpart } from "@telefect/bot/cluster-parts"
import { parsed, rowsIn } from "./rows.ts"

const BUSIEST = 5

/** What waits in a store. */
export interface Backlog {
  updates: number
  events: number
  /** Calls that a turn has decided on, and that are not yet made. */
  unsent_calls: number
  unreadable: number
  timers: number
  dead_letters: number
  /** Left out if there are none. */
  undelivered: number | undefined
  /** The lanes with the most waiting. A chat's lane is its id. */
  busiest: Array<{ lane: string; waiting: number }>
}

interface Waiting {
  readonly lane: string
  readonly entry: NewRow["entry"] | undefined
}

/** All that is in a cluster's mail or in the inbox. */
export async function* waitingIn(rows: StoreConnection): AsyncGenerator<Waiting> {
  for await (const [, text] of rowsIn(rows, under(PREFIX.mail))) {
    const list = parsed(text)
    for (const arrival of (Array.isArray(list) ? list : [undefined]) as Array<NewRow | undefined>)
      yield { lane: `${arrival?.lane ?? ""}`, entry: arrival?.entry }
  }
  for await (const [key, text] of rowsIn(rows, under(PREFIX.inbox)))
    yield { lane: unpart(key.slice(PREFIX.inbox.length, key.lastIndexOf(":"))), entry: parsed(text) }
}

const count = async (rows: StoreConnection, prefix: string): Promise<number> => {
  let total = 0
  for await (const _ of rowsIn(rows, under(prefix))) total++
  return total
}

export const backlogOf = async (rows: StoreConnection): Promise<Backlog> => {
  const totals = { updates: 0, events: 0, unsent_calls: 0, unreadable: 0 }
  const lanes = new Map<string, number>()
  for await (const { lane, entry } of waitingIn(rows)) {
    if (Array.isArray(entry?.outbox)) totals.unsent_calls += entry.outbox.length
    else totals[entry?.update ? "updates" : entry?.event ? "events" : "unreadable"]++
    lanes.set(lane, (lanes.get(lane) ?? 0) + 1)
  }
  return {
    ...totals,
    timers: await count(rows, PREFIX.timer),
    dead_letters: await count(rows, PREFIX.dead_letter),
    undelivered: (await count(rows, PREFIX.undelivered)) || undefined,
    busiest: Array.from(lanes, ([lane, waiting]) => ({ lane, waiting }))
      .toSorted((a, b) => b.waiting - a.waiting)
      .slice(0, BUSIEST)
  }
}
