import { type ChildProcess, spawn } from "node:child_process"
import { once } from "node:events"
import { createInterface } from "node:readline"

const GRACE = 2000

/** One run of somebody's bot, with whatever it starts in turn. */
export class BotProcess {
  /** What it has printed, and nobody has taken yet. */
  readonly lines: Array<string> = []
  /** How it ended, if it has. */
  ending: string | undefined
  readonly #child: ChildProcess
  readonly #closed: Promise<unknown>
  readonly #kill = (): void => this.#signal("SIGKILL")

  constructor(command: string, env: NodeJS.ProcessEnv) {
    // In a group of its own, so that the shell's children can be ended with it.
    const detached = process.platform !== "win32"
    const child = (this.#child = spawn(command, { shell: true, env, detached, stdio: ["ignore", "pipe", "pipe"] }))
    for (const input of [child.stdout, child.stderr])
      createInterface({ input }).on("line", (line) => this.lines.push(line))
    this.#closed = once(child, "close").then(
      ([code, signal]) => (this.ending = signal === null ? `exit code ${code}` : String(signal)),
      (error: Error) => (this.ending = error.message)
    )
    process.on("exit", this.#kill)
  }

  /** Asks it to stop, as a deploy does, and then makes it. */
  async stop(): Promise<void> {
    this.#signal("SIGTERM")
    const timer = setTimeout(this.#kill, GRACE)
    await this.#closed
    clearTimeout(timer)
    process.off("exit", this.#kill)
  }

  #signal(signal: NodeJS.Signals): void {
    const { pid } = this.#child
    if (pid === undefined || this.ending !== undefined) return
    if (process.platform === "win32") return void spawn("taskkill", ["/pid", String(pid), "/t", "/f"])
    try {
      process.kill(-pid, signal)
    } catch {
      // It has just ended by itself.
    }
  }
}
