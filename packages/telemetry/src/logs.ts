import type { LogSink } from "@telefect/bot"
import { currentWork } from "@telefect/bot/telemetry-parts"
import type { Redact } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Console from "effect/Console"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as Formatter from "effect/Formatter"
import * as Logger from "effect/Logger"
import * as References from "effect/References"
import * as Tracer from "effect/Tracer"
import { exportable, headline, outlineCause } from "./privacy.ts"

type AnyLogger = Logger.Logger<unknown, unknown>

/** Whether a line is the engine's, as opposed to one of the user's own code. */
export const IsEngineLine: Context.Reference<boolean> = Context.Reference("telefect/IsEngineLine", {
  defaultValue: () => false
})

const METHODS: Readonly<Record<string, keyof LogSink>> = { Info: "info", Warn: "warn", Error: "error", Fatal: "error" }

/** The engine logs from fibers of their own, which know of no span. */
const spanOf = (fiber: Fiber.Fiber<unknown, unknown>): Tracer.AnySpan | undefined => {
  if (!fiber.getRef(IsEngineLine)) return Context.getOrUndefined(fiber.context, Tracer.ParentSpan)
  const context = currentWork()?.meter?.context
  const span = context && Context.getOrUndefined(context, Tracer.ParentSpan)
  return span?._tag === "Span" && span.status._tag === "Started" ? span : undefined
}

const textOf = (part: unknown): string => (typeof part === "string" ? part : Formatter.format(part))

const plain = (value: unknown): unknown =>
  typeof value === "number" || typeof value === "boolean" ? value : textOf(value)

// JSON leaves these as they are, and terminals and line splitters act on them.
const escaped = (json: string): string =>
  json.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`
  )

/** Writes one JSON object for each line, to the bot's `logger` or else to stdout. */
export const jsonLogger = (bot_id: number, redact: Redact, sink: LogSink | undefined): AnyLogger =>
  Logger.make(({ date, logLevel, message, cause, fiber }) => {
    const span = spanOf(fiber)
    const annotations = Object.entries(fiber.getRef(References.CurrentLogAnnotations))
    const record = {
      time: date.toISOString(),
      level: logLevel.toLowerCase(),
      message: [message].flat().map(textOf).join(" "),
      bot_id,
      trace_id: span?.traceId,
      span_id: span?.spanId,
      cause: cause.reasons.length > 0 ? Cause.pretty(cause) : undefined,
      annotations:
        annotations.length > 0 ? Object.fromEntries(annotations.map(([key, value]) => [key, plain(value)])) : undefined
    }
    const line = escaped(redact(JSON.stringify(record)))
    if (sink === undefined) fiber.getRef(Console.Console).log(line)
    else sink[METHODS[logLevel] ?? "debug"](line)
  })

/** Passes lines on to an exporter, with nothing in them that may quote a user. */
export const guardedLogger = (exporter: AnyLogger, redact: Redact): AnyLogger =>
  Logger.make((options) => {
    const { fiber } = options
    const parts = [options.message].flat()
    const message = fiber.getRef(IsEngineLine) ? headline(String(parts[0])) : exportable(parts, redact)
    const annotations = Object.entries(fiber.getRef(References.CurrentLogAnnotations))
    const safe = Object.fromEntries(annotations.map(([key, value]) => [key, exportable(value, redact)]))
    const span = spanOf(fiber)
    const context = Context.make(References.CurrentLogAnnotations, safe)
    // The exporter reads the annotations and the span from the fiber, so it is given one that has just those.
    Effect.runForkWith(span === undefined ? context : Context.add(context, Tracer.ParentSpan, span))(
      Effect.withFiber((own) =>
        Effect.succeed(exporter.log({ ...options, message, cause: outlineCause(options.cause), fiber: own }))
      )
    )
  })
