import { type Bot, type BotConfig, type BotInstance, type BotSettings, launchBot, type LogSink } from "@telefect/bot"
import { Observer } from "@telefect/bot/internal"
import { Transport } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Listen } from "./memory-webhooks.ts"
import { CaughtLaunch, type LoadProgram } from "./program.ts"
import type { Watch } from "./watch.ts"

/**
 * A chain, a configuration as `runTgChatBot` takes it, or a function that imports a program. The token and the address
 * may be left out.
 */
export type BotUnderTest = Bot<unknown> | Partial<BotConfig<unknown>> | LoadProgram

/** A bot that is ready to be started, as often as a test likes. */
export type LoadedBot = Exclude<BotUnderTest, LoadProgram> | CaughtLaunch

/** One run of a bot: the life of one process. */
export interface BotRun {
  readonly instance: BotInstance<unknown>
  /** Ends it as `kill -9` would. Whatever its handlers still do reaches neither Telegram nor the log. */
  readonly crash: () => void
}

/** Starts a bot behind a connection that a crash cuts. Its failure is left in `done`, for the test to look at. */
export const launchRun = (
  bot: LoadedBot,
  settings: Partial<BotSettings>,
  watch: Watch,
  listen: Listen,
  log: (level: keyof LogSink, message: string) => void
): Effect.Effect<BotRun, unknown> =>
  Effect.gen(function* () {
    const network = (yield* Effect.serviceOption(Transport)).valueOrUndefined!
    const own: Partial<BotSettings> = bot instanceof CaughtLaunch ? bot.config : "launch" in bot ? {} : bot
    const users_logger = settings.logger ?? own.logger
    let crashed = false
    watch.source = (settings.source ?? own.source) ? "own" : (settings.webhook ?? own.webhook) ? "webhook" : "poll"
    const line = (level: keyof LogSink) => (message: string) => {
      if (crashed) return
      log(level, message)
      users_logger?.[level](message)
    }
    const config = {
      ...own,
      ...settings,
      handle_signals: false,
      logger: { debug: line("debug"), info: line("info"), warn: line("warn"), error: line("error") },
      // Whatever the bot's own settings say, nothing leaves the emulator.
      proxy: undefined,
      transport: {
        ...network,
        request: (request) => (crashed ? Effect.never : network.request(request)),
        stream: (request) => (crashed ? Effect.never : network.stream!(request)),
        listen: (url, handler) =>
          listen(url, async (request) => {
            const response = await handler(request)
            if (crashed) throw new Error("The bot crashed before it had answered.")
            return response
          })
      } satisfies Transport & { readonly listen: Listen }
    }
    const launched =
      bot instanceof CaughtLaunch
        ? bot.start(config)
        : "launch" in bot
          ? bot.launch(config as never)
          : launchBot(config as never)
    const instance = yield* (launched as Effect.Effect<BotInstance<unknown>, unknown>).pipe(
      Effect.provideService(Observer, watch),
      Effect.onError(() => Effect.sync(() => void (watch.engine = undefined)))
    )
    // Asking for the fiber counts as handling `done`.
    instance.fiber().addObserver(() => (watch.engine = undefined))
    return {
      instance,
      crash: () => {
        crashed = true
        watch.engine?.crash()
      }
    }
  })
