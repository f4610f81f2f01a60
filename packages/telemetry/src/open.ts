import { BotError } from "@telefect/bot"
import { Observer } from "@telefect/bot/internal"
import { Log, type Open } from "@telefect/bot/telemetry-parts"
import { messageOf, redactor, Timer } from "@telefect/client"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as Metric from "effect/Metric"
import * as Redacted from "effect/Redacted"
import * as Scope from "effect/Scope"
import * as Tracer from "effect/Tracer"
import { Measures } from "./measures.ts"
import { serve } from "./endpoints.ts"
import { guardedLogger, jsonLogger } from "./logs.ts"
import { Metrics } from "./metrics.ts"
import type { TelemetrySettings } from "./options.ts"
import { startExporters } from "./otlp.ts"
import { guarded } from "./privacy.ts"

const withJsonLogs = (context: Context.Context<never>, json: Logger.Logger<unknown, unknown>, has_sink: boolean) => {
  // It takes the place of the console or of the `logger`. Effect loggers that the user has added stay.
  const kept = has_sink ? [] : [...Context.get(context, Logger.CurrentLoggers)]
  const loggers = new Set([json, ...kept.filter((logger) => logger !== Logger.defaultLogger)])
  return Context.add(context, Logger.CurrentLoggers, loggers)
}

/** Opens what the settings ask for, for one launch of a bot. */
export const open = (settings: TelemetrySettings, ...[bot, given, scope]: Parameters<Open>): ReturnType<Open> =>
  Effect.gen(function* () {
    const { otlp, port, host = "127.0.0.1" } = settings
    const bot_id = Number.parseInt(Redacted.value(bot.bot_token))
    const redact = redactor(bot.bot_token)
    const observer = Context.get(given, Observer)
    // The test kit stops its clock for as long as the bot waits for the real world.
    const outside = <A>(promise: Promise<A>): Promise<A> => (observer?.waitsFor(promise), promise)
    const atStop = (close: () => Promise<void>) =>
      Scope.addFinalizer(
        scope,
        Effect.promise(() => outside(close()))
      )

    // A span around the launch would otherwise adopt every poll of the bot's life.
    let context: Context.Context<never> = Context.omit(Tracer.ParentSpan)(given)
    if (settings.logs === "json")
      context = withJsonLogs(context, jsonLogger(bot_id, redact, bot.logger), bot.logger !== undefined)
    // What is said about the exporters must not go to them.
    const log = new Log(context, redact, new Timer(context))

    const has_metrics = settings.metrics || port !== undefined || otlp?.signals.includes("metrics") === true
    // Effect's default registry is the whole process's, and this bot's port and collector are to show this bot.
    const is_default =
      Context.get(context, Metric.MetricRegistry) === Context.get(Context.empty(), Metric.MetricRegistry)
    if (has_metrics && is_default && !settings.metrics) context = Context.add(context, Metric.MetricRegistry, new Map())
    const metrics = has_metrics ? new Metrics(context, bot_id) : undefined
    yield* Scope.addFinalizer(
      scope,
      Effect.sync(() => metrics?.close())
    )

    let has_spans = settings.spans
    if (otlp !== undefined) {
      const registry = Context.get(context, Metric.MetricRegistry)
      const warn = (text: string): void => void log.warnSparingly("otlp", text)
      const { tracer, logger, close } = yield* Effect.promise(() =>
        outside(startExporters(otlp, bot_id, registry, warn))
      )
      yield* atStop(close)
      if (tracer !== undefined) context = Context.add(context, Tracer.Tracer, guarded(tracer, redact))
      if (logger !== undefined) {
        const loggers = new Set([...Context.get(context, Logger.CurrentLoggers), guardedLogger(logger, redact)])
        context = Context.add(context, Logger.CurrentLoggers, loggers)
      }
      has_spans ||= tracer !== undefined
    }

    if (!has_metrics && !has_spans && otlp === undefined) return { context, meter: undefined }
    const meter = new Measures(context, bot_id, metrics, has_spans)
    if (port !== undefined) {
      const { origin, close } = yield* Effect.tryPromise({
        try: () => outside(serve(host, port, meter, context)),
        catch: (cause) =>
          new BotError({
            reason: { _tag: "CannotListen" },
            message: `Metrics and health cannot be served on ${host}, port ${port}: ${messageOf(cause)}. Change telemetry.port or telemetry.host; each bot needs a port of its own.`,
            cause
          })
      })
      yield* atStop(close)
      log.write("Info", `Serving ${origin}/metrics and ${origin}/health.`)
    }
    return { context, meter }
  }).pipe(Effect.uninterruptible)
