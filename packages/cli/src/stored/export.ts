import { randomId, SINGLE, type StoredRow } from "@telefect/bot/cluster-parts"
import { createWriteStream, existsSync } from "node:fs"
import { rename, rm } from "node:fs/promises"
import { pipeline } from "node:stream/promises"
import { CommandError } from "../failure.ts"
import { type Target, withRows } from "./open.ts"
import { EVERYTHING, holdStill, isData, rowsIn } from "./rows.ts"
import { exportText } from "./state-file.ts"

const RUNNING =
  "The bot is running, so its rows would not be of one moment. Stop it first, or add --live for a copy that may miss or repeat the work in progress."

/** Writes a bot's rows to a new file, which appears only when it is whole. Gives their number. */
export const exportRows = (
  target: Target,
  file: string,
  is_live: boolean,
  onRow: (done: number) => void
): Promise<number> =>
  withRows(target, async (rows) => {
    if (existsSync(file)) throw new CommandError(`${file} exists already. Choose another name, or remove it.`)
    if (!is_live && !(await holdStill(rows))) throw new CommandError(RUNNING)
    const owner = await rows.get(SINGLE.owner)
    let count = 0
    async function* data(): AsyncGenerator<StoredRow> {
      for await (const row of rowsIn(rows, EVERYTHING)) {
        if (!isData(row[0])) continue
        yield row
        onRow(++count)
      }
    }
    const partial = `${file}.${randomId().slice(0, 6)}.part`
    try {
      await pipeline(
        exportText(target.bot_id, data()),
        createWriteStream(partial, { flags: "wx", mode: 0o600, flush: true })
      )
      // The claim goes with the connection, which may have been cut and made anew.
      if (!is_live && !((await rows.claim()) && (await rows.get(SINGLE.owner)) === owner))
        throw new CommandError(RUNNING)
      await rename(partial, file)
      return count
    } catch (error) {
      await rm(partial, { force: true })
      const { syscall, message } = error as NodeJS.ErrnoException
      throw syscall === undefined ? error : new CommandError(`Cannot write ${file}: ${message}`)
    }
  })
