import type { UpdateKind } from "@telefect/api"
import type { ClientConfig } from "@telefect/client"
import type * as Duration from "effect/Duration"
import type * as Layer from "effect/Layer"
import type { LogSink } from "../env/log-sink.ts"
import type { ErrorReport } from "../env/user-code.ts"
import type { SendDefaults } from "../model/defaults.ts"
import type { Handlers, NoOtherKeys } from "../model/handlers.ts"
import type { BatchHandler, CodeKey, Requirements } from "../model/rule.ts"
import type { SourceConfig, UpdateFeed, WebhookConfig } from "../source/options.ts"
import type { Store } from "../store/store.ts"

/** How the bot polls. */
export interface PollConfig {
  /** `"debug"` also logs each update, message text included. Default: `"info"`. */
  readonly log_level?: "info" | "debug" | undefined
  /** What a failed handler does to the bot. Default: `"stop"`. */
  readonly on_error?: "stop" | "continue" | undefined
  /** New updates asked for in one poll, 10 to 100. Default: 10, or 100 with a store that keeps updates. */
  readonly batch_size?: number | undefined
  /** Seconds that a poll waits for an update, 2 to 120. Default: 10. */
  readonly poll_timeout?: number | undefined
  /** Stop cleanly after this many empty polls in a row. Default: never. */
  readonly max_empty_responses?: number | undefined
  /** The kinds of update to ask for. Default: those that have rules; in batch mode, Telegram's usual set. */
  readonly allowed_updates?: ReadonlyArray<UpdateKind> | undefined
  /** Remove the bot's webhook at start, taking its updates away from whatever serves it. Default: `false`. */
  readonly delete_webhook?: boolean | undefined
}

/** What `telemetry(…)` from "telefect/telemetry" gives. */
export interface Telemetry {
  /** As they were given, for `telefect run` to put its flags over. */
  readonly "~options": object
  /** An `Open`. Its type is kept out of here, or the whole engine would be part of the public API. */
  readonly "~open": unknown
}

/** Everything about a bot but its rules. */
export interface BotSettings extends ClientConfig {
  /** Handlers running at once. One that waits for Telegram does not count. Default: 10. */
  readonly concurrency?: number | undefined
  /** After this a handler is interrupted and counts as failed. Waits for Telegram do not count. Default: 5 minutes. */
  readonly handler_timeout?: Duration.Input | undefined
  /** How long stopping waits for the updates already received. Default: 8 seconds. */
  readonly shutdown_timeout?: Duration.Input | undefined
  /** Whether a crash repeats the unfinished updates (the default) or drops them. */
  readonly delivery?: "at-least-once" | "at-most-once" | undefined
  /** Whether SIGINT and SIGTERM stop the bot and end the process. Default: `true`, but `false` in a Layer. */
  readonly handle_signals?: boolean | undefined
  /** What a user is told when their handler fails, or `false` for nothing. */
  readonly apology?: string | false | undefined
  /** Told of every failed handler, refused reply, unreadable update and failed poll. May be async, or an Effect. */
  readonly error_hook?: ((report: ErrorReport) => unknown) | undefined
  /** Where state, timers and unfinished work are kept. Default: in memory, with Telegram as the inbox. */
  readonly store?: Store | undefined
  /** Serves and registers a webhook in place of polling. */
  readonly webhook?: WebhookConfig | undefined
  /** Reads updates from here in place of polling. With `"manual"`, they all come through `handleUpdate`. */
  readonly source?: UpdateFeed | SourceConfig | "manual" | undefined
  /** Options for every message that does not set them itself. */
  readonly defaults?: SendDefaults | undefined
  /** For how long an album rule waits for a further item. Default: 1 second. */
  readonly album_wait?: Duration.Input | undefined
  /** Whether the commands that have a description are made Telegram's command menu. Default: `true`. */
  readonly sync_commands?: boolean | undefined
  /** Where log lines go. Default: Effect's current logger, which prints to the console. */
  readonly logger?: LogSink | undefined
  /** JSON logs, traces, metrics and a health endpoint: `telemetry({ … })` from "telefect/telemetry". Default: off. */
  readonly telemetry?: Telemetry | undefined
  /** The services that Effect handlers need. It is built at start and released when the bot has stopped. */
  readonly layer?: Layer.Layer<never, unknown, unknown> | undefined
  readonly poll?: PollConfig | undefined
}

/** A bot's settings with its rules, or with a batch handler. */
export type BotConfig<R = never> = BotSettings &
  (
    | ({ readonly mode?: "single" | undefined; readonly on_batch?: undefined } & Handlers<R>)
    | { readonly mode: "batch"; readonly on_batch: BatchHandler<R> }
  )

/** The services that the functions in a configuration need. */
export type RequirementsOf<Config> = Requirements<Config[keyof Config & CodeKey]>

type LayerParts<Config> = Config extends { readonly layer: Layer.Layer<infer Out, infer E, infer In> }
  ? { readonly out: Out; readonly error: E; readonly in: In }
  : { readonly out: never; readonly error: never; readonly in: never }

/** The services that a configuration's `layer` provides. */
export type LayerServices<Config> = LayerParts<Config>["out"]

/** What building a configuration's `layer` can fail with. */
export type LayerError<Config> = LayerParts<Config>["error"]

/** The services that must come from outside a configuration, for rules that need `R`. */
export type Unmet<Config, R> = Exclude<R | RequirementsOf<Config>, LayerServices<Config>> | LayerParts<Config>["in"]

/** Demands a `layer` that provides everything, where nothing can come from outside. */
export type SelfContained<Config, R> = [Unmet<Config, R>] extends [never]
  ? unknown
  : // The compiler makes a first pass before it has typed the handlers, and that one must succeed.
    unknown extends Unmet<Config, R>
    ? unknown
    : { readonly layer: Layer.Layer<R | RequirementsOf<Config>, unknown> }

/** Makes a misspelt key a compile error. */
export type KnownKeys<Config, Also extends PropertyKey = never> = NoOtherKeys<Config, keyof BotSettings | Also> &
  (Config extends { readonly poll: infer Poll } ? { readonly poll: NoOtherKeys<Poll, keyof PollConfig> } : unknown)

/** The keys that a `BotConfig` has besides the settings. */
export type ProgramKey = keyof Handlers | "mode" | "on_batch"
