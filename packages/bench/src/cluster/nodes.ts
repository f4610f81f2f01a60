import { type ChildProcess, fork } from "node:child_process"
import { once } from "node:events"
import { type AddressInfo, createServer } from "node:net"
import { setTimeout as sleep } from "node:timers/promises"
import type { Answers } from "../bots/harness.ts"
import { botFile } from "../compile.ts"

const SHARDS = 64
/** Only a guard against hangs. */
const PATIENCE = 90_000

const freePort = async (): Promise<number> => {
  const server = createServer()
  await once(server.listen(0, "127.0.0.1"), "listening")
  const { port } = server.address() as AddressInfo
  await once(server.close(), "close")
  return port
}

/** Where the nodes find Telegram and their database. */
export interface Site {
  readonly base_url: string
  readonly bot_token: string
  readonly env: Readonly<Record<string, string>>
}

/** The processes of one bot. Any that ends unasked fails the next wait. */
export class Nodes {
  readonly all: Array<ChildProcess> = []
  readonly #site: Site
  #output = ""
  #failure: string | undefined

  constructor(site: Site) {
    this.#site = site
  }

  /** Starts a node or, without `is_clustered`, a bot on the plain store. */
  async add(is_clustered: boolean = true): Promise<void> {
    const { base_url, bot_token, env } = this.#site
    const child = fork(botFile("cluster", "node"), [base_url, bot_token], {
      env: { NODE_ENV: "production", ...env, ...(is_clustered && { ADDRESS: `127.0.0.1:${await freePort()}` }) },
      stdio: ["ignore", "pipe", "pipe", "ipc"]
    })
    for (const stream of [child.stdout!, child.stderr!]) {
      stream.on("data", (text) => (this.#output = `${this.#output}[${child.pid}] ${text}`.slice(-6000)))
    }
    child.on("exit", (code, signal) => {
      if (this.all.includes(child)) this.#failure ??= `A node ended with ${signal ?? code}.`
    })
    this.all.push(child)
  }

  /** Signals a node, and waits for its end. */
  async end(child: ChildProcess, signal: "SIGKILL" | "SIGTERM"): Promise<void> {
    this.all.splice(this.all.indexOf(child), 1)
    if (child.exitCode !== null || child.signalCode !== null) return
    child.kill(signal)
    const [code] = await once(child, "exit")
    if (signal === "SIGTERM" && code !== 0) this.#failure ??= `A node that was asked to stop ended with ${code}.`
  }

  async endAll(): Promise<void> {
    await Promise.all(this.all.slice().map((child) => this.end(child, "SIGKILL")))
  }

  async until(what: string, condition: () => boolean | Promise<boolean>): Promise<void> {
    for (const since = performance.now(); !(await condition()); await sleep(50)) {
      if (performance.now() - since > PATIENCE) this.#failure ??= `Waited in vain until ${what}.`
      if (this.#failure !== undefined) throw new Error(`${this.#failure}\n${this.#output}`)
    }
  }

  /** Waits until every node has its share, and gives the one that polls. */
  async settled(): Promise<ChildProcess> {
    let leader: ChildProcess | undefined
    await this.until("the shards are shared out", async () => {
      const parts = await Promise.all(this.all.map((child) => this.#ask(child)))
      const shards = parts.map((part) => part?.shards ?? 0)
      leader = this.all[parts.findIndex((part) => part?.is_leader)]
      const is_even = Math.max(...shards) <= Math.ceil(SHARDS / shards.length) + 1 && Math.min(...shards) > 0
      return leader !== undefined && is_even && shards.reduce((sum, each) => sum + each) === SHARDS
    })
    return leader!
  }

  /** One that is still starting does not answer. */
  async #ask(child: ChildProcess): Promise<Answers["cluster"] | undefined> {
    child.send("cluster", () => {})
    const answered = once(child, "message", { signal: AbortSignal.timeout(500) })
    return (await answered.catch(() => []))[0] as Answers["cluster"] | undefined
  }
}
