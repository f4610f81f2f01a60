import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { damaged } from "./damage.ts"
import type { StoredRow } from "./journal.ts"
import { PREFIX } from "./keys.ts"
import type { Storage } from "./storage.ts"
import type { StoreEntry } from "./store.ts"

/** A row that may have an end. */
export interface Expiring {
  readonly expires_at?: number | undefined
}

/** A row that is in use when its time comes is looked at again after this. */
const BUSY_WAIT = 60_000

const readExpiring = <Row extends Expiring>(value: string): Row => {
  try {
    const row = JSON.parse(value) as Row
    if (Predicate.isObject(row) && typeof (row.expires_at ?? 0) === "number") return row
  } catch {
    // It is refused below.
  }
  throw damaged("its row is damaged")
}

/** Reads a row, unless its time is up: pruning may lag behind. Throws if it is damaged. */
export const unexpired = <Row extends Expiring>(value: string | undefined, now: number): Row | undefined => {
  const row = value === undefined ? undefined : readExpiring<Row>(value)
  return row === undefined || (row.expires_at ?? Infinity) <= now ? undefined : row
}

/** The note to look at a row when its time is up. One is enough: if the row has been renewed by then, so is the note. */
export const expiryNote = ({ expiries }: Storage, key: string, at: number): StoreEntry => [
  expiries.keyOf(at, key),
  JSON.stringify(key)
]

const endOf = (value: string | undefined): number | undefined => {
  try {
    return readExpiring(value ?? "{}").expires_at ?? undefined
  } catch {
    // What cannot be read is kept.
    return undefined
  }
}

const prune = (storage: Storage, [note]: StoredRow): Effect.Effect<void> =>
  Effect.suspend(() => {
    // From the note's key, since its value may be damaged.
    const key = note.slice(note.indexOf(":", PREFIX.expiry.length) + 1)
    if (storage.locks.isHeld(key)) {
      return storage.journal.write([[note, undefined], expiryNote(storage, key, storage.now + BUSY_WAIT)])
    }
    const read = Effect.suspend(() => storage.journal.readUnsafe(key, "row"))
    const written = Effect.map(
      Effect.catchDefect(read, () => Effect.undefined),
      (row) => {
        const end = endOf(row)
        const rest: Array<StoreEntry> =
          end === undefined ? [] : [end <= storage.now ? [key, undefined] : expiryNote(storage, key, end)]
        return storage.journal.writeUnsafe([[note, undefined], ...rest])
      }
    )
    return Effect.flatten(storage.locks.with(key, written))
  })

/** Deletes rows as their time runs out. */
export const pruneExpired = (storage: Storage): Effect.Effect<never> =>
  storage.expiries.run((rows) =>
    Effect.forEach(rows, (row) => prune(storage, row), { concurrency: "unbounded", discard: true })
  )
