import type { Update } from "@telefect/api"
import { describeFile, isInputFile, reviveFile } from "@telefect/client"
import type { StoredEvent } from "../events/event.ts"
import type { OutboxCall } from "../outbox.ts"

/** What a row of the inbox holds: an update or an event, until its turn commits, and then the calls still to be made. */
export interface Entry {
  readonly update?: Update
  readonly event?: StoredEvent
  readonly outbox?: ReadonlyArray<OutboxCall>
  /** The update that the outbox answers. */
  readonly update_id?: number
  /** How many times its turn has begun, once it is under suspicion of ending the process. */
  readonly tries?: number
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

/** Reads a row. Throws if it is not one. */
export const readEntry = (text: string): Entry => {
  const entry = JSON.parse(text) as Entry
  if ((entry.update ?? entry.event ?? entry.outbox) === undefined)
    throw new TypeError("It holds no update, event or outbox")
  if (entry.outbox === undefined || !text.includes(FILE)) return entry
  return JSON.parse(text, (_, value: unknown) =>
    typeof value === "object" && value !== null && FILE in value ? reviveFile(value[FILE] as never) : value
  ) as Entry
}
