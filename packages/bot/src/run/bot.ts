import type { UpdateKind, UpdatePayload } from "@telefect/api"
import type { ConfigError } from "@telefect/client"
import type * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type * as Redacted from "effect/Redacted"
import type { BotEvent } from "../events/event.ts"
import type { BotError } from "../model/bot-error.ts"
import type { EventUpdate } from "../model/event.ts"
import type { Module, UpdateFilter, Usable } from "../model/handlers.ts"
import type { Eventually, Reply, Requirements, Rule, RuleInput, ServicesOf } from "../model/rule.ts"
import type { HelpersOf } from "../rules/helpers.ts"
import type { BotSettings, KnownKeys, LayerError, LayerServices, SelfContained, Unmet } from "./config.ts"
import type { BotInstance } from "./instance.ts"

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
  ): Effect.Effect<
    BotInstance<LayerServices<Config> | R>,
    ConfigError | BotError | LayerError<Config>,
    Unmet<Config, R>
  >
  /** The bot as a Layer, as `botLayer` gives. */
  layer<const Config extends BotSettings>(
    settings: Config & KnownKeys<Config>
  ): Layer.Layer<BotInstance, ConfigError | BotError | LayerError<Config>, Unmet<Config, R>>
  /** The bot as a function from Telegram's Request to a Response, as `webhookHandler` gives. */
  webhook<const Config extends BotSettings & WebhookHandlerOptions>(
    settings: Config & KnownKeys<Config, keyof WebhookHandlerOptions> & SelfContained<Config, R>
  ): WebhookHandler<LayerServices<Config>>
}

/** What a webhook handler takes besides a bot's settings. */
export interface WebhookHandlerOptions {
  /** The one given to `set_webhook`: up to 256 letters, digits, `_` and `-`. A request that lacks it is refused unread. */
  readonly secret_token: string | Redacted.Redacted | undefined
  /**
   * When the bot starts. Default: `"at-once"` with a store, so that its timers and backlog wait for no request, and
   * otherwise or in a Worker `"on-demand"`, since serverless hosts allow no I/O while a module loads.
   */
  readonly start?: "at-once" | "on-demand" | undefined
  readonly source?: undefined
  readonly webhook?: undefined
}

/** A bot as a function that answers Telegram's requests. `R` is the services that its handlers can use. */
export interface WebhookHandler<R = never> {
  /** In a Cloudflare Worker, pass on all three arguments of `fetch`, or a slow chat delays the answers for others. */
  (request: Request, env: unknown, context: { waitUntil(promise: Promise<unknown>): void }): Promise<Response>
  (request: Request): Promise<Response>
  /** The running bot. Reading this starts it, and rejects if that start fails; read it again for a later one. */
  readonly bot: Promise<BotInstance<R>>
  /** Drains and stops the bot. From then on, the answer is 503. It never rejects. */
  stop(): Promise<void>
}
