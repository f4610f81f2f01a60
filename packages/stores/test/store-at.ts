import type { Store } from "@telefect/bot"
import { mysqlStore } from "../src/mysql.ts"
import { postgresStore } from "../src/postgres.ts"
import { redisStore } from "../src/redis.ts"
import { sqliteStore } from "../src/sqlite/store.ts"

/** Where a store is, as JSON that a child process can be given. */
export interface Address {
  readonly kind: "SQLite" | "PostgreSQL" | "MySQL" | "Redis"
  readonly url: string
  /** The table, or the prefix. */
  readonly name: string
}

/** The store at an address. */
export const storeAt = ({ kind, url, name }: Address): Store =>
  kind === "Redis"
    ? redisStore(url, { prefix: name })
    : { SQLite: sqliteStore, PostgreSQL: postgresStore, MySQL: mysqlStore }[kind](url, { table: name })
