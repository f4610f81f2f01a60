import { Check, ConfigError } from "@telefect/client"
import type * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"

type Signal = "traces" | "metrics" | "logs"

/** Where and how to export, by OTLP over HTTP. */
export interface OtlpOptions {
  /** The collector's address without `/v1/traces`, such as `"http://localhost:4318"`. */
  readonly url: string | URL
  /** Sent with every export, as for an API key. */
  readonly headers?: Readonly<Record<string, string>> | undefined
  /** Default: `OTEL_SERVICE_NAME`, or else `"telefect"`. */
  readonly service_name?: string | undefined
  /** How exports are encoded. Default: `"protobuf"`, which every collector takes. */
  readonly protocol?: "protobuf" | "json" | undefined
  /** What to export. Default: all three. */
  readonly signals?: ReadonlyArray<Signal> | undefined
  /** The share of turns that are traced, 0 to 1. Default: 1. */
  readonly sample_ratio?: number | undefined
  /** The time between exports. Default: 5 seconds. */
  readonly interval?: Duration.Input | undefined
}

/** What a bot shows of its work. Whatever is left out is off. */
export interface TelemetryOptions {
  /** `"json"` writes each log line as one JSON object. Default: `"text"`. */
  readonly logs?: "text" | "json" | undefined
  /** Exports traces, metrics and logs to an OpenTelemetry collector. */
  readonly otlp?: string | URL | OtlpOptions | undefined
  /** Serves `/metrics` for Prometheus, and `/health`. 0 takes any free port, and logs it. */
  readonly port?: number | undefined
  /** The address that `port` is opened on. Default: `"127.0.0.1"`. */
  readonly host?: string | undefined
  /** Makes spans for an Effect Tracer of your own. Not needed with `otlp`. */
  readonly spans?: boolean | undefined
  /** Records metrics in Effect's current registry. Not needed with `otlp` or `port`. */
  readonly metrics?: boolean | undefined
}

/** `OtlpOptions` that were checked. */
export interface OtlpSettings {
  readonly url: URL
  readonly headers: Readonly<Record<string, string>>
  readonly service_name: string | undefined
  readonly protocol: "protobuf" | "json"
  readonly signals: ReadonlyArray<Signal>
  readonly sample_ratio: number
  readonly interval: number
}

/** `TelemetryOptions` that were checked. */
export interface TelemetrySettings {
  readonly logs: "text" | "json"
  readonly otlp: OtlpSettings | undefined
  readonly port: number | undefined
  readonly host: string | undefined
  readonly spans: boolean
  readonly metrics: boolean
}

const { boolean, duration, group, integer, listOf, oneOf, orElse, when } = Check

const name = when<string>("a text that is not empty", (value) => typeof value === "string" && value.trim() !== "")

const url: Check.Check<URL> = (value, key) => {
  const parsed = URL.canParse(value as string) ? new URL(value as string) : undefined
  if (parsed === undefined || !/^https?:$/.test(parsed.protocol))
    throw Check.refuse(key, 'an http or https address, such as "http://localhost:4318"', value)
  if (parsed.username !== "" || parsed.password !== "")
    throw new ConfigError({ key, message: `${key} holds a password. Send it in otlp.headers, as authorization.` })
  if (/\/v1\/(traces|metrics|logs)\/?$/.test(parsed.pathname))
    throw new ConfigError({ key, message: `${key} must end before /v1/, which is added for each signal. Shorten it.` })
  return parsed
}

const isHeader = ([key, value]: [string, unknown]): boolean =>
  /^[\w!#$%&'*+.^`|~-]+$/.test(key) && typeof value === "string" && /^[\t -~]*$/.test(value)

const headers: Check.Check<OtlpSettings["headers"]> = (value = {}, key) => {
  const is_plain = Predicate.isObject(value) && !(Symbol.iterator in value)
  if (is_plain && Object.entries(value).every(isHeader)) return value as OtlpSettings["headers"]
  // Never quoted: it holds keys.
  throw new ConfigError({ key, message: `${key} must be a plain object of header names and one-line ASCII texts.` })
}

const otlp = group<OtlpSettings>({
  url,
  headers,
  service_name: orElse(name, undefined),
  protocol: orElse(oneOf("protobuf", "json"), "protobuf"),
  signals: orElse(listOf(oneOf("traces", "metrics", "logs")), ["traces", "metrics", "logs"]),
  sample_ratio: orElse(
    when<number>("a number from 0 to 1", (value) => typeof value === "number" && value >= 0 && value <= 1),
    1
  ),
  interval: orElse(duration, 5000)
})

const all = group<TelemetrySettings>({
  logs: orElse(oneOf("text", "json"), "text"),
  otlp: orElse(
    (value, key) => otlp(Predicate.isObject(value) && !(value instanceof URL) ? value : { url: url(value, key) }, key),
    undefined
  ),
  port: orElse(integer(0, 65_535), undefined),
  host: orElse(name, undefined),
  spans: orElse(boolean, false),
  metrics: orElse(boolean, false)
})

/** Throws a `ConfigError`. */
export const readOptions = (options: unknown): TelemetrySettings => {
  const settings = all(options, "telemetry")
  if (settings.host !== undefined && settings.port === undefined)
    throw new ConfigError({ key: "telemetry.host", message: "telemetry.host needs a port. Add port: 9464." })
  return settings
}
