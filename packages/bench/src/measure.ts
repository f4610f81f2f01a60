import { fork } from "node:child_process"
import { once } from "node:events"
import type { Usage } from "./bots/harness.ts"
import { botFile } from "./compile.ts"
import type { Contender } from "./contenders.ts"
import type { Scenario } from "./scenarios/scenario.ts"
import { BOT_TOKEN, StandIn } from "./server/stand-in.ts"

/** How many updates a run has. */
export interface Size {
  readonly warm_up: number
  readonly updates: number
}

/** What one run of one bot came to. */
export interface Sample {
  readonly cpu_us_per_update: number
  readonly updates_per_second: number
  readonly peak_rss_mb: number
  readonly first_reply_ms: number
  readonly connections: number
}

/** Only a guard against hangs. */
const DEADLINE = 180_000

/** Runs a bot in a process of its own. Rejects unless every update got its reply, and nothing else was sent. */
export const measure = async (scenario: Scenario, contender: Contender, size: Size): Promise<Sample> => {
  const server = new StandIn()
  const base_url = await server.listen()
  let next = 0
  const play = (count: number): Promise<number> =>
    server.play(Array.from({ length: count }, () => scenario.exchange(next++)))

  const firstReply = play(1)
  // No inherited variable may switch on a library's debug output, or send its requests to a proxy.
  const bot = fork(botFile(scenario.name, contender.id), [base_url, BOT_TOKEN], {
    env: { NODE_ENV: "production" },
    stdio: ["ignore", "ignore", "inherit", "ipc"],
    timeout: DEADLINE,
    killSignal: "SIGKILL"
  })
  const exited = once(bot, "exit")
  const failure = Promise.race([
    server.mistake,
    exited.then(([code, signal]) => `It ended (${signal ?? code}) with ${server.owed} updates unanswered.`)
  ])
  const usage = async (): Promise<Usage> => {
    bot.send("usage")
    return (await once(bot, "message"))[0] as Usage
  }

  const run = async (): Promise<Sample> => {
    const first_reply_ms = await firstReply
    await play(size.warm_up)
    const before = await usage()
    const ms = await play(size.updates)
    const after = await usage()
    return {
      cpu_us_per_update: (after.cpu_us - before.cpu_us) / size.updates,
      updates_per_second: size.updates / (ms / 1000),
      peak_rss_mb: after.peak_rss_mb,
      first_reply_ms,
      connections: server.connections
    }
  }

  try {
    return await Promise.race([
      run(),
      failure.then((reason) => Promise.reject(new Error(`${contender.name}, ${scenario.name}: ${String(reason)}`)))
    ])
  } finally {
    bot.kill("SIGKILL")
    await exited
    server.close()
  }
}
