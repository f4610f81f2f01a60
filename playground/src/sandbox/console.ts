import * as Formatter from "effect/Formatter"
import type { Bridge } from "./bridge.ts"

const MAX_LENGTH = 8000
/** Between two of the page's pings. A loop that logs never hears the next, so it cannot swamp the page. */
const MAX_LINES = 200

const LEVELS = {
  log: "info",
  info: "info",
  dir: "info",
  table: "info",
  debug: "debug",
  trace: "debug",
  warn: "warn",
  error: "error"
} as const

const show = (value: unknown): string =>
  typeof value === "string" || value instanceof Error ? String(value) : Formatter.format(value)

/** Sends what `console` is given to the page's log. */
export const redirectConsole = (bridge: Bridge): void => {
  let lines = 0
  bridge.listen(({ type }) => void (type === "ping" && (lines = 0)))
  for (const [method, level] of Object.entries(LEVELS)) {
    console[method as keyof typeof LEVELS] = (...values: Array<unknown>) => {
      if (++lines === MAX_LINES + 1)
        bridge.send({ type: "console", level: "warn", text: "Too many lines: some are left out." })
      if (lines <= MAX_LINES)
        bridge.send({ type: "console", level, text: values.map(show).join(" ").slice(0, MAX_LENGTH) })
    }
  }
}
