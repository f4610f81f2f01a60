import { BotProcess, inFreshFolder } from "./bot-process.ts"
import type { Contender } from "./contenders.ts"
import type { Scenario } from "./scenarios/scenario.ts"
import { StandIn } from "./server/stand-in.ts"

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

/** Runs a bot in a process of its own. Rejects unless every update got its reply, and nothing else was sent. */
export const measure = (scenario: Scenario, contender: Contender, size: Size): Promise<Sample> =>
  inFreshFolder(async (folder) => {
    const server = new StandIn()
    let next = 0
    const play = (count: number): Promise<number> =>
      server.play(Array.from({ length: count }, () => scenario.exchange(next++)))

    const firstReply = play(1)
    const bot = await BotProcess.start(server, { benchmark: scenario.name, id: contender.id, folder })
    try {
      const first_reply_ms = await bot.causes(firstReply)
      await bot.causes(play(size.warm_up))
      const before = await bot.ask("usage")
      const ms = await bot.causes(play(size.updates))
      const after = await bot.ask("usage")
      return {
        cpu_us_per_update: (after.cpu_us - before.cpu_us) / size.updates,
        updates_per_second: size.updates / (ms / 1000),
        peak_rss_mb: after.peak_rss_mb,
        first_reply_ms,
        connections: server.connections
      }
    } finally {
      await bot.kill()
    }
  })
