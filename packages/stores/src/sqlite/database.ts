import type { DatabaseSync } from "node:sqlite"
import { builtin } from "../builtin.ts"

const SQLITE_BUSY = 5
const SQLITE_CORRUPT = 11

const codeOf = (error: unknown): number => ((error as { errcode?: number }).errcode ?? 0) & 0xff

/** Node's SQLite, or an error that says which Node has it. */
export const sqlite = (): typeof import("node:sqlite") =>
  builtin("node:sqlite", "sqliteStore needs Node 22.13 or later")

/** Whether an error means that another connection has the lock. */
export const isBusy = (error: unknown): boolean => codeOf(error) === SQLITE_BUSY

/** An error as it is, unless it means that the file is damaged: then it says so to the engine, and names the repair. */
export const explained = (error: unknown, path: string): unknown => {
  if (codeOf(error) !== SQLITE_CORRUPT) return error
  const message = `The SQLite file ${path} is damaged (${(error as Error).message}). Stop the bot, and restore a backup or save what is left with: sqlite3 "${path}" .recover | sqlite3 repaired.db. Then start on that file, and retry the dead letters`
  return Object.assign(new Error(message, { cause: error }), { damaged: true })
}

/** Opens a database, which only its owner can read if it is new. SQLite gives its side files the same permissions. */
export const openDatabase = (path: string): DatabaseSync => {
  const fs = builtin("node:fs")
  fs.mkdirSync(builtin("node:path").dirname(path), { recursive: true, mode: 0o700 })
  try {
    // Never opens a file that exists: closing it would drop every lock that this process has on it.
    fs.closeSync(fs.openSync(path, "wx", 0o600))
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error
  }
  return new (sqlite().DatabaseSync)(path)
}

/** Takes the operating system's lock on a file that stays empty, until the result is closed or the process ends. */
export const tryLock = (path: string): DatabaseSync | undefined => {
  const lock = openDatabase(path)
  try {
    lock.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE")
    return lock
  } catch (error) {
    lock.close()
    if (isBusy(error)) return undefined
    throw error
  }
}
