import type { DatabaseSync } from "node:sqlite"
import type { StoreConnection } from "@telefect/bot"
import { builtin } from "../builtin.ts"
import { explained, isBusy, openDatabase, tryLock } from "./database.ts"
import { writerOf } from "./writer.ts"

/** The whole process stands still while SQLite waits for another writer, so this is short. The engine tries again. */
const BUSY_WAIT = 1000
const SET_UP_TRIES = 10

const setUp = (database: DatabaseSync, table: string): void => {
  for (let tries = 1; ; tries++) {
    try {
      // On macOS, only fullfsync reaches the disk.
      return database.exec(`
        PRAGMA busy_timeout = ${BUSY_WAIT};
        PRAGMA journal_mode = WAL;
        PRAGMA synchronous = FULL;
        PRAGMA fullfsync = ON;
        PRAGMA journal_size_limit = ${8 * 2 ** 20};
        CREATE TABLE IF NOT EXISTS "${table}" (
          bot_id INTEGER NOT NULL, key TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (bot_id, key)
        ) WITHOUT ROWID`)
    } catch (error) {
      if (!isBusy(error) || tries === SET_UP_TRIES) throw error
      // Of two processes that turn a new file to WAL at once, one is refused without the usual wait.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10 * tries)
    }
  }
}

const connect = (database: DatabaseSync, path: string, table: string, bot_id: number): StoreConnection => {
  // Every link to the file must lead to the same lock.
  const lock_path = `${builtin("node:fs").realpathSync(path)}-${table}-${bot_id}.lock`
  const explaining =
    <Argument, A>(operation: (argument: Argument) => A) =>
    (argument: Argument): A => {
      try {
        return operation(argument)
      } catch (error) {
        throw explained(error, path)
      }
    }
  const mine = `FROM "${table}" WHERE bot_id = ${bot_id}`
  const select = database.prepare(`SELECT value ${mine} AND key = ?`)
  const range = database.prepare(`SELECT key, value ${mine} AND key >= ? AND key < ? ORDER BY key LIMIT ?`)
  const write = writerOf(database, table, bot_id)
  const begin = database.prepare("BEGIN IMMEDIATE")
  const end = database.prepare("COMMIT")
  const get = (key: string) => select.get(key)?.value as string | undefined
  const rollBack = (): void => {
    try {
      database.exec("ROLLBACK")
    } catch {
      // After some failures, such as a full disk, SQLite has rolled back already.
    }
  }
  let lock: DatabaseSync | undefined
  let is_open = true

  return {
    get: explaining(get),
    scan: explaining(({ from, to, limit }) =>
      range.all(from, to, limit).map((row) => [row.key as string, row.value as string] as const)
    ),
    commit: ({ expect, writes }) => {
      begin.run()
      try {
        if (expect.some(([key, value]) => get(key) !== value)) return (rollBack(), false)
        write(writes)
        end.run()
        return true
      } catch (error) {
        rollBack()
        throw explained(error, path)
      }
    },
    claim: () => is_open && (lock ??= tryLock(lock_path)) !== undefined,
    close: () => {
      if (!is_open) return
      is_open = false
      try {
        database.close()
      } finally {
        lock?.close()
      }
    }
  }
}

/** Opens one bot's rows in a file. */
export const openSqlite = (path: string, table: string, bot_id: number): StoreConnection => {
  let database: DatabaseSync | undefined
  try {
    database = openDatabase(path)
    setUp(database, table)
    return connect(database, path, table, bot_id)
  } catch (cause) {
    database?.close()
    throw new Error(`SQLite cannot use ${path}: ${(explained(cause, path) as Error).message}`, { cause })
  }
}
