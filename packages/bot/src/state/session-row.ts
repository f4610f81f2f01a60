import { messageOf } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { type Session, SessionError } from "../model/session.ts"
import { damaged } from "../store/damage.ts"
import { type Expiring, expiryNote, unexpired } from "../store/expiry.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreEntry } from "../store/store.ts"

interface SessionRow extends Expiring {
  readonly version: number
  readonly data: unknown
}

/** One value of a session, while a transaction has it. */
export interface Loaded {
  readonly session: Pick<Session<unknown>, "name" | "~plan">
  readonly value: object
  /** Its JSON when it was loaded, to tell whether it has changed. Undefined if it must be saved in any case. */
  readonly baseline: string | undefined
  /** Whether the store has a live row for it, or had one that was reset. */
  readonly row: "none" | "lasting" | "expiring" | "reset"
}

const sentence = (error: unknown): string => messageOf(error).replace(/\.$/, "")

const encoded = ({ name, "~plan": { codec } }: Loaded["session"], value: object): Effect.Effect<string, SessionError> =>
  Effect.mapErrorEager(
    codec.encode(value),
    (cause) => new SessionError(name, `The session "${name}" cannot be saved: ${sentence(cause)}.`, cause)
  )

/** The value of a session that has no row. */
export const fresh = (session: Loaded["session"], row: "none" | "reset"): Effect.Effect<Loaded, SessionError> => {
  const value: unknown = session["~plan"].initial()
  if (Predicate.isObjectKeyword(value))
    return Effect.mapEager(encoded(session, value), (baseline) => ({ session, value, baseline, row }))
  const message = `The initial value of the session "${session.name}" must be an object, as in { count: 0 }, since it is changed in place.`
  return Effect.fail(new SessionError(session.name, message, undefined))
}

const migrated = ({ "~plan": { version, migrations } }: Loaded["session"], row: SessionRow): unknown => {
  if (!Number.isInteger(row.version) || row.data === undefined) throw damaged("it is not a session's row")
  if (row.version > version)
    throw new Error(`it has version ${row.version}, which is newer than this code's ${version}`)
  let { data } = row
  for (let next = row.version + 1; next <= version; next++) {
    const migrate = migrations[next]
    if (migrate === undefined)
      throw new Error(`it has version ${row.version}, and there is no migration to version ${next}`)
    data = JSON.parse(JSON.stringify(migrate(data)) ?? "null")
    if (data === null) throw new Error(`the migration to version ${next} returned nothing`)
  }
  return data
}

/** Reads a session's row, migrating it if it is old. */
export const readSession = (
  session: Loaded["session"],
  text: string | undefined,
  now: number
): Effect.Effect<Loaded, SessionError> => {
  const { name, "~plan": plan } = session
  const unreadable = (cause: unknown): SessionError =>
    new SessionError(
      name,
      `A stored value of the session "${name}" cannot be read: ${sentence(cause)}. It is kept as it is: add a migration, or reset it.`,
      cause
    )
  let row: SessionRow | undefined
  let data: unknown
  try {
    row = unexpired<SessionRow>(text, now)
    data = row && migrated(session, row)
  } catch (cause) {
    return Effect.fail(unreadable(cause))
  }
  if (row === undefined) return fresh(session, "none")
  const kind = row.expires_at === undefined ? "lasting" : "expiring"
  return Effect.flatMapEager(Effect.mapErrorEager(plan.codec.decode(data), unreadable), (value) =>
    !Predicate.isObjectKeyword(value)
      ? Effect.fail(unreadable(damaged("it is not an object")))
      : Effect.mapEager(encoded(session, value), (json) => ({
          session,
          value,
          baseline: row.version === plan.version ? json : undefined,
          row: kind
        }))
  )
}

/** The writes that save a session: none if it has not changed. */
export const sessionWrites = (
  storage: Storage,
  key: string,
  loaded: Loaded
): Effect.Effect<Array<StoreEntry>, SessionError> =>
  Effect.mapEager(encoded(loaded.session, loaded.value), (json): Array<StoreEntry> => {
    if (json === loaded.baseline) return loaded.row === "reset" ? [[key, undefined]] : []
    const { version, ttl } = loaded.session["~plan"]
    if (ttl === undefined || ttl === Infinity) return [[key, `{"version":${version},"data":${json}}`]]
    const expires_at = Math.ceil(storage.now + ttl)
    const entry: StoreEntry = [key, `{"version":${version},"expires_at":${expires_at},"data":${json}}`]
    return loaded.row === "expiring" ? [entry] : [entry, expiryNote(storage, key, expires_at)]
  })
