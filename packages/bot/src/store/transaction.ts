import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { TurnObserver } from "../env/observer.ts"
import { Holder } from "./locks.ts"
import type { Storage } from "./storage.ts"
import type { StoreEntry } from "./store.ts"

/** What is to be written, once it is worked out. */
export type Writes = Effect.Effect<ReadonlyArray<StoreEntry>, unknown>

/** What one feature changes in a transaction: its sessions, say, or its timers. */
export interface Changes {
  /** Begins to work out what to write. */
  writesUnsafe(): Writes
}

/** The turn that a transaction belongs to. */
export interface TransactionOwner {
  readonly observer: TurnObserver | undefined
  stepAside<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E>
  /** It and another turn each want what the other has, so it must let go and begin again. */
  giveWay(): void
}

const NO_CHANGES: ReadonlyArray<Changes> = []
export const NO_WRITES: Writes = Effect.succeed([])

/** Both lists of writes. `next` is called once the first is known, which may be at once. */
export const appendUnsafe = (first: Writes, next: () => Writes): Writes =>
  first === NO_WRITES
    ? next()
    : Effect.flatMapEager(first, (earlier) => Effect.mapEager(next(), (more) => earlier.concat(more)))

/** The changes that one turn makes to the store. The rows that it has locked are its own until it ends. */
export class Transaction {
  readonly holder: Holder = new Holder()
  readonly storage: Storage
  readonly owner: TransactionOwner | undefined
  /** Set by `end`. From then on nothing is saved, so it can only read. */
  isOver: boolean = false
  #changes = NO_CHANGES
  #waits = 0
  #wasCutShort = false

  /** Runs `act` in a transaction of its own, outside any turn, and waits until its changes are saved. */
  static run<A, E>(
    storage: Storage,
    act: (transaction: Transaction) => Effect.Effect<A, E>
  ): Effect.Effect<A, unknown> {
    return Effect.gen(function* () {
      const transaction = new Transaction(storage)
      const end = Effect.sync(() => transaction.end())
      const written = Effect.gen(function* () {
        const result = yield* act(transaction)
        return Effect.as(storage.journal.writeUnsafe(yield* transaction.writesUnsafe()), result)
      })
      // The locks are let go as soon as the writes have their place, which is before they are saved.
      return yield* Effect.flatten(Effect.ensuring(written, end))
    })
  }

  constructor(storage: Storage, owner?: TransactionOwner) {
    this.storage = storage
    this.owner = owner
    this.holder.giveWay = owner && (() => owner.giveWay())
  }

  /** Whether it waits for the store or for another turn, or did so when it was interrupted. */
  get isWaiting(): boolean {
    return this.#waits > 0 || this.#wasCutShort
  }

  /** Its changes of one kind, which begin empty. */
  changes<Kind extends Changes>(kind: new (transaction: Transaction) => Kind): Kind {
    for (const known of this.#changes) if (known instanceof kind) return known
    const changes = new kind(this)
    this.#changes = this.#changes.concat(changes)
    return changes
  }

  /** Begins to take a row's lock. */
  lockUnsafe(key: string): Effect.Effect<void> {
    const { locks } = this.storage
    if (locks.tryTake(key, this.holder)) return Effect.void
    if (this.owner !== undefined && locks.dependsOn(key, this.holder)) {
      this.owner.giveWay()
      return Effect.interrupt
    }
    const taken = Effect.map(locks.take(key, this.holder), () =>
      this.isOver ? locks.releaseAll(this.holder) : undefined
    )
    return this.#waiting(this.owner?.stepAside(taken) ?? taken)
  }

  /** Begins to read a row. */
  readUnsafe(key: string): Effect.Effect<string | undefined> {
    return this.#waiting(this.storage.journal.readUnsafe(key, "row"))
  }

  /** Begins to work out what to write. */
  writesUnsafe(): Writes {
    if (this.#changes.length === 1) return this.#changes[0]!.writesUnsafe()
    return this.#changes.reduce((writes, changes) => appendUnsafe(writes, () => changes.writesUnsafe()), NO_WRITES)
  }

  /** Lets other turns have what it had. Its writes must be in the journal by now, if they are to be made. */
  end(): void {
    this.isOver = true
    this.#changes = NO_CHANGES
    this.storage.locks.releaseAll(this.holder)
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
