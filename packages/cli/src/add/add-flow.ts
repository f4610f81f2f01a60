import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs"
import { dirname, extname, join } from "node:path"
import { FLOWS_MARK } from "../create/bot-files.ts"
import { refuseExisting, writeNew } from "../create/new-files.ts"
import { CommandError, EXIT } from "../failure.ts"
import { inLine, print } from "../output.ts"
import { type FlowNames, flowSource, namesOf, testSource } from "./flow-files.ts"

const EXTENSIONS = [".ts", ".mts", ".js", ".mjs"]
const USUAL = ["src/bot", "bot"].flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))

const isSource = (path: string): boolean =>
  EXTENSIONS.includes(extname(path)) && statSync(path, { throwIfNoEntry: false })?.isFile() === true

const findBot = (given: string | undefined): string => {
  const found = (given === undefined ? USUAL : [given]).find(isSource)
  if (found !== undefined) return found
  throw new CommandError(
    given === undefined
      ? "There is no src/bot.ts or bot.ts here. Run this in the project's folder, or name the bot's file with --bot."
      : `--bot: "${inLine(given)}" is not a file that ends in one of ${EXTENSIONS.join(", ")}.`,
    EXIT.usage
  )
}

/** A bot with two commands or flows of one name would not start. */
const refuseClash = (bot: string, flows: string, { file, command, variable }: FlowNames): void => {
  const others = statSync(flows, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(flows) : []
  const quote = "[\"'`]"
  const clash = new RegExp(
    `\\b${variable}\\b|\\bcommand\\(\\s*${quote}/?${command.slice(1)}${quote}|\\b(?:flow|form)\\(\\s*${quote}${file}${quote}`
  )
  for (const path of [bot, ...others.map((name) => join(flows, name)).filter(isSource)]) {
    const [found] = clash.exec(readFileSync(path, "utf8")) ?? []
    if (found === undefined) continue
    throw new CommandError(`${inLine(path)} already has ${found.replace(/\(\s*/, " ")}. Pick another name.`)
  }
}

/** The source with the two lines added, or undefined unless it has exactly one mark. */
const joined = (source: string, import_line: string, use_line: string): string | undefined => {
  const lines = source.split(/(?<=\n)/)
  const marks = lines.flatMap((line, index) => (line.trim() === FLOWS_MARK ? [index] : []))
  const [mark] = marks
  if (mark === undefined || marks.length > 1) return undefined
  const last_import = lines
    .slice(0, mark)
    .findLastIndex((line) => /^\uFEFF?(import\b.*|\}) from ["'][^"']+["'];?\s*$/.test(line))
  if (last_import === -1) return undefined
  const end = source.includes("\r\n") ? "\r\n" : "\n"
  const indent = /^[ \t]*/.exec(lines[mark]!)![0]
  return lines
    .toSpliced(mark, 0, indent + use_line + end)
    .toSpliced(last_import + 1, 0, import_line + end)
    .join("")
}

/** Writes a flow and its test into `flows/` beside the bot's file, and joins the flow to the bot. */
export const addFlow = (name: string, given: string | undefined): void => {
  const names = namesOf(name)
  const bot = findBot(given)
  const extension = extname(bot)
  const flows = join(dirname(bot), "flows")
  const files = {
    [`${names.file}${extension}`]: flowSource(names),
    [`${names.file}.test${extension}`]: testSource(names, extension)
  }
  refuseExisting(flows, Object.keys(files), "Pick another name.")
  refuseClash(bot, flows, names)
  writeNew(flows, files)
  for (const file of Object.keys(files)) print(`Wrote ${inLine(join(flows, file))}`)

  const import_line = `import { ${names.variable} } from "./flows/${names.file}${extension}"`
  const use_line = `.use(${names.variable})`
  const bytes = readFileSync(bot)
  const source = bytes.toString()
  // A file in another encoding would be damaged by being written back.
  const edited = bytes.equals(Buffer.from(source)) ? joined(source, import_line, use_line) : undefined
  if (edited === undefined) {
    const where = "Import it there, and use it above any rule that takes all texts"
    return print(`${inLine(bot)} is unchanged. ${where}:\n\n  ${import_line}\n  ${use_line}`)
  }
  writeFileSync(bot, edited)
  print(`Joined it to ${inLine(bot)}. Send ${names.command} to enter it.`)
}
