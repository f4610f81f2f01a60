import { spawn } from "node:child_process"
import { EventEmitter, once } from "node:events"
import { fileURLToPath } from "node:url"
import type { BotSettings } from "telefect"
import { onTestFailed, onTestFinished } from "vitest"

/** How a process ended. */
export interface Ending {
  readonly code: number | null
  readonly signal: NodeJS.Signals | null
}

/** The ending of a process that had nothing to complain of. */
export const CLEAN: Ending = { code: 0, signal: null }

/** A child process. It does not outlive its test. */
export interface Program {
  readonly pid: number
  /** Its stdout and stderr so far. */
  readonly output: string
  /** Resolves once it has ended and all its output is read. */
  readonly ended: Promise<Ending>
  /** Waits until it has printed a text so many times. Rejects if it ends first. */
  printed(text: string, times?: number): Promise<void>
  /** Waits for something that it is to bring about. Rejects if it ends first. */
  causes(event: Promise<unknown>): Promise<void>
  signal(signal: NodeJS.Signals): void
  /** Gives it all its standard input. */
  endInput(text?: string): void
}

/** Runs a file, named from the repository's root, in this same Node. */
export const runProgram = (path: string, env: Readonly<Record<string, string>> = {}): Program => {
  // A developer's own token must never reach a test, nor send one to Telegram.
  const { BOT_TOKEN: _token, BOT_API_URL: _url, ...inherited } = process.env
  const child = spawn(process.execPath, [path], {
    cwd: fileURLToPath(new URL("../..", import.meta.url)),
    env: { ...inherited, ...env }
  })
  const changes = new EventEmitter()
  let output = ""
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (chunk: string) => {
      output += chunk
      changes.emit("output")
    })
  }
  const ended = new Promise<Ending>((resolve) => child.once("close", (code, signal) => resolve({ code, signal })))
  onTestFailed(() => console.error(`${path} printed:\n${output}`))
  onTestFinished(async () => {
    child.kill("SIGKILL")
    await ended
  })

  const causes = async (event: Promise<unknown>): Promise<void> => {
    const ending = await Promise.race([event.then(() => undefined), ended])
    if (ending !== undefined) throw new Error(`${path} ended too early, with ${ending.signal ?? ending.code}.`)
  }
  return {
    get output() {
      return output
    },
    pid: child.pid!,
    ended,
    causes,
    printed: async (text, times = 1) => {
      while (output.split(text).length <= times) await causes(once(changes, "output"))
    },
    signal: (signal) => void child.kill(signal),
    endInput: (text = "") => void child.stdin.end(text)
  }
}

/** Settings that name their server, so that no bot can fall back on Telegram's. */
export type LoopbackSettings = BotSettings & { readonly base_url: string }

/** Runs a program of `test/bots`, with the settings of each bot in it. */
export const runBot = (name: string, ...settings: [LoopbackSettings, ...Array<LoopbackSettings>]): Program =>
  runProgram(`test/bots/${name}.ts`, { BOT_SETTINGS: JSON.stringify(settings) })
