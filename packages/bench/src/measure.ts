import { setTimeout as sleep } from "node:timers/promises"
import { BotProcess, inFreshFolder, type Launch } from "./bot-process.ts"
import type { Contender } from "./contenders.ts"
import type { Scenario } from "./scenarios/scenario.ts"
import { Nginx } from "./server/nginx.ts"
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
  readonly connections: number
}

/** What differs from a bot of the scenario's own folder, with no delay. */
export interface Setting extends Partial<Pick<Launch, "benchmark" | "env">> {
  readonly round_trip?: number
  /** Puts nginx in front of the server. */
  readonly tls?: boolean
}

/** A bot that has given its first reply. */
interface Started {
  readonly bot: BotProcess
  readonly server: StandIn
  readonly first_reply_ms: number
  /** Queues so many messages at once, and gives the milliseconds until the last reply. */
  readonly play: (count: number) => Promise<number>
}

/** Between a poll's arrival and a lone update. It outlasts a store's deferred write, so the bot is at rest. */
const REST = 7

/** Runs a bot in a process of its own. Rejects unless every update got its reply, and nothing else was sent. */
const withBot = <A>(
  scenario: Scenario,
  { id }: Contender,
  { round_trip, tls, benchmark = scenario.name, env }: Setting,
  use: (started: Started) => Promise<A>
): Promise<A> =>
  inFreshFolder(async (folder) => {
    const server = new StandIn(round_trip)
    let next = 0
    const play = (count: number): Promise<number> =>
      server.play(Array.from({ length: count }, () => scenario.exchange(next++)))
    const firstReply = play(1)
    const bot = await BotProcess.start(tls ? new Nginx(server, folder) : server, { benchmark, id, folder, env })
    try {
      const first_reply_ms = await bot.causes(firstReply)
      return await use({ bot, server, first_reply_ms, play: (count) => bot.causes(play(count)) })
    } finally {
      await bot.kill()
    }
  })

/** What a bot spends on a backlog. */
export const measure = (scenario: Scenario, contender: Contender, size: Size, setting: Setting = {}): Promise<Sample> =>
  withBot(scenario, contender, setting, async ({ bot, server, play }) => {
    await play(size.warm_up)
    const before = await bot.ask("usage")
    const ms = await play(size.updates)
    const after = await bot.ask("usage")
    return {
      cpu_us_per_update: (after.cpu_us - before.cpu_us) / size.updates,
      updates_per_second: size.updates / (ms / 1000),
      peak_rss_mb: after.peak_rss_mb,
      connections: server.connections
    }
  })

/** The milliseconds from the start of a bot's process to its first reply. */
export const measureStart = (scenario: Scenario, contender: Contender): Promise<number> =>
  withBot(scenario, contender, {}, async ({ first_reply_ms }) => first_reply_ms)

/** The milliseconds that each update waits for its reply, when they come one by one to a bot that is at rest. */
export const measureLone = (scenario: Scenario, contender: Contender, size: Size): Promise<Array<number>> =>
  withBot(scenario, contender, {}, async ({ bot, server, play }) => {
    const polled = (): Promise<void> => bot.causes(server.until(() => server.isPolled))
    for (let count = 0; count < size.warm_up; count++) await polled().then(() => play(1))
    const waits: Array<number> = []
    while (waits.length < size.updates) {
      await polled()
      await sleep(REST)
      waits.push(await play(1))
    }
    return waits
  })
