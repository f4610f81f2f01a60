import { existsSync } from "node:fs"
import { basename, join, relative, resolve } from "node:path"
import { CommandError, EXIT } from "../failure.ts"
import { inLine, print, tell } from "../output.ts"
import type { Template } from "./bot-files.ts"
import { refuseExisting, writeNew } from "./new-files.ts"
import { isRecent, machinesNode, npm } from "./npm.ts"
import { nameFor, projectFiles } from "./project-files.ts"
import { ownPackage, sourceOf, VENDORED } from "./source.ts"

/** The options of `telefect create`. */
export interface CreateOptions {
  readonly template: Template
  readonly from?: string
  readonly install: boolean
}

/** A path as one word of a shell's command. */
const quoted = (path: string): string => {
  const word = path.startsWith("-") ? `./${path}` : path
  if (/^[\p{L}\p{N}_./-]+$/u.test(word)) return word
  return process.platform === "win32" ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`
}

const folderOf = (dir: string): string => {
  if (dir.trim() === "" || /\p{Cc}/u.test(dir)) {
    throw new CommandError(
      "The folder's name is empty or has a control character. Give one such as my-bot.",
      EXIT.usage
    )
  }
  const folder = resolve(dir)
  // In these npm cannot find the project's commands, or Node refuses to load its files.
  const [odd] =
    (process.platform === "win32" ? /;|\\node_modules(?=\\|$)/ : /[:\\]|\/node_modules(?=\/|$)/).exec(folder) ?? []
  if (odd === undefined) return folder
  throw new CommandError(`npm and Node cannot run a project in ${folder}. Pick a path without "${odd}".`, EXIT.usage)
}

const install = async (folder: string, brings_node: boolean): Promise<void> => {
  tell("Running npm install…")
  const args = ["install", "--include=dev", "--no-audit", "--no-fund", "--loglevel=error"]
  if (!(await npm(args, folder, (line) => line !== "" && tell(`  ${line}`)))) {
    throw new CommandError(`The project is written, but npm install failed. Mend the cause, and run it in ${folder}.`)
  }
  if (!existsSync(join(folder, "node_modules/telefect/dist/cli.js"))) {
    throw new CommandError(
      "The project is written, but what npm installed is not a built Telefect. Check --from; a git URL also needs install scripts."
    )
  }
  if (brings_node && !["node", "node.exe"].some((name) => existsSync(join(folder, "node_modules/node/bin", name)))) {
    throw new CommandError(
      `The project is written, but npm skipped the script that fetches Node 24. In ${folder}, run: npm rebuild node --ignore-scripts=false`
    )
  }
}

/** Makes a project. */
export const create = async (dir: string, options: CreateOptions): Promise<void> => {
  const { template, from } = options
  const folder = folderOf(dir)
  const own = ownPackage()
  const source = sourceOf(from, own)
  const node = machinesNode()
  const brings_node = !isRecent(node)
  const files = projectFiles({ name: nameFor(basename(folder)), template, source, brings_node, versions: own.manifest })
  // A repository that was just made on a host often has one.
  if (existsSync(join(folder, "README.md"))) delete files["README.md"]
  const paths = [...Object.keys(files), ...(source.kind === "tarball" ? [VENDORED] : [])]
  refuseExisting(folder, paths, "Pick a new folder.")

  if (from === undefined) tell(`Telefect is not on npm yet, so the project gets a copy of this one, as ${VENDORED}.`)
  if (brings_node) tell(`This machine's Node is ${node}, so the project's scripts get Node 24 from npm.`)
  writeNew(folder, { ...files, ...(source.kind === "tarball" && { [VENDORED]: await source.bytes() }) })
  if (options.install) await install(folder, brings_node)

  const path = relative(".", folder)
  const steps = [
    ...(path === "" ? [] : [`cd ${quoted(path.startsWith("..") ? folder : path)}`]),
    ...(options.install ? [] : ["npm install"]),
    "npm test",
    "npm run dev"
  ]
  print(`Made a project in ${inLine(folder)}. It needs no token yet:\n\n${steps.map((step) => `  ${step}`).join("\n")}`)
}
