import { type Bot, type BotConfig, type BotInstance, type BotSettings, launchBot } from "@telefect/bot"
import { type ClientConfig, TgBotClient, Transport } from "@telefect/client"
import { type Emulator, type EmulatorOptions, makeEmulator } from "@telefect/emulator"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import * as Scheduler from "effect/Scheduler"
import { memoryTransport } from "./memory-transport.ts"
import { VirtualClock } from "./virtual-clock.ts"

/** A line that a bot logged. */
export interface LogLine {
  readonly level: "debug" | "info" | "warn" | "error"
  readonly message: string
}

const START = Date.UTC(2026, 0, 1)

// Fibers take turns on the microtask queue, so that one macrotask later all that can happen has happened.
const scheduler = new Scheduler.MixedScheduler("async", (task) => {
  let cancelled = false
  queueMicrotask(() => cancelled || task())
  return () => void (cancelled = true)
})

const nextMacrotask = (): Promise<void> => Effect.runPromise(Effect.yieldNow)

/** An emulator and a virtual clock, on which bots and clients run without sockets. */
export class Stage {
  readonly telegram: Emulator
  readonly logs: Array<LogLine> = []
  readonly #clock = new VirtualClock(START)
  readonly #context: Context.Context<never>

  constructor(options?: EmulatorOptions) {
    const timed = Context.make(Clock.Clock, this.#clock).pipe(
      Context.add(Scheduler.Scheduler, scheduler),
      Context.add(Random.Random, Effect.runSync(Random.withSeed(Random.Random, options?.seed ?? 0)))
    )
    this.telegram = Effect.runSyncWith(timed)(makeEmulator(options))
    this.#context = Context.add(timed, Transport, memoryTransport(this.telegram))
  }

  /** The virtual time, in milliseconds since 1970. */
  get now(): number {
    return this.#clock.currentTimeMillisUnsafe()
  }

  /** The settings that lead to the emulator. */
  get connection(): ClientConfig {
    return { bot_token: this.telegram.bot.token, base_url: "http://127.0.0.1" }
  }

  /** Runs an Effect on the virtual clock. */
  run<A, E>(effect: Effect.Effect<A, E>): Promise<A> {
    return Effect.runPromiseWith(this.#context)(effect)
  }

  /** Waits on the virtual clock, as a slow handler would. */
  sleep(duration: Duration.Input): Promise<void> {
    return this.run(Effect.sleep(duration))
  }

  /** Moves the clock, and lets all that falls due on the way happen. */
  async advance(duration: Duration.Input): Promise<void> {
    const limit = this.now + Duration.toMillis(Duration.fromInputUnsafe(duration))
    do await nextMacrotask()
    while (this.#clock.step(limit))
  }

  /** A client of the emulator. */
  client(config?: Partial<ClientConfig>): Promise<TgBotClient> {
    return this.run(Effect.scoped(TgBotClient.make({ ...this.connection, ...config })))
  }

  /** Starts a bot and lets it make its first poll. A failure is left in `done`, for the test to look at. */
  async start(bot: Bot | Partial<BotConfig>, settings?: Partial<BotSettings>): Promise<BotInstance> {
    const line = (level: LogLine["level"]) => (message: string) => this.logs.push({ level, message })
    const logger = { debug: line("debug"), info: line("info"), warn: line("warn"), error: line("error") }
    const usual = { ...this.connection, logger, handle_signals: false }
    const launched =
      "launch" in bot
        ? bot.launch({ ...usual, ...settings } as never)
        : launchBot({ ...usual, ...bot, ...settings } as never)
    const running = await this.run(launched as Effect.Effect<BotInstance, unknown>)
    running.done.catch(() => {})
    await this.advance(0)
    return running
  }
}
