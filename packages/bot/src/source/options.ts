import type { InputFile, Update, UpdateKind } from "@telefect/api"
import { Check, ConfigError, isInputFile } from "@telefect/client"
import type * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"
import type * as Redacted from "effect/Redacted"
import type { Stream } from "effect/Stream"
import type { Provided } from "../model/rule.ts"
import { checkSecret } from "./secret.ts"

/** A webhook that the bot serves and registers itself. */
export interface WebhookConfig {
  /** Where Telegram is to post: the public address of whatever passes requests on to `port`. */
  readonly url: string
  /** Up to 256 letters, digits, `_` and `-`. A request that lacks it is refused unread. */
  readonly secret_token: string | Redacted.Redacted | undefined
  /** Default: 8080. */
  readonly port?: number | undefined
  /** Default: loopback. In a container, use `"0.0.0.0"`. */
  readonly host?: string | undefined
  /** How long a request's headers and body may take to arrive. Default: 10 seconds. */
  readonly read_timeout?: Duration.Input | undefined
  /** How many requests Telegram makes at once. Default: Telegram's, which is 40. */
  readonly max_connections?: number | undefined
  /** The address for Telegram to use in place of looking up the URL's host. */
  readonly ip_address?: string | undefined
  /** The public certificate, if it is self-signed. */
  readonly certificate?: InputFile | undefined
}

/** A `WebhookConfig` that was checked. */
export interface WebhookOptions extends Pick<WebhookConfig, "url" | "max_connections" | "ip_address" | "certificate"> {
  readonly secret_token: Redacted.Redacted
  readonly port: number
  readonly host: string
  readonly read_timeout: number
}

/** Updates that come one after the other. The bot stops when they end. */
export type UpdateFeed = Iterable<Update> | AsyncIterable<Update> | Stream<Update, unknown, Provided>

/** A source of your own, such as a message queue. */
export interface SourceConfig {
  readonly updates: UpdateFeed
  /**
   * Called with each object that `updates` gave, once it is saved or, without a store, handled. A slow chat's updates
   * may be acknowledged after later ones. May be async, or an Effect.
   */
  readonly acknowledge?: ((update: Update) => unknown) | undefined
  /** No more is read while this many updates are not yet acknowledged. Default: 100. */
  readonly max_pending?: number | undefined
}

/** A `SourceConfig` that was checked. */
export interface SourceOptions extends Omit<SourceConfig, "max_pending"> {
  readonly max_pending: number
}

const { duration, integer, orElse, when } = Check

// The value is never quoted: a webhook's URL may hold a password.
const checkUrl: Check.Check<string> = (value, key) => {
  if (typeof value === "string" && /^https?:\/\/\S+$/i.test(value) && URL.canParse(value)) return value
  const message = `${key} must be the whole address that Telegram is to post to, such as "https://bot.example.com/telegram".`
  throw new ConfigError({ key, message })
}

const isName = (value: unknown): boolean => typeof value === "string" && /^[\w.:%-]{1,253}$/.test(value)

/** Reads the `webhook` setting. */
export const checkWebhook: Check.Check<WebhookOptions> = Check.group<WebhookOptions>({
  url: checkUrl,
  secret_token: checkSecret,
  port: orElse(integer(1, 65_535), 8080),
  host: orElse(when<string>('an address of this machine, such as "0.0.0.0"', isName), "127.0.0.1"),
  read_timeout: orElse(duration, 10_000),
  // A local Bot API server allows this many. Telegram's own lowers it to 100.
  max_connections: Check.optional(integer(1, 100_000)),
  ip_address: Check.optional(when<string>("an IP address", isName)),
  certificate: Check.optional(when<InputFile>('a file, such as fileFromPath("cert.pem")', isInputFile))
})

const FEED = "an iterable, an async iterable or an Effect Stream of updates"

const isFeed = (value: unknown): boolean =>
  [Symbol.iterator, Symbol.asyncIterator, "~effect/Stream"].some((key) => Predicate.hasProperty(value, key))

const checkFeed = Check.group<SourceOptions>({
  updates: when(FEED, isFeed),
  acknowledge: Check.optional(Check.func),
  max_pending: orElse(integer(1, 100_000), 100)
})

/** Reads the `source` setting. */
export const checkSource: Check.Check<SourceOptions | "manual"> = (value, key) => {
  if (value === "manual") return value
  if (isFeed(value)) return checkFeed({ updates: value }, key)
  if (Predicate.isObject(value) && !Predicate.isPromiseLike(value)) return checkFeed(value, key)
  const hint = Predicate.isFunction(value) ? " Call it first." : Predicate.isObject(value) ? " Await it first." : ""
  const { message } = Check.refuse(key, `${FEED}, { updates, acknowledge } or "manual"`, value)
  throw new ConfigError({ key, message: message + hint })
}

/** A `PollConfig` that was checked. */
export interface PollSettings {
  readonly log_level: "info" | "debug" | undefined
  readonly on_error: "stop" | "continue"
  readonly batch_size: number
  readonly poll_timeout: number
  readonly max_empty_responses: number
  readonly allowed_updates: ReadonlyArray<UpdateKind> | undefined
  readonly delete_webhook: boolean
}
