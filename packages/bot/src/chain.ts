import type { UpdateKind, UpdatePayload } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import type { BotSettings, KnownKeys, LayerServices, SelfContained, Unmet } from "./config.ts"
import type { BotEvent, EventUpdate } from "./events/event.ts"
import type { BotInstance } from "./instance.ts"
import { checkKind, helpersFor, type HelpersOf } from "./match/helpers.ts"
import type { Module, UpdateFilter, Usable } from "./rules/handlers.ts"
import type { Eventually, Reply, Requirements, Rule, RuleInput, ServicesOf } from "./rules/rule.ts"
import { checkRules, checkUsable } from "./rules/rulebook.ts"
import { type LaunchError, launchFrom, layerFrom } from "./run.ts"
import { webhookFrom, type WebhookHandler, type WebhookHandlerOptions } from "./source/webhook-handler.ts"

type Rules<Kind extends UpdateKind> = ReadonlyArray<Rule<UpdatePayload<Kind>, unknown>>

/** Adds rules for one kind of update: a list, or a function of that kind's helpers that gives one. */
export type AddRules<Kind extends UpdateKind, R> = <const List extends Rules<Kind>>(
  rules: List | ((helpers: HelpersOf<Kind>) => List)
) => Bot<R | Requirements<List>>

/**
 * A bot's rules, built up call by call. Each call adds to this same bot and returns it; a bot that is already running
 * sees the additions only when reloaded. `R` is the services that its Effect handlers need.
 */
export interface Bot<out R = never> extends Module<R> {
  readonly onMessage: AddRules<"message", R>
  readonly onEditedMessage: AddRules<"edited_message", R>
  readonly onChannelPost: AddRules<"channel_post", R>
  readonly onEditedChannelPost: AddRules<"edited_channel_post", R>
  readonly onCallbackQuery: AddRules<"callback_query", R>
  readonly onInlineQuery: AddRules<"inline_query", R>
  /** Adds the rule for an event. The handler also gets its `data`. */
  onEvent<A, Result extends Eventually<Reply, unknown>>(
    event: BotEvent<A>,
    handle: (input: RuleInput<EventUpdate> & { readonly data: A }) => Result
  ): Bot<R | ServicesOf<Result>>
  /** Adds rules for any kind of update. */
  on<Kind extends UpdateKind, const List extends Rules<Kind>>(
    kind: Kind,
    rules: List | ((helpers: HelpersOf<Kind>) => List)
  ): Bot<R | Requirements<List>>
  /**
   * Adds middleware, or the rules of modules at this place in the order. A bot's middleware runs around each of its turns;
   * a module's runs around the handlers of that module.
   */
  use<const Parts extends ReadonlyArray<Usable<unknown>>>(...parts: Parts): Bot<R | Requirements<Parts>>
  /** Drops the updates that fail a test, before any middleware or rule. In a module, it concerns that module only. */
  filter<Filter extends UpdateFilter<unknown>>(test: Filter): Bot<R | Requirements<Filter>>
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
  /** The bot as a function from Telegram's Request to a Response, as `webhookHandler` gives. */
  webhook<const Config extends BotSettings & WebhookHandlerOptions>(
    settings: Config & KnownKeys<Config, keyof WebhookHandlerOptions> & SelfContained<Config, R>
  ): WebhookHandler<LayerServices<Config>>
}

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
  const handlers = { use: [] as Array<unknown>, filter: [] as Array<unknown> }
  const on = (kind: UpdateKind, rules: unknown): object => {
    const key = `on_${checkKind(kind, "The kind given to on()")}`
    const list: unknown = typeof rules === "function" ? rules(helpersFor(kind)) : rules
    if (!Array.isArray(list)) {
      throw Check.refuse(`The rules for ${kind}`, "a list, as in ({ text }) => [text(handler)]", list)
    }
    checkRules(list, key)
    handlers.use.push({ [key]: [...list] })
    return bot
  }
  const bot = {
    handlers,
    on,
    use: (...parts: Array<unknown>): object => {
      for (const part of parts) checkUsable(part, "What use() takes")
      handlers.use.push(...parts)
      return bot
    },
    filter: (test: unknown): object => {
      handlers.filter.push(Check.when("a function of an update", Predicate.isFunction)(test, "What filter() takes"))
      return bot
    },
    onEvent: (given: unknown, handle: never): object => {
      const isEvent = (value: unknown): boolean => Predicate.hasProperty(value, "~codec")
      const event = Check.when<BotEvent<unknown>>('what event("name") gives', isEvent)(
        given,
        "The first argument of onEvent()"
      )
      handlers.use.push({ on_event: event.rule(handle) })
      return bot
    },
    onMessage: (rules: unknown) => on("message", rules),
    onEditedMessage: (rules: unknown) => on("edited_message", rules),
    onChannelPost: (rules: unknown) => on("channel_post", rules),
    onEditedChannelPost: (rules: unknown) => on("edited_channel_post", rules),
    onCallbackQuery: (rules: unknown) => on("callback_query", rules),
    onInlineQuery: (rules: unknown) => on("inline_query", rules),
    run: (settings: unknown) => Effect.runPromise(launchFrom("promise", settings, handlers)),
    launch: (settings: unknown) => launchFrom("effect", settings, handlers),
    layer: (settings: unknown) => layerFrom(settings, handlers),
    webhook: (settings: unknown) => webhookFrom(settings, handlers)
  } satisfies Record<Exclude<keyof Bot, "~services">, unknown>
  // The services that the rules need are tracked by the types alone.
  return bot as unknown as Bot
}
