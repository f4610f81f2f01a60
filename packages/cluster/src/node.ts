import { BotError, type BotHealth } from "@telefect/bot"
import {
  type ClusterNode,
  connectTo,
  type Dispatcher,
  type Inbox,
  type Job,
  type Lease,
  type OpenNode,
  type Post,
  type Source,
  Storage
} from "@telefect/bot/cluster-parts"
import { messageOf } from "@telefect/client"
import { driver } from "@telefect/stores/for-cluster"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Scope from "effect/Scope"
import { journalStore } from "./database.ts"
import { borrow, lending } from "./loans.ts"
import { Mail } from "./mail.ts"
import { Mailbox } from "./mailbox.ts"
import { BEAT_EVERY, Member } from "./member.ts"
import { News } from "./news.ts"
import { type NodeSettings, shown } from "./options.ts"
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

/** Enters a node in its cluster's store. */
export const openNode =
  (settings: NodeSettings): OpenNode =>
  (env, sender, shutdown_timeout) => {
    const opened = connectTo(env, journalStore(settings), (connection) => {
      const member = new Member(env, sender, settings, connection)
      return env.outside(loadSharding).pipe(
        Effect.andThen(member.enrol()),
        Effect.onError(() => Effect.sync(() => member.hangUp())),
        Effect.map(() => new Node(member, shutdown_timeout))
      )
    })
    return Effect.andThen(checkReachable(settings), opened)
  }

/** One life of a node. It puts the parts together, and is what the engine sees of them. */
class Node implements ClusterNode, Lease {
  readonly isShared = true
  readonly storage: Storage
  readonly post: Post
  readonly #member: Member
  readonly #shutdown_timeout: number
  readonly #locks: SharedLocks
  readonly #news: News
  readonly #mailbox: Mailbox
  readonly #mail: Mail
  readonly #scopes = { membership: Scope.makeUnsafe(), ground: Scope.makeUnsafe("parallel") }
  /** The nodes that are being woken, and whether each has got more mail since. */
  readonly #waking = new Map<string | undefined, boolean>()
  #roles: Roles | undefined
  #wakeOwner: ((shard: number) => Effect.Effect<void>) | undefined
  readonly #duties: Array<Effect.Effect<unknown, BotError>> = []
  #chores: Fiber.Fiber<unknown> | undefined
  #leaving: Fiber.Fiber<void> | undefined

  constructor(member: Member, shutdown_timeout: number) {
    const locks = new SharedLocks(member)
    const opened = { keeps: "everything", had_crashed: false, locks, lease: this } as const
    const storage = new Storage(member.env, member.journal, opened)
    const mail = new Mail(member, (shards) => this.#wake(shards))
    this.storage = storage
    this.post = {
      updates: (updates, rowOf, onSaved) => mail.updates(updates.flatMap(rowOf), onSaved),
      rows: (rows, also) => mail.events(rows, also),
      borrow: (lane, run) => borrow(storage, mail, lane, run)
    }
    this.#member = member
    this.#shutdown_timeout = shutdown_timeout
    this.#locks = locks
    this.#mail = mail
    this.#news = new News(member, (message) => storage.supergroups.notice(message))
    this.#mailbox = new Mailbox(member, this.#news)
    member.sender.watchHolds((chat, millis) => this.#news.flooded(chat, millis))
  }

  adopt(job: Job): Job {
    return lending(this.storage, job)
  }

  join(inbox: Inbox, dispatcher: Dispatcher): Effect.Effect<void, BotError> {
    const member = this.#member
    const { env, settings } = member
    const lanes = { inbox, dispatcher, shutdown_timeout: this.#shutdown_timeout }
    const roles = new Roles(member, lanes, this.#news, this.#mailbox.catchUp())
    const beating = Effect.forever(Effect.andThen(member.beat(), Effect.sleep(BEAT_EVERY)))
    const chores = [beating, this.#locks.run(), this.#mail.run(), this.#mailbox.run(inbox, roles.active), roles.run()]
    const failed = (what: string, cause: Cause.Cause<unknown>): BotError => {
      const message = `The node ${what}: ${env.redact(messageOf(Cause.squash(cause)))}`
      return new BotError({ reason: { _tag: "StoreUnavailable" }, message, cause: undefined })
    }
    return Effect.gen({ self: this }, function* () {
      this.#roles = roles
      this.#chores = env.fork(
        Effect.catchDefect(Effect.raceAllFirst(chores), (defect) =>
          Effect.sync(() => env.life.halt(failed("cannot read its cluster's rows", Cause.die(defect))))
        )
      )
      const { joinCluster } = yield* Effect.promise(loadSharding)
      const hold = (role: Role) => roles.hold(role, role === LEADER ? this.#lead() : this.#serve())
      const duties = { hold, onWake: () => this.#mailbox.wake() }
      this.#wakeOwner = yield* Effect.catchCause(joinCluster(settings, env.bot_id, duties, this.#scopes), (cause) =>
        Effect.fail(failed("cannot join its cluster", cause))
      )
      env.log.write("Info", `This node has joined the cluster at ${shown(settings.address)}.`)
    })
  }

  alone(make: () => Source): Source {
    let current: Source | undefined
    const running = Effect.suspend(() => (current = make()).run)
    this.#duties.push(
      Effect.ensuring(
        running,
        Effect.sync(() => (current = undefined))
      )
    )
    // It confirms nothing at a stop: the next poller passes over what was saved.
    return { run: Effect.never, health: () => current?.health?.() }
  }

  run(duties: Effect.Effect<unknown, BotError>): Effect.Effect<never> {
    return Effect.ensuring(
      Effect.suspend(() => (this.#duties.push(duties), Effect.never)),
      Effect.sync(() => this.#handOver())
    )
  }

  giveUp(): Effect.Effect<void> {
    const { env, journal } = this.#member
    return Effect.gen({ self: this }, function* () {
      const left = Fiber.await(this.#handOver())
      env.progress.notify()
      if (!(yield* env.timer.within(LEAVE_WITHIN, Effect.as(left, true), () => Effect.succeed(false)))) {
        // Its roles stay in its name, and so are taken from it.
        journal.close()
        env.progress.notify()
        yield* env.timer.within(CLOSE_WITHIN, left, () => Effect.void)
      }
      const closed = Fiber.await(env.fork(Scope.close(this.#scopes.ground, Exit.void)))
      yield* env.timer.within(CLOSE_WITHIN, closed, () => Effect.void)
      if (this.#chores !== undefined) yield* Fiber.interrupt(this.#chores)
      this.#member.resign()
    })
  }

  owns(lane: string): boolean {
    return this.#roles?.owns(lane) === true
  }

  renewal(): Effect.Effect<void> | undefined {
    return this.#member.renewal()
  }

  health(): BotHealth["cluster"] {
    const active = this.#roles?.active ?? new Set()
    const is_leader = active.has(LEADER)
    return { address: shown(this.#member.settings.address), shards: active.size - Number(is_leader), is_leader }
  }

  #serve(): Effect.Effect<never> {
    return Effect.suspend(() => (this.#mailbox.wake(), Effect.never))
  }

  #lead(): Effect.Effect<unknown> {
    const member = this.#member
    const { env, journal } = member
    const tidy = Effect.suspend(() => journal.write(this.#news.leftovers())).pipe(
      Effect.andThen(member.persist(member.database, (ask) => ask.sweepLocks())),
      Effect.delay(TIDY_EVERY),
      Effect.forever
    )
    return Effect.suspend(() => Effect.raceAllFirst([tidy, ...this.#duties])).pipe(
      Effect.catch((error) => Effect.sync(() => env.life.halt(error))),
      Effect.andThen(Effect.never)
    )
  }

  #handOver(): Fiber.Fiber<void> {
    return (this.#leaving ??= this.#member.env.fork(Scope.close(this.#scopes.membership, Exit.void)))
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
      if (!is_under_way) this.#member.env.life.background(this.#keepWaking(node, shard))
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
