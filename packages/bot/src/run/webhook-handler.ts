import { Check, ConfigError, openClient } from "@telefect/client"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { lazily, loaded } from "../model/lazily.ts"
import { checkSecret } from "../source/secret.ts"
import type { WebhookHandler, WebhookHandlerOptions } from "./bot.ts"
import type { BotConfig, KnownKeys, LayerServices, ProgramKey, SelfContained } from "./config.ts"
import { host, type Launch } from "./host.ts"
import type { BotInstance } from "./instance.ts"
import { PROGRAM_KEYS, readProgram } from "./program.ts"
import { readSettings, type Settings } from "./settings.ts"
import type { Starter } from "./starter.ts"
import type { WorkerContext } from "./worker-requests.ts"

const starterModule = /* @__PURE__ */ lazily(() => import("./starter.ts"))

const readHandlerSettings = (
  config: Readonly<Record<string, unknown>>,
  other_keys: ReadonlyArray<string>
): Settings => {
  const key = ["source", "webhook"].find((name) => config[name] !== undefined)
  if (key !== undefined) {
    const message = `${key} has no use in a webhook handler, whose requests are its source. Remove it, or start the bot with run().`
    throw new ConfigError({ key, message })
  }
  const settings = readSettings({ ...config, source: "manual" }, ["secret_token", "start", ...other_keys])
  // A client connects to nothing until it is used. Making one shows whether its settings fit together.
  openClient(settings, Context.empty())
  // Nothing restarts a bot inside a server that lives on, so one user's bad luck would silence it for good.
  const on_error = (config.poll as Partial<Settings["poll"]> | undefined)?.on_error ?? "continue"
  return { ...settings, poll: { ...settings.poll, on_error } }
}

/** The handler of a bot that a tool has taken, to run it in its own way. */
const handOver = (
  take: NonNullable<typeof host.webhook>,
  { secret_token: _secret, start: _start, ...config }: Launch["config"],
  handlers: Launch["handlers"]
): WebhookHandler<unknown> => {
  const start: Launch["start"] = (other) =>
    Effect.flatMap(loaded(starterModule), ({ readAndLaunch }) => readAndLaunch("promise", other, handlers))
  const bot = Effect.runPromise(take({ config, handlers, start }))
  const handler = async (): Promise<Response> => new Response("The telefect command runs this bot.", { status: 503 })
  return Object.assign(handler, { bot, stop: async () => {} })
}

/** Makes a webhook handler. With `handlers`, those of a chain, the configuration holds settings only. */
export const webhookFrom = (config: unknown, handlers?: Readonly<Record<string, unknown>>): WebhookHandler<unknown> => {
  if (!Predicate.isObject(config)) {
    throw Check.refuse("The configuration", "an object, such as { bot_token, secret_token }", config)
  }
  if (host.webhook !== undefined) return handOver(host.webhook, config, handlers)
  const settings = readHandlerSettings(config, handlers === undefined ? ["mode", ...PROGRAM_KEYS] : [])
  const secret = checkSecret(config.secret_token, "secret_token")
  const is_worker = globalThis.navigator?.userAgent === "Cloudflare-Workers"
  const usual = settings.store === undefined || is_worker ? "on-demand" : "at-once"
  const is_eager = Check.orElse(Check.oneOf("at-once", "on-demand"), usual)(config.start, "start") === "at-once"
  const program = readProgram(handlers ?? config, "mode", settings)

  let made: Starter | undefined
  const starter = async (): Promise<Starter> => {
    const module = await starterModule()
    return (made ??= new module.Starter(settings, program, is_eager, is_worker))
  }
  const bot = (): Promise<BotInstance<unknown>> => {
    const started = starter().then((ready) => ready.bot())
    started.catch(() => {})
    return started
  }
  const handler = async (request: Request, _env?: unknown, worker?: WorkerContext): Promise<Response> => {
    if (!Predicate.isFunction((request as Partial<Request> | undefined)?.headers?.get)) {
      throw new TypeError(
        "A webhook handler takes a Request. In Hono, pass c.req.raw; for node:http, Express or Fastify, wrap the handler in toNodeHandler()."
      )
    }
    const { answer } = await starterModule()
    return answer(request, secret, async (update) => (await starter()).take(update, worker))
  }
  if (is_eager) void bot()
  return Object.defineProperties(handler, {
    bot: { get: bot },
    stop: { value: async () => (await starter()).stop() }
  }) as WebhookHandler<unknown>
}

/**
 * A bot as a function from Telegram's Request to a Response. Throws a `ConfigError` for a wrong setting.
 *
 * ```ts
 * export default { fetch: webhookHandler({ bot_token, secret_token, on_message: (_, ctx) => ctx.reply("Hello") }) }
 * ```
 */
export const webhookHandler = <const Config extends BotConfig<unknown> & WebhookHandlerOptions>(
  config: Config & KnownKeys<Config, ProgramKey | keyof WebhookHandlerOptions> & SelfContained<Config, never>
): WebhookHandler<LayerServices<Config>> => webhookFrom(config)
