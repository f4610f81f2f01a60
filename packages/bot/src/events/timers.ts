import * as Effect from "effect/Effect"
import { laneAt } from "../incoming.ts"
import type { OutboxCall } from "../outbox.ts"
import type { Transaction } from "../state/transaction.ts"
import type { Arrival, Inbox } from "../store/inbox.ts"
import { fitting, part, PREFIX } from "../store/keys.ts"
import { randomId } from "../store/open.ts"
import type { Entry } from "../store/row.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreEntry } from "../store/store.ts"
import type { Recipient, StoredEvent } from "./event.ts"
import type { Origin } from "./origin.ts"
import { dueAt, type Moment } from "./when.ts"

/** What a response asks of a timer: to be set, or else to be removed. */
export interface TimerRequest {
  readonly name: string
  readonly key: string | number | undefined
  readonly to: Recipient | undefined
  readonly set: { readonly data: Effect.Effect<unknown, unknown>; readonly when: Moment } | undefined
}

/** A call to be made after some milliseconds. */
export interface TimedCall {
  readonly call: OutboxCall
  readonly after: number
}

/** What a transaction does to a timer. */
export type TimerChange =
  | (Omit<TimerRequest, "to"> & { readonly origin: Origin })
  | TimedCall
  | { readonly fired: StoredEvent }

/** The row of a timer's key. */
interface KeyRow {
  readonly id: string
  /** The key of the timer's own row. */
  readonly row: string
  /** All that defines a cron timer. */
  readonly cron?: string | undefined
}

const readKeyRow = (text: string | undefined): KeyRow | undefined =>
  text === undefined ? undefined : (JSON.parse(text) as KeyRow)

/** The part of a key that names an event in one chat. */
export const eventKey = (storage: Storage, name: string, { to }: Origin, key: string | number): string => {
  const lane = laneAt({ ...to, chat_id: storage.migrations.stored(to.chat_id) })
  return fitting(`${name}:${part(lane)}:${part(`${key}`)}`, `The key of the event "${name}"`)
}

/** Whether an event that has fired has been neither replaced nor cancelled since. */
export const isStillWanted = (transaction: Transaction, { timer }: StoredEvent): Effect.Effect<boolean> =>
  timer === undefined
    ? Effect.succeed(true)
    : Effect.mapEager(transaction.read(timer.key), (text) => readKeyRow(text)?.id === timer.id)

/** The writes that make these changes, one after the other. */
export const timerWrites = (
  storage: Storage,
  transaction: Transaction,
  changes: ReadonlyArray<TimerChange>
): Effect.Effect<Array<StoreEntry>, unknown> =>
  Effect.gen(function* () {
    const writes = new Map<string, string | undefined>()

    const current = (key: string): Effect.Effect<KeyRow | undefined> =>
      writes.has(key)
        ? Effect.succeed(readKeyRow(writes.get(key)))
        : Effect.flatMap(transaction.lock(key), () => Effect.map(transaction.read(key), readKeyRow))

    const put = Effect.fnUntraced(function* (event: StoredEvent, when: Moment, cron: string | undefined) {
      // Those that are due at the same moment fire in the order they were set.
      const row = storage.timers.keyOf(yield* dueAt(when, storage.now), `${storage.nextOrdinal()}${randomId()}`)
      writes.set(row, JSON.stringify({ event } satisfies Entry))
      if (event.timer !== undefined)
        writes.set(event.timer.key, JSON.stringify({ id: event.timer.id, row, cron } satisfies KeyRow))
    })

    for (const change of changes) {
      if ("call" in change) {
        writes.set(...timedCall(storage, change.after, change.call))
        continue
      }
      if ("fired" in change) {
        const { fired } = change
        const old = yield* current(fired.timer!.key)
        if (old?.id !== fired.timer!.id) continue
        if (fired.cron === undefined) writes.set(fired.timer!.key, undefined)
        else yield* put(fired, fired.cron, old.cron)
        continue
      }
      const { name, origin, set } = change
      const cron = set !== undefined && "expression" in set.when ? set.when : undefined
      const own_key = change.key ?? (cron && "")
      const key = own_key === undefined ? undefined : PREFIX.timer_key + eventKey(storage, name, origin, own_key)
      const old = key === undefined ? undefined : yield* current(key)
      const data = set && (yield* set.data)
      const definition = cron && JSON.stringify([cron, data, origin.to])
      // Setting the same schedule again, as a program may at each start, must not drop an occurrence that is due.
      if (definition !== undefined && definition === old?.cron) continue
      if (old !== undefined) writes.set(old.row, undefined).set(key!, undefined)
      if (set === undefined) continue
      const timer = key === undefined ? undefined : { key, id: randomId() }
      yield* put({ name, data, ...origin, ...(timer && { timer }), ...(cron && { cron }) }, set.when, definition)
    }
    return [...writes]
  })

/** The row of a timer that makes one call. */
export const timedCall = (storage: Storage, millis: number, call: OutboxCall): StoreEntry => [
  storage.timers.keyOf(storage.now + millis, randomId()),
  JSON.stringify({ outbox: [call] } satisfies Entry)
]

/** What an event brings to its chat's lane, which is a new one if the chat has become a supergroup meanwhile. */
export const arrivalOf = (storage: Storage, event: StoredEvent): Arrival => {
  const chat_id = storage.migrations.current(event.to.chat_id)
  const moved: StoredEvent =
    chat_id === event.to.chat_id
      ? event
      : { ...event, to: { chat_id }, chat: { ...event.chat, id: chat_id, type: "supergroup" } }
  return { lane: laneAt(moved.to), entry: { event: moved } }
}

const arrivalAt = (storage: Storage, text: string): Arrival | string => {
  try {
    const { event, outbox } = JSON.parse(text) as Entry
    // A deletion is due now, so it does not wait for the chat's handlers.
    return event
      ? arrivalOf(storage, event)
      : { lane: `timed:${String(outbox![0]!.params.chat_id)}`, entry: { outbox: outbox! } }
  } catch {
    return text
  }
}

/** Moves each timer into the inbox when it is due. */
export const fireTimers = (storage: Storage, inbox: Inbox): Effect.Effect<never> =>
  storage.timers.run((rows) =>
    inbox.add(
      rows.flatMap(([key, text]) => {
        const arrival = arrivalAt(storage, text)
        return typeof arrival === "string" ? (inbox.setAsideUnreadable(key, text), []) : arrival
      }),
      rows.map(([key]) => [key, undefined])
    )
  )
