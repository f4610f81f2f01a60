import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Lifetime } from "../env/lifetime.ts"
import { settle } from "../model/eventually.ts"
import type { Session, SessionError } from "../model/session.ts"
import { currentWork } from "../model/work.ts"
import { unexpired } from "../store/expiry.ts"
import { rowsUnder } from "../store/journal.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreRange } from "../store/store.ts"
import { Transaction } from "../store/transaction.ts"
import { Turn } from "../turn/turn.ts"
import { ADDRESS_FIELDS, addressAt, type SessionAddress, sessionKey, sessionPrefix } from "./session-key.ts"
import { readSession } from "./session-row.ts"
import { Sessions } from "./sessions.ts"

/** One stored value of a session. One that cannot be read has an `error` in place of its `value`. */
export type SessionListing<A> = { readonly address: SessionAddress } & (
  | { readonly value: A; readonly error?: undefined }
  | { readonly value?: undefined; readonly error: SessionError }
)

/** A session, from outside a turn. */
export interface SessionHandle<A> {
  /** A copy of the value, as the latest turn left it. */
  get(address: SessionAddress): Promise<A>
  /** Changes the value in place, when no turn has it, and gives what `change` returns once that is saved. */
  update<Result>(address: SessionAddress, change: (value: A) => Result | PromiseLike<Result>): Promise<Result>
  /** Deletes the value. */
  reset(address: SessionAddress): Promise<void>
  /** Every stored value, read a page at a time. */
  list(): AsyncIterable<SessionListing<A>>
}

const isExpired = (text: string, now: number): boolean => {
  try {
    return unexpired(text, now) === undefined
  } catch {
    return false
  }
}

/** A running bot's `session`. */
export const sessionHandle = <A>(life: Lifetime, storage: Storage, session: Session<A>): SessionHandle<A> => {
  const keyAt = (address: SessionAddress): string => {
    if (!Predicate.isObject(address)) throw Check.refuse("A session's address", "an object, as in { chat_id }", address)
    Check.refuseOtherKeys(address, Object.values(ADDRESS_FIELDS), "address.")
    return sessionKey(session, address, storage.supergroups)
  }
  const transact = <B>(
    address: SessionAddress,
    act: (sessions: Sessions, key: string) => Effect.Effect<B, unknown>
  ): Promise<B> => {
    const work = currentWork()
    const caller = work instanceof Turn ? work.scope.transaction.holder : undefined
    return life.serve(
      Effect.suspend(() => {
        const key = keyAt(address)
        if (caller !== undefined && storage.locks.dependsOn(key, caller)) {
          const text = `This turn has the session "${session.name}" already, so it would wait for itself. Change it through ctx.session.`
          return Effect.fail(new Error(text))
        }
        // So that a turn which then wants something of the caller's sees the circle, and gives way.
        caller?.awaited.add(key)
        const saved = Transaction.run(storage, (transaction) => act(transaction.changes(Sessions), key))
        return Effect.onExitPrimitive(saved, () => void caller?.awaited.delete(key))
      })
    )
  }

  return {
    get: (address) =>
      life.serve(Effect.suspend(() => new Transaction(storage).changes(Sessions).peekUnsafe(session, keyAt(address)))),
    update: (address, change) =>
      transact(address, (sessions, key) =>
        Effect.flatMap(sessions.loadUnsafe(session, key), (value) => settle(change(value)))
      ) as Promise<never>,
    reset: (address) => transact(address, (sessions, key) => Effect.sync(() => sessions.reset(key))),
    async *list() {
      const { journal } = storage
      // Not retried: a store that cannot list says so by failing.
      const page = (range: StoreRange) => journal.connection.once((raw) => raw.scan(range))
      const scan = (range: StoreRange) => life.serve(Effect.andThen(journal.saved(), page(range)))
      for await (const [key, text] of rowsUnder(sessionPrefix(session), scan)) {
        if (isExpired(text, storage.now)) continue
        const address = addressAt(session, key, storage.supergroups)
        const read = await life.serve(Effect.result(readSession(session, text, storage.now)))
        yield read._tag === "Success" ? { address, value: read.success.value as A } : { address, error: read.failure }
      }
    }
  }
}
