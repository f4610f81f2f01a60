// Any error's message may quote what a user wrote, cut or reworded, so searching for the text would not do. What leaves the
// process is rebuilt from parts that cannot hold it.
import { type Redact, TelegramError } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Exit from "effect/Exit"
import * as Formatter from "effect/Formatter"
import * as Tracer from "effect/Tracer"

const MAX_DEPTH = 5
const FRAME = /^ {4}at .*(:\d+:\d+\)?|<anonymous>\)?|\(index \d+\))$/

/** What sort of error it is: a Telegram error's reason, or else the name of its class. */
export const typeOf = (error: unknown): string => {
  if (error instanceof TelegramError) return error.reason._tag
  if (error instanceof Outline) return error.name
  return error instanceof Error ? error.constructor.name || "Error" : typeof error
}

/** A stack begins with the message, which may itself look like frames. If that has changed since, nothing is trusted. */
const framesOf = (error: unknown): Array<string> => {
  if (!(error instanceof Error) || typeof error.stack !== "string") return []
  const rest = error.stack.replace(/^[\w$]*/, "")
  const head = [`: ${error.message}\n`, ...(error.message === "" ? ["\n"] : [])].find((each) => rest.startsWith(each))
  const lines = head === undefined ? [] : rest.slice(head.length).split("\n")
  const end = lines.findIndex((line) => !FRAME.test(line))
  return end === -1 ? lines : lines.slice(0, end)
}

/** An error's type and stack frames, without its message, fields or cause. */
export class Outline extends Error {
  constructor(error: unknown) {
    const type = typeOf(error)
    super(error instanceof TelegramError && error.error_code !== undefined ? `${type} (${error.error_code})` : type)
    this.name = type
    this.stack = [`${type}: ${this.message}`, ...framesOf(error)].join("\n")
  }
}

const outline = (error: unknown): Outline => (error instanceof Outline ? error : new Outline(error))

/** The same cause with each error in outline. */
export const outlineCause = (cause: Cause.Cause<unknown>): Cause.Cause<unknown> =>
  cause.reasons.length === 0 || Cause.hasInterruptsOnly(cause) ? cause : Cause.fail(outline(Cause.squash(cause)))

/** How a span ended, without its result or its error's words. */
export const outlineExit = (exit: Exit.Exit<unknown, unknown>): Exit.Exit<unknown, unknown> =>
  exit._tag === "Success" ? Exit.void : Exit.failCause(outlineCause(exit.cause))

/** One of the engine's log lines up to its first colon or full stop. Whatever a line quotes comes after that. */
export const headline = (line: string): string => line.split(/[:.](?:\s|$)|\n/, 1)[0]!

const withoutErrors = (value: unknown, depth: number): unknown => {
  if (typeof value !== "object" || value === null) return value
  if (value instanceof Error) return typeOf(value)
  if (Cause.isCause(value)) return typeOf(Cause.squash(value))
  if (Exit.isExit(value) && value._tag === "Failure") return typeOf(Cause.squash(value.cause))
  if (depth === 0) return "…"
  if (Array.isArray(value)) return value.map((item) => withoutErrors(item, depth - 1))
  if (Object.getPrototypeOf(value) !== Object.prototype) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutErrors(item, depth - 1)]))
}

/** A value that the user's own code has logged or attached: as it is, but for the token and for errors. */
export const exportable = (value: unknown, redact: Redact): unknown => {
  if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint") return value
  if (typeof value === "string") return redact(value)
  const safe = withoutErrors(value, MAX_DEPTH)
  const shown = (item: unknown): string => redact(typeof item === "string" ? item : Formatter.format(item))
  return Array.isArray(safe) ? safe.map(shown) : shown(safe)
}

/** Applies all this to every span, since a handler's own spans record its errors too. */
export const guarded = (tracer: Tracer.Tracer, redact: Redact): Tracer.Tracer =>
  Tracer.make({
    span: (options) => {
      const span = tracer.span({ ...options, name: redact(options.name) })
      const { end, attribute, event } = span
      return Object.assign(span, {
        end: (time, exit) => end.call(span, time, outlineExit(exit)),
        attribute: (key, value) => attribute.call(span, key, exportable(value, redact)),
        event: (name, time, attributes = {}) => {
          // Effect copies log lines into spans, with their errors in full. They are exported as logs instead.
          if ("effect.logLevel" in attributes) return
          const entries = Object.entries(attributes).map(([key, value]) => [key, exportable(value, redact)])
          event.call(span, redact(name), time, Object.fromEntries(entries))
        }
      } satisfies Partial<Tracer.Span>)
    }
  })
