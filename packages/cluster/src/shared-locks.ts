import { type Holder, Locks } from "@telefect/bot/cluster-parts"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import * as Random from "effect/Random"
import type { Member } from "./member.ts"

const ASK_AGAIN = 10
/** Between this and twice this, a turn that may be part of a circle of waits gives way. */
const GIVE_WAY_AFTER = 2000

/**
 * Locks that hold across nodes. One is first taken within the node, and then in the database, where all that a node asks
 * for at once goes in one statement. A lock of a node that has been shut out counts as free, since that can write no more.
 */
export class SharedLocks extends Locks {
  readonly #member: Member
  readonly #work = Latch.makeUnsafe()
  /** The locks that the database has given this node, and who has each here. */
  readonly #granted = new Map<string, Holder>()
  /** Once asked for, a lock may be passed to this node, so it is followed up even if nobody waits any more. */
  readonly #asked = new Map<string, (() => void) | undefined>()
  /** Not asked for again until the database knows that they are free. */
  readonly #leaving = new Set<string>()
  /** Those of them whose holders' writes are saved. */
  #free: Array<string> = []

  constructor(member: Member) {
    super()
    this.#member = member
  }

  override tryTake(key: string, holder: Holder): boolean {
    return this.#granted.get(key) === holder
  }

  override take(key: string, holder: Holder): Effect.Effect<void> {
    const shared = Effect.callback<void>((resume) => {
      if (this.tryTake(key, holder)) return resume(Effect.void)
      // One holder may ask twice at once.
      const earlier = this.#asked.get(key)
      let is_wanted = true
      this.#asked.set(key, () => {
        earlier?.()
        if (!is_wanted) return
        if (holder.held.includes(key)) this.#granted.set(key, holder)
        resume(Effect.void)
      })
      this.#work.openUnsafe()
      return Effect.sync(() => void (is_wanted = false))
    })
    const taken = Effect.andThen(super.take(key, holder), shared)
    // No node sees a circle that runs through another. But in any circle, somebody wants a lower key than one they have.
    const { giveWay } = holder
    if (giveWay === undefined || !holder.held.some((other) => other > key)) return taken
    return Effect.flatMap(Random.next, (luck) => {
      const cancel = this.#member.env.timer.set(Math.round(GIVE_WAY_AFTER * (1 + luck)), giveWay)
      return Effect.ensuring(taken, Effect.sync(cancel))
    })
  }

  override releaseAll(holder: Holder): void {
    const keys = holder.held.filter((key) => this.#granted.get(key) === holder)
    for (const key of keys) {
      this.#granted.delete(key)
      this.#leaving.add(key)
    }
    // The next holder may be on another node, and must see what this one wrote.
    if (keys.length > 0) this.#member.journal.writeUnsafe([], () => this.#letGo(keys))
    super.releaseAll(holder)
  }

  /** Carries the requests to the database. */
  run(): Effect.Effect<never> {
    const member = this.#member
    const { id, lockDatabase } = member
    return Effect.forever(
      Effect.gen({ self: this }, function* () {
        this.#work.closeUnsafe()
        const free = this.#free
        this.#free = []
        if (free.length > 0) yield* member.persist(lockDatabase, (ask) => ask.unlock(id, free))
        for (const key of free) this.#leaving.delete(key)
        const keys = [...this.#asked.keys()].filter((key) => !this.#leaving.has(key))
        const got = keys.length === 0 ? [] : yield* member.persist(lockDatabase, (ask) => ask.lock(id, keys))
        for (const key of got) {
          const grant = this.#asked.get(key)
          this.#asked.delete(key)
          this.#grant(key, grant)
        }
        yield* got.length < keys.length ? Effect.raceFirst(this.#work.await, Effect.sleep(ASK_AGAIN)) : this.#work.await
        yield* Effect.yieldNow
      })
    )
  }

  #grant(key: string, grant: (() => void) | undefined): void {
    grant?.()
    if (this.#granted.has(key) || this.#leaving.has(key)) return
    this.#leaving.add(key)
    this.#letGo([key])
  }

  #letGo(keys: ReadonlyArray<string>): void {
    this.#free.push(...keys)
    this.#work.openUnsafe()
  }
}
