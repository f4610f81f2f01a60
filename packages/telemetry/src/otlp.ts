import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as FetchHttpClient from "effect/http/FetchHttpClient"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as Metric from "effect/Metric"
import * as OtlpExporter from "effect/observability/OtlpExporter"
import * as OtlpLogger from "effect/observability/OtlpLogger"
import * as OtlpMetrics from "effect/observability/OtlpMetrics"
import * as OtlpSerialization from "effect/observability/OtlpSerialization"
import * as OtlpTracer from "effect/observability/OtlpTracer"
import * as Scope from "effect/Scope"
import type * as Tracer from "effect/Tracer"
import type { OtlpSettings } from "./options.ts"

/** With the 8 seconds of `shutdown_timeout`, still below the 10 after which Docker kills a process. */
const LAST_FLUSH = 1500
const REQUEST_TIMEOUT = 10_000
/** Of spans, and of log lines. More are dropped. */
const QUEUE = 10_000

/** Where a bot's spans and log lines are to go, for the signals that are exported. */
export interface Exporters {
  readonly tracer: Tracer.Tracer | undefined
  readonly logger: Logger.Logger<unknown, void> | undefined
  /** Sends what is left, or gives up on it. */
  readonly close: () => Promise<void>
}

/**
 * Starts Effect's exporters. They run outside the bot's context: on the real clock, as the collector does, and with no way
 * to trace or to export their own work.
 */
export const startExporters = (
  settings: OtlpSettings,
  bot_id: number,
  registry: Metric.MetricRegistry,
  warn: (text: string) => void
): Promise<Exporters> => {
  const { url, headers, signals, interval } = settings
  const scope = Scope.makeUnsafe("parallel")
  const env = globalThis.process?.env ?? {}
  const is_named = env.OTEL_SERVICE_NAME || env.OTEL_RESOURCE_ATTRIBUTES?.includes("service.name=")
  const resource = {
    serviceName: settings.service_name ?? (is_named ? undefined : "telefect"),
    // Without an id of its own, each node of a cluster would overwrite the others' metrics.
    attributes: { "telegram.bot.id": bot_id, "service.instance.id": crypto.randomUUID() }
  }
  const optionsFor = (signal: string) => ({
    url: `${url.origin}${url.pathname.replace(/\/$/, "")}/v1/${signal}${url.search}`,
    headers,
    resource,
    exportInterval: interval,
    shutdownTimeout: LAST_FLUSH,
    maxQueueSize: QUEUE,
    onDrop: () => warn(`The collector at ${url.origin} does not keep up, so some telemetry is dropped.`)
  })

  const failed = (why: string): void =>
    warn(`Telemetry cannot be exported to ${url.origin}: ${why}. Check telemetry.otlp. The bot goes on without it.`)
  const watchedFetch: typeof fetch = async (input, init) => {
    const signal = AbortSignal.any([AbortSignal.timeout(REQUEST_TIMEOUT), ...(init?.signal ? [init.signal] : [])])
    // A redirect would take the headers to wherever it points.
    const response = await fetch(input, { ...init, signal, redirect: "manual" }).catch((error: unknown) => {
      failed(signal.aborted ? "it does not answer" : "it cannot be reached")
      throw error
    })
    if (!response.ok) failed(`it answers ${response.status}`)
    return response
  }

  const start = Effect.gen(function* () {
    const sampler = { ratio: settings.sample_ratio }
    const tracer = signals.includes("traces") ? yield* OtlpTracer.make({ ...optionsFor("traces"), sampler }) : undefined
    const logger = signals.includes("logs") ? yield* OtlpLogger.make(optionsFor("logs")) : undefined
    if (signals.includes("metrics")) yield* OtlpMetrics.make(optionsFor("metrics"))
    return { tracer, logger, close: () => Effect.runPromise(Scope.close(scope, Exit.void)) }
  })
  const serialization = settings.protocol === "json" ? OtlpSerialization.layerJson : OtlpSerialization.layerProtobuf
  const context = Context.make(Scope.Scope, scope).pipe(
    Context.add(Metric.MetricRegistry, registry),
    Context.add(FetchHttpClient.Fetch, watchedFetch),
    Context.add(Logger.CurrentLoggers, new Set<never>())
  )
  return Effect.runPromiseWith(context)(
    Effect.provide(start, Layer.mergeAll(FetchHttpClient.layer, OtlpExporter.layerFlusher, serialization))
  )
}
