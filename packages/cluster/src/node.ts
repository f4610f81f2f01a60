import { BotError, type BotHealth, type StoreEntry } from "@telefect/bot"
import {
  type Arrival,
  type Decision,
  type InboxRow,
  type Incoming,
  type OpenStore,
  openStore,
  type Peers,
  type Runtime,
  type Source,
  type Surroundings
} from "@telefect/bot/cluster-parts"
import { messageOf } from "@telefect/client"
import { driver } from "@telefect/stores/for-cluster"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Scope from "effect/Scope"
import { journalStore } from "./database.ts"
import { borrow, lend } from "./loans.ts"
import { Mailbox } from "./mailbox.ts"
import { BEAT_EVERY, Member } from "./member.ts"
import { News } from "./news.ts"
import { type NodeSettings, shown } from "./options.ts"
import { Post } from "./post.ts"
import { checkReachable } from "./reachable.ts"
import { Roles } from "./roles.ts"
import { LEADER, type Role } from "./shards.ts"
import { SharedLocks } from "./shared-locks.ts"

/** How long a stop waits for a database that does not answer, beyond the time that its turns get. */
const LEAVE_WITHIN = 3000
const CLOSE_WITHIN = 1000
const TIDY_EVERY = 2000

const loadSharding = async (): Promise<typeof import("./sharding.ts")> => {
  await driver("@effect/sql-pg", import("@effect/sql-pg/PgClient"))
  await driver("@effect/platform-node", import("@effect/platform-node/NodeClusterSocket"))
  return import("./sharding.ts")
}

/** One life of a node. It puts the parts together, and is what the engine sees of them. */
export class ClusterNode implements Peers {
  readonly #settings: NodeSettings
  readonly #scopes = { membership: Scope.makeUnsafe(), ground: Scope.makeUnsafe("parallel") }
  /** The nodes that are being woken, and whether each has got more mail since. */
  readonly #waking = new Map<string | undefined, boolean>()
  #member!: Member
  #locks!: SharedLocks
  #news!: News
  #mailbox!: Mailbox
  #post!: Post
  #parts!: Surroundings
  #roles: Roles | undefined
  #wakeOwner: ((shard: number) => Effect.Effect<void>) | undefined
  readonly #duties: Array<Effect.Effect<unknown, BotError>> = []
  #chores: Fiber.Fiber<unknown> | undefined
  #leaving: Fiber.Fiber<void> | undefined

  constructor(settings: NodeSettings) {
    this.#settings = settings
  }

  get wasToldToStop(): boolean {
    return this.#member.runtime.wasToldToStop
  }

  open(runtime: Runtime): Effect.Effect<OpenStore, BotError> {
    const opened = openStore(runtime, journalStore(this.#settings), (link) => {
      const member = (this.#member = new Member(runtime, this.#settings, link))
      this.#locks = new SharedLocks(member)
      this.#news = new News(member)
      this.#mailbox = new Mailbox(member, this.#news)
      this.#post = new Post(member, (shards) => this.#wake(shards))
      return runtime.outside(loadSharding()).pipe(
        Effect.andThen(member.enrol()),
        Effect.onError(() => Effect.sync(() => member.hangUp())),
        Effect.as({ journal: member.journal, had_crashed: false, locks: this.#locks })
      )
    })
    return Effect.andThen(checkReachable(this.#settings), opened)
  }

  join(parts: Surroundings): Effect.Effect<void, BotError> {
    const { runtime } = (this.#parts = parts)
    const member = this.#member
    const roles = (this.#roles = new Roles(member, parts, this.#news, this.#mailbox.catchUp()))
    const beating = Effect.forever(Effect.andThen(member.beat(), Effect.sleep(BEAT_EVERY)))
    const chores = [beating, this.#locks.run(), this.#post.run(), this.#mailbox.run(parts, roles.active), roles.run()]
    const failed = (what: string, cause: Cause.Cause<unknown>): BotError => {
      const message = `The node ${what}: ${runtime.redact(messageOf(Cause.squash(cause)))}`
      return new BotError({ reason: { _tag: "StoreUnavailable" }, message, cause: undefined })
    }
    return Effect.gen({ self: this }, function* () {
      this.#chores = runtime.fork(
        Effect.catchDefect(Effect.raceAllFirst(chores), (defect) =>
          Effect.sync(() => runtime.halt(failed("cannot read its cluster's rows", Cause.die(defect))))
        )
      )
      const { joinCluster } = yield* Effect.promise(loadSharding)
      const hold = (role: Role) => roles.hold(role, role === LEADER ? this.#lead() : this.#serve())
      const duties = { hold, onWake: () => this.#mailbox.wake() }
      this.#wakeOwner = yield* Effect.catchCause(
        joinCluster(this.#settings, runtime.bot_id, duties, this.#scopes),
        (cause) => Effect.fail(failed("cannot join its cluster", cause))
      )
      runtime.log.write("Info", `This node has joined the cluster at ${shown(this.#settings.address)}.`)
    })
  }

  alone(make: () => Source): Source {
    let current: Source | undefined
    const running = Effect.suspend(() => (current = make()).run())
    this.#duties.push(
      Effect.ensuring(
        running,
        Effect.sync(() => (current = undefined))
      )
    )
    return {
      run: () => Effect.never,
      flush: () => {},
      // The next poller passes over what was saved and not confirmed.
      confirm: () => Effect.void,
      health: () => current?.health() ?? { is_working: true, ms_since_last_poll: 0 }
    }
  }

  run(duties: Effect.Effect<unknown, BotError>): Effect.Effect<never> {
    this.#duties.push(duties)
    return Effect.ensuring(
      Effect.never,
      Effect.sync(() => this.#handOver())
    )
  }

  leave(): Effect.Effect<void> {
    const { runtime, journal } = this.#member
    return Effect.gen({ self: this }, function* () {
      const left = Fiber.await(this.#handOver())
      runtime.progress.notify()
      if (!(yield* runtime.timer.within(LEAVE_WITHIN, Effect.as(left, true), () => Effect.succeed(false)))) {
        // Its roles stay in its name, and so are taken from it.
        journal.close()
        runtime.progress.notify()
        yield* runtime.timer.within(CLOSE_WITHIN, left, () => Effect.void)
      }
      const closed = Fiber.await(runtime.fork(Scope.close(this.#scopes.ground, Exit.void)))
      yield* runtime.timer.within(CLOSE_WITHIN, closed, () => Effect.void)
      if (this.#chores !== undefined) yield* Fiber.interrupt(this.#chores)
      this.#member.resign()
    })
  }

  owns(lane: string): boolean {
    return this.#roles?.owns(lane) === true
  }

  assure(): Effect.Effect<void> | undefined {
    return this.#member.assure()
  }

  receive(arrivals: ReadonlyArray<Arrival>, onSaved: () => void): void {
    this.#post.updates(arrivals, onSaved)
  }

  post(arrivals: ReadonlyArray<Arrival>, also: ReadonlyArray<StoreEntry>): Effect.Effect<void> {
    return this.#post.events(arrivals, also)
  }

  borrow(lane: string, run: (row: InboxRow) => Effect.Effect<void, unknown>): Effect.Effect<void, unknown> {
    return borrow(this.#parts, lane, run)
  }

  lend(incoming: Incoming): Effect.Effect<Decision> | undefined {
    return lend(this.#parts, incoming)
  }

  flooded(chat: string, millis: number): void {
    this.#news.flooded(chat, millis)
  }

  health(): BotHealth["cluster"] {
    const active = this.#roles?.active ?? new Set()
    const is_leader = active.has(LEADER)
    return { address: shown(this.#settings.address), shards: active.size - Number(is_leader), is_leader }
  }

  #serve(): Effect.Effect<never> {
    return Effect.suspend(() => (this.#mailbox.wake(), Effect.never))
  }

  #lead(): Effect.Effect<unknown> {
    const member = this.#member
    const { runtime, journal } = member
    const tidy = Effect.suspend(() => journal.write(this.#news.leftovers())).pipe(
      Effect.andThen(member.persist(member.database, (ask) => ask.sweepLocks())),
      Effect.delay(TIDY_EVERY),
      Effect.forever
    )
    return Effect.suspend(() => Effect.raceAllFirst([tidy, ...this.#duties])).pipe(
      Effect.catch((error) => Effect.sync(() => runtime.halt(error))),
      Effect.andThen(Effect.never)
    )
  }

  #handOver(): Fiber.Fiber<void> {
    return (this.#leaving ??= this.#member.runtime.fork(Scope.close(this.#scopes.membership, Exit.void)))
  }

  /** One wake-up serves all of a node's shards, and only one is under way to each node. */
  #wake(shards: Iterable<number>): void {
    const nodes = new Map<string | undefined, number>()
    for (const shard of shards) {
      if (this.#roles?.active.has(shard)) this.#mailbox.wake()
      else nodes.set(this.#mailbox.holders.get(shard), shard)
    }
    for (const [node, shard] of nodes) {
      const is_under_way = this.#waking.has(node)
      this.#waking.set(node, true)
      if (!is_under_way) this.#member.runtime.background(this.#keepWaking(node, shard))
    }
  }

  #keepWaking(node: string | undefined, shard: number): Effect.Effect<void> {
    return Effect.gen({ self: this }, function* () {
      while (this.#waking.get(node) && this.#leaving === undefined && this.#wakeOwner !== undefined) {
        this.#waking.set(node, false)
        yield* this.#wakeOwner(shard)
        if (this.#mailbox.holders.get(shard) !== node) break
      }
      this.#waking.delete(node)
    })
  }
}
