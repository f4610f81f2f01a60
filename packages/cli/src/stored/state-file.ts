// An export is JSON Lines: a header, a [key, value] pair for each row in order, and a trailer that vouches for them.
import { FORMAT, type StoredRow } from "@telefect/bot/cluster-parts"
import { createHash } from "node:crypto"
import { createReadStream } from "node:fs"
import { CommandError } from "../failure.ts"
import { checkFormat } from "./open.ts"
import { isData, parsed } from "./rows.ts"

const MARK = "telefect state"
const KEY = /^[ -~]{1,512}$/
const MAX_HEADER = 1000
const MAX_VALUE = 4 * 2 ** 20
/** Room for a value in which every character is escaped. */
const MAX_LINE = 2 * MAX_VALUE + 2000

/** The text of an export, in pieces. */
export async function* exportText(bot_id: number, rows: AsyncIterable<StoredRow>): AsyncGenerator<string> {
  yield `${JSON.stringify({ file: MARK, format: FORMAT, bot_id, exported_at: new Date().toISOString() })}\n`
  const hash = createHash("sha256")
  let count = 0
  for await (const row of rows) {
    const line = JSON.stringify(row)
    hash.update(line)
    count++
    yield `${line}\n`
  }
  yield `${JSON.stringify({ rows: count, sha256: hash.digest("hex") })}\n`
}

const refusal = (file: string, fault: string): CommandError =>
  new CommandError(`${file} ${fault}. Nothing was imported. Make a new one with telefect state export.`)

// Not readline, which also breaks at U+2028 and holds a line of any length.
async function* linesOf(file: string): AsyncGenerator<string> {
  let rest = ""
  for await (const chunk of createReadStream(file, { encoding: "utf8", highWaterMark: 2 ** 18 })) {
    const lines = (rest + chunk).split("\n")
    rest = lines.pop()!
    yield* lines
    if (rest.length > MAX_LINE) break
  }
  yield rest
}

/** The id of the bot that a file was exported from. */
export const botOfExport = async (file: string): Promise<number> => {
  let start = ""
  for await (const chunk of createReadStream(file, { encoding: "utf8", end: MAX_HEADER })) start += chunk
  const header = parsed<{ file: string; format: number; bot_id: number }>(start.split("\n", 1)[0]!.trim())
  if (header?.file !== MARK || !Number.isSafeInteger(header.bot_id)) throw refusal(file, "is not an export of a bot")
  checkFormat(`${header.format}`, file)
  return header.bot_id!
}

const isRow = (value: unknown): value is StoredRow => {
  const [key, text] = Array.isArray(value) ? (value as Array<unknown>) : []
  const has_key = typeof key === "string" && KEY.test(key) && isData(key)
  return has_key && typeof text === "string" && text !== "" && text.length <= MAX_VALUE
}

/** A file's rows. Only when they end without an error are they known to be whole. */
export async function* rowsOfExport(file: string): AsyncGenerator<StoredRow> {
  const hash = createHash("sha256")
  let [number, count, last_key] = [0, 0, ""]
  let trailer: { rows?: unknown; sha256?: unknown } | undefined
  for await (const line of linesOf(file)) {
    if (++number === 1 || line.trim() === "") continue
    const value = parsed<object>(line)
    if (trailer === undefined && isRow(value) && value[0] > last_key) {
      hash.update(line.trim())
      count++
      last_key = value[0]
      yield [value[0], value[1]]
    } else if (trailer === undefined && value !== undefined && "sha256" in value) trailer = value
    else throw refusal(file, `is cut off or damaged at line ${number}`)
  }
  if (trailer === undefined) throw refusal(file, "is cut off")
  if (trailer.rows !== count || trailer.sha256 !== hash.digest("hex"))
    throw refusal(file, "has been changed or damaged since it was exported")
}
