import type { Store, StoreConnection } from "@telefect/bot"
import { SortedKeys } from "@telefect/bot/sorted-keys"
import { botId } from "../bot-id.ts"
import { builtin } from "../builtin.ts"
import { localPath } from "../local-path.ts"
import { claimFolder, type Release } from "./folder-claim.ts"
import { mapSome } from "./map-some.ts"
import { RowFiles } from "./row-files.ts"
import { inStages } from "./write-order.ts"

const connect = async (folder: string): Promise<StoreConnection> => {
  await builtin("node:fs").promises.mkdir(folder, { recursive: true, mode: 0o700 })
  const files = new RowFiles(folder)
  let release: Release | undefined
  let is_closed = false
  /** Read at the first scan, and kept up to date from then on. */
  let index: SortedKeys | undefined
  let latest: Promise<unknown> = Promise.resolve()

  const inTurn = <A>(work: () => Promise<A>): Promise<A> => {
    if (is_closed) return Promise.reject(new Error("The store is closed."))
    const result = latest.then(work)
    latest = result.catch(() => undefined)
    return result
  }

  const readIndex = async (): Promise<SortedKeys> => {
    const keys = new SortedKeys()
    for (const key of await files.keys()) keys.add(key)
    return keys
  }

  const write = async (key: string, value: string | undefined): Promise<void> => {
    await files.write(key, value)
    const was_there = index?.range(key, `${key} `, 1).length === 1
    if (value === undefined && was_there) index?.delete(key)
    if (value !== undefined && !was_there) index?.add(key)
  }

  return {
    get: (key) => files.read(key),
    scan: ({ from, to, limit }) =>
      inTurn(async () => {
        const keys = (index ??= await readIndex())
        for (;;) {
          const rows = await mapSome(keys.range(from, to, limit), async (key) => [key, await files.read(key)] as const)
          if (rows.every((row): row is readonly [string, string] => row[1] !== undefined)) return rows
          // Somebody has deleted files by hand.
          for (const [key, value] of rows) if (value === undefined) keys.delete(key)
        }
      }),
    commit: ({ writes }) =>
      inTurn(async () => {
        for (const stage of inStages(writes)) {
          await mapSome(stage, ([key, value]) => write(key, value))
          await files.flush()
        }
        return true
      }),
    claim: () =>
      inTurn(async () => {
        if (release !== undefined) return true
        release = await claimFolder(folder)
        if (release === undefined) return false
        index = undefined
        await files.sweep()
        return true
      }),
    close: async () => {
      if (is_closed) return
      const closing = inTurn(async () => release?.())
      is_closed = true
      await closing
    }
  }
}

/**
 * Keeps state in a folder, which is created if it is missing, with one file for each row. Updates are not saved, so a
 * crash repeats those that were unconfirmed, with their changes.
 *
 * ```ts
 * await bot.run({ bot_token, store: fileStore("state") })
 * ```
 */
export const fileStore = (folder: string | URL): Store => {
  const path = localPath(folder, "folder", 'the path or URL of a folder, such as "state"')
  return { keeps: "state", open: async (bot_id) => connect(builtin("node:path").join(path, `${botId(bot_id)}`)) }
}
