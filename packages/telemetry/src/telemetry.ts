import type { Telemetry } from "@telefect/bot"
import type { Open } from "@telefect/bot/internal"
import { open } from "./open.ts"
import { readOptions, type TelemetryOptions } from "./options.ts"

/**
 * The value of a bot's `telemetry` setting. It opens nothing until a bot starts with it. Throws a `ConfigError` if an
 * option is wrong.
 *
 * ```ts
 * await bot.run({ bot_token, telemetry: telemetry({ logs: "json", otlp: "http://localhost:4318", port: 9464 }) })
 * ```
 */
export const telemetry = (options: TelemetryOptions): Telemetry => {
  const settings = readOptions(options)
  const start: Open = (bot, context, scope) => open(settings, bot, context, scope)
  return { "~options": options, "~open": start }
}
