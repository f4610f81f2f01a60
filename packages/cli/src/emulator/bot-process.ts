import { spawn } from "node:child_process"
import { createInterface } from "node:readline"
import { setTimeout } from "node:timers/promises"
import { tell } from "../output.ts"

/** A bot that the command has started. */
export interface BotProcess {
  /** Says how it ended, and whether that was well. */
  readonly ended: Promise<{ readonly is_fine: boolean; readonly text: string }>
  stop(): Promise<void>
}

/** How long it gets to stop before it is killed, in milliseconds. */
const PATIENCE = 3000

/** Starts a bot's command, with no shell. What it prints goes to stderr. */
export const startBot = ([name, ...args]: ReadonlyArray<string>, variables: Record<string, string>): BotProcess => {
  // In a group of its own, so that what a launcher such as npm starts is stopped too.
  const detached = process.platform !== "win32"
  const child = spawn(name!, args, {
    env: { ...process.env, ...variables },
    stdio: ["ignore", "pipe", "pipe"],
    detached
  })
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on("line", (line) => tell(`| ${line}`))
  const ended: BotProcess["ended"] = new Promise((resolve) => {
    child.on("error", ({ message }) => resolve({ is_fine: false, text: `Cannot start ${name} (${message}).` }))
    child.on("close", (code, signal) =>
      resolve({ is_fine: code === 0, text: `The bot's command ended with ${signal ?? `exit code ${code}`}.` })
    )
  })
  const send = (signal: NodeJS.Signals): void => {
    try {
      if (child.pid !== undefined) process.kill(detached ? -child.pid : child.pid, signal)
    } catch {
      // It has ended already.
    }
  }
  const kill = () => send("SIGKILL")
  process.once("exit", kill)
  void ended.then(() => process.off("exit", kill))
  return {
    ended,
    stop: async () => {
      send("SIGTERM")
      if ((await Promise.race([ended, setTimeout(PATIENCE, undefined, { ref: false })])) === undefined) kill()
    }
  }
}
