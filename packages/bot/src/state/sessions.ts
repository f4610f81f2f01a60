import * as Effect from "effect/Effect"
import type { Session, SessionError } from "../model/session.ts"
import { appendUnsafe, type Changes, NO_WRITES, type Transaction, type Writes } from "../store/transaction.ts"
import { fresh, type Loaded, readSession, sessionWrites } from "./session-row.ts"

/** The sessions that one transaction has loaded or reset. */
export class Sessions implements Changes {
  readonly #transaction: Transaction
  readonly #loaded = new Map<string, Loaded>()
  /** Those that were reset, and not asked for since. */
  #resets: Set<string> | undefined

  constructor(transaction: Transaction) {
    this.#transaction = transaction
  }

  /** Begins to load a session, to change it. Once the transaction is over, this only reads. */
  loadUnsafe<A>(session: Session<A>, key: string): Effect.Effect<A, SessionError> {
    if (this.#transaction.isOver || this.#loaded.has(key)) return this.peekUnsafe(session, key)
    const loading = Effect.flatMapEager(this.#transaction.lockUnsafe(key), () => this.#readUnsafe(session, key))
    return Effect.mapEager(loading, (loaded) => {
      // It may have been asked for twice at once.
      if (!this.#loaded.has(key)) this.#loaded.set(key, loaded)
      this.#resets?.delete(key)
      return this.#loaded.get(key)!.value as A
    })
  }

  /** Begins to read a session, without waiting for a turn that has it. */
  peekUnsafe<A>(session: Session<A>, key: string): Effect.Effect<A, SessionError> {
    const own = this.#loaded.get(key)
    return Effect.mapEager(own ? Effect.succeed(own) : this.#readUnsafe(session, key), ({ value }) => value as A)
  }

  reset(key: string): void {
    this.#loaded.delete(key)
    ;(this.#resets ??= new Set()).add(key)
  }

  writesUnsafe(): Writes {
    const transaction = this.#transaction
    let writes = NO_WRITES
    const add = (next: () => Writes): void => void (writes = appendUnsafe(writes, next))
    this.#loaded.forEach((loaded, key) => add(() => sessionWrites(transaction.storage, key, loaded)))
    this.#resets?.forEach((key) => add(() => Effect.mapEager(transaction.lockUnsafe(key), () => [[key, undefined]])))
    return writes
  }

  #readUnsafe(session: Loaded["session"], key: string): Effect.Effect<Loaded, SessionError> {
    if (this.#resets?.has(key)) return fresh(session, "reset")
    const { owner, storage } = this.#transaction
    return Effect.flatMapEager(this.#transaction.readUnsafe(key), (text) => {
      owner?.observer?.read?.(key, text)
      return readSession(session, text, storage.now)
    })
  }
}
