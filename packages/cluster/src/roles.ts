import type { StoreEntry } from "@telefect/bot"
import { type Dispatcher, eviction, type Inbox, NODE, SINGLE } from "@telefect/bot/cluster-parts"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import { holderKey, type Member, NOBODY, SILENT_AFTER } from "./member.ts"
import type { News } from "./news.ts"
import { LEADER, type Role, shardOf } from "./shards.ts"

/** How many row numbers a node takes at once. Each block is above all before it, so a lane's order outlasts a move. */
const BLOCK = 1e9
const LOOK_AGAIN = 100
/** How long interrupted handlers get for their finalizers. */
const INTERRUPT_GRACE = 500

/** A role that the cluster has given this node, and that it does not have yet. */
interface Wish {
  readonly since: number
  /** Opens when it is taken, or when it is certain that it will not be. */
  readonly settled: Latch.Latch
  is_withdrawn: boolean
}

/** The stages that a shard's lanes run in, and how long their turns get at a hand-over. */
interface Lanes {
  readonly inbox: Inbox
  readonly dispatcher: Dispatcher
  readonly shutdown_timeout: number
}

/** The shards that this node has, and the leader's role. The cluster says which; this makes the change safe. */
export class Roles {
  /** Those whose backlog is taken up, and so whose mail may be read. */
  readonly active: Set<Role> = new Set()
  readonly #owned = new Set<Role>()
  readonly #wanted = new Map<Role, Wish>()
  readonly #work = Latch.makeUnsafe()
  readonly #member: Member
  readonly #inbox: Inbox
  readonly #dispatcher: Dispatcher
  readonly #shutdown_timeout: number
  readonly #news: News
  // oxlint-disable-next-line no-unused-private-class-members -- the rule does not count `yield*` as a use
  readonly #catchUp: Effect.Effect<void>
  #blockEnd = 0

  /** `catchUp` waits until news that is at least as fresh as now has been read. */
  constructor(
    member: Member,
    { inbox, dispatcher, shutdown_timeout }: Lanes,
    news: News,
    catchUp: Effect.Effect<void>
  ) {
    this.#member = member
    this.#inbox = inbox
    this.#dispatcher = dispatcher
    this.#shutdown_timeout = shutdown_timeout
    this.#news = news
    this.#catchUp = catchUp
  }

  owns(lane: string): boolean {
    return this.#owned.has(shardOf(lane))
  }

  /** Has a role while `work` runs. Its end is the hand-over, which the cluster waits for. */
  hold(role: Role, work: Effect.Effect<unknown>): Effect.Effect<unknown> {
    const { life, timer } = this.#member.env
    const want = Effect.sync(() => {
      const wish: Wish = { since: timer.now(), settled: Latch.makeUnsafe(), is_withdrawn: false }
      this.#wanted.set(role, wish)
      this.#work.openUnsafe()
      return wish
    })
    const end = (wish: Wish) =>
      Effect.suspend(() => {
        wish.is_withdrawn = true
        return Effect.andThen(this.#member.whileFenced(wish.settled.await), this.#release(role))
      })
    return Effect.andThen(
      life.ready.await,
      Effect.acquireUseRelease(want, ({ settled }) => Effect.andThen(settled.await, work), end)
    )
  }

  /** Takes the roles that are wanted, as many together as it can, since that costs a scan of the inbox. */
  run(): Effect.Effect<never> {
    const inbox = this.#inbox
    return Effect.forever(
      Effect.gen({ self: this }, function* () {
        yield* Effect.raceFirst(this.#work.await, Effect.sleep(this.#wanted.size > 0 ? LOOK_AGAIN : 10_000))
        yield* Effect.yieldNow
        this.#work.closeUnsafe()
        if (this.#wanted.size === 0 && inbox.sequence < this.#blockEnd - BLOCK / 2) return
        const taken = yield* this.#claim()
        if (taken.size === 0) return
        yield* this.#catchUp
        for (const role of taken.keys()) this.#owned.add(role)
        yield* inbox.recover((lane) => taken.get(shardOf(lane)))
        for (const role of taken.keys()) {
          this.active.add(role)
          this.#wanted.get(role)!.settled.openUnsafe()
          this.#wanted.delete(role)
        }
      })
    )
  }

  /**
   * Writes this node into the rows of the wanted roles that can be had now, and shuts out any node that had not let go.
   * Tells how each one's last holder ended.
   */
  #claim(): Effect.Effect<Map<Role, "crashed" | "stopped">> {
    const { journal, id, env } = this.#member
    const read = (key: string) => journal.connection.persist("read", (raw) => raw.get(key))
    const patience = this.#shutdown_timeout + INTERRUPT_GRACE + SILENT_AFTER
    return Effect.gen({ self: this }, function* () {
      for (const [role, { is_withdrawn, settled }] of this.#wanted) {
        if (is_withdrawn && this.#wanted.delete(role)) settled.openUnsafe()
      }
      const wanted = [...this.#wanted]
      const keys = [SINGLE.sequence, ...wanted.map(([role]) => holderKey(role))]
      const [sequence, ...holders] = yield* Effect.forEach(keys, read, { concurrency: "unbounded" })
      const free = wanted.flatMap(([role, { since }], index) => {
        const row = holders[index]
        const holder = /^"([\w-]+)"$/.exec(row ?? "")?.[1]
        const other = holder === id ? undefined : holder
        // A holder that is alive is finishing its turns, and will let go by itself. A damaged row may hide one.
        const is_alive =
          holder === undefined ? row !== NOBODY : other !== undefined && this.#news.silenceOf(other) < SILENT_AFTER
        return is_alive && env.timer.now() - since < patience ? [] : { role, row, other }
      })
      if (free.length === 0 && wanted.length > 0) return new Map()
      const others = new Set(free.flatMap(({ other }) => other ?? []))
      const first = yield* this.#inbox.countFrom(sequence, BLOCK)
      const expect: Array<StoreEntry> = [
        [NODE.alive + id, "true"],
        [SINGLE.sequence, sequence],
        ...free.map(({ role, row }): StoreEntry => [holderKey(role), row])
      ]
      const writes: Array<StoreEntry> = [
        [SINGLE.sequence, `${first + BLOCK}`],
        ...free.map(({ role }): StoreEntry => [holderKey(role), JSON.stringify(id)]),
        ...[...others].flatMap(eviction)
      ]
      // If only the answer was lost, the next try finds this node in the rows.
      if (!(yield* journal.connection.persist("commit", (open) => open.commit({ expect, writes })))) return new Map()
      this.#inbox.sequence = first
      this.#blockEnd = first + BLOCK
      if (others.size > 0)
        env.log.warnSparingly("silent node", "A node has gone silent. This one takes over some of its work.")
      return new Map(free.map(({ role, row }) => [role, row === NOBODY ? "stopped" : "crashed"]))
    })
  }

  #release(role: Role): Effect.Effect<void> {
    const dispatcher = this.#dispatcher
    const { progress, log } = this.#member.env
    const isGone = (lane: string): boolean => shardOf(lane) === role
    const running = () => dispatcher.turns().filter(({ job }) => job.isStored && isGone(job.incoming.lane))
    const isStill = (): boolean => running().length === 0
    return Effect.gen({ self: this }, function* () {
      this.active.delete(role)
      if (!this.#owned.delete(role)) return
      if (role !== LEADER) {
        dispatcher.dropLeftInStore()
        if (!(yield* progress.until(isStill, this.#shutdown_timeout))) {
          log.warnSparingly("hand-over", "A turn outlasted the shutdown_timeout, and runs again on another node.")
          for (const turn of running()) turn.leave()
          yield* progress.until(isStill, INTERRUPT_GRACE)
        }
        this.#inbox.forget(isGone)
      }
      yield* this.#member.whileFenced(this.#member.journal.write([[holderKey(role), NOBODY]]))
    })
  }
}
