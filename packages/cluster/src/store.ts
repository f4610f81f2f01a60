import type { Store } from "@telefect/bot"
import type { SharedStore } from "@telefect/bot/cluster-parts"
import { postgresStore } from "@telefect/stores/for-cluster"
import { runLives } from "./lives.ts"
import { type ClusterOptions, readOptions } from "./options.ts"

/**
 * The PostgreSQL store, for a bot that runs on several machines at once. It needs the packages `pg`, `@effect/sql-pg` and
 * `@effect/platform-node`.
 *
 * ```ts
 * await bot.run({ bot_token, store: clusterStore("postgres://user:password@host/database", { address: "10.0.0.5:34431" }) })
 * ```
 */
export const clusterStore = (url: string | URL, options?: ClusterOptions): Store => {
  const settings = readOptions(url, options)
  const store: SharedStore = {
    ...postgresStore(url, { table: settings.table }),
    "~cluster": (start, is_effect, release) => runLives(settings, start, is_effect, release)
  }
  return store
}
