import type { Update } from "@telefect/api"
import { describeFile, isInputFile, reviveFile } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import type { StoredEvent } from "../model/event.ts"
import { type Incoming, readUpdate } from "../model/incoming.ts"
import type { OutboxCall } from "../model/outbox-call.ts"
import { PREFIX } from "./keys.ts"

/** What a row of the inbox holds: an update or an event, until its turn commits, and then the calls still to be made. */
export interface RowValue {
  readonly update?: Update
  readonly event?: StoredEvent
  readonly outbox?: ReadonlyArray<OutboxCall>
  /** The update that the outbox answers. */
  readonly update_id?: number
  /** At how many deaths of the process its handler was running. A try that is under way is counted beforehand. */
  readonly tries?: number | undefined
  /** The first of those is a guess, and so does not count. */
  readonly guessed?: true | undefined
  /** Other handlers may have been running at the last. */
  readonly accompanied?: true | undefined
  /** A tick of a cron timer that no rule is to see. Its turn only sets the next. */
  readonly skipped?: true | undefined
}

/** A row that is yet to be saved for its lane. A cluster's mail holds these as they are. */
export interface NewRow {
  readonly lane: string
  readonly entry: RowValue
}

/** Larger outboxes are delivered before the commit. */
export const MAX_OUTBOX: number = 2 ** 20

const FILE = "~file"

/** A value as JSON can hold it, or undefined if it holds something that cannot be opened again later. */
const storable = (value: unknown, depth: number): unknown => {
  if (typeof value === "bigint") return `${value}`
  if (typeof value === "function" || (typeof value === "number" && !Number.isFinite(value))) return undefined
  if (typeof value !== "object" || value === null) return value ?? null
  if (isInputFile(value)) {
    const description = describeFile(value)
    return description && { [FILE]: description }
  }
  if ("toJSON" in value && typeof value.toJSON === "function") return storable(value.toJSON(), depth + 1)
  // Data from a user must not come back from the store as a file to open.
  const is_plain = Array.isArray(value) || (Object.getPrototypeOf(value) === Object.prototype && !(FILE in value))
  if (!is_plain || depth > 50) return undefined
  let copy = value as Record<string, unknown>
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key]
    if (item === undefined) continue
    const stored = storable(item, depth + 1)
    if (stored === undefined) return undefined
    if (stored === item) continue
    if (copy === value) copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>
    copy[key] = stored
  }
  return copy
}

/** A call as it is stored, or undefined if it cannot be, as an upload of bytes or of a stream cannot. */
export const callText = (call: OutboxCall): string | undefined => {
  const stored = storable(call, 0)
  return stored === undefined ? undefined : JSON.stringify(stored)
}

/** The row for calls that `callText` gave. */
export const outboxText = (update_id: number, calls: ReadonlyArray<string>): string =>
  `{"update_id":${update_id},"outbox":[${calls.join(",")}]}`

const { isObject } = Predicate

const isCall = (call: unknown): boolean =>
  isObject(call) &&
  typeof call.method === "string" &&
  isObject(call.params) &&
  (call.otherwise == null || isOutbox(call.otherwise))

const isOutbox = (outbox: unknown): boolean => Array.isArray(outbox) && outbox.every(isCall)

const isEvent = (event: unknown): boolean =>
  isObject(event) &&
  typeof event.name === "string" &&
  isObject(event.chat) &&
  isObject(event.to) &&
  typeof event.to.chat_id === "number" &&
  (event.timer === undefined ||
    (isObject(event.timer) && `${event.timer.key as string}`.startsWith(PREFIX.timer_key))) &&
  (event.cron === undefined || (isObject(event.cron) && event.timer !== undefined))

/** Whether a value has the shape of a row: one of an update, an event and an outbox. */
export const isRowValue = (value: unknown): value is RowValue => {
  if (!isObject(value) || !Number.isSafeInteger(value.tries ?? 0) || !Number.isFinite(value.update_id ?? 0))
    return false
  const { update, event, outbox } = value
  if (update !== undefined) return event === undefined && outbox === undefined && isObject(update)
  return event === undefined ? isOutbox(outbox) : outbox === undefined && isEvent(event)
}

/** Reads a row. Throws if it is not one. */
export const readRow = (text: string): RowValue => {
  const entry: unknown = JSON.parse(text)
  if (!isRowValue(entry)) throw new TypeError("It holds no update, event or outbox")
  if (entry.outbox === undefined || !text.includes(FILE)) return entry
  return JSON.parse(text, (_, value: unknown) =>
    typeof value === "object" && value !== null && FILE in value ? reviveFile(value[FILE] as never) : value
  ) as RowValue
}

/** What a row brings to its lane. Throws if it holds an update that cannot be read. */
export const incomingOf = (lane: string, { update, event, update_id = 0 }: RowValue): Incoming => {
  if (update !== undefined) {
    const incoming = readUpdate(update)
    if ("problem" in incoming) throw new TypeError(incoming.problem)
    return incoming
  }
  const base = { update: { update_id }, kind: "event", lane, express: false, missing: undefined } as const
  // An outbox that is taken up again has no more need of what it answers.
  if (event === undefined) return { ...base, payload: {}, destination: undefined }
  const { to, timer: _timer, cron: _cron, ...payload } = event
  return { ...base, payload, destination: to, event }
}
