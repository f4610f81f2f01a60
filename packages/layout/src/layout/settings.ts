import { UPDATE_KINDS } from "@telefect/api"
import type { BotSettings } from "@telefect/bot"
import { Check, clientChecks } from "@telefect/client"
import * as Redacted from "effect/Redacted"
import { type Entry, refuse } from "./entry.ts"
import { checkedBy, duration, flag, flagOf, group, integer, listOf, oneOf, type Read, text } from "./scalars.ts"

/** The settings that a file can hold. The rest, such as `store`, are code. */
export type LayoutSettings = Omit<
  BotSettings,
  "store" | "layer" | "logger" | "error_hook" | "source" | "interceptors" | "transport"
>

/** Environment variables by name. */
export type Environment = Readonly<Record<string, string | undefined>>

type Secret = (env: Environment) => Redacted.Redacted

const SECRETS = ["token", "bot_token", "secret", "secret_token", "proxy"]

/** No error quotes the variable's value, nor a name that looks like a pasted secret. */
const variable =
  (check: Check.Check<unknown>): Read<Secret> =>
  (entry) => {
    const name = entry.text()
    if (!/^[A-Z_][A-Z\d_]{0,63}$/.test(name) || /^[A-F\d]{16,}$/.test(name)) {
      entry.fail(
        "must be the name of an environment variable in capitals, such as BOT_TOKEN, and never the secret itself."
      )
    }
    return (env) => {
      const value = env[name]?.trim() || entry.fail(`names the environment variable ${name}, which is not set.`)
      entry.blame(() => check(value, `The environment variable ${name}`))
      return Redacted.make(value)
    }
  }

const withoutSecrets =
  <A>(read: Read<A>): Read<A> =>
  (entry) => {
    for (const [key, field] of entry.entries()) {
      if (!SECRETS.includes(key)) continue
      const instead = key === "proxy" ? "proxy_env" : entry.path === "settings" ? "bot_token_env" : "secret_token_env"
      field.fail(`would keep a secret in this file. Put it in an environment variable, and name that under ${instead}.`)
    }
    return read(entry)
  }

const timeout = checkedBy(duration, Check.duration)

const matching =
  (pattern: RegExp, accepts: string): Read<string> =>
  (entry) =>
    pattern.test(entry.text()) ? entry.text() : entry.fail(`must be ${accepts}.`)

const webhookSecret: Check.Check<unknown> = (value, key) => {
  if (!/^[\w-]{1,256}$/.test(value as string))
    throw new TypeError(`${key} must hold up to 256 letters, digits, _ and -.`)
}

const webhookKeys = group({
  url: matching(
    /^https?:\/\/[^\s/?#]+\S*$/i,
    "the whole address that Telegram is to post to, such as https://bot.example.com/telegram"
  ),
  secret_token_env: variable(webhookSecret),
  port: integer(1, 65_535),
  host: matching(/^[\w.:%-]{1,253}$/, "an address of this machine, such as 0.0.0.0"),
  read_timeout: timeout,
  max_connections: integer(1, 100_000),
  ip_address: matching(/^[\da-f.:]{2,45}$/i, "an IP address")
})

const apology: Read<string | false> = (entry) => {
  const words = entry.text()
  if (flagOf(words) === false) return false
  const fits = flagOf(words) === undefined && words.trim() !== "" && words.length <= 200
  return fits ? words : refuse(entry, "false, or a text of up to 200 characters")
}

const keys = group({
  bot_token_env: variable(clientChecks.bot_token),
  proxy_env: variable(clientChecks.proxy),
  base_url: checkedBy(text, clientChecks.base_url),
  local_server: (entry) =>
    entry.kind === "map"
      ? checkedBy(group({ folder: text, mounted_at: text, served_at: text }), clientChecks.local_server)(entry)
      : flag(entry),
  test_environment: flag,
  request_timeout: timeout,
  file_timeout: timeout,
  retry: group({ attempts: integer(1), outcome_unknown: flag, max_flood_wait: duration }),
  concurrency: integer(1),
  handler_timeout: timeout,
  shutdown_timeout: timeout,
  album_wait: timeout,
  delivery: oneOf("at-least-once", "at-most-once"),
  handle_signals: flag,
  sync_commands: flag,
  apology,
  defaults: group({
    parse_mode: oneOf("HTML", "MarkdownV2", "Markdown"),
    link_preview_options: group({
      is_disabled: flag,
      prefer_small_media: flag,
      prefer_large_media: flag,
      show_above_text: flag
    }),
    disable_notification: flag,
    protect_content: flag,
    allow_paid_broadcast: flag
  }),
  poll: group({
    log_level: oneOf("info", "debug"),
    on_error: oneOf("stop", "continue"),
    batch_size: integer(10, 100),
    poll_timeout: integer(2, 120),
    max_empty_responses: integer(1),
    allowed_updates: listOf(oneOf(...UPDATE_KINDS)),
    delete_webhook: flag
  }),
  webhook: withoutSecrets((entry) => {
    const { url = entry.lacks("url"), secret_token_env = entry.lacks("secret_token_env"), ...rest } = webhookKeys(entry)
    return (env: Environment) => ({ ...rest, url, secret_token: secret_token_env(env) })
  })
})

/** Checks the section at once, and gives what reads the environment, so that a test of the rules needs no token. */
export const readSettings = (entry: Entry): ((env: Environment) => LayoutSettings) => {
  const { bot_token_env, proxy_env, webhook, ...rest } = withoutSecrets(keys)(entry)
  if (webhook !== undefined && (rest.poll?.delete_webhook || rest.delivery === "at-most-once")) {
    const field = rest.poll?.delete_webhook ? entry.at("poll").at("delete_webhook") : entry.at("delivery")
    field.fail("is for a bot that polls, and this one has a webhook. Remove one of them.")
  }
  return (env) =>
    ({
      ...structuredClone(rest),
      bot_token: (bot_token_env ?? entry.lacks("bot_token_env"))(env),
      ...(proxy_env && { proxy: Redacted.value(proxy_env(env)) }),
      ...(webhook && { webhook: webhook(env) })
    }) as LayoutSettings
}
