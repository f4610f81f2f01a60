import type { DatabaseSync } from "node:sqlite"
import type { StoreEntry } from "@telefect/bot"

/** A statement for this many rows costs less for each than one for a single row. */
const BULK = 20

/** Runs a statement for any number of rows, whose values are given in one flat list. */
const inBulk = (database: DatabaseSync, row: string, sql: (rows: string) => string) => {
  const width = row.split("?").length - 1
  const one = database.prepare(sql(row))
  const many = database.prepare(sql(Array.from({ length: BULK }, () => row).join()))
  return (values: ReadonlyArray<string>): void => {
    for (let at = 0; at < values.length;) {
      const is_bulk = values.length - at >= width * BULK
      ;(is_bulk ? many : one).run(...values.slice(at, (at += is_bulk ? width * BULK : width)))
    }
  }
}

/** Makes one bot's writes, in which no key comes twice. The caller provides the transaction. */
export const writerOf = (
  database: DatabaseSync,
  table: string,
  bot_id: number
): ((writes: ReadonlyArray<StoreEntry>) => void) => {
  const put = inBulk(database, `(${bot_id}, ?, ?)`, (rows) => `INSERT OR REPLACE INTO "${table}" VALUES ${rows}`)
  const remove = inBulk(database, "?", (keys) => `DELETE FROM "${table}" WHERE bot_id = ${bot_id} AND key IN (${keys})`)
  return (writes) => {
    const pairs: Array<string> = []
    const removed: Array<string> = []
    for (const [key, value] of writes) {
      if (value === undefined) removed.push(key)
      else pairs.push(key, value)
    }
    remove(removed)
    put(pairs)
  }
}
