import type { StoreEntry } from "@telefect/bot"
import { eviction, NODE, SINGLE, type Surroundings } from "@telefect/bot/cluster-parts"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import { DOUBT_AFTER, holderKey, type Member, NOBODY } from "./member.ts"
import type { News } from "./news.ts"
import { LEADER, type Role, shardOf } from "./shards.ts"

/** How many row numbers a node takes at once. Each block is above all before it, so a lane's order outlasts a move. */
const BLOCK = 1e9
const LOOK_AGAIN = 100
/** How long interrupted handlers get for their finalizers. */
const INTERRUPT_GRACE = 500

/** The shards that this node has, and the leader's role. The cluster says which; this makes the change safe. */
export class Roles {
  /** Those whose backlog is taken up, and so whose mail may be read. */
  readonly active: Set<Role> = new Set()
  readonly #owned = new Set<Role>()
  /** Each with the latch that opens when it is taken. */
  readonly #wanted = new Map<Role, Latch.Latch>()
  readonly #work = Latch.makeUnsafe()
  readonly #member: Member
  readonly #parts: Surroundings
  readonly #news: News
  readonly #catchUp: Effect.Effect<void>
  #blockEnd = 0

  /** `catchUp` waits until news that is at least as fresh as now has been read. */
  constructor(member: Member, parts: Surroundings, news: News, catchUp: Effect.Effect<void>) {
    this.#member = member
    this.#parts = parts
    this.#news = news
    this.#catchUp = catchUp
  }

  owns(lane: string): boolean {
    return this.#owned.has(shardOf(lane))
  }

  /** Has a role while `work` runs. Its end is the hand-over, which the cluster waits for. */
  hold(role: Role, work: Effect.Effect<unknown>): Effect.Effect<unknown> {
    const take = Effect.suspend(() => {
      const taken = Latch.makeUnsafe()
      this.#wanted.set(role, taken)
      this.#work.openUnsafe()
      return this.#member.whileFenced(taken.await)
    })
    return Effect.andThen(
      this.#parts.runtime.ready.await,
      Effect.acquireUseRelease(
        take,
        () => (this.active.has(role) ? work : Effect.never),
        () => this.#release(role)
      )
    )
  }

  /** Takes the roles that are wanted, all together, since that costs a scan of the inbox. */
  run(): Effect.Effect<never> {
    const { inbox } = this.#parts
    return Effect.forever(
      Effect.gen({ self: this }, function* () {
        yield* Effect.raceFirst(this.#work.await, Effect.sleep(10_000))
        yield* Effect.yieldNow
        this.#work.closeUnsafe()
        const wanted = new Map(this.#wanted)
        this.#wanted.clear()
        if (wanted.size === 0 && inbox.sequence < this.#blockEnd - BLOCK / 2) return
        const crashed = yield* this.#claim([...wanted.keys()])
        yield* this.#catchUp
        for (const role of wanted.keys()) this.#owned.add(role)
        yield* inbox.recover((lane) => {
          const shard = shardOf(lane)
          return wanted.has(shard) ? (crashed.has(shard) ? "crashed" : "stopped") : undefined
        })
        for (const [role, taken] of wanted) {
          this.active.add(role)
          taken.openUnsafe()
        }
      })
    )
  }

  /** Writes this node into the roles' rows, and shuts out whichever had not let go. Gives the roles that were taken so. */
  #claim(roles: ReadonlyArray<Role>): Effect.Effect<Set<Role>> {
    const { journal, id, runtime } = this.#member
    const mine = JSON.stringify(id)
    const read = (key: string) => journal.link.persist("read", (connection) => connection.get(key))
    return Effect.gen({ self: this }, function* () {
      const crashed = new Set<Role>()
      for (const since = runtime.timer.now(); ; yield* Effect.sleep(LOOK_AGAIN)) {
        const keys = [SINGLE.sequence, ...roles.map(holderKey)]
        const [sequence, ...holders] = yield* Effect.forEach(keys, read, { concurrency: "unbounded" })
        const others = new Set(
          holders.flatMap((text) => (text === NOBODY || text === mine ? [] : (JSON.parse(text!) as string)))
        )
        // After an outage of the database, a holder that is alive may only be late in letting go.
        const is_letting_go = [...others].some((node) => this.#news.silenceOf(node) < DOUBT_AFTER)
        if (is_letting_go && runtime.timer.now() - since < DOUBT_AFTER) continue
        for (const [index, role] of roles.entries()) {
          if (holders[index] === NOBODY) crashed.delete(role)
          else if (holders[index] !== mine) crashed.add(role)
        }
        const first = Number(sequence)
        const expect = [[NODE.alive + id, "true"], ...keys.map((key, index) => [key, [sequence, ...holders][index]])]
        const writes: Array<StoreEntry> = [
          [SINGLE.sequence, `${first + BLOCK}`],
          ...roles.map((role): StoreEntry => [holderKey(role), mine]),
          ...[...others].flatMap(eviction)
        ]
        if (yield* journal.link.persist("commit", (open) => open.commit({ expect: expect as never, writes }))) {
          this.#parts.inbox.countFrom(first)
          this.#blockEnd = first + BLOCK
          if (others.size > 0)
            runtime.log.write("Warn", "A node has gone silent. This one takes over some of its work.")
          return crashed
        }
      }
    })
  }

  #release(role: Role): Effect.Effect<void> {
    const { dispatcher, inbox, runtime } = this.#parts
    const { progress, settings } = runtime
    const isGone = (lane: string): boolean => shardOf(lane) === role
    const isStill = (): boolean => !dispatcher.isBusyIn(isGone)
    return Effect.gen({ self: this }, function* () {
      this.active.delete(role)
      if (!this.#owned.delete(role)) return
      if (role !== LEADER) {
        dispatcher.dropLeftInStore()
        if (!(yield* progress.until(isStill, settings.shutdown_timeout))) {
          runtime.log.warnSparingly(
            "hand-over",
            "A turn outlasted the shutdown_timeout, and runs again on another node."
          )
          dispatcher.abandonIn(isGone)
          yield* progress.until(isStill, INTERRUPT_GRACE)
        }
        inbox.forget(isGone)
      }
      yield* this.#member.whileFenced(this.#member.journal.write([[holderKey(role), NOBODY]]))
    })
  }
}
