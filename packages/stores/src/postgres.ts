import type { Store, StoreEntry } from "@telefect/bot"
import type { Client, QueryResult } from "pg"
import { driver } from "./server/driver.ts"
import type { Dialling, Server, Session } from "./server/session.ts"
import { serverStore } from "./server/store.ts"
import { nameHost } from "./server/tls.ts"
import { serverUrl } from "./server/url.ts"
import { tableOf, type TableOptions } from "./table.ts"

/** Statements sent together take one round trip and are one transaction. Gives the first row of the last. */
const together = async <Row>(client: Client, statements: string): Promise<Row> =>
  ((await client.query(statements)) as unknown as Array<QueryResult>).at(-1)!.rows[0] as Row

const setUp = async (client: Client, table: string, { identity, silence, must_exist }: Dialling): Promise<void> => {
  const seconds = Math.ceil(silence / 3000)
  // The table swings between empty and large faster than statistics follow, so plans are held to its index.
  const { is_there, encoding } = await together<{ is_there: boolean; encoding: string }>(
    client,
    `SET application_name = '${identity}';
    SET default_transaction_isolation = 'read committed';
    SET enable_seqscan = off;
    SET enable_bitmapscan = off;
    SET tcp_keepalives_idle = ${seconds};
    SET tcp_keepalives_interval = ${seconds};
    SET tcp_keepalives_count = 2;
    SELECT set_config(name, '${silence}', false) FROM pg_settings WHERE name IN ('idle_session_timeout', 'tcp_user_timeout');
    SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';
    SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = '${identity}' AND pid <> pg_backend_pid();
    SELECT to_regclass('"${table}"') IS NOT NULL AS is_there, current_setting('server_encoding') AS encoding`
  )
  if (encoding !== "UTF8" && encoding !== "SQL_ASCII")
    throw new Error(`the database's encoding is ${encoding}, which cannot hold every message. Use one in UTF8`)
  if (is_there) return
  if (must_exist) throw new Error(`there is no table "${table}"`)
  // IF NOT EXISTS alone fails when two clients create the table at once.
  await client.query(`SELECT pg_advisory_xact_lock(hashtextextended('telefect create ${table}', 0));
    CREATE TABLE IF NOT EXISTS "${table}" (
      bot_id bigint NOT NULL, key text COLLATE "C" NOT NULL, value text NOT NULL, PRIMARY KEY (bot_id, key)
    )`)
}

/** The key of one of a bot's advisory locks, as SQL. */
export const advisoryKey = (purpose: "claim" | "commit", table: string, bot_id: number): string =>
  `hashtextextended('telefect ${purpose} ' || '"${table}"'::regclass::oid, ${bot_id})`

const sessionOn = (client: Client, table: string, bot_id: number): Session => {
  const mine = `"${table}" WHERE bot_id = ${bot_id}`
  const lock = (purpose: "claim" | "commit") => advisoryKey(purpose, table, bot_id)
  const column = (entries: ReadonlyArray<StoreEntry>, index: 0 | 1) =>
    `ARRAY[${entries.map((entry) => (entry[index] === undefined ? "NULL" : client.escapeLiteral(entry[index]))).join()}]::text[]`
  const rows = async (name: string, text: string, values: Array<unknown>) =>
    (await client.query<[string, string]>({ name, text, values, rowMode: "array" })).rows

  return {
    read: async (keys) => new Map(await rows("read", `SELECT key, value FROM ${mine} AND key = ANY($1)`, [keys])),
    scan: ({ from, to, limit }) =>
      rows("scan", `SELECT key, value FROM ${mine} AND key >= $1 AND key < $2 ORDER BY key LIMIT $3`, [
        from,
        to,
        limit
      ]),
    commit: async ({ expect, writes }) => {
      const sets = writes.filter(([, value]) => value !== undefined)
      const deletes = writes.filter(([, value]) => value === undefined)
      // A row that is absent cannot be locked, so the bot is. That takes a statement of its own, for the next to see
      // what the lock's last holder wrote; and statements sent together cannot have parameters.
      const { holds } = await together<{ holds: boolean }>(
        client,
        `SELECT pg_advisory_xact_lock(${lock("commit")});
        WITH verdict AS (
          SELECT NOT EXISTS (
            SELECT FROM unnest(${column(expect, 0)}, ${column(expect, 1)}) AS expected (k, v)
            WHERE v IS DISTINCT FROM (SELECT value FROM ${mine} AND key = k)
          ) AS holds
        ), deleted AS (
          DELETE FROM ${mine} AND key = ANY(${column(deletes, 0)}) AND (SELECT holds FROM verdict)
        ), written AS (
          INSERT INTO "${table}" (bot_id, key, value)
          SELECT ${bot_id}, k, v FROM unnest(${column(sets, 0)}, ${column(sets, 1)}) AS given (k, v)
          WHERE (SELECT holds FROM verdict)
          ON CONFLICT (bot_id, key) DO UPDATE SET value = excluded.value
        )
        SELECT holds FROM verdict`
      )
      return holds
    },
    claim: async () => (await client.query(`SELECT pg_try_advisory_lock(${lock("claim")}) AS is_mine`)).rows[0].is_mine,
    leave: async () => {
      await client.query("SELECT pg_advisory_unlock_all()")
      await client.end()
    }
  }
}

/** A PostgreSQL server, with the URL and the options checked. `adapt` may put other statements in each session. */
export const postgresServer = (
  url: string | URL,
  options?: TableOptions,
  adapt: (session: Session, client: Client, bot_id: number) => Session | Promise<Session> = (session) => session
): Server => {
  const connectionString = serverUrl(url, ["postgres", "postgresql"], "postgres://user:password@host/database")
  const table = tableOf(options)
  return {
    name: "PostgreSQL",
    dial: async (dialling) => {
      const { default: pg } = await driver("pg", import("pg"))
      dialling.signal.throwIfAborted()
      // The application may have changed the driver's parsers for everybody.
      const types = { getTypeParser: (oid: number) => (text: string) => (oid === 16 ? text === "t" : text) }
      const client = new pg.Client({ connectionString, keepAlive: true, types: types as never })
      client.on("error", dialling.onLost)
      dialling.signal.addEventListener("abort", () => client.connection.stream.destroy())
      nameHost(client.connection.stream, client.host)
      await client.connect()
      await setUp(client, table, dialling)
      return adapt(sessionOn(client, table, dialling.bot_id), client, dialling.bot_id)
    }
  }
}

/**
 * Keeps everything in a table of PostgreSQL. It needs the package `pg`.
 *
 * ```ts
 * await bot.run({ bot_token, store: postgresStore("postgres://user:password@host/database") })
 * ```
 */
export const postgresStore = (url: string | URL, options?: TableOptions): Store =>
  serverStore(postgresServer(url, options))
