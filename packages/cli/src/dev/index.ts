import { BotError, type LogSink, type Store } from "@telefect/bot"
import { storeInMemory } from "@telefect/bot/internal"
import { probe } from "@telefect/stage/probe"
import { statSync } from "node:fs"
import { setTimeout } from "node:timers/promises"
import { CommandError, EXIT } from "../failure.ts"
import { interrupted, openBrowser, warnIfShared } from "../local/session.ts"
import { print, tell } from "../output.ts"
import type { SharedOptions } from "../settings/options.ts"
import { readGiven } from "../settings/read.ts"
import { placeOf, storeAt } from "../settings/store-url.ts"
import { chatInTerminal } from "../terminal-chat.ts"
import { HotBot, type Venue } from "./hot-bot.ts"
import { openOnStage } from "./on-stage.ts"
import { Reloader } from "./reloader.ts"
import { ALWAYS, onEmulator, terminalLog } from "./settings.ts"

/** The options of `telefect dev`. */
export interface DevOptions extends SharedOptions {
  readonly emulator?: boolean
  readonly terminal?: boolean
  readonly ownStore?: boolean
  readonly port?: number
  readonly host: string
  readonly open: boolean
}

type ChooseStore = (own: Store | undefined) => Store | undefined

const LOOK_EVERY = 100

const keepReloading = async (reloader: Reloader, log: LogSink): Promise<never> => {
  // A slip in the bot's own code, outside any handler, is no reason to stop watching.
  const survive = (error: unknown) => log.error(`Uncaught: ${(error instanceof Error && error.stack) || String(error)}`)
  process.on("uncaughtException", survive).on("unhandledRejection", survive)
  for (;;) await setTimeout(LOOK_EVERY).then(() => reloader.check())
}

/** A bot with no page. `done` comes when it stops by itself. */
const plainBot = (file: string, settings: Venue["settings"], choose: ChooseStore) => {
  let ended!: Venue["ended"]
  const done = new Promise<void>((resolve) => {
    ended = (failure) => {
      if (failure !== undefined) process.exitCode = EXIT.failed
      resolve()
    }
  })
  const bot = new HotBot({
    settings: { ...settings, logger: terminalLog },
    store: (own) => choose(own) ?? storeInMemory("state"),
    probe: () => probe(() => {}),
    ended
  })
  return { bot, done, reloader: new Reloader(file, bot, terminalLog) }
}

const withToken = async (file: string, settings: Venue["settings"], choose: ChooseStore): Promise<void> => {
  const stopped = interrupted()
  const { bot, done, reloader } = plainBot(file, { ...ALWAYS, ...settings }, choose)
  // No edit repairs a token that Telegram refuses.
  if ((await reloader.load()) instanceof BotError) return void (process.exitCode = EXIT.failed)
  tell("Watching for changes. Ctrl-C stops.")
  await Promise.race([stopped, done, keepReloading(reloader, terminalLog)])
  await bot.stop()
}

const inTerminal = async (file: string, choose: ChooseStore): Promise<void> => {
  await chatInTerminal(async (connection) => {
    const { bot, done, reloader } = plainBot(file, onEmulator(connection), choose)
    if ((await reloader.load()) !== undefined && !process.stdin.isTTY) {
      throw new CommandError("There is no bot to take the piped lines.")
    }
    void keepReloading(reloader, terminalLog)
    const stop = () => bot.stop()
    return { done: Promise.race([done, interrupted()]), stop, isIdle: () => bot.isIdle() }
  })
}

const onPage = async (file: string, options: DevOptions, choose: ChooseStore): Promise<void> => {
  const stopped = interrupted()
  const { url, reloader, log, close } = await openOnStage(file, { host: options.host, port: options.port }, choose)
  await reloader.load()
  warnIfShared(options.host)
  print(`Chat with the bot at ${url}`)
  tell("Watching for changes. Ctrl-C stops.")
  if (options.open) openBrowser(url)
  await Promise.race([stopped, keepReloading(reloader, log)])
  await close()
}

/** Runs `telefect dev`. */
export const dev = async (file: string, options: DevOptions): Promise<void> => {
  if (statSync(file, { throwIfNoEntry: false })?.isFile() !== true) {
    throw new CommandError(`There is no file ${file}. Name the module whose default export is your bot.`)
  }
  const { bot_token, base_url, store_url } = readGiven(options)
  const is_live = bot_token !== undefined && !options.emulator && !options.terminal
  const is_own = is_live || options.ownStore === true
  const url = is_own ? store_url : options.store
  const given = url === undefined ? undefined : storeAt(placeOf(url))
  const choose: ChooseStore = (own) => given ?? (is_own ? own : undefined)
  if (!is_live) {
    const why = bot_token === undefined ? "No BOT_TOKEN is set, so the bot runs" : "The bot runs"
    tell(`${why} on a local emulator${given === undefined && !is_own ? ", with its state in memory" : ""}.`)
  }
  try {
    if (is_live) await withToken(file, { bot_token, ...(base_url !== undefined && { base_url }) }, choose)
    else await (options.terminal ? inTerminal(file, choose) : onPage(file, options, choose))
  } catch (error) {
    if (!(error instanceof CommandError)) throw error
    tell(error.message)
    process.exitCode = error.exit_code
  }
  // The timers and sockets of the bot's modules, old versions included, would keep the process alive.
  process.stdout.write("", () => process.stderr.write("", () => process.exit()))
}
