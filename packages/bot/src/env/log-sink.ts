import * as Cause from "effect/Cause"
import * as Formatter from "effect/Formatter"
import * as Logger from "effect/Logger"

/** Anything with a method for each level: `console`, or a pino or winston logger. */
export interface LogSink {
  debug(message: string): unknown
  info(message: string): unknown
  warn(message: string): unknown
  error(message: string): unknown
}

const METHODS: Readonly<Record<string, keyof LogSink>> = { Info: "info", Warn: "warn", Error: "error", Fatal: "error" }

/** An Effect logger that writes to the user's own. */
export const loggerFor = (sink: LogSink): Logger.Logger<unknown, void> =>
  Logger.make(({ message, logLevel, cause }) => {
    const parts = [message].flat().map((part) => (typeof part === "string" ? part : Formatter.format(part)))
    if (cause.reasons.length > 0) parts.push(Cause.pretty(cause))
    sink[METHODS[logLevel] ?? "debug"](parts.join(" "))
  })
