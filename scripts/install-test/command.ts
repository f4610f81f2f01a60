import { execFile, spawn } from "node:child_process"
import { once } from "node:events"
import { type AddressInfo, createServer } from "node:net"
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
  // No update checks, telemetry or crash reports.
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  npm_config_update_notifier: "false",
  npm_config_prefer_offline: "true",
  PATH: PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter)
}

export const NPM_INSTALL = ["npm", "install", "--no-audit", "--no-fund"] as const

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

/** A command that goes on running. */
export interface Session {
  type(line: string): void
  printed(): string
  /** Waits for this in what it prints after the last match. Rejects with all that it printed if it ends first. */
  sees(pattern: RegExp): Promise<string>
}

/** Runs a command in a user's environment for as long as `use` takes, then stops it as Ctrl-C would. */
export const during = async (
  [file, ...args]: readonly [string, ...Array<string>],
  { cwd, env, timeout = 120_000 }: CommandOptions,
  use: (session: Session) => Promise<void>
): Promise<void> => {
  // In a group of its own, so that a signal reaches what npm starts too.
  const child = spawn(file, args, { cwd, env: { ...USERS_ENV, ...env }, detached: true })
  let [printed, read, has_ended] = ["", 0, false]
  let wake: (() => void) | undefined
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      printed += text
      wake?.()
    })
  }
  const ended = once(child, "close").then(() => {
    has_ended = true
    wake?.()
  })
  const signal = (name: NodeJS.Signals): void => void (has_ended || process.kill(-child.pid!, name))
  const guard = setTimeout(signal, timeout, "SIGKILL")
  const sees = async (pattern: RegExp): Promise<string> => {
    for (;;) {
      const found = pattern.exec(printed.slice(read))
      if (found !== null) {
        read += found.index + found[0].length
        return found[0]
      }
      if (has_ended) throw new Error(`It ended without printing ${pattern}.`)
      await new Promise<void>((resolve) => (wake = resolve))
    }
  }
  try {
    await use({ type: (line) => void child.stdin.write(`${line}\n`), printed: () => printed, sees })
  } catch (cause) {
    throw new Error(`${[file, ...args].join(" ")} printed:\n${printed}`, { cause })
  } finally {
    signal("SIGINT")
    await ended
    clearTimeout(guard)
  }
}

export const freePort = async (): Promise<number> => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address() as AddressInfo
  await once(server.close(), "close")
  return port
}
