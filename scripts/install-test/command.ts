import { execFile } from "node:child_process"
import { delimiter, join } from "node:path"
import { fileURLToPath } from "node:url"

/** The checkout. */
export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url))

/** One of the checkout's own tools. */
export const tool = (name: string): string => join(ROOT, "node_modules", ".bin", name)

// A user has none of the checkout's tools or modules, and they could hide what the package fails to bring along.
const { NODE_PATH: _modules, BOT_TOKEN: _token, BOT_API_URL: _url, PATH = "", ...inherited } = process.env
const USERS_ENV = {
  ...inherited,
  PATH: PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter)
}

/** Where and how a command runs. */
export interface CommandOptions {
  readonly cwd: string
  readonly env?: Readonly<Record<string, string>>
  /** Milliseconds. Only a guard against hangs. */
  readonly timeout?: number
}

/** Runs a command in a user's environment and gives its stdout. Unless it exits 0, rejects with all that it printed. */
export const run = (
  [file, ...args]: readonly [string, ...Array<string>],
  { cwd, env, timeout = 600_000 }: CommandOptions
): Promise<string> =>
  new Promise((resolve, reject) => {
    execFile(file, args, { cwd, env: { ...USERS_ENV, ...env }, timeout, killSignal: "SIGKILL" }, (error, out, err) => {
      if (error === null) return resolve(out.trim())
      reject(new Error(`${[file, ...args].join(" ")} ended with ${error.signal ?? error.code}:\n${out}${err}`))
    })
  })
