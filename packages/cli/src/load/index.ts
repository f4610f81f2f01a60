import { type Bot, type BotInstance, launchBot } from "@telefect/bot"
import { host, type Launch, Observer } from "@telefect/bot/internal"
import * as Context from "effect/Context"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { realpathSync, statSync } from "node:fs"
import { resolve } from "node:path"
import { setImmediate, setTimeout } from "node:timers/promises"
import { importFile, takeImported } from "./import-file.ts"
import { LoadError, loadError, shortPath } from "./load-error.ts"
import { StandIn } from "./stand-in.ts"

export { LoadError, loadError, shortPath }

type Keys = Readonly<Record<string, unknown>>

/** The bot of a file. It has not been started, and its store has not been opened. */
export interface LoadedBot {
  /** The bot file, then the files that it imports. */
  readonly files: ReadonlyArray<string>
  /** What the file exported or gave to `run()`, unchecked. With a chain it holds settings only, or nothing. */
  readonly config: Keys
  /** The chain's rules, if it is one. `{ ...config, ...handlers }` is a whole configuration either way. */
  readonly handlers: Keys | undefined
  /** Whether the program provides Effect services around its launch. */
  readonly has_services: boolean
  /** Starts it with these settings over `config`. It may be run more than once. */
  start(settings: Keys): Effect.Effect<BotInstance<unknown>, unknown>
  /** Lets a program that waits in `run()` go on with a bot that was started in some other way. */
  adopt(instance: BotInstance<unknown>): void
  /** Lets a program that waits for `done` go on, and stops catching `run()`. */
  close(): void
}

/** How long after its last line a program may take to call `run()`, in milliseconds. */
const GRACE = 2000
const NO_BOT =
  "neither exports a bot nor starts one. End it with `export default bot`, where bot is createBot()… or a configuration."
const SECOND_BOT = "This file starts a second bot, and the command runs one. Give each bot a file of its own."

const IsOurs = Context.Reference<boolean>("telefect/cli/IsOurs", { defaultValue: () => false })

type Found = Launch & { readonly services?: Context.Context<never> }

const exported = (exports: unknown): Found | undefined => {
  const bot = Predicate.hasProperty(exports, "default") ? exports.default : undefined
  if (!Predicate.isObject(bot)) return undefined
  if (!Predicate.isFunction(bot.launch)) {
    return { config: bot, handlers: undefined, start: (config) => launchBot(config as never) as never }
  }
  const start = (config: Keys) => (bot as unknown as Bot).launch(config as never) as never
  return { config: {}, handlers: bot.handlers as Keys, start }
}

/**
 * Imports a bot file, anew each time. Its default export is a chain or a configuration; or it calls `run()` or
 * `webhook()` itself, which is caught. Throws a `LoadError` with the file and the line. Load one file at a time.
 * `timeout` is in milliseconds.
 */
export const loadBot = async (file: string, timeout?: number): Promise<LoadedBot> => {
  if (statSync(file, { throwIfNoEntry: false })?.isFile() !== true) {
    throw new LoadError(`There is no file ${file}. Name the module whose default export is your bot.`, [resolve(file)])
  }
  const path = realpathSync(file)
  const stand_in = new StandIn()
  let caught: Found | undefined
  let notice: () => void
  const launched = new Promise<void>((done) => (notice = done))

  const catcher = (launch: Launch) =>
    Effect.contextWith((services: Context.Context<never>) => {
      const is_tool = Context.get(services, IsOurs) || Context.get(services, Observer) !== undefined
      if (is_tool) return launch.start(launch.config)
      if (caught !== undefined) return Effect.fail(new Error(SECOND_BOT))
      caught = { ...launch, services }
      notice()
      return Deferred.await(stand_in.instance)
    })
  host.launch = host.webhook = catcher

  takeImported()
  const imported = () => [...new Set([path, ...takeImported()])]
  let found: Found | undefined
  const importing = importFile(path)
  const waiting = new AbortController()
  const overdue = async (millis: number): Promise<never> => {
    await setTimeout(millis, undefined, waiting)
    throw new Error(`It is still loading after ${millis / 1000} s. Look for a top-level await that never ends.`)
  }
  try {
    // The lines after a `run()` that is not awaited get their chance to fail.
    const exports = await Promise.race([
      importing,
      launched.then(() => setImmediate()),
      ...(timeout === undefined ? [] : [overdue(timeout)])
    ])
    found = caught ?? exported(exports)
    if (found === undefined) {
      await Promise.race([launched, setTimeout(GRACE, undefined, waiting)])
      found = caught
    }
  } catch (error) {
    throw loadError(error, imported())
  } finally {
    waiting.abort()
  }
  const files = imported()
  if (found === undefined) throw new LoadError(`${shortPath(path)} ${NO_BOT}`, files)
  // What the program throws after its `run()` is an unhandled rejection, as it would be without the command.
  void importing.then(() => {})

  const { config, handlers, start, services = Context.empty() } = found
  return {
    files,
    config,
    handlers,
    has_services: services.mapUnsafe.size > 0,
    start: (settings) =>
      Effect.contextWith((own: Context.Context<never>) =>
        Effect.provideContext(
          start({ ...config, ...settings }),
          Context.add(Context.merge(services, own), IsOurs, true)
        )
      ).pipe(Effect.tap((instance) => Effect.sync(() => stand_in.adopt(instance)))),
    adopt: (instance) => stand_in.adopt(instance),
    close: () => {
      stand_in.end()
      if (host.launch === catcher) host.launch = host.webhook = undefined
    }
  }
}
