import { randomBytes } from "node:crypto"
import { createRequire } from "node:module"
import { CuttingProxy } from "./proxy.ts"

/** A store on a database server. */
export interface ServerStore {
  readonly id: string
  readonly name: string
  /** The environment variable that holds its URL. */
  readonly variable: string
  readonly default_port: number
  /** Deletes the table, or the keys, of this name. */
  remove(url: string, name: string): Promise<void>
}

/** As much of `pg`, which brings no types, as is used here. */
interface Pg {
  readonly Pool: new (options: { connectionString: string }) => {
    query(sql: string): Promise<unknown>
    end(): Promise<void>
  }
}

export const POSTGRES: ServerStore = {
  id: "telefect-postgres",
  name: "PostgreSQL",
  variable: "POSTGRES_URL",
  default_port: 5432,
  // A cluster has further tables, whose names begin with the first.
  remove: async (connectionString, name) => {
    const pool = new (createRequire(import.meta.url)("pg") as Pg).Pool({ connectionString })
    const dropping = `DO $$ DECLARE name text; BEGIN
      FOR name IN SELECT tablename FROM pg_tables WHERE starts_with(tablename, '${name}') LOOP
        EXECUTE format('DROP TABLE %I', name);
      END LOOP; END $$`
    await pool.query(dropping).finally(() => pool.end())
  }
}

export const SERVER_STORES: ReadonlyArray<ServerStore> = [
  POSTGRES,
  {
    id: "telefect-mysql",
    name: "MySQL",
    variable: "MYSQL_URL",
    default_port: 3306,
    remove: async (url, name) => {
      const connection = await (await import("mysql2/promise")).createConnection(url)
      await connection.query(`DROP TABLE IF EXISTS ${name}`).finally(() => connection.end())
    }
  },
  {
    id: "telefect-redis",
    name: "Redis",
    variable: "REDIS_URL",
    default_port: 6379,
    remove: async (url, name) => {
      const client = (await import("redis")).createClient({ url, socket: { reconnectStrategy: false } })
      await client.connect()
      try {
        for await (const keys of client.scanIterator({ MATCH: `${name}:*` }))
          if (keys.length > 0) await client.del(keys)
      } finally {
        client.destroy()
      }
    }
  }
]

/**
 * Lends out a name of its own on a server, as the environment of a bot, and removes all that was stored under it. With
 * `is_cut`, the bot is given a proxy's address, and `cut` drops what goes through that.
 */
export const withServerStore = async <A>(
  store: ServerStore,
  is_cut: boolean,
  use: (env: Readonly<Record<string, string>>, cut: (outage_ms: number) => Promise<void>) => Promise<A>
): Promise<A> => {
  const direct = process.env[store.variable]!
  const name = `bench_${randomBytes(6).toString("hex")}`
  const url = new URL(direct)
  const proxy = new CuttingProxy(url.hostname.replace(/^\[|\]$/g, ""), Number(url.port || store.default_port))
  if (is_cut) url.host = `127.0.0.1:${await proxy.listen()}`
  try {
    return await use({ STORE_URL: url.href, STORE_NAME: name }, async (outage_ms) => {
      if ((await proxy.cut(outage_ms)) === 0) throw new Error(`No connection to ${store.name} was there to cut.`)
    })
  } finally {
    proxy.close()
    await store.remove(direct, name)
  }
}
