import { type ChildProcess, fork } from "node:child_process"
import { once } from "node:events"
import { mkdtemp, rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import type { Answers } from "./bots/harness.ts"
import { botFile } from "./compile.ts"
import { BOT_TOKEN } from "./server/api-server.ts"
import type { Endpoint } from "./server/endpoint.ts"

/** Only a guard against hangs. */
const DEADLINE = 180_000
const KEPT_OUTPUT = 4000

/** Which bot to run, and where. */
export interface Launch {
  readonly benchmark: string
  readonly id: string
  /** Its working directory. */
  readonly folder: string
  readonly env?: Readonly<Record<string, string>> | undefined
  /** The milliseconds after which it counts as hung. */
  readonly deadline?: number | undefined
}

/** Lends out an empty temporary folder. */
export const inFreshFolder = async <A>(use: (folder: string) => Promise<A>): Promise<A> => {
  const folder = await mkdtemp(join(tmpdir(), "telefect-bench-"))
  try {
    return await use(folder)
  } finally {
    await rm(folder, { recursive: true })
  }
}

/** A bot in a process of its own, with a port of the server's to itself: nothing that it sent can arrive after its end. */
export class BotProcess {
  readonly #server: Endpoint
  readonly #child: ChildProcess
  readonly #ended: Promise<unknown>
  readonly #failure: Promise<string>
  #output = ""

  static async start(server: Endpoint, launch: Launch): Promise<BotProcess> {
    return new BotProcess(server, await server.listen(), launch)
  }

  private constructor(server: Endpoint, base_url: string, { benchmark, id, folder, env, deadline = DEADLINE }: Launch) {
    this.#server = server
    this.#child = fork(botFile(benchmark, id), [base_url, BOT_TOKEN], {
      cwd: folder,
      // No inherited variable may switch on a library's debug output, or send its requests to a proxy.
      env: { NODE_ENV: "production", ...server.env, ...env },
      stdio: ["ignore", "pipe", "pipe", "ipc"],
      timeout: deadline,
      killSignal: "SIGKILL"
    })
    for (const stream of [this.#child.stdout!, this.#child.stderr!]) {
      stream
        .setEncoding("utf8")
        .on("data", (text: string) => (this.#output = (this.#output + text).slice(-KEPT_OUTPUT)))
    }
    this.#ended = once(this.#child, "close").then(([code, signal]) =>
      this.#child.killed ? `It was still at work after ${deadline / 1000} s.` : `It ended with ${signal ?? code}.`
    )
    this.#failure = Promise.race([server.mistake, this.#ended]).then(
      (reason) => `${benchmark}, ${id}: ${String(reason)}\n${this.#output}`
    )
  }

  /** Waits for something that the bot is to bring about. Rejects if it ends, or makes a mistake, first. */
  causes<A>(event: Promise<A>): Promise<A> {
    return Promise.race([this.#failure.then((message) => Promise.reject(new Error(message))), event])
  }

  async ask<Question extends keyof Answers>(question: Question): Promise<Answers[Question]> {
    this.#child.send(question, () => {})
    return (await this.causes(once(this.#child, "message")))[0] as Answers[Question]
  }

  /** Sends SIGKILL, and closes its port once it is gone. */
  async kill(): Promise<void> {
    this.#child.kill("SIGKILL")
    await this.#ended
    await this.#server.close()
  }
}
