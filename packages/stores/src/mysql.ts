import type { Store } from "@telefect/bot"
import type { Connection } from "mysql2/promise"
import { connect } from "./mysql/connect.ts"
import type { Dialling, Server, Session } from "./server/session.ts"
import { serverStore } from "./server/store.ts"
import { splitTls } from "./server/tls.ts"
import { serverUrl } from "./server/url.ts"
import { tableOf, type TableOptions } from "./table.ts"

type Rows = Array<Array<string | null>>

const NO_SUCH_THREAD = 1094
const LEAST_PACKET = 16 * 2 ** 20
/** In characters, of at most three bytes each. A longer row goes alone, and the longest fits the least packet. */
const LONGEST_STATEMENT = 2 ** 21

/** Joins rows into as few lists as fit in a statement each. */
const listsOf = (rows: ReadonlyArray<string>): Array<string> => {
  const lists: Array<string> = []
  for (const row of rows) {
    const last = lists.at(-1)
    if (last === undefined || last.length + row.length > LONGEST_STATEMENT) lists.push(row)
    else lists[lists.length - 1] = `${last},${row}`
  }
  return lists
}

/** Every field comes as text, whatever the URL's options and the column's type. */
const ask = async <Result = Rows>(connection: Connection, sql: string): Promise<Result> =>
  (
    await connection.query({ sql, rowsAsArray: true, nestTables: false, typeCast: (field) => field.string("utf8") })
  )[0] as Result

const setUp = async (
  connection: Connection,
  table: string,
  { identity, silence, must_exist }: Dialling
): Promise<void> => {
  const seconds = Math.ceil(silence / 1000)
  // The driver's escaping is right only in this character set, and without NO_BACKSLASH_ESCAPES.
  const results = await ask<Array<Rows>>(
    connection,
    `SET NAMES utf8mb4;
    SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', autocommit = 1, completion_type = 0,
      wait_timeout = ${seconds}, net_read_timeout = ${seconds}, net_write_timeout = ${seconds};
    SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
    SELECT DATABASE(), IS_USED_LOCK('${identity}'), COUNT(*), @@max_allowed_packet
    FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = '${table}'`
  )
  const [database, former, tables, packet] = results.at(-1)![0]!
  if (database === null) throw new Error("the url names no database. Add one, as in mysql://host/database")
  if (Number(packet) < LEAST_PACKET)
    throw new Error(
      `the server's max_allowed_packet is ${packet}, too little for a large session. Set it to 16M or more`
    )
  if (former !== null) {
    await ask(connection, `KILL ${Number(former)}`).catch((error: { errno?: number }) => {
      if (error.errno !== NO_SUCH_THREAD) throw error
    })
  }
  await ask(connection, `DO GET_LOCK('${identity}', ${seconds})`)
  if (tables !== "0") return
  if (must_exist) throw new Error(`there is no table "${table}"`)
  // Any collation but that of bytes ignores case, or spaces at the end.
  await ask(
    connection,
    `CREATE TABLE IF NOT EXISTS \`${table}\` (
      bot_id BIGINT NOT NULL, \`key\` VARBINARY(512) NOT NULL, value LONGTEXT CHARACTER SET utf8mb4 NOT NULL,
      PRIMARY KEY (bot_id, \`key\`)
    ) ENGINE = InnoDB`
  )
}

const sessionOn = (connection: Connection, table: string, { bot_id, silence }: Dialling): Session => {
  const mine = `\`${table}\` WHERE bot_id = ${bot_id}`
  // A lock's name has at most 64 characters, and is shared by all the server's databases.
  const lock = (purpose: string) => `SHA2(CONCAT('telefect ${purpose} ${table} ${bot_id} ', DATABASE()), 224)`
  const [claim, turn] = [lock("claim"), lock("commit")]
  const quote = (text: string) => connection.escape(text)
  const among = (keys: ReadonlyArray<string>) => `AND \`key\` IN (${keys.map(quote).join() || "NULL"})`
  const select = `SELECT \`key\`, value FROM ${mine}`

  return {
    read: async (keys) => new Map(await ask<Array<[string, string]>>(connection, `${select} ${among(keys)}`)),
    scan: ({ from, to, limit }) =>
      ask(
        connection,
        `${select} AND \`key\` >= ${quote(from)} AND \`key\` < ${quote(to)} ORDER BY \`key\` LIMIT ${Number(limit)}`
      ),
    commit: async ({ expect, writes }) => {
      // A row that is absent cannot be locked, so the bot is.
      const [locked, found] = await ask<[Rows, Array<[string, string]>]>(
        connection,
        `SELECT GET_LOCK(${turn}, ${Math.ceil(silence / 1000)}); ${select} ${among(expect.map(([key]) => key))}`
      )
      if (locked[0]![0] !== "1") throw new Error("another connection's commit does not end")
      const values = new Map(found)
      const holds = expect.every(([key, value]) => values.get(key) === value)
      const deletes: Array<string> = []
      const sets: Array<string> = []
      for (const [key, value] of holds ? writes : []) {
        if (value === undefined) deletes.push(key)
        else sets.push(`(${bot_id},${quote(key)},${quote(value)})`)
      }
      // The server stops at the first statement that fails, and rolls back when the session is then ended.
      const [first, ...others] = listsOf(sets).map(
        (list) => `REPLACE INTO \`${table}\` (bot_id, \`key\`, value) VALUES ${list}`
      )
      const start = ["START TRANSACTION", deletes.length > 0 && `DELETE FROM ${mine} ${among(deletes)}`, first]
      // One request, unless the commit could outgrow the server's packet.
      const requests = [start.filter(Boolean).join(";"), ...others]
      requests.push(`${requests.pop()};COMMIT;DO RELEASE_LOCK(${turn})`)
      for (const request of requests) await ask(connection, request)
      return holds
    },
    claim: async () =>
      (
        await ask(connection, `SELECT IF(IS_USED_LOCK(${claim}) = CONNECTION_ID(), 1, GET_LOCK(${claim}, 0))`)
      )[0]![0] === "1",
    leave: async () => {
      await ask(connection, `DO RELEASE_LOCK(${claim})`)
      await connection.end()
    }
  }
}

/** A MySQL or MariaDB server, with the URL and the options checked. */
export const mysqlServer = (url: string | URL, options?: TableOptions): Server => {
  const { url: uri, tls } = splitTls(serverUrl(url, ["mysql", "mariadb"], "mysql://user:password@host/database"), true)
  const table = tableOf(options)
  return {
    name: "MySQL",
    dial: async (dialling) => {
      const connection = await connect(uri, tls, dialling)
      await setUp(connection, table, dialling)
      return sessionOn(connection, table, dialling)
    }
  }
}

/**
 * Keeps everything in a table of MySQL or MariaDB. It needs the package `mysql2`.
 *
 * ```ts
 * await bot.run({ bot_token, store: mysqlStore("mysql://user:password@host/database") })
 * ```
 */
export const mysqlStore = (url: string | URL, options?: TableOptions): Store => serverStore(mysqlServer(url, options))
