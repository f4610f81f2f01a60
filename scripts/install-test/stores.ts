import * as PgClient from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import mysql from "mysql2/promise"
import { randomUUID } from "node:crypto"
import { join } from "node:path"
import { createClient } from "redis"

export const STORES = ["fileStore", "sqliteStore", "postgresStore", "mysqlStore", "redisStore"] as const
export type StoreName = (typeof STORES)[number]

/** Where a bot keeps its state for one check. */
export interface Place {
  readonly store: string
  readonly location: string
  readonly options?: object
  remove?(): Promise<void>
}

const urlIn = (variable: string): string => {
  const url = process.env[variable]
  if (url === undefined) throw new Error(`Set ${variable} to a database server for tests, as .ci/run does.`)
  return url
}

/** A new place in each store. */
const PLACES: Record<StoreName, (name: string, project: string) => Omit<Place, "store">> = {
  fileStore: (name, project) => ({ location: join(project, name) }),
  sqliteStore: (name, project) => ({ location: join(project, name) }),
  postgresStore: (table) => ({
    location: urlIn("POSTGRES_URL"),
    options: { table },
    // A cluster has more tables that begin with the name.
    remove: () =>
      Effect.gen(function* () {
        const sql = yield* PgClient.PgClient
        const found = yield* sql<{ name: string }>`
          SELECT tablename::text AS name FROM pg_tables WHERE starts_with(tablename, ${table})`
        for (const { name } of found) yield* sql`DROP TABLE ${sql(name)}`
      }).pipe(Effect.provide(PgClient.layer({ url: Redacted.make(urlIn("POSTGRES_URL")) })), Effect.runPromise)
  }),
  mysqlStore: (table) => ({
    location: urlIn("MYSQL_URL"),
    options: { table },
    remove: async () => {
      const connection = await mysql.createConnection(urlIn("MYSQL_URL"))
      await connection.query(`DROP TABLE IF EXISTS ${table}`).finally(() => connection.end())
    }
  }),
  redisStore: (prefix) => ({
    location: urlIn("REDIS_URL"),
    options: { prefix },
    remove: async () => {
      const client = await createClient({ url: urlIn("REDIS_URL") }).connect()
      for (const key of await client.keys(`${prefix}:*`)) await client.del(key)
      await client.close()
    }
  })
}

export const newPlace = (store: StoreName, project: string): Place => ({
  store,
  ...PLACES[store](`install_test_${randomUUID().slice(0, 8)}`, project)
})
