import type { Redact, Timer } from "@telefect/client"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as References from "effect/References"
import type { LogSink } from "./log-sink.ts"

type Level = "Debug" | "Info" | "Warn" | "Error"

const QUIET_PERIOD = 60_000

// Errors can quote what a user typed. It must not drive the terminal, nor pass for a log line of its own.
const defused = (text: string): string =>
  text
    .replace(
      /[^\P{Cc}\n]|[\u2028-\u202e\u2066-\u2069]/gu,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`
    )
    .replaceAll("\n", "\n  ")

/** A bot's log lines. They go through Effect's logger, without the token, and never in floods. */
export class Log {
  /** Whether debug lines are shown, and so worth composing. */
  readonly showsDebug: boolean
  readonly #run: (effect: Effect.Effect<void>) => unknown
  readonly #redact: Redact
  readonly #timer: Timer
  readonly #topics = new Map<string, { readonly until: number; withheld: number }>()

  constructor(context: Context.Context<never>, redact: Redact, timer: Timer) {
    this.showsDebug = ["All", "Trace", "Debug"].includes(Context.get(context, References.MinimumLogLevel))
    this.#run = Effect.runForkWith(context)
    this.#redact = redact
    this.#timer = timer
  }

  write(level: Level, text: string): void {
    this.#run(Effect.logWithLevel(level)(defused(this.#redact(text))))
  }

  /** Warns about a topic once in the bot's life. */
  warnOnce(topic: string, text: string): void {
    this.warnSparingly(topic, text, Infinity)
  }

  /** Warns about a topic at most once a minute, and then says how often it came up. Tells whether it warned. */
  warnSparingly(topic: string, text: string, period: number = QUIET_PERIOD): boolean {
    const now = this.#timer.now()
    const last = this.#topics.get(topic)
    if (last !== undefined && now < last.until) {
      last.withheld++
      if (this.showsDebug && period !== Infinity) this.write("Debug", text)
      return false
    }
    this.#topics.set(topic, { until: now + period, withheld: 0 })
    this.write("Warn", last?.withheld ? `${text} (${last.withheld} more like this since the last warning)` : text)
    return true
  }
}

/** Applies the `logger` and `poll.log_level` settings, for the runner's own lines and for those of Effect handlers. */
export const withLogging = (
  context: Context.Context<never>,
  logger: LogSink | undefined,
  log_level: "info" | "debug" | undefined
): Effect.Effect<Context.Context<never>> => {
  const level = log_level === "debug" ? "Debug" : "Info"
  const levelled = log_level === undefined ? context : Context.add(context, References.MinimumLogLevel, level)
  if (logger === undefined) return Effect.succeed(levelled)
  // Loaded on demand: it brings in modules that a plain bot has no use for.
  const sink = Effect.promise(() => import("./log-sink.ts"))
  return Effect.map(sink, (code) => Context.add(levelled, References.CurrentLoggers, new Set([code.loggerFor(logger)])))
}
