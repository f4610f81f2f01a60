import { statSync } from "node:fs"
import { CommandError, EXIT } from "../failure.ts"
import { print, printJson } from "../output.ts"
import { chatStateOf, type SessionValue } from "../stored/chat-state.ts"
import { exportRows } from "../stored/export.ts"
import { importRows } from "../stored/import.ts"
import { readPlace, readTarget, type StoredOptions, withRows } from "../stored/open.ts"
import { botOfExport } from "../stored/state-file.ts"
import { counted, printTable, progress, timeOf } from "./lines.ts"

const addressOf = ({ address }: SessionValue): string =>
  Object.entries(address)
    .map(([field, value]) => `${field}=${value}`)
    .join(" ")

export const showChat = async (id: string, options: StoredOptions): Promise<void> => {
  if (!/^-?\d{1,16}$/.test(id))
    throw new CommandError("A chat's id is a whole number, such as 1001 or -1001234567890.", EXIT.usage)
  const state = await withRows(readTarget(options), (rows) => chatStateOf(rows, Number(id), Date.now()))
  if (options.json) return printJson(state)
  const lines = [
    ...state.sessions.map((value) => [
      `Session ${value.name}`,
      addressOf(value),
      value.text === undefined ? JSON.stringify(value.data) : `damaged: ${JSON.stringify(value.text)}`
    ]),
    ...state.timers.map(({ at, event, outbox }) => [
      `Timer ${event?.name ?? outbox?.[0]?.method}`,
      timeOf(at),
      JSON.stringify(event?.data ?? outbox?.[0]?.params ?? null)
    ]),
    ...(state.waiting > 0 ? [["Waiting", state.waiting]] : [])
  ]
  if (lines.length === 0) return print(`Nothing is stored for the chat ${id}.`)
  printTable(lines)
}

export const exportState = async (
  file: string,
  options: StoredOptions & { readonly live?: boolean }
): Promise<void> => {
  if (file === "-") throw new CommandError("Name a file to export to, such as state.jsonl.", EXIT.usage)
  const target = readTarget(options)
  const rows = await exportRows(target, file, options.live === true, progress("Exported"))
  if (options.json) return printJson({ bot_id: target.bot_id, store: target.place.shown, file, rows })
  print(`Exported ${counted(rows, "row")} of the bot ${target.bot_id} from ${target.place.shown} to ${file}.`)
}

export const importState = async (file: string, options: StoredOptions): Promise<void> => {
  const { place, bot_id: expected } = readPlace(options)
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new CommandError(`There is no file ${file}. Name one that telefect state export wrote.`)
  const bot_id = await botOfExport(file)
  if (expected !== undefined && expected !== bot_id) {
    throw new CommandError(
      `${file} is from the bot ${bot_id}, not ${expected}. Nothing was imported. Use that bot's token, or --bot-id ${bot_id}.`
    )
  }
  const tellers = { checked: progress("Checked"), imported: progress("Imported") }
  const rows = await importRows({ place, bot_id }, file, (stage, done) => tellers[stage](done))
  if (options.json) return printJson({ bot_id, store: place.shown, file, rows })
  print(`Imported ${counted(rows, "row")} of the bot ${bot_id} into ${place.shown}.`)
}
