// The statements that a node has beyond those of the PostgreSQL store.
import type { Store, StoreCommit } from "@telefect/bot"
import { NODE, type StoredRow } from "@telefect/bot/cluster-parts"
import { advisoryKey, Line, postgresServer, type Server, serverStore, type Session } from "@telefect/stores/for-cluster"
import type { Client } from "pg"
import type { NodeSettings } from "./options.ts"

/** Short, so that a dead connection is replaced well within a lease. */
const patienceFor = ({ lease }: NodeSettings): number => Math.min(10_000, lease)

interface Range {
  readonly from: string
  readonly to: string
  readonly limit: number
}

const statements = (client: Client, table: string, bot_id: number): Statements => {
  const mine = `"${table}" WHERE bot_id = ${bot_id}`
  const locks = `"${table}_locks"`
  const isAlive = (node: string) => `EXISTS (SELECT FROM ${mine} AND key = '${NODE.alive}' || ${node})`
  const rows = async <Row extends Array<unknown>>(name: string, text: string, ...values: Array<unknown>) =>
    (await client.query<Row>({ name, text, values, rowMode: "array" })).rows

  return {
    /**
     * It locks the rows that it expects, where the plain store locks the whole bot, so nodes commit side by side. An
     * absent row cannot be locked, and so counts as not what was expected.
     */
    commit: async ({ expect, writes }: StoreCommit): Promise<boolean> => {
      const sets = writes.filter(([, value]) => value !== undefined)
      const [[holds]] = (await rows<[boolean]>(
        "fenced commit",
        `WITH found AS MATERIALIZED (SELECT key, value FROM ${mine} AND key = ANY($1) ORDER BY key FOR UPDATE),
        verdict AS MATERIALIZED (
          SELECT count(*) = cardinality($1) AS holds FROM found JOIN unnest($1::text[], $2::text[]) AS e (k, v) ON key = k AND value = v
        ), deleted AS (
          DELETE FROM ${mine} AND key = ANY($3) AND (SELECT holds FROM verdict)
        ), written AS (
          INSERT INTO "${table}" (bot_id, key, value)
          SELECT ${bot_id}, k, v FROM unnest($4::text[], $5::text[]) AS given (k, v) WHERE (SELECT holds FROM verdict)
          ON CONFLICT (bot_id, key) DO UPDATE SET value = excluded.value
        )
        SELECT holds FROM verdict`,
        expect.map(([key]) => key),
        expect.map(([, value]) => value),
        writes.filter(([, value]) => value === undefined).map(([key]) => key),
        sets.map(([key]) => key),
        sets.map(([, value]) => value)
      )) as [[boolean]]
      return holds
    },

    /** Makes the table of locks, and those of these rows that are missing. Tells whether no bot runs here on its own. */
    prepare: async (defaults: ReadonlyArray<StoredRow>): Promise<boolean> => {
      await client.query(`SELECT pg_advisory_xact_lock(hashtextextended('telefect create ${table}', 0));
        CREATE TABLE IF NOT EXISTS ${locks} (
          bot_id bigint NOT NULL, key text COLLATE "C" NOT NULL, holder text NOT NULL, next text, PRIMARY KEY (bot_id, key)
        )`)
      const [[is_free]] = (await rows<[boolean]>(
        "prepare",
        `WITH free AS MATERIALIZED (SELECT pg_try_advisory_xact_lock_shared(${advisoryKey("claim", table, bot_id)}) AS yes),
        added AS (
          INSERT INTO "${table}" (bot_id, key, value)
          SELECT ${bot_id}, k, v FROM unnest($1::text[], $2::text[]) AS given (k, v) WHERE (SELECT yes FROM free)
          ON CONFLICT DO NOTHING
        )
        SELECT yes FROM free`,
        defaults.map(([key]) => key),
        defaults.map(([, value]) => value)
      )) as [[boolean]]
      return is_free
    },

    /** The first rows of several ranges, as of one moment. */
    scanAll: (ranges: ReadonlyArray<Range>): Promise<Array<StoredRow>> =>
      rows<[string, string]>(
        "scan all",
        `SELECT key, value FROM unnest($1::text[], $2::text[], $3::int[]) AS r (a, b, n),
        LATERAL (SELECT key, value FROM ${mine} AND key >= a COLLATE "C" AND key < b COLLATE "C" ORDER BY key LIMIT n) AS found
        ORDER BY key`,
        ranges.map(({ from }) => from),
        ranges.map(({ to }) => to),
        ranges.map(({ limit }) => limit)
      ),

    /** Asks for locks, and gives those that the node now has. For one that is taken, it is next, unless another node is. */
    lock: async (node: string, keys: ReadonlyArray<string>): Promise<Array<string>> => {
      const got = await rows<[string, boolean]>(
        "lock",
        `INSERT INTO ${locks} AS l (bot_id, key, holder) SELECT ${bot_id}, k, $1 FROM unnest($2::text[]) AS k ORDER BY k
        ON CONFLICT (bot_id, key) DO UPDATE SET
          holder = CASE WHEN ${isAlive("l.holder")} THEN l.holder ELSE $1 END,
          next = CASE WHEN l.holder = $1 OR NOT ${isAlive("l.holder")} THEN nullif(l.next, $1) ELSE coalesce(l.next, $1) END
        RETURNING key, holder = $1`,
        node,
        keys
      )
      return got.filter(([, is_mine]) => is_mine).map(([key]) => key)
    },

    /** Passes each lock to the node that is next, or else removes it. */
    unlock: async (node: string, keys: ReadonlyArray<string>): Promise<void> => {
      await rows(
        "unlock",
        `WITH held AS MATERIALIZED (
          SELECT key, next FROM ${locks} WHERE bot_id = ${bot_id} AND key = ANY($2) AND holder = $1 ORDER BY key FOR UPDATE
        ), removed AS (
          DELETE FROM ${locks} WHERE bot_id = ${bot_id} AND key = ANY(ARRAY(SELECT key FROM held WHERE next IS NULL))
        )
        UPDATE ${locks} SET holder = next, next = NULL
        WHERE bot_id = ${bot_id} AND key = ANY(ARRAY(SELECT key FROM held WHERE next IS NOT NULL))`,
        node,
        keys
      )
    },

    /** Removes the locks of nodes that are gone. */
    sweepLocks: async (): Promise<void> => {
      await rows("sweep", `DELETE FROM ${locks} AS l WHERE l.bot_id = ${bot_id} AND NOT ${isAlive("l.holder")}`)
    }
  }
}

/** What a node can ask of its database. */
export interface Statements {
  commit(commit: StoreCommit): Promise<boolean>
  prepare(defaults: ReadonlyArray<StoredRow>): Promise<boolean>
  scanAll(ranges: ReadonlyArray<Range>): Promise<Array<StoredRow>>
  lock(node: string, keys: ReadonlyArray<string>): Promise<Array<string>>
  unlock(node: string, keys: ReadonlyArray<string>): Promise<void>
  sweepLocks(): Promise<void>
}

const serverOf = ({ url, table }: NodeSettings): Server =>
  postgresServer(url, { table }, (session, client, bot_id) => ({
    ...session,
    ...statements(client, table, bot_id),
    // Nodes are kept apart by their fences.
    claim: async () => true
  }))

/** The store as a node's journal uses it. */
export const journalStore = (settings: NodeSettings): Store => serverStore(serverOf(settings), patienceFor(settings))

/** A connection beside the journal's, which heals by itself. */
export class Database {
  readonly #line: Line
  #isClosed = false

  constructor(settings: NodeSettings, bot_id: number) {
    this.#line = new Line(serverOf(settings), bot_id, patienceFor(settings), () => {})
  }

  ask<A>(job: (statements: Statements) => Promise<A>): Promise<A> {
    if (this.#isClosed) return Promise.reject(new Error("PostgreSQL: the store is closed"))
    return this.#line.run((session) => job(session as Session & Statements))
  }

  close(): void {
    this.#isClosed = true
    this.#line.hangUp()
  }
}
