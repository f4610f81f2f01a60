import type { LogSink } from "@telefect/bot"
import { tell } from "../output.ts"

type Keys = Readonly<Record<string, unknown>>

/** A bot under development polls, and the command hears the signals. */
export const ALWAYS: Keys = { webhook: undefined, source: undefined, handle_signals: false }

/** The settings that keep a bot on the emulator. The variables are set too, for a file that reads them as it loads. */
export const onEmulator = ({
  bot_token,
  base_url
}: Readonly<Partial<Record<"bot_token" | "base_url", unknown>>>): Keys => {
  Object.assign(process.env, { BOT_TOKEN: bot_token, BOT_API_URL: base_url })
  return { ...ALWAYS, bot_token, base_url, proxy: undefined, transport: undefined, telemetry: undefined }
}

// Further lines are indented, so that no user's text passes for a line of the log.
const line = (label: string) => (text: string) =>
  tell(`${label}${text.replace(/\?load=\d+/g, "").replaceAll("\n", "\n  ")}`)

/** A log on stderr. */
export const terminalLog: LogSink = {
  debug: line("debug: "),
  info: line(""),
  warn: line("warning: "),
  error: line("error: ")
}
