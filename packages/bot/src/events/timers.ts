import * as Effect from "effect/Effect"
import type { Inbox } from "../inbox/inbox.ts"
import type { Post } from "../inbox/post.ts"
import type { Moment, StoredEvent, TimedCall, TimerRequest } from "../model/event.ts"
import { laneAt } from "../model/incoming.ts"
import { timedCall } from "../outbox/deliver.ts"
import { fitting, part, PREFIX, randomId } from "../store/keys.ts"
import { type NewRow, readRow, type RowValue } from "../store/row.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreEntry } from "../store/store.ts"
import type { Changes, Transaction, Writes } from "../store/transaction.ts"
import type { TurnFeature } from "../turn/parts.ts"
import type { TurnScope } from "../turn/scope.ts"
import { type Origin, originAt, originOf } from "./origin.ts"
import { dueAt } from "./when.ts"

/** What a transaction does to a timer. */
type TimerChange =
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

/** What a damaged one reads as. Whichever timer of that key fires first is taken for the current one, and mends it. */
const DAMAGED: KeyRow = { id: "", row: "" }

const readKeyRow = (text: string | undefined): KeyRow | undefined => {
  if (text === undefined) return undefined
  try {
    const read = JSON.parse(text) as KeyRow
    return typeof read.id === "string" && read.row.startsWith(PREFIX.timer) ? read : DAMAGED
  } catch {
    return DAMAGED
  }
}

const isCurrent = (row: KeyRow | undefined, { timer }: StoredEvent): row is KeyRow =>
  row === DAMAGED || row?.id === timer!.id

/** The part of a key that names an event in one chat. */
export const eventKey = (storage: Storage, name: string, { to }: Origin, key: string | number): string => {
  const lane = laneAt({ ...to, chat_id: storage.supergroups.stored(to.chat_id) })
  return fitting(`${name}:${part(lane)}:${part(`${key}`)}`, `The key of the event "${name}"`)
}

/** The writes that make these changes, one after the other. */
const timerWrites = (
  transaction: Transaction,
  changes: ReadonlyArray<TimerChange>
): Effect.Effect<Array<StoreEntry>, unknown> =>
  Effect.gen(function* () {
    const { storage } = transaction
    const writes = new Map<string, string | undefined>()

    const currentUnsafe = (key: string): Effect.Effect<KeyRow | undefined> =>
      writes.has(key)
        ? Effect.succeed(readKeyRow(writes.get(key)))
        : Effect.flatMap(transaction.lockUnsafe(key), () => Effect.map(transaction.readUnsafe(key), readKeyRow))

    const put = Effect.fnUntraced(function* (event: StoredEvent, when: Moment, cron: string | undefined) {
      // Those that are due at the same moment fire in the order they were set.
      const row = storage.timers.keyOf(yield* dueAt(when, storage.now), `${storage.nextOrdinal()}${randomId()}`)
      writes.set(row, JSON.stringify({ event } satisfies RowValue))
      if (event.timer !== undefined)
        writes.set(event.timer.key, JSON.stringify({ id: event.timer.id, row, cron } satisfies KeyRow))
    })

    const remove = (old: KeyRow): unknown => old !== DAMAGED && writes.set(old.row, undefined)

    for (const change of changes) {
      if ("call" in change) {
        writes.set(...timedCall(storage, change.after, change.call))
        continue
      }
      if ("fired" in change) {
        const { fired } = change
        const old = yield* currentUnsafe(fired.timer!.key)
        if (!isCurrent(old, fired)) continue
        if (fired.cron === undefined) {
          writes.set(fired.timer!.key, undefined)
          continue
        }
        // The next tick is set already if this one is a dead letter that is retried.
        remove(old)
        yield* put(fired, fired.cron, old.cron)
        continue
      }
      const { name, origin, set } = change
      const cron = set !== undefined && "expression" in set.when ? set.when : undefined
      const own_key = change.key ?? (cron && "")
      const key = own_key === undefined ? undefined : PREFIX.timer_key + eventKey(storage, name, origin, own_key)
      const old = key === undefined ? undefined : yield* currentUnsafe(key)
      const data = set && (yield* set.data)
      const definition = cron && JSON.stringify([cron, data, origin.to])
      // Setting the same schedule again, as a program may at each start, must not drop an occurrence that is due.
      const same = definition !== undefined && definition === old?.cron ? old : undefined
      if (same && (writes.get(same.row) ?? (yield* transaction.readUnsafe(same.row))) !== undefined) continue
      if (old !== undefined) {
        remove(old)
        writes.set(key!, undefined)
      }
      if (set === undefined) continue
      // Its tick is in a lane, and keeps its id; or else it was lost, and this sets the timer going again.
      const timer = key === undefined ? undefined : { key, id: same?.id ?? randomId() }
      yield* put({ name, data, ...origin, ...(timer && { timer }), ...(cron && { cron }) }, set.when, definition)
    }
    return [...writes]
  })

/** What one transaction does to timers. */
export class TimerChanges implements Changes {
  readonly list: Array<TimerChange> = []
  readonly #transaction: Transaction

  constructor(transaction: Transaction) {
    this.#transaction = transaction
  }

  writesUnsafe(): Writes {
    return timerWrites(this.#transaction, this.list)
  }
}

const noteFired = ({ transaction }: TurnScope, fired: StoredEvent): unknown =>
  transaction.changes(TimerChanges).list.push({ fired })

/** The timers that a turn sets or cancels, and the one whose event it is about. */
export const timers: TurnFeature = {
  /** An event that has fired may have been replaced or cancelled since. */
  prepareUnsafe: (scope) => {
    const { event } = scope.incoming
    if (event?.timer === undefined) return undefined
    noteFired(scope, event)
    if (scope.turn.job.rows[0]?.value.skipped) return Effect.succeed(false)
    return Effect.mapEager(scope.transaction.readUnsafe(event.timer.key), (text) => isCurrent(readKeyRow(text), event))
  },

  onResponse: (response, _calls, scope) => {
    if (response.kind !== "timer") return
    if (scope.isClosed)
      throw new Error("A timer cannot be changed once its turn is over. Use the running bot's schedule or cancel.")
    const { list } = scope.transaction.changes(TimerChanges)
    if ("call" in response) list.push(response)
    else
      list.push({ ...response, origin: response.to === undefined ? originOf(scope.input.ctx) : originAt(response.to) })
  },

  /** A timer that has fired has fired, whatever became of its handler. */
  onDiscard: (scope) => scope.incoming.event?.timer && noteFired(scope, scope.incoming.event)
}

/** What an event brings to its chat's lane, which is a new one if the chat has become a supergroup meanwhile. */
export const rowFor = (storage: Storage, event: StoredEvent): NewRow => {
  const chat_id = storage.supergroups.current(event.to.chat_id)
  const moved: StoredEvent =
    chat_id === event.to.chat_id
      ? event
      : { ...event, to: { chat_id }, chat: { ...event.chat, id: chat_id, type: "supergroup" } }
  return { lane: laneAt(moved.to), entry: { event: moved } }
}

const rowIn = (storage: Storage, text: string): NewRow | string => {
  try {
    const { event, outbox, skipped } = readRow(text)
    if (event !== undefined) {
      const row = rowFor(storage, event)
      return skipped ? { ...row, entry: { ...row.entry, skipped } } : row
    }
    // A deletion is due now, so it does not wait for the chat's handlers.
    return { lane: `timed:${String(outbox![0]!.params.chat_id)}`, entry: { outbox: outbox! } }
  } catch {
    return text
  }
}

/** Moves each timer into the inbox when it is due, and the lanes have room for it. */
export const fireTimers = (inbox: Inbox, post: Post): Effect.Effect<never> =>
  inbox.storage.timers.run(
    (rows) =>
      post.rows(
        rows.flatMap(([key, text]) => {
          const row = rowIn(inbox.storage, text)
          return typeof row === "string" ? (inbox.setAsideUnreadable(key, text), []) : row
        }),
        rows.map(([key]) => [key, undefined])
      ),
    inbox.dispatcher.roomForTimers()
  )
