import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { type TimerChange, timerWrites } from "../events/timers.ts"
import type { TurnObserver } from "../observer.ts"
import { Holder } from "../store/locks.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreEntry } from "../store/store.ts"
import { fresh, type Loaded, readSession, type SessionError, sessionWrites } from "./session-row.ts"

/** What a transaction needs from its turn. */
export interface TransactionHost {
  readonly observer: TurnObserver | undefined
  stepAside<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E>
  /** It and another turn each want what the other has, so it must let go and begin again. */
  giveWay(): void
}

type AnySession = Loaded["session"]

/** The changes that one turn makes to the store. What it has loaded is its own until it ends. */
export class Transaction {
  readonly holder: Holder = new Holder()
  readonly timers: Array<TimerChange> = []
  readonly #storage: Storage
  readonly #host: TransactionHost | undefined
  readonly #sessions = new Map<string, Loaded>()
  /** Sessions that were reset, and not asked for since. */
  #resets: Set<string> | undefined
  #waits = 0
  #wasCutShort = false
  #isOver = false

  constructor(storage: Storage, host?: TransactionHost) {
    this.#storage = storage
    this.#host = host
    this.holder.giveWay = host && (() => host.giveWay())
  }

  /** Whether it waits for the store or for another turn, or did so when it was interrupted. */
  get isWaiting(): boolean {
    return this.#waits > 0 || this.#wasCutShort
  }

  /** Starts loading a session. Once the transaction is over, nothing is saved any more, so this only reads. */
  session(session: AnySession, key: string): Effect.Effect<object, SessionError> {
    if (this.#isOver || this.#sessions.has(key)) return this.peek(session, key)
    const loading = Effect.flatMapEager(this.lock(key), () =>
      this.#resets?.has(key) ? fresh(session, "reset") : this.#read(session, key)
    )
    return Effect.mapEager(loading, (loaded) => {
      // It may have been asked for twice at once.
      if (!this.#sessions.has(key)) this.#sessions.set(key, loaded)
      this.#resets?.delete(key)
      return this.#sessions.get(key)!.value
    })
  }

  /** Starts reading a session, without waiting for a turn that has it. */
  peek(session: AnySession, key: string): Effect.Effect<object, SessionError> {
    const own = this.#sessions.get(key)
    if (own !== undefined) return Effect.succeed(own.value)
    return Effect.mapEager(
      this.#resets?.has(key) ? fresh(session, "reset") : this.#read(session, key),
      ({ value }) => value
    )
  }

  reset(key: string): void {
    this.#sessions.delete(key)
    ;(this.#resets ??= new Set()).add(key)
  }

  /** Starts taking a row's lock. */
  lock(key: string): Effect.Effect<void> {
    const { locks } = this.#storage
    if (locks.tryTake(key, this.holder)) return Effect.void
    if (this.#host !== undefined && locks.dependsOn(key, this.holder)) {
      this.#host.giveWay()
      return Effect.interrupt
    }
    const taken = Effect.map(locks.take(key, this.holder), () =>
      this.#isOver ? locks.releaseAll(this.holder) : undefined
    )
    return this.#waiting(this.#host?.stepAside(taken) ?? taken)
  }

  read(key: string): Effect.Effect<string | undefined> {
    return this.#waiting(this.#storage.journal.read(key))
  }

  /** Works out what to write. */
  writes(): Effect.Effect<ReadonlyArray<StoreEntry>, unknown> {
    let writes: Effect.Effect<ReadonlyArray<StoreEntry>, unknown> | undefined
    const add = (step: () => Effect.Effect<ReadonlyArray<StoreEntry>, unknown>): void => {
      writes = writes
        ? Effect.flatMapEager(writes, (earlier) => Effect.mapEager(step(), (more) => earlier.concat(more)))
        : step()
    }
    this.#sessions.forEach((loaded, key) => add(() => sessionWrites(this.#storage, key, loaded)))
    this.#resets?.forEach((key) => add(() => Effect.mapEager(this.lock(key), () => [[key, undefined]])))
    if (this.timers.length > 0) add(() => timerWrites(this.#storage, this, this.timers))
    return writes ?? Effect.succeed([])
  }

  /** Lets other turns have what it had. Its writes must be in the journal by now, if they are to be made. */
  end(): void {
    this.#isOver = true
    this.#sessions.clear()
    this.#resets = undefined
    this.#storage.locks.releaseAll(this.holder)
  }

  #read(session: AnySession, key: string): Effect.Effect<Loaded, SessionError> {
    return Effect.flatMapEager(this.read(key), (text) => {
      this.#host?.observer?.read?.(key, text)
      return readSession(session, text, this.#storage.now)
    })
  }

  #waiting<A>(wait: Effect.Effect<A>): Effect.Effect<A> {
    if (Exit.isExit(wait)) return wait
    return Effect.suspend(() => {
      this.#waits++
      return Effect.onExit(wait, (exit) =>
        Effect.sync(() => {
          this.#waits--
          this.#wasCutShort = exit._tag === "Failure"
        })
      )
    })
  }
}
