// Membership, the assignment of shards and failover are effect/cluster's. This is all that touches it.
import { layerClientProtocol, layerSocketServer } from "@effect/platform-node/NodeClusterSocket"
import * as PgClient from "@effect/sql-pg/PgClient"
import * as Entity from "effect/cluster/Entity"
import * as EntityId from "effect/cluster/EntityId"
import * as MessageStorage from "effect/cluster/MessageStorage"
import * as RunnerAddress from "effect/cluster/RunnerAddress"
import * as RunnerHealth from "effect/cluster/RunnerHealth"
import * as Runners from "effect/cluster/Runners"
import { Sharding } from "effect/cluster/Sharding"
import * as ShardingConfig from "effect/cluster/ShardingConfig"
import * as SocketRunner from "effect/cluster/SocketRunner"
import * as SqlRunnerStorage from "effect/cluster/SqlRunnerStorage"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import * as Rpc from "effect/rpc/Rpc"
import * as RpcSerialization from "effect/rpc/RpcSerialization"
import type * as Scope from "effect/Scope"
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

const layerOf = ({ url, table, address, listen, lease }: NodeSettings, bot_id: number) => {
  const runnerAddress = ({ host, port }: Address) => Option.some(RunnerAddress.make(host, port))
  // PostgreSQL cuts names at 63 bytes, and the longest that is made from this has 23 more.
  const short = table.length <= 24 ? table : table.slice(0, 18) + [1, 2, 3].map((n) => shardOf(n + table)).join("")
  return SocketRunner.layer.pipe(
    Layer.provide([layerSocketServer, layerClientProtocol]),
    Layer.provide(RunnerHealth.layerPing.pipe(Layer.provide(Runners.layerRpc), Layer.provide(layerClientProtocol))),
    Layer.provide([MessageStorage.layerNoop, SqlRunnerStorage.layerWith({ prefix: `${short}_${bot_id}` })]),
    Layer.provide([
      PgClient.layer({ url: Redacted.make(url), maxConnections: 3, connectTimeout: lease }),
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
    ])
  )
}

/** Joins the cluster until the scope closes. Gives the way to wake a shard's owner. */
export const joinCluster = (
  settings: NodeSettings,
  bot_id: number,
  duties: Duties
): Effect.Effect<(shard: number) => Effect.Effect<void>, unknown, Scope.Scope> =>
  Effect.gen(function* () {
    const mailbox = Mailbox.toLayer({ Wake: () => Effect.sync(duties.onWake) })
    const services = yield* Layer.build(Layer.provideMerge(mailbox, layerOf(settings, bot_id)))
    return yield* Effect.provideContext(
      Effect.gen(function* () {
        const sharding = yield* Sharding
        // Names are hashed onto its shards. One name for each keeps ours as evenly spread as those are.
        const names = new Map<number, string>()
        for (let index = 0; names.size < SHARDS; index++) {
          const { id } = sharding.getShardId(EntityId.make(`lanes ${index}`), "default")
          if (!names.has(id - 1)) names.set(id - 1, `lanes ${index}`)
        }
        for (const [role, name] of [...names, [LEADER, "leader"] as const]) {
          yield* sharding.registerSingleton(name, Effect.asVoid(duties.hold(role)))
        }
        const mailboxOf = yield* Mailbox.client
        return (shard: number) =>
          Effect.ignoreCause(Effect.timeout(mailboxOf(names.get(shard)!).Wake(undefined), WAKE_WITHIN)).pipe(
            Effect.withTracerEnabled(false)
          )
      }),
      services
    )
  })
