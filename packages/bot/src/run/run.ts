import { Check, type ConfigError } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import type { BotError } from "../model/bot-error.ts"
import type {
  BotConfig,
  KnownKeys,
  LayerError,
  LayerServices,
  ProgramKey,
  RequirementsOf,
  SelfContained,
  Unmet
} from "./config.ts"
import { host } from "./host.ts"
import { BotInstance } from "./instance.ts"
import { launch, type StartedAs } from "./launch.ts"
import { PROGRAM_KEYS, readProgram } from "./program.ts"
import { readSettings, type Settings } from "./settings.ts"

type Keys = Readonly<Record<string, unknown>>

type Launching<Config> = Effect.Effect<BotInstance<unknown>, ConfigError | BotError | LayerError<Config>>

/** Starts a bot, whatever `host` says. */
export const readAndLaunch = <Config>(as: StartedAs, config: Config, handlers?: Keys): Launching<Config> =>
  Effect.flatMap(
    Check.checked(() => {
      const settings = readSettings(config, handlers === undefined ? ["mode", ...PROGRAM_KEYS] : [])
      return { settings, program: readProgram(handlers ?? (config as Keys), "mode", settings) }
    }),
    ({ settings, program }) => launch(settings as Settings<LayerError<Config>>, program, { as })
  )

/** Starts a bot. With `handlers`, those of a chain, the configuration holds settings only. */
export const launchFrom = <Config>(as: StartedAs, config: Config, handlers?: Keys): Launching<Config> =>
  Effect.suspend(() =>
    host.launch !== undefined && Predicate.isObject(config)
      ? (host.launch({ config, handlers, start: (other) => readAndLaunch(as, other, handlers) }) as Launching<Config>)
      : readAndLaunch(as, config, handlers)
  )

/** A bot that runs for as long as the Layer is in use. */
export const layerFrom = <Config>(
  config: Config,
  handlers?: Keys
): Layer.Layer<BotInstance, ConfigError | BotError | LayerError<Config>> =>
  Layer.effect(
    BotInstance,
    Effect.acquireRelease(launchFrom("layer", config, handlers), (bot) => Fiber.interrupt(bot.fiber()), {
      interruptible: true
    })
  )

/**
 * Starts a bot, and gives it once Telegram has accepted the token. Rejects with a `ConfigError` for a wrong setting, and
 * with a `BotError` for a wrong token.
 *
 * ```ts
 * const running = await runTgChatBot({
 *   bot_token,
 *   on_message: [{ match: ({ ctx }) => ctx.command === "/roll", handle: () => BotResponse.make({ type: "dice" }) }]
 * })
 * ```
 */
export const runTgChatBot = <const Config extends BotConfig<unknown>>(
  config: Config & KnownKeys<Config, ProgramKey> & SelfContained<Config, never>
): Promise<BotInstance<LayerServices<Config>>> => Effect.runPromise(launchFrom("promise", config))

/**
 * `runTgChatBot` as an Effect. Services that `layer` does not provide come from the caller, who must keep them alive
 * while the bot runs: join its `fiber()`, or use `botLayer`.
 */
export const launchBot = <const Config extends BotConfig<unknown>>(
  config: Config & KnownKeys<Config, ProgramKey>
): Effect.Effect<
  BotInstance<LayerServices<Config> | RequirementsOf<Config>>,
  ConfigError | BotError | LayerError<Config>,
  Unmet<Config, never>
> => launchFrom<Config>("effect", config)

/** A bot as a Layer: it starts when the Layer is built, and drains when the Layer is released. */
export const botLayer = <const Config extends BotConfig<unknown>>(
  config: Config & KnownKeys<Config, ProgramKey>
): Layer.Layer<BotInstance, ConfigError | BotError | LayerError<Config>, Unmet<Config, never>> =>
  layerFrom<Config>(config)
