// What the options and the variables make of a file's own settings.
import type { Store } from "@telefect/bot"
import { CommandError, EXIT } from "../failure.ts"
import { keepSecret } from "../output.ts"
import type { SharedOptions } from "../settings/options.ts"
import { type Given, needSecret, needToken, variable } from "../settings/read.ts"
import { placeOf, storeAt } from "../settings/store-url.ts"

type Keys = Readonly<Record<string, unknown>>

export interface RunOptions extends SharedOptions {
  readonly onError?: string
  readonly concurrency?: number
  readonly shutdownTimeout?: number
  readonly polling?: boolean
  readonly deleteWebhook?: boolean
  readonly webhook?: string
  readonly port?: string
  readonly host?: string
  readonly cluster?: string
  readonly clusterListen?: string
  readonly clusterLease?: string
  readonly logs?: string
  readonly logLevel?: string
  readonly otlp?: string
  readonly metricsPort?: string
  readonly metricsHost?: string
}

const misuse = (message: string): CommandError => new CommandError(message, EXIT.usage)

const defined = (keys: Keys): Keys =>
  Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined))

const portOf = (text: string | undefined, name: string): number | undefined => {
  if (text === undefined) return undefined
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw misuse(`${name} must be a port's number, such as 8080.`)
}

const leaseOf = (text: string | undefined): number | undefined => {
  if (text === undefined) return undefined
  const seconds = Number(/^(\d+(?:\.\d+)?) ?(?:s|seconds)?$/.exec(text)?.[1])
  if (seconds >= 3 && seconds <= 600) return Math.round(seconds * 1000)
  throw misuse("--cluster-lease or CLUSTER_LEASE must be a number of seconds, from 3 to 600.")
}

const storeFrom = async (options: RunOptions, { store_url }: Given): Promise<Store | undefined> => {
  const place = store_url === undefined ? undefined : placeOf(store_url)
  const address = options.cluster ?? variable("CLUSTER_ADDRESS")
  if (address === undefined) {
    if ((options.clusterListen ?? options.clusterLease) === undefined) return place && storeAt(place)
    throw misuse("--cluster-listen and --cluster-lease are for a node. Add --cluster <host:port>.")
  }
  if (place?.kind !== "postgres")
    throw misuse("A cluster runs on PostgreSQL. Give a postgres:// URL in --store or STORE_URL.")
  const listen = options.clusterListen ?? variable("CLUSTER_LISTEN")
  const lease = leaseOf(options.clusterLease ?? variable("CLUSTER_LEASE"))
  const { clusterStore } = await import("@telefect/cluster/store")
  return clusterStore(place.location, { table: place.table, address, listen, lease })
}

const sourceFrom = (options: RunOptions, own: Keys): Keys => {
  const must_poll = options.polling === true || options.deleteWebhook === true
  const webhook = own.webhook as Keys | undefined
  const url = must_poll ? undefined : (options.webhook ?? variable("WEBHOOK_URL") ?? webhook?.url)
  const poll = {
    ...(own.poll as Keys),
    ...defined({ on_error: options.onError, log_level: options.logLevel, delete_webhook: options.deleteWebhook })
  }
  if (url === undefined) {
    // Hosts set PORT for every program, so only the options are a sign of a mistake.
    if ((options.port ?? options.host) !== undefined)
      throw misuse("--port and --host are a webhook's. Add --webhook <url>, or did you mean --metrics-port?")
    return must_poll ? { poll, webhook: undefined, source: undefined } : { poll }
  }
  const has_own_secret = variable("WEBHOOK_SECRET") === undefined && webhook?.secret_token !== undefined
  const given = {
    url,
    secret_token: has_own_secret ? undefined : needSecret(),
    port: portOf(options.port ?? variable("PORT"), "--port or PORT"),
    host: options.host ?? variable("WEBHOOK_HOST")
  }
  return { poll: { ...poll, delete_webhook: undefined }, source: undefined, webhook: { ...webhook, ...defined(given) } }
}

/** OpenTelemetry's own form: `name=value,name=value`, percent-encoded. */
const headersOf = (list: string | undefined): Record<string, string> | undefined => {
  if (list === undefined) return undefined
  const pairs = new URLSearchParams(list.replaceAll("+", "%2B").replaceAll("&", "%26").replaceAll(",", "&"))
  for (const value of pairs.values()) keepSecret(value.trim())
  return Object.fromEntries(Array.from(pairs, ([name, value]) => [name.trim(), value.trim()]))
}

const telemetryFrom = async (options: RunOptions, own: Keys): Promise<unknown> => {
  const url = options.otlp ?? variable("OTEL_EXPORTER_OTLP_ENDPOINT")
  const given = defined({
    logs: options.logs ?? variable("LOG_FORMAT"),
    port: portOf(options.metricsPort ?? variable("METRICS_PORT"), "--metrics-port or METRICS_PORT"),
    host: options.metricsHost ?? variable("METRICS_HOST")
  })
  if (url === undefined && Object.keys(given).length === 0) return undefined
  const { telemetry } = await import("@telefect/telemetry")
  const before = (own.telemetry as { "~options"?: Keys } | undefined)?.["~options"]
  if (url === undefined) return telemetry({ ...before, ...given })
  const collector = before?.otlp instanceof URL || typeof before?.otlp !== "object" ? {} : (before.otlp as Keys)
  // The file's headers hold the key to the file's collector, and to no other.
  const kept = `${collector.url}` === url ? (collector.headers as Record<string, string>) : undefined
  const headers = headersOf(variable("OTEL_EXPORTER_OTLP_HEADERS")) ?? kept
  return telemetry({ ...before, ...given, otlp: { ...collector, url, headers } })
}

/** The settings to put over those of the file. The bot checks them as it does any others. */
export const overridesOf = async (options: RunOptions, given: Given, own: Keys): Promise<Keys> => ({
  handle_signals: own.handle_signals ?? true,
  ...sourceFrom(options, own),
  ...defined({
    store: await storeFrom(options, given),
    telemetry: await telemetryFrom(options, own),
    bot_token: own.bot_token ? given.bot_token : needToken(given),
    base_url: given.base_url,
    concurrency: options.concurrency,
    shutdown_timeout: options.shutdownTimeout && options.shutdownTimeout * 1000
  })
})
