import { randomBytes } from "node:crypto"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import type { Store } from "@telefect/bot"
import { describe, expect, it, onTestFinished } from "vitest"
import { memoryStore } from "../../testing/src/memory-store.ts"
import { type Address, storeAt } from "./store-at.ts"

/** An empty store that no other test uses. */
export interface FreshStore {
  readonly store: Store
  /** For `storeAt`, in another process or through a proxy. A store in memory has none. */
  readonly address: Address | undefined
  /** Removes it. Stop the bots that use it first. */
  readonly cleanUp: () => Promise<void>
}

/** A kind of store that keeps everything. */
export interface StoreKind {
  readonly name: "memory" | Address["kind"]
  /** For a server, the variable that holds its URL. */
  readonly variable?: string
  readonly fresh: () => FreshStore
}

const server = (
  kind: Address["kind"],
  variable: string,
  remove: (url: string, name: string) => Promise<void>
): StoreKind => ({
  name: kind,
  variable,
  fresh: () => {
    const address = { kind, url: process.env[variable]!, name: `telefect_test_${randomBytes(8).toString("hex")}` }
    return { store: storeAt(address), address, cleanUp: () => remove(address.url, address.name) }
  }
})

const KINDS: ReadonlyArray<StoreKind> = [
  { name: "memory", fresh: () => ({ store: memoryStore(), address: undefined, cleanUp: async () => {} }) },
  {
    name: "SQLite",
    fresh: () => {
      const folder = mkdtempSync(join(tmpdir(), "telefect-test-"))
      const address = { kind: "SQLite", url: join(folder, "bot.db"), name: "telefect" } as const
      return { store: storeAt(address), address, cleanUp: async () => rmSync(folder, { recursive: true, force: true }) }
    }
  },
  server("PostgreSQL", "POSTGRES_URL", async (url, table) => {
    const client = new (await import("pg")).default.Client(url)
    await client.connect()
    await client.query(`DROP TABLE IF EXISTS ${table}`).finally(() => client.end())
  }),
  server("MySQL", "MYSQL_URL", async (url, table) => {
    const connection = await (await import("mysql2/promise")).createConnection(url)
    await connection.query(`DROP TABLE IF EXISTS ${table}`).finally(() => connection.end())
  }),
  server("Redis", "REDIS_URL", async (url, prefix) => {
    const client = await (await import("redis")).createClient({ url, socket: { reconnectStrategy: false } }).connect()
    try {
      for await (const keys of client.scanIterator({ MATCH: `${prefix}:*`, COUNT: 1000 }))
        if (keys.length > 0) await client.del(keys)
    } finally {
      client.destroy()
    }
  })
]

const isMissing = ({ variable }: StoreKind): boolean => variable !== undefined && !process.env[variable]

/** The servers whose URL is not set. */
export const missingStores: ReadonlyArray<StoreKind> = KINDS.filter(isMissing)

/** A fresh store, which is removed when the running test ends, after whatever the test registers later. */
export const freshStore = (kind: StoreKind): FreshStore => {
  const fresh = kind.fresh()
  onTestFinished(fresh.cleanUp)
  return fresh
}

/** Declares tests once for each store. A server with no URL is skipped, or fails if REQUIRE_STORES is 1. */
export const describeEachStore = (
  declare: (kind: StoreKind) => void,
  applies: (kind: StoreKind) => boolean = () => true
): void => {
  for (const kind of KINDS.filter(applies)) {
    describe(`${kind.name}`, () => {
      if (!isMissing(kind)) return declare(kind)
      it(`needs ${kind.variable}`, ({ skip }) => {
        expect(process.env["REQUIRE_STORES"], `REQUIRE_STORES is 1, but ${kind.variable} is not set`).not.toBe("1")
        skip(`${kind.variable} is not set`)
      })
    })
  }
}
