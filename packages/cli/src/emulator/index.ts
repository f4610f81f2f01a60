import type { Emulator } from "@telefect/emulator"
import { openStage, type Stage } from "@telefect/stage"
import { CommandError, EXIT } from "../failure.ts"
import { EMULATOR_TOKEN, localTelegram, serveApi } from "../local/api-server.ts"
import { servePage } from "../local/page-server.ts"
import { interrupted, openBrowser, warnIfShared } from "../local/session.ts"
import { print, printJson, tell } from "../output.ts"
import { startBot } from "./bot-process.ts"
import { comesTrue, type Outcome, play } from "./play.ts"
import { readScript, type Script } from "./script.ts"

/** The options of `telefect emulator`. Times are in seconds. */
export interface EmulatorCommandOptions {
  readonly port?: number
  readonly pagePort?: number
  readonly host: string
  readonly open: boolean
  readonly script?: ReadonlyArray<string>
  readonly timeout: number
  readonly wait: number
  readonly json?: boolean
}

/** How many of a transcript's last entries a failure shows. */
const SHOWN = 20

const addresses = (base_url: string): string => `BOT_API_URL=${base_url}\nBOT_TOKEN=${EMULATOR_TOKEN}`

/** Before this, a bot may still drop its pending updates. */
const isListening = ({ calls }: Emulator): boolean =>
  calls.some(
    ({ method, bot_id, error }) => bot_id !== undefined && !error && /^(?:getUpdates|setWebhook)$/.test(method)
  )

const describe = ({ file, failure, transcript }: Outcome): string => {
  if (failure === undefined) return `ok    ${file}`
  const said = transcript.slice(-SHOWN).join("\n").replaceAll(/^/gm, "      ")
  return `FAIL  ${file}:${failure.line}: ${failure.message.replaceAll("\n", "\n      ")}\n${said}`
}

const playAll = async (
  telegram: Emulator,
  scripts: ReadonlyArray<Script>,
  { wait, timeout, json }: EmulatorCommandOptions,
  signal: AbortSignal
): Promise<void> => {
  tell("Waiting for the bot to poll or to set a webhook.")
  if (!(await comesTrue(() => isListening(telegram), wait * 1000, signal))) {
    const why = signal.aborted
      ? signal.reason
      : `No bot connected within ${wait} s. Point it at BOT_API_URL, with BOT_TOKEN.`
    throw new CommandError(`${why} No script was played.`)
  }
  const outcomes: Array<Outcome> = []
  for (const script of scripts) {
    outcomes.push(await play(telegram, script, timeout * 1000, signal))
    if (!json) print(describe(outcomes.at(-1)!))
  }
  const failed = outcomes.filter(({ passed }) => !passed).length
  if (json) printJson({ passed: failed === 0, scripts: outcomes })
  else print(`${outcomes.length - failed} passed, ${failed} failed.`)
  if (failed > 0) process.exitCode = EXIT.failed
}

const showPage = async (stage: Stage, base_url: string, options: EmulatorCommandOptions) => {
  const page = await servePage(stage, { host: options.host, port: options.pagePort }, "--page-port")
  if (options.json) printJson({ base_url, bot_token: EMULATOR_TOKEN, page_url: page.url })
  else print(`${addresses(base_url)}\nChat with the bot at ${page.url}`)
  if (options.open) openBrowser(page.url)
  return page
}

/** Runs `telefect emulator`. */
export const emulator = async (command: ReadonlyArray<string>, options: EmulatorCommandOptions): Promise<void> => {
  const scripts = options.script?.map(readScript)
  const stage = openStage({ has_probe: false, telegram: localTelegram() })
  const closers: Array<() => unknown> = [stage.close]
  const over = new AbortController()
  try {
    // A bot that is started from here is told the port, so runs can go side by side.
    const api = await serveApi(stage.telegram, {
      host: options.host,
      port: options.port ?? (command.length > 0 ? 0 : undefined)
    })
    closers.push(api.close)
    warnIfShared(options.host)
    const stopped = interrupted().then(() => over.abort("The run was interrupted."))
    if (scripts === undefined) closers.push((await showPage(stage, api.url, options)).close)
    else tell(addresses(api.url))
    const bot = command.length > 0 ? startBot(command, { BOT_TOKEN: EMULATOR_TOKEN, BOT_API_URL: api.url }) : undefined
    if (bot !== undefined) closers.push(bot.stop)
    void bot?.ended.then(({ text }) => over.abort(text))
    if (scripts !== undefined) return await playAll(stage.telegram, scripts, options, over.signal)
    const ending = await Promise.race([stopped, bot?.ended ?? stopped])
    if (ending?.is_fine === false) throw new CommandError(ending.text)
  } finally {
    for (const close of closers.toReversed()) await close()
  }
}
