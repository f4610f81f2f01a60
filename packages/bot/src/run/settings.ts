import { UPDATE_KINDS } from "@telefect/api"
import { Check, clientChecks, type ClientSettings, ConfigError } from "@telefect/client"
import { isBlank } from "@telefect/content"
import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import type { LogSink } from "../env/log-sink.ts"
import { checkDefaults } from "../model/defaults.ts"
import {
  checkSource,
  checkWebhook,
  type PollSettings,
  type SourceOptions,
  type WebhookOptions
} from "../source/options.ts"
import type { Store } from "../store/store.ts"
import { MAX_APOLOGY } from "../turn/apology.ts"
import type { BotSettings, Telemetry } from "./config.ts"

type AsGiven = "handle_signals" | "error_hook" | "defaults" | "store" | "logger" | "telemetry"

type GivenSettings = { readonly [Key in AsGiven]: BotSettings[Key] }

/** `BotSettings` that were checked. Durations are milliseconds. */
export interface Settings<LayerFailure = unknown> extends ClientSettings, GivenSettings {
  readonly concurrency: number
  readonly handler_timeout: number
  readonly shutdown_timeout: number
  readonly delivery: "at-least-once" | "at-most-once"
  readonly apology: string | false
  readonly webhook: WebhookOptions | undefined
  readonly source: SourceOptions | "manual" | undefined
  readonly album_wait: number
  readonly sync_commands: boolean
  readonly layer: Layer.Layer<never, LayerFailure> | undefined
  readonly poll: PollSettings
}

const { boolean, duration, integer, listOf, oneOf, orElse, when } = Check

const pollChecks: Check.Checks<PollSettings> = {
  log_level: Check.optional(oneOf("info", "debug")),
  on_error: orElse(oneOf("stop", "continue"), "stop"),
  batch_size: orElse(integer(10, 100), 10),
  poll_timeout: orElse(integer(2, 120), 10),
  max_empty_responses: orElse(integer(1), Infinity),
  allowed_updates: Check.optional(listOf(oneOf(...UPDATE_KINDS))),
  delete_webhook: orElse(boolean, false)
}

const isApology = (value: unknown): boolean =>
  value === false || (typeof value === "string" && !isBlank(value) && value.length <= MAX_APOLOGY)

const isLogSink = (value: unknown): boolean =>
  ["debug", "info", "warn", "error"].every(
    (level) => Predicate.hasProperty(value, level) && Predicate.isFunction(value[level])
  )

const isStore = (value: unknown): boolean =>
  Predicate.isObject(value) &&
  Predicate.isFunction(value.open) &&
  (value.keeps === "everything" || value.keeps === "state")

const checks: Check.Checks<Settings> = {
  ...clientChecks,
  concurrency: orElse(integer(1), 10),
  handler_timeout: orElse(duration, 300_000),
  // Below the ten seconds after which Docker kills a process.
  shutdown_timeout: orElse(duration, 8000),
  delivery: orElse(oneOf("at-least-once", "at-most-once"), "at-least-once"),
  handle_signals: Check.optional(boolean),
  apology: orElse(
    when<string | false>(`false or a text of 1 to ${MAX_APOLOGY} characters`, isApology),
    "Sorry, something went wrong. Please try again."
  ),
  error_hook: Check.optional(Check.func),
  store: Check.optional(when<Store>('a store, such as sqliteStore("bot.db")', isStore)),
  webhook: Check.optional(checkWebhook),
  source: Check.optional(checkSource),
  defaults: Check.optional(checkDefaults),
  // Above the half second between polls while an update is unconfirmed.
  album_wait: orElse(duration, 1000),
  sync_commands: orElse(boolean, true),
  logger: Check.optional(when<LogSink>("an object with debug, info, warn and error methods", isLogSink)),
  telemetry: orElse(
    when<Telemetry>('telemetry({ … }) from "telefect/telemetry"', (value) => Predicate.hasProperty(value, "~open")),
    undefined
  ),
  layer: Check.optional(when<Settings["layer"]>("an Effect Layer", Layer.isLayer)),
  poll: Check.group(pollChecks)
}

/** Whether the bot fetches its updates from Telegram. */
export const isPolling = ({ webhook, source }: Settings): boolean => webhook === undefined && source === undefined

/** Checks a configuration, allowing `other_keys` beside the settings. Throws a `ConfigError`. */
export const readSettings = (config: unknown, other_keys: ReadonlyArray<string>): Settings => {
  if (!Predicate.isObject(config)) throw Check.refuse("The configuration", "an object, such as { bot_token }", config)
  const misplaced = Object.keys(config).find((key) => Object.hasOwn(pollChecks, key))
  if (misplaced !== undefined) {
    const hook = misplaced === "on_error" ? " A function to be told of errors goes in error_hook." : ""
    throw new ConfigError({
      key: misplaced,
      message: `${misplaced} belongs under poll: { poll: { ${misplaced} } }.${hook}`
    })
  }
  Check.refuseOtherKeys(config, [...Object.keys(checks), ...other_keys])
  const settings = Check.readKeys(checks, config)
  if (settings.store?.keeps === "everything" && settings.delivery === "at-most-once") {
    const message =
      'delivery cannot be "at-most-once" with this store, which confirms updates at once and loses none. Remove it.'
    throw new ConfigError({ key: "delivery", message })
  }
  if (settings.webhook !== undefined && settings.source !== undefined) {
    throw new ConfigError({ key: "source", message: "A bot has one source of updates. Remove webhook or source." })
  }
  if (!isPolling(settings) && (settings.poll.delete_webhook || settings.delivery === "at-most-once")) {
    const key = settings.poll.delete_webhook ? "poll.delete_webhook" : "delivery"
    throw new ConfigError({ key, message: `${key} is for a bot that polls, and this one does not. Remove it.` })
  }
  // A store takes updates in at once, and small polls would only keep other chats waiting behind a busy one.
  const is_unset = (config.poll as Partial<PollSettings> | undefined)?.batch_size === undefined
  return is_unset && settings.store?.keeps === "everything"
    ? { ...settings, poll: { ...settings.poll, batch_size: 100 } }
    : settings
}
