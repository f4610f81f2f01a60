// Membership, the assignment of shards and failover are effect/cluster's. This is all that touches it.
import { layerClientProtocol, layerSocketServer } from "@effect/platform-node/NodeClusterSocket"
import * as PgClient from "@effect/sql-pg/PgClient"
import * as Entity from "effect/cluster/Entity"
import * as EntityId from "effect/cluster/EntityId"
import * as MessageStorage from "effect/cluster/MessageStorage"
import * as RunnerAddress from "effect/cluster/RunnerAddress"
import * as RunnerHealth from "effect/cluster/RunnerHealth"
import * as Runners from "effect/cluster/Runners"
import * as RunnerServer from "effect/cluster/RunnerServer"
import * as Sharding from "effect/cluster/Sharding"
import * as ShardingConfig from "effect/cluster/ShardingConfig"
import * as SqlRunnerStorage from "effect/cluster/SqlRunnerStorage"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import * as Rpc from "effect/rpc/Rpc"
import * as RpcSerialization from "effect/rpc/RpcSerialization"
import * as RpcServer from "effect/rpc/RpcServer"
import * as Scope from "effect/Scope"
import type { Address, NodeSettings } from "./options.ts"
import { LEADER, type Role, shardOf, SHARDS } from "./shards.ts"

/** A wake-up says only that there is mail. One that is lost costs a moment, and a forged one a query. */
const Mailbox = Entity.make("TelefectMailbox", [Rpc.make("Wake")])

const WAKE_WITHIN = 1000

/** What a node does for the cluster. */
export interface Duties {
  /** Runs for as long as the node has a role. */
  hold(role: Role): Effect.Effect<unknown>
  onWake(): void
}

/** Closing `membership` hands the roles over. `ground` is closed after it, or when that takes too long. */
export interface Scopes {
  readonly membership: Scope.Scope
  readonly ground: Scope.Scope
}

/** What holds the port and the connections to the database. */
const groundOf = ({ url, address, listen, lease }: NodeSettings) => {
  const runnerAddress = ({ host, port }: Address) => Option.some(RunnerAddress.make(host, port))
  return Layer.provideMerge(
    layerSocketServer,
    Layer.mergeAll(
      PgClient.layer({ url: Redacted.make(url), maxConnections: 3, connectTimeout: lease }),
      MessageStorage.layerNoop,
      RpcSerialization.layerSchemaBinary({ maxFrameSize: 2 ** 16 }),
      ShardingConfig.layer({
        runnerAddress: runnerAddress(address),
        runnerListenAddress: runnerAddress(listen),
        shardsPerGroup: SHARDS,
        // Leases in a table outlast a connection, so a short cut moves nothing.
        shardLockDisableAdvisory: true,
        shardLockExpiration: lease,
        shardLockRefreshInterval: lease / 4,
        refreshAssignmentsInterval: 500,
        entityMessagePollInterval: 1000,
        entityTerminationTimeout: 1000,
        runnerHealthCheckInterval: lease,
        simulateRemoteSerialization: false
      })
    )
  )
}

const runnerOf = ({ table }: NodeSettings, bot_id: number) => {
  // PostgreSQL cuts names at 63 bytes, and the longest that is made from this has 23 more.
  const short = table.length <= 24 ? table : table.slice(0, 18) + [1, 2, 3].map((n) => shardOf(n + table)).join("")
  return Sharding.layer.pipe(
    Layer.provide(RunnerHealth.layerPing),
    Layer.provide(Runners.layerRpc),
    Layer.provide([layerClientProtocol, SqlRunnerStorage.layerWith({ prefix: `${short}_${bot_id}` })])
  )
}

/** Joins the cluster. Gives the way to wake a shard's owner. */
export const joinCluster = (
  settings: NodeSettings,
  bot_id: number,
  duties: Duties,
  scopes: Scopes
): Effect.Effect<(shard: number) => Effect.Effect<void>, unknown> =>
  Effect.gen(function* () {
    const ground = yield* Layer.buildWithScope(groundOf(settings), scopes.ground)
    const mailbox = Mailbox.toLayer({ Wake: () => Effect.sync(duties.onWake) })
    const runner = Layer.buildWithScope(Layer.provideMerge(mailbox, runnerOf(settings, bot_id)), scopes.membership)
    const services = Context.merge(ground, yield* Effect.provideContext(runner, ground))
    const sharding = Context.get(services, Sharding.Sharding)
    // Not part of the membership: its end waits for good for a peer that hung up while this node was stalled.
    const server = Layer.provide(RunnerServer.layer, RpcServer.layerProtocolSocketServer)
    yield* Effect.provideContext(Layer.buildWithScope(server, scopes.ground), services)
    // Names are hashed onto its shards. One name for each keeps ours as evenly spread as those are.
    const names = new Map<number, string>()
    for (let index = 0; names.size < SHARDS; index++) {
      const { id } = sharding.getShardId(EntityId.make(`lanes ${index}`), "default")
      if (!names.has(id - 1)) names.set(id - 1, `lanes ${index}`)
    }
    // They outlast the membership, whose end stops them all at once. Their own would stop one after the other.
    for (const [role, name] of [...names, [LEADER, "leader"] as const]) {
      yield* Scope.provide(sharding.registerSingleton(name, Effect.asVoid(duties.hold(role))), scopes.ground)
    }
    const mailboxOf = yield* sharding.makeClient(Mailbox)
    return (shard: number) =>
      Effect.timeout(mailboxOf(names.get(shard)!).Wake(undefined, { discard: true }), WAKE_WITHIN).pipe(
        Effect.ignoreCause,
        Effect.withTracerEnabled(false)
      )
  })
