import type { Bot, BotConfig, BotInstance, BotSettings, Store } from "@telefect/bot"
import { currentWork, type KnownKeys, type ProgramKey, type SelfContained } from "@telefect/bot/internal"
import { type ClientConfig, TgBotClient, Transport } from "@telefect/client"
import { type EmulatorOptions, makeEmulator } from "@telefect/emulator"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import * as Scheduler from "effect/Scheduler"
import { type BotRun, type BotUnderTest, launchRun, type LoadedBot } from "./bot-run.ts"
import { memoryTransport } from "./memory-transport.ts"
import { type Listen, memoryWebhooks } from "./memory-webhooks.ts"
import { CaughtLaunch, type LoadProgram, withProgram } from "./program.ts"
import { extend, openScene, type Scene } from "./scene.ts"
import { Owner, VirtualClock } from "./virtual-clock.ts"
import { millisOf, VirtualPace } from "./virtual-pace.ts"
import { type TurnRecord, Watch } from "./watch.ts"

/** How to set up the emulator and its clock. */
export interface TestTelegramOptions extends EmulatorOptions {
  /** When the virtual clock starts. Default: the first moment of 2026, UTC. */
  readonly now?: Date | number | undefined
  /** The real time that a handler gets for its own I/O before the virtual clock moves on. Default: 2 seconds. */
  readonly outside_wait?: Duration.Input | undefined
}

/** A line that a bot logged. */
export interface LogLine {
  readonly level: "debug" | "info" | "warn" | "error"
  readonly message: string
}

/** How to restart a bot. */
export interface RestartOptions {
  /** End it as `kill -9` would, instead of letting it drain. */
  readonly crash?: boolean | undefined
  /** The code to come back with, as after a deploy. Default: the same. */
  readonly bot?: BotUnderTest | undefined
  /** For how long it stays down. */
  readonly after?: Duration.Input | undefined
}

/** Bots, an emulator and a virtual clock, with no sockets in between. */
export interface TestChat extends Scene {
  /** The bot that was started last. */
  readonly bot: BotInstance<unknown>
  /** Every turn so far, and which rule answered it. */
  readonly turns: ReadonlyArray<TurnRecord>
  /** All that the bots logged. Nothing is printed. */
  readonly logs: ReadonlyArray<LogLine>
  /** The virtual time, in milliseconds since 1970. */
  readonly now: number
  /** Moves the clock, and lets all that falls due on the way happen. */
  advance(duration: Duration.Input): Promise<void>
  /** Waits until every update is handled and every reply sent, moving the clock as far as that takes. */
  idle(): Promise<void>
  /** A wait on the virtual clock, for a handler or a fake service that is to be slow. */
  sleep(duration: Duration.Input): Promise<void>
  /** Runs an Effect on the virtual clock. */
  run<A, E>(effect: Effect.Effect<A, E>): Promise<A>
  /** The settings that lead to the emulator, for a bot or a client that you start yourself inside `run`. */
  readonly connection: { readonly bot_token: string; readonly base_url: string }
  /** A client of the emulator, on the virtual clock. */
  client(config?: Partial<ClientConfig>): Promise<TgBotClient>
  /** Starts a bot, with the default bot's token unless `settings` has another. */
  start(bot: BotUnderTest, settings?: Partial<BotSettings>): Promise<BotInstance<unknown>>
  /** Stops the bot that was started last, and starts it again with the same settings. */
  restart(options?: RestartOptions): Promise<void>
  /** Stops every bot. Nothing keeps the process alive either way. */
  stop(): Promise<void>
}

// Fibers take turns on the microtask queue, so that one macrotask later all that can happen has happened.
const scheduler = new Scheduler.MixedScheduler("async", (task) => {
  let cancelled = false
  void Promise.resolve().then(() => cancelled || task())
  return () => void (cancelled = true)
})

/** `testBot` with no bot yet: for messages that are waiting when it starts, or for several bots. */
export const testTelegram = (options: TestTelegramOptions = {}): TestChat => {
  const { now = Date.UTC(2026, 0, 1), outside_wait = 2000, ...emulator_options } = options
  const clock = new VirtualClock(Number(now))
  const pace = new VirtualPace(clock, millisOf(outside_wait))
  const timed = Context.make(Clock.Clock, clock).pipe(
    Context.add(Scheduler.Scheduler, scheduler),
    Context.add(Random.Random, Effect.runSync(Random.withSeed(Random.Random, options.seed ?? 0)))
  )
  const webhooks = memoryWebhooks()
  const telegram = Effect.runSyncWith(timed)(makeEmulator({ ...emulator_options, deliver_webhook: webhooks.deliver }))
  const context = Context.add(timed, Transport, memoryTransport(telegram, pace))
  const run = <A, E>(effect: Effect.Effect<A, E>): Promise<A> => Effect.runPromiseWith(context)(effect)
  let courier: unknown
  const startPosting = (): void => void (courier ??= Effect.runForkWith(timed)(telegram.run))
  const listen: Listen = (url, handler) => (startPosting(), webhooks.listen(url, handler))

  const { scene, transcript, explain } = openScene(telegram, pace)
  const connection = { bot_token: telegram.bot.token, base_url: "http://127.0.0.1" }
  const logs: Array<LogLine> = []
  const turns: Array<TurnRecord> = []
  const runs: Array<BotRun & { readonly bot: LoadedBot; readonly settings: Partial<BotSettings> }> = []

  const log = (level: LogLine["level"], message: string): void => {
    logs.push({ level, message })
    if (level === "warn" || level === "error") transcript.note(`${level}: ${message.split("\n", 1)[0]}`)
  }

  telegram.subscribe((event) => {
    if (event.type !== "update_made" || event.update_id === undefined) return
    for (const watch of pace.watches) {
      if (watch.source !== "own" && watch.engine?.bot_id === event.bot_id) watch.unseen = event.update_id
    }
  })

  // The emulator knows a bot by its id alone.
  const isOwed = (id: number): boolean =>
    telegram.pendingUpdates({ bot: { ...telegram.bot, me: { ...telegram.bot.me, id } } }).length > 0

  const latest = (): (typeof runs)[number] => {
    const last = runs.at(-1)
    if (last === undefined) throw new Error("No bot has been started. Call start(bot) first, or use testBot(bot).")
    return last
  }

  const launch = async (bot: LoadedBot, settings: Partial<BotSettings>): Promise<BotInstance<unknown>> => {
    const watch = new Watch(turns, isOwed)
    pace.watches.add(watch)
    const started = await pace.finish(run(launchRun(bot, { ...connection, ...settings }, watch, listen, log)))
    runs.push({ ...started, bot, settings })
    await pace.advance(0)
    return started.instance
  }

  const start = (
    bot: BotUnderTest | LoadedBot,
    settings: Partial<BotSettings> = {},
    earlier?: LoadedBot
  ): Promise<BotInstance<unknown>> => {
    if (typeof bot !== "function") return launch(bot, settings)
    return withProgram(bot, millisOf(outside_wait), (loaded) => {
      // New code finds the store that stood in for the old code's.
      const store =
        loaded instanceof CaughtLaunch && loaded.config.store && earlier instanceof CaughtLaunch && earlier.config.store
      return launch(loaded, store ? { store: store as Store, ...settings } : settings)
    })
  }

  return extend(scene, {
    get bot() {
      return latest().instance
    },
    turns,
    logs,
    get now() {
      return clock.currentTimeMillisUnsafe()
    },
    advance: (duration: Duration.Input) => pace.advance(duration),
    idle: async () => {
      if (!(await pace.idle())) throw explain(new Error(pace.excuse(undefined)))
    },
    sleep: (duration: Duration.Input) => run(Effect.provideService(Effect.sleep(duration), Owner, currentWork())),
    run,
    connection,
    client: (config?: Partial<ClientConfig>) => run(Effect.scoped(TgBotClient.make({ ...connection, ...config }))),
    start: (bot: BotUnderTest, settings?: Partial<BotSettings>) => start(bot, settings),
    restart: async ({ crash = false, bot, after = 0 }: RestartOptions = {}) => {
      const old = latest()
      if (old.bot instanceof CaughtLaunch) old.bot.expectRestart()
      if (crash) old.crash()
      await pace.finish(old.instance.stop())
      transcript.note(crash ? "the bot crashes, and starts again" : "the bot restarts")
      await pace.advance(after)
      if (bot !== undefined && old.bot instanceof CaughtLaunch) {
        // The old program ends first, since the new one may be the same module.
        old.bot.end()
      }
      await start(bot ?? old.bot, old.settings, old.bot)
    },
    stop: async () => void (await pace.finish(Promise.all(runs.map(({ instance }) => instance.stop()))))
  })
}

/** A bot's settings, none of which a test has to give, and the emulator's under `telegram`. */
export interface TestSettings extends Partial<BotSettings> {
  readonly telegram?: TestTelegramOptions | undefined
}

/**
 * Runs a bot against the emulator, with no token, no sockets and a virtual clock.
 *
 * ```ts
 * const chat = await testBot(bot)
 * const ann = chat.user({ first_name: "Ann" })
 * await ann.send("/start")
 * const answer = await ann.nextMessage()
 * ```
 */
export function testBot<R, const Settings extends TestSettings = Record<never, never>>(
  bot: Bot<R>,
  ...settings: [R] extends [never]
    ? [settings?: Settings & KnownKeys<Settings, "telegram">]
    : [settings: Settings & KnownKeys<Settings, "telegram"> & SelfContained<Settings, R>]
): Promise<TestChat>
export function testBot(program: LoadProgram, settings?: TestSettings): Promise<TestChat>
export function testBot<const Config extends Partial<BotConfig<unknown>> | Bot<unknown>>(
  // A chain gets here only if the first overload has refused it, and the compiler reports only the last.
  config: Config extends Bot<unknown>
    ? "The settings lack a layer with this bot's services, or have a wrong key or value."
    : Config & KnownKeys<Config, ProgramKey>,
  settings?: TestSettings
): Promise<TestChat>
export async function testBot(bot: BotUnderTest, { telegram, ...settings }: TestSettings = {}): Promise<TestChat> {
  const chat = testTelegram(telegram)
  await chat.start(bot, settings)
  return chat
}
