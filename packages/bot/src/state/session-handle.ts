import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { currentWork } from "../current-work.ts"
import { settle } from "../rules/eventually.ts"
import type { Runtime } from "../runtime.ts"
import { unexpired } from "../store/expiry.ts"
import { after, under } from "../store/keys.ts"
import { ADDRESS_FIELDS, addressAt, type SessionAddress, sessionKey, sessionPrefix } from "./session-key.ts"
import { readSession, type SessionError } from "./session-row.ts"
import type { Session } from "./session.ts"
import { Transaction } from "./transaction.ts"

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

const PAGE = 200

const isExpired = (text: string, now: number): boolean => {
  try {
    return unexpired(text, now) === undefined
  } catch {
    return false
  }
}

export const sessionHandle = <A>(runtime: Runtime, session: Session<A>): SessionHandle<A> => {
  const { storage } = runtime
  const keyAt = (address: SessionAddress): string => {
    if (!Predicate.isObject(address)) throw Check.refuse("A session's address", "an object, as in { chat_id }", address)
    Check.refuseOtherKeys(address, Object.values(ADDRESS_FIELDS), "address.")
    return sessionKey(session, address, storage.migrations)
  }
  const transact = <B>(
    address: SessionAddress,
    act: (transaction: Transaction, key: string) => Effect.Effect<B, unknown>
  ): Promise<B> => {
    const caller = currentWork()?.holder
    return runtime.serve(
      Effect.suspend(() => {
        const key = keyAt(address)
        if (caller !== undefined && storage.locks.dependsOn(key, caller)) {
          return Effect.fail(
            new Error(
              `This turn has the session "${session.name}" already, so it would wait for itself. Change it through ctx.session.`
            )
          )
        }
        const transaction = new Transaction(storage)
        return Effect.gen(function* () {
          // So that a turn which then wants something of the caller's sees the circle, and gives way.
          caller?.awaited.add(key)
          const result = yield* act(transaction, key)
          const saved = storage.write(yield* transaction.writes())
          transaction.end()
          yield* saved
          return result
        }).pipe(
          Effect.ensuring(
            Effect.sync(() => {
              caller?.awaited.delete(key)
              transaction.end()
            })
          )
        )
      })
    )
  }

  return {
    get: (address) =>
      runtime.serve(Effect.suspend(() => new Transaction(storage).peek(session, keyAt(address)))) as Promise<A>,
    update: (address, change) =>
      transact(address, (transaction, key) =>
        Effect.flatMap(transaction.session(session, key), (value) => settle(change(value as A)))
      ) as Promise<never>,
    reset: (address) => transact(address, (transaction, key) => Effect.sync(() => transaction.reset(key))),
    async *list() {
      const { journal } = storage
      for (let { from, to } = under(sessionPrefix(session)); ;) {
        // Not retried: a store that cannot list says so by failing.
        const page = Effect.flatMap(journal.saved(), () =>
          journal.link.once((connection) => connection.scan({ from, to, limit: PAGE }))
        )
        const rows = await runtime.serve(page)
        for (const [key, text] of rows) {
          if (isExpired(text, storage.now)) continue
          const address = addressAt(session, key, storage.migrations)
          yield await runtime.serve(
            Effect.match(readSession(session, text, storage.now), {
              onSuccess: ({ value }) => ({ address, value: value as A }),
              onFailure: (error) => ({ address, error })
            })
          )
        }
        if (rows.length < PAGE) return
        from = after(rows.at(-1)![0])
      }
    }
  }
}
