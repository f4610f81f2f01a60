import type { Store } from "@telefect/bot"
import { ConfigError } from "@telefect/client"
import { botId } from "../bot-id.ts"
import { localPath } from "../local-path.ts"
import { tableOf, type TableOptions } from "../table.ts"
import { openSqlite } from "./connection.ts"
import { sqlite } from "./database.ts"

const ACCEPTS = 'the path or URL of a file, such as "bot.db"'

/** The absolute path of the file that a location names. */
export const sqlitePath = (location: string | URL): string => {
  const text = location instanceof URL ? location.href : location
  const file =
    typeof text === "string" ? text.replace(/^sqlite:\/\/\//i, "file:///").replace(/^sqlite:(\/\/)?/i, "") : text
  if (/^(file:)?:memory:/.test(file)) {
    const message = `path must be ${ACCEPTS}, but it is ":memory:". For a store in memory, use memoryStore from telefect/testing.`
    throw new ConfigError({ key: "path", message })
  }
  return localPath(file, "path", ACCEPTS)
}

/**
 * Keeps everything in a SQLite file, which is created if it is missing. It needs Node 22.13 or later, and no package.
 * `location` is a path, or a `file:` or `sqlite:` URL.
 *
 * ```ts
 * await bot.run({ bot_token, store: sqliteStore("bot.db") })
 * ```
 */
export const sqliteStore = (location: string | URL, options?: TableOptions): Store => {
  sqlite()
  const path = sqlitePath(location)
  const table = tableOf(options)
  return { keeps: "everything", open: (bot_id) => openSqlite(path, table, botId(bot_id)) }
}
