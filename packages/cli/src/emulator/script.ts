// A script reads as the terminal chat prints: `you> /start`, `bot> Welcome`, `you> [A button]`.
import { readFileSync, statSync } from "node:fs"
import { CommandError, EXIT } from "../failure.ts"

/** One step, with the number of its line. */
export type Step = { readonly line: number } & (
  | { readonly type: "say"; readonly who: string; readonly text: string }
  | { readonly type: "expect"; readonly text: string }
  | { readonly type: "match"; readonly pattern: RegExp }
  | { readonly type: "silence" }
)

/** A conversation to play. */
export interface Script {
  readonly file: string
  readonly steps: ReadonlyArray<Step>
}

const MAX_SIZE = 2 ** 20
const STEP = /^(you|ann|bob|cleo|bot)\s*([>~])\s*(.*)$/is

const refused = (message: string): CommandError => new CommandError(message, EXIT.usage)

const decode = (bytes: Uint8Array, file: string): string => {
  const [first, second] = bytes
  const is_little = first === 0xff || (first !== 0 && second === 0)
  const encoding = is_little ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8"
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
    if (!text.includes("\0")) return text
  } catch {
    // A guess at the code page would send other letters than were meant.
  }
  throw refused(`${file} is in neither UTF-8 nor UTF-16. Save it again as UTF-8.`)
}

const stepOf = (who: string, sign: string, text: string, line: number, where: string): Step => {
  if (text === "") throw refused(`${where}: nothing follows ${who}${sign}.`)
  if (who !== "bot") {
    if (sign === ">") return { line, type: "say", who, text }
    throw refused(`${where}: only the bot's lines can be patterns. Write ${who}> instead.`)
  }
  if (sign === ">") return text === "(nothing)" ? { line, type: "silence" } : { line, type: "expect", text }
  try {
    return { line, type: "match", pattern: new RegExp(text.normalize(), "mu") }
  } catch (error) {
    throw refused(`${where}: ${(error as Error).message}. For plain text, write bot> instead.`)
  }
}

/** Reads a script as people save one. Throws a `CommandError` that names the line. */
export const parseScript = (bytes: Uint8Array, file: string): Script => {
  const entries: Array<{ who: string; sign: string; lines: Array<string>; line: number; indent: number }> = []
  for (const [index, raw] of decode(bytes, file)
    .split(/\r*\n|\r/)
    .entries()) {
    const text = raw.replace(/^[\s\u200b]+/, "").trimEnd()
    const indent = raw.trimEnd().length - text.length
    const [, who, sign = "", rest = ""] = STEP.exec(text) ?? []
    const last = entries.at(-1)
    // The terminal chat indents further lines by five, whatever they begin with.
    const is_further = last !== undefined && indent > last.indent + (who === undefined && text[0] !== "#" ? 0 : 4)
    if (text === "" || is_further) last?.lines.push(text)
    else if (who !== undefined) entries.push({ who: who.toLowerCase(), sign, lines: [rest], line: index + 1, indent })
    else if (!text.startsWith("#") && text !== "\x1a") {
      throw refused(`${file}:${index + 1}: begin a line with you>, ann>, bob>, cleo>, bot>, bot~ or #, or indent it.`)
    }
  }
  const steps = entries.map(({ who, sign, lines, line }) =>
    stepOf(who, sign, lines.join("\n").trim(), line, `${file}:${line}`)
  )
  if (steps.every(({ type }) => type === "say")) {
    throw refused(`${file} expects nothing of the bot, so it cannot fail. Add a line such as "bot> Welcome".`)
  }
  if (steps[0]!.type !== "say") {
    throw refused(`${file}:${steps[0]!.line}: a bot cannot speak first. Begin with a line such as "you> /start".`)
  }
  return { file, steps }
}

/** Reads a script's file. */
export const readScript = (file: string): Script => {
  const stats = statSync(file, { throwIfNoEntry: false })
  if (stats === undefined || stats.isDirectory())
    throw refused(`There is no file ${file}. Check the path after --script.`)
  if (stats.size > MAX_SIZE) throw refused(`${file} is over 1 MiB, too large for a script. Split it.`)
  return parseScript(readFileSync(file), file)
}
