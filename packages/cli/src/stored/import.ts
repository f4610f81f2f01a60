import type { StoreConnection, StoreEntry } from "@telefect/bot"
import { FORMAT, IMPORTING, PREFIX, randomId, SINGLE, type StoredRow } from "@telefect/bot/cluster-parts"
import { CommandError } from "../failure.ts"
import { storeAt } from "../settings/store-url.ts"
import { checkFormat, connected, type Target } from "./open.ts"
import { EVERYTHING, holdStill, isData, rowsIn } from "./rows.ts"
import { rowsOfExport } from "./state-file.ts"

const BATCH_ROWS = 500
const BATCH_SIZE = 2 ** 20
const OF_THE_INBOX = [PREFIX.inbox, PREFIX.mail, PREFIX.dead_letter, PREFIX.undelivered]

type Write = (writes: ReadonlyArray<StoreEntry>) => Promise<void>

const inBatches = async (entries: AsyncIterable<StoreEntry>, write: Write): Promise<void> => {
  let batch: Array<StoreEntry> = []
  let size = 0
  for await (const entry of entries) {
    size += entry[1]?.length ?? 0
    if (batch.push(entry) < BATCH_ROWS && size < BATCH_SIZE) continue
    await write(batch)
    batch = []
    size = 0
  }
  if (batch.length > 0) await write(batch)
}

async function* deletions(rows: StoreConnection): AsyncGenerator<StoreEntry> {
  for await (const [key] of rowsIn(rows, EVERYTHING)) if (key !== SINGLE.format) yield [key, undefined]
}

/**
 * Fills a store that holds nothing for this bot. Until the last commit its format is a mark that no bot starts on, so an
 * import that is killed leaves nothing in use, and the next one clears what it left.
 */
export const fill = async (rows: StoreConnection, shown: string, source: AsyncIterable<StoredRow>): Promise<void> => {
  const in_use = new CommandError(`The bot, or another import, is running on ${shown}. Stop it first.`)
  if (!(await holdStill(rows))) throw in_use
  const before = await rows.get(SINGLE.format)
  if (!before?.startsWith(IMPORTING)) {
    if (before !== undefined) checkFormat(before, shown)
    for await (const [key] of rowsIn(rows, EVERYTHING)) {
      if (!isData(key)) continue
      throw new CommandError(
        `${shown} holds this bot's state already, and was left untouched. Import into a new file, database or ?table=name.`
      )
    }
  }
  const mark = `${IMPORTING} ${randomId()}"`
  const writeIf = async (format: string | undefined, writes: ReadonlyArray<StoreEntry>): Promise<void> => {
    if (!(await rows.commit({ expect: [[SINGLE.format, format]], writes }))) throw in_use
  }
  const write: Write = (writes) => writeIf(mark, writes)
  await writeIf(before, [[SINGLE.format, mark]])
  try {
    await inBatches(deletions(rows), write)
    await inBatches(source, write)
  } catch (error) {
    // If the store is what failed, the mark stays.
    await inBatches(deletions(rows), write)
      .then(() => write([[SINGLE.format, undefined]]))
      .catch(() => undefined)
    throw error
  }
  await write([[SINGLE.format, `${FORMAT}`]])
}

/** Checks a whole file before the store is touched, and then imports it. Gives the number of rows. */
export const importRows = async (
  target: Target,
  file: string,
  onRow: (stage: "checked" | "imported", done: number) => void
): Promise<number> => {
  const { place } = target
  let count = 0
  async function* read(stage: "checked" | "imported"): AsyncGenerator<StoredRow> {
    count = 0
    for await (const row of rowsOfExport(file)) {
      yield row
      onRow(stage, ++count)
    }
  }
  for await (const [key] of read("checked")) {
    if (place.kind !== "files" || !OF_THE_INBOX.some((prefix) => key.startsWith(prefix))) continue
    throw new CommandError(
      `${file} holds unfinished work, dead letters or undelivered replies, which a folder of files cannot keep. Choose another store, or empty the inbox and export again.`
    )
  }
  await connected(
    target,
    () => storeAt(place),
    (rows) => fill(rows, place.shown, read("imported"))
  )
  return count
}
