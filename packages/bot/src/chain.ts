import { UPDATE_KINDS, type UpdateKind, type UpdatePayload } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type { BotSettings, KnownKeys, LayerServices, SelfContained, Unmet } from "./config.ts"
import type { BotInstance } from "./instance.ts"
import { CHAIN_HANDLERS } from "./program.ts"
import { type AnyRule, checkRules } from "./rules/handlers.ts"
import { type MatchersOf, matchersOf } from "./rules/matchers.ts"
import type { Requirements, Rule } from "./rules/rule.ts"
import { type LaunchError, launchFrom, layerFrom } from "./run.ts"

type Rules<Kind extends UpdateKind> = ReadonlyArray<Rule<UpdatePayload<Kind>, unknown>>

/** Adds rules for one kind of update: a list, or a function of that kind's helpers that gives one. */
export type AddRules<Kind extends UpdateKind, R> = <const List extends Rules<Kind>>(
  rules: List | ((helpers: MatchersOf<Kind>) => List)
) => Bot<R | Requirements<List>>

/**
 * A bot's rules, built up call by call. Each call adds to this same bot and returns it; a bot that is already running
 * sees the additions only when reloaded. `R` is the services that its Effect handlers need.
 */
export interface Bot<out R = never> {
  readonly onMessage: AddRules<"message", R>
  readonly onEditedMessage: AddRules<"edited_message", R>
  readonly onChannelPost: AddRules<"channel_post", R>
  readonly onEditedChannelPost: AddRules<"edited_channel_post", R>
  readonly onCallbackQuery: AddRules<"callback_query", R>
  readonly onInlineQuery: AddRules<"inline_query", R>
  /** Adds rules for any kind of update. */
  on<Kind extends UpdateKind, const List extends Rules<Kind>>(
    kind: Kind,
    rules: List | ((helpers: MatchersOf<Kind>) => List)
  ): Bot<R | Requirements<List>>
  /** Starts the bot, as `runTgChatBot` does. */
  run<const Config extends BotSettings>(
    settings: Config & KnownKeys<Config> & SelfContained<Config, R>
  ): Promise<BotInstance<LayerServices<Config>>>
  /** Starts the bot, as `launchBot` does. */
  launch<const Config extends BotSettings>(
    settings: Config & KnownKeys<Config>
  ): Effect.Effect<BotInstance<LayerServices<Config> | R>, LaunchError<Config>, Unmet<Config, R>>
  /** The bot as a Layer, as `botLayer` gives. */
  layer<const Config extends BotSettings>(
    settings: Config & KnownKeys<Config>
  ): Layer.Layer<BotInstance, LaunchError<Config>, Unmet<Config, R>>
}

const checkKind = Check.oneOf(...UPDATE_KINDS)

/**
 * Begins a bot.
 *
 * ```ts
 * const bot = createBot().onMessage(({ command, text }) => [
 *   command("/start", ({ ctx }) => ctx.reply("Hello")),
 *   text(({ update, ctx }) => ctx.reply(update.text))
 * ])
 * await bot.run({ bot_token })
 * ```
 */
export const createBot = (): Bot => {
  const handlers: Record<string, ReadonlyArray<AnyRule>> = {}
  const on = (kind: UpdateKind, rules: unknown): object => {
    const key = `on_${checkKind(kind, "The kind given to on()")}`
    const list: unknown = typeof rules === "function" ? rules(matchersOf(kind)) : rules
    if (!Array.isArray(list)) {
      throw Check.refuse(`The rules for ${kind}`, "a list, as in ({ text }) => [text(handler)]", list)
    }
    handlers[key] = [...(handlers[key] ?? []), ...checkRules(list, key)]
    return bot
  }
  const bot = {
    [CHAIN_HANDLERS]: handlers,
    on,
    onMessage: (rules: unknown) => on("message", rules),
    onEditedMessage: (rules: unknown) => on("edited_message", rules),
    onChannelPost: (rules: unknown) => on("channel_post", rules),
    onEditedChannelPost: (rules: unknown) => on("edited_channel_post", rules),
    onCallbackQuery: (rules: unknown) => on("callback_query", rules),
    onInlineQuery: (rules: unknown) => on("inline_query", rules),
    run: (settings: unknown) => Effect.runPromise(launchFrom("promise", settings, handlers)),
    launch: (settings: unknown) => launchFrom("effect", settings, handlers),
    layer: (settings: unknown) => layerFrom(settings, handlers)
  } satisfies Record<keyof Bot | typeof CHAIN_HANDLERS, unknown>
  // The services that the rules need are tracked by the types alone.
  return bot as unknown as Bot
}
