import { spawnSync } from "node:child_process"
import { existsSync, readFileSync } from "node:fs"
import { relative } from "node:path"
import { pathToFileURL } from "node:url"
import { CommandError } from "../failure.ts"
import { compile } from "./compile.ts"

/** A bot file could not be loaded. */
export class LoadError extends CommandError {
  /** The files that it had imported, or looked for, by then. */
  readonly files: ReadonlyArray<string>

  constructor(message: string, files: ReadonlyArray<string>) {
    super(message)
    this.files = files
  }
}

interface Place {
  readonly path: string
  readonly line: number
}

/** A path as the user would type it. */
export const shortPath = (path: string): string => {
  const near = relative(process.cwd(), path)
  return near.startsWith("..") ? path : near
}

/** The innermost frame in one of the bot's own files. */
const inStack = (stack: string, files: ReadonlyArray<string>): Place | undefined => {
  for (const frame of stack.split("\n")) {
    for (const path of files) {
      const after = frame.split(pathToFileURL(path).href)[1] ?? frame.split(path)[1]
      const line = /^(?:\?load=\d+)?:(\d+)/.exec(after ?? "")?.[1]
      if (line !== undefined) return { path, line: Number(line) }
    }
  }
  return undefined
}

/** Node gives no place for a syntax error in an imported file, but its `--check` does. */
const bySyntaxCheck = (files: ReadonlyArray<string>): Place | undefined => {
  for (const path of files.filter((file) => /\.m?[jt]s$/.test(file))) {
    const { stderr } = spawnSync(process.execPath, ["--input-type=module", "--check"], { input: compile(path) })
    const line = /^\[stdin\]:(\d+)/m.exec(String(stderr))?.[1]
    if (line !== undefined) return { path, line: Number(line) }
  }
  return undefined
}

const atImport = (message: string, files: ReadonlyArray<string>): Place | undefined => {
  const [, wanted = "", importer] = /'(.+)' imported from (.+)/.exec(message) ?? []
  const path = files.find((file) => file === importer)
  if (path === undefined) return undefined
  const name = wanted.split(/[\\/]/).at(-1)!
  const lines = readFileSync(path, "utf8").split("\n")
  const index = lines.findIndex((text) => /\b(?:from|import)\b/.test(text) && text.includes(name))
  return index < 0 ? undefined : { path, line: index + 1 }
}

const locate = (error: Error, files: ReadonlyArray<string>): Place | undefined => {
  try {
    const present = files.filter((file) => existsSync(file))
    const place = inStack(error.stack ?? "", present) ?? atImport(error.message, present)
    return place ?? (error.name === "SyntaxError" ? bySyntaxCheck(present) : undefined)
  } catch {
    // A file changed meanwhile. The message is still worth showing.
    return undefined
  }
}

/** Words what a bot's files threw, with the file and the line. The first of `files` is the bot file. */
export const loadError = (thrown: unknown, files: ReadonlyArray<string>): LoadError => {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown))
  const place = locate(error, files)
  const fix = error.message.startsWith("Cannot find package") ? "\nInstall it, as with `npm install`." : ""
  const what = `${error.name === "Error" ? "" : `${error.name}: `}${error.message.replace(/\?load=\d+/g, "")}${fix}`
  if (place === undefined) return new LoadError(`${shortPath(files[0]!)}: ${what}`, files)
  const text = readFileSync(place.path, "utf8").split("\n")[place.line - 1]?.trim().slice(0, 160) ?? ""
  return new LoadError(`${shortPath(place.path)}:${place.line}: ${what}\n  ${place.line} | ${text}`, files)
}
