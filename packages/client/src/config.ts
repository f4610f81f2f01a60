import type * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"
import type * as Redacted from "effect/Redacted"
import { boolean, type Check, type Checks, duration, group, integer, listOf, orElse, when } from "./check.ts"
import { ConfigError } from "./config-error.ts"
import { type LocalServer, localServer, type SharedFolder } from "./files/local-server.ts"
import type { Interceptor } from "./interceptor.ts"
import { botToken } from "./token.ts"
import { proxyUrl } from "./transport/proxy-url.ts"
import type { Transport } from "./transport/transport.ts"

/** When a failed call is made again. */
export interface RetryConfig {
  /** Tries in all, not counting those that end in a 429. Default: 5, and a bot's own calls outlast any outage. */
  readonly attempts?: number | undefined
  /** Whether to repeat a call that may already have taken effect. Default: only one that is safe to repeat, as an edit is. */
  readonly outcome_unknown?: boolean | undefined
  /** Fail with the reason `Flood` rather than wait longer than this for a 429. Default: no limit. */
  readonly max_flood_wait?: Duration.Input | undefined
}

/** How to reach Telegram. A duration is a string such as `"30 seconds"`, or a number of milliseconds. */
export interface ClientConfig {
  /** From @BotFather. `undefined` is accepted so that a variable that is not set gets a clear error. */
  readonly bot_token: string | Redacted.Redacted | undefined
  /** The emulator, or a local Bot API server. Default: Telegram. */
  readonly base_url?: string | undefined
  /**
   * Says that `base_url` is your own Bot API server in `--local` mode: its larger limits hold, and files go to and from
   * it by their paths. `true` trusts it with the whole disk; `{ folder }` with that folder alone. For a server on
   * another machine, `{ folder, served_at }` downloads that folder's files over HTTP.
   */
  readonly local_server?: boolean | SharedFolder | undefined
  /** Use Telegram's test environment, whose bots and tokens are separate. */
  readonly test_environment?: boolean | undefined
  /**
   * A proxy for every request: `http://user:password@host:port`, or the same with `https` or `socks5`. Node only.
   * Default: what `HTTPS_PROXY` and `HTTP_PROXY` say, if Node runs with `NODE_USE_ENV_PROXY=1` or `--use-env-proxy`.
   */
  readonly proxy?: string | undefined
  /** The most calls that are under way at once, and so the most connections. The poll has one more. Default: 256. */
  readonly max_connections?: number | undefined
  /** The deadline of one attempt, body included. Default: 60 seconds. */
  readonly request_timeout?: Duration.Input | undefined
  /** The same for uploads and downloads. Default: 10 minutes. */
  readonly file_timeout?: Duration.Input | undefined
  readonly retry?: RetryConfig | undefined
  /** Run around every call, the first outermost. */
  readonly interceptors?: ReadonlyArray<Interceptor> | undefined
  /** Default: undici on Node, `fetch` elsewhere. */
  readonly transport?: Transport | undefined
}

/** Settings for one call. */
export interface CallOptions {
  /** The deadline of one attempt. */
  readonly timeout?: Duration.Input | undefined
  readonly retry?: RetryConfig | undefined
}

/** Retry settings that were checked, of which any may be left to a default. */
export type RetrySettings = {
  readonly attempts: number | undefined
  readonly outcome_unknown: boolean | undefined
  readonly max_flood_wait: number | undefined
}

/** A `ClientConfig` that was checked. Durations are milliseconds. */
export interface ClientSettings {
  readonly bot_token: Redacted.Redacted
  readonly base_url: URL
  readonly local_server: LocalServer
  readonly test_environment: boolean
  readonly proxy: string | undefined
  readonly max_connections: number
  readonly request_timeout: number
  readonly file_timeout: number
  readonly retry: RetrySettings
  readonly interceptors: ReadonlyArray<Interceptor>
  readonly transport: Transport | undefined
}

// The value is never quoted: a URL can hold a password, or the token.
const httpUrl = (value: unknown, key: string, example: string): URL => {
  const url = typeof value === "string" && URL.canParse(value.trim()) ? new URL(value.trim()) : undefined
  if (url?.protocol === "http:" || url?.protocol === "https:") return url
  throw new ConfigError({
    key,
    message: `${key} must be a URL that starts with http:// or https://, such as "${example}".`
  })
}

const baseUrl: Check<URL> = (value = "https://api.telegram.org", key) => {
  const url = httpUrl(value, key, "http://127.0.0.1:8081")
  if (/\/bot(\d+(:|%3A).*)?\/?$/i.test(url.pathname)) {
    throw new ConfigError({ key, message: `${key} must end before "/bot": the client adds that and the token itself.` })
  }
  if (url.username || url.password || url.search || url.hash) {
    throw new ConfigError({ key, message: `${key} must have no user name, password, query or fragment.` })
  }
  return url
}

const retry: Check<RetrySettings> = group<RetrySettings>({
  attempts: orElse(integer(1), undefined),
  outcome_unknown: orElse(boolean, undefined),
  max_flood_wait: (value, key) => (value === undefined || value === 0 ? value : duration(value, key))
})

/** The check of each client setting. */
export const clientChecks: Checks<ClientSettings> = {
  bot_token: botToken,
  base_url: baseUrl,
  local_server: localServer,
  test_environment: orElse(boolean, false),
  proxy: orElse(proxyUrl, undefined),
  max_connections: orElse(integer(2, 100_000), 256),
  request_timeout: orElse(duration, 60_000),
  file_timeout: orElse(duration, 600_000),
  retry,
  interceptors: orElse(listOf(when<Interceptor>("a function", Predicate.isFunction)), []),
  transport: orElse(
    when<Transport>(
      "a transport, such as fetchTransport()",
      (value) => Predicate.hasProperty(value, "request") && Predicate.isFunction(value.request)
    ),
    undefined
  )
}

/** `CallOptions` that were checked. */
export interface CallSettings {
  readonly timeout: number | undefined
  readonly retry: RetrySettings
}

/** The check of a call's options. */
export const callCheck: Check<CallSettings> = group<CallSettings>({ timeout: orElse(duration, undefined), retry })
