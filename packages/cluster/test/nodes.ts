import { randomBytes } from "node:crypto"
import { createServer } from "node:net"
import pg from "pg"
import { clusterStore } from "telefect/cluster"
import { startTelegram } from "telefect/testing"
import { describe, expect, it, onTestFinished, vi } from "vitest"

export const url = process.env["POSTGRES_URL"]

/** Declares tests that need PostgreSQL. With no URL they are skipped, or fail if REQUIRE_STORES is 1. */
export const describeCluster = (name, declare) =>
  describe(`${name}`, () => {
    if (url) return declare()
    it("needs POSTGRES_URL", ({ skip }) => {
      expect(process.env["REQUIRE_STORES"]).not.toBe("1")
      skip("POSTGRES_URL is not set")
    })
  })

/** Nodes run on the real clock, since their leases are the database's. The timeout only guards against a hang. */
export const until = (check) => vi.waitFor(check, { timeout: 40_000, interval: 25 })

export const freePort = () =>
  new Promise((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address()
      server.close(() => resolve(port))
    })
  })

/** An emulator, a table, and the way to start nodes on them. All of it is removed when the test ends. */
export const openCluster = async (options = {}) => {
  const table = `cluster_${randomBytes(6).toString("hex")}`
  const telegram = await startTelegram({ timeout: "40 seconds", ...options })
  const client = new pg.Client(url)
  await client.connect()
  const sql = async (text, values = []) => (await client.query(text, values)).rows
  const started = []
  const logs = []
  const note = (line) => void logs.push(line)
  const settings = {
    base_url: telegram.base_url,
    bot_token: telegram.bot_token,
    handle_signals: false,
    logger: { debug: note, info: note, warn: note, error: note }
  }
  onTestFinished(async ({ task }) => {
    if (task.result?.state === "fail") console.log(logs.join("\n"))
    await Promise.all(started.map((node) => node.stop()))
    await telegram.stop()
    for (const { tablename } of await sql("SELECT tablename FROM pg_tables WHERE starts_with(tablename, $1)", [
      table
    ])) {
      await sql(`DROP TABLE "${tablename}"`)
    }
    await client.end()
  })

  const run = async (bot, more) => {
    const running = await bot.run({ ...settings, ...more })
    started.push(running)
    return running
  }
  const start = async (bot, { node = {}, via = url, ...more } = {}) =>
    run(bot, { store: clusterStore(via, { table, address: `127.0.0.1:${await freePort()}`, ...node }), ...more })

  /** Waits until these nodes have shared all the work out among them. */
  const settled = (...nodes) =>
    until(() => {
      const parts = nodes.map((node) => node.health().cluster)
      expect(parts.reduce((sum, { shards }) => sum + shards, 0)).toBe(64)
      expect(Math.max(...parts.map(({ shards }) => shards))).toBeLessThanOrEqual(Math.ceil(64 / nodes.length) + 1)
      expect(parts.filter(({ is_leader }) => is_leader)).toHaveLength(1)
    })

  /** Starts a node for each bot, and gives them with the leader first. */
  const startAll = async (bots, more = () => ({})) => {
    const nodes = await Promise.all(bots.map(async (bot) => start(bot, await more())))
    await settled(...nodes)
    return nodes.toSorted((a, b) => b.health().cluster.is_leader - a.health().cluster.is_leader)
  }

  const keys = async () => (await sql(`SELECT key FROM ${table} ORDER BY key`)).map(({ key }) => key)
  return { table, telegram, logs, sql, keys, settings, run, start, startAll, settled }
}

export const texts = (user) => user.messages().map(({ text }) => text)
