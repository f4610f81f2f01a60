import { BotError, type StoreEntry } from "@telefect/bot"
import {
  checkFormat,
  type Connection,
  type Env,
  eviction,
  FORMAT,
  Journal,
  NODE,
  PREFIX,
  randomId,
  SINGLE,
  under
} from "@telefect/bot/cluster-parts"
import type { CallSender } from "@telefect/client"
import * as Effect from "effect/Effect"
import { Database, type Statements } from "./database.ts"
import { type NodeSettings, shown } from "./options.ts"
import { LEADER, partOf, type Role } from "./shards.ts"

export const BEAT_EVERY = 500
/** A node that has been silent for this long acts no more until it is heard, and others need not wait for it. */
export const SILENT_AFTER = 2000

/** The row that orders the mail. */
export const STAMP = "stamp"
/** What a role's row holds while no node has it. */
export const NOBODY = "null"

export const holderKey = (role: Role): string => PREFIX.holder + partOf(role)

/** What a node tells the others at each beat. */
export interface Beat {
  readonly address: string
  readonly beat: number
  /** How many messages it has sent, other than those of broadcasts. */
  readonly deliveries: number
}

/** Why a node has lost its fence. */
const EVICTED =
  "This node was stalled or cut off from its database for longer than its lease, and others have taken its chats. It joins again, unless it was told to stop."

const ON_ITS_OWN = "A process runs this bot on this table without a cluster. Stop it before you start the first node."

const inUse = (message: string): BotError => new BotError({ reason: { _tag: "StoreInUse" }, message, cause: undefined })

/** One life of a node: its name, its rows, and its ways to the database. */
export class Member {
  readonly id: string = randomId()
  readonly env: Env
  readonly sender: CallSender
  readonly settings: NodeSettings
  readonly journal: Journal
  /** For mail and news. */
  readonly database: Database
  /** So that no lock waits for the mail. */
  readonly lockDatabase: Database
  #beats = 0
  /** When the latest beat that was saved was made. */
  #heardAt = 0
  #renewal: Effect.Effect<void> | undefined

  constructor(env: Env, sender: CallSender, settings: NodeSettings, connection: Connection) {
    this.env = env
    this.sender = sender
    this.settings = settings
    this.journal = new Journal(env, connection, { key: NODE.fence + this.id, token: this.id, loss: EVICTED })
    this.database = new Database(settings, env.bot_id)
    this.lockDatabase = new Database(settings, env.bot_id)
  }

  /** Sets the table up for a cluster, and enters this node in it. */
  enrol(): Effect.Effect<void, unknown> {
    const { connection } = this.journal
    const roles = Array.from({ length: LEADER + 1 }, (_, role) => [holderKey(role), NOBODY] as const)
    const defaults = [[SINGLE.format, `${FORMAT}`], [SINGLE.sequence, "0"], [STAMP, "0"], ...roles] as const
    return Effect.gen({ self: this }, function* () {
      yield* checkFormat(connection)
      if (!(yield* connection.once(() => this.database.ask((ask) => ask.prepare(defaults)))))
        return yield* inUse(ON_ITS_OWN)
      const writes: Array<StoreEntry> = [
        ...(yield* this.#predecessors()).flatMap(eviction),
        // It fences off a bot on its own that is only cut off.
        [SINGLE.owner, undefined],
        [NODE.alive + this.id, "true"],
        [NODE.fence + this.id, `"${this.id}:0"`],
        this.#beat()
      ]
      this.#heardAt = this.env.timer.now()
      yield* connection.once((raw) => raw.commit({ expect: [], writes }))
    })
  }

  /** Asks the database until it answers. */
  persist<A>(database: Database, job: (statements: Statements) => Promise<A>): Effect.Effect<A> {
    return this.journal.connection.persist("read", () => database.ask(job))
  }

  /** Shows that this node is alive, and learns whether it still has its fence. */
  beat(): Effect.Effect<void> {
    return Effect.suspend(() => {
      const at = this.env.timer.now()
      return this.journal.write([this.#beat()], () => {
        this.#heardAt = Math.max(this.#heardAt, at)
        this.#renewal = undefined
      })
    })
  }

  /** A beat to wait for, if this node has been silent for so long that its lanes may be another's. */
  renewal(): Effect.Effect<void> | undefined {
    if (this.env.timer.now() - this.#heardAt < SILENT_AFTER) return undefined
    return (this.#renewal ??= Effect.runSync(Effect.cached(this.beat())))
  }

  /** Waits for a write, unless the fence is lost first. */
  whileFenced(saved: Effect.Effect<unknown>): Effect.Effect<unknown> {
    return Effect.raceFirst(
      Effect.interruptible(saved),
      Effect.interruptible(this.env.progress.until(() => this.journal.isClosed))
    )
  }

  /** Removes its rows with the journal's last commit, and hangs up. */
  resign(): void {
    this.journal.writeLazily(eviction(this.id).filter(([key]) => !key.startsWith(NODE.fence)))
    this.hangUp()
  }

  hangUp(): void {
    this.database.close()
    this.lockDatabase.close()
  }

  #beat(): StoreEntry {
    const deliveries = this.sender.sent
    const beat: Beat = { address: shown(this.settings.address), beat: ++this.#beats, deliveries }
    return [NODE.beat + this.id, JSON.stringify(beat)]
  }

  /** The dead nodes that had this address. Two live ones would both take the same shards. */
  #predecessors(): Effect.Effect<Array<string>, unknown> {
    const address = shown(this.settings.address)
    const look = Effect.map(
      this.journal.connection.once((raw) => raw.scan({ ...under(NODE.beat), limit: 1000 })),
      (rows) => rows.filter(([, text]) => (JSON.parse(text) as Beat).address === address)
    )
    return Effect.gen(function* () {
      const before = yield* look
      const after = before.length === 0 ? [] : yield* Effect.delay(look, 2.5 * BEAT_EVERY)
      if (after.length === 0 || `${after}` === `${before}`) return after.map(([key]) => key.slice(NODE.beat.length))
      return yield* inUse(`Another node of this bot has the address ${address}. Give each node an address of its own.`)
    })
  }
}
