import type { LogSink } from "@telefect/bot"
import { subscribe, unsubscribe } from "node:diagnostics_channel"
import { resolve } from "node:path"
import { LoadError, loadBot, loadError, shortPath } from "../load/index.ts"
import { LOADED, NOT_LOADED } from "../page/notices.ts"
import type { HotBot } from "./hot-bot.ts"
import { Watcher } from "./watcher.ts"

/** Layouts and translations name here each file and folder that they read. */
const READS = "telefect:read"

/** A save that awaits something for ever must not keep the next one from being loaded. In milliseconds. */
const LONGEST_LOAD = 30_000

/** Gives a bot each good version of its file. */
export class Reloader {
  readonly #file: string
  readonly #bot: HotBot
  readonly #log: LogSink
  readonly #watcher = new Watcher()
  #files: ReadonlyArray<string> = []

  constructor(file: string, bot: HotBot, log: LogSink) {
    this.#file = resolve(file)
    this.#bot = bot
    this.#log = log
  }

  /** Loads the file. If it is no good, this says why and gives the error. */
  async load(): Promise<unknown> {
    const since = Date.now()
    const read = new Set([this.#file])
    const note = (path: unknown): void => void read.add(resolve(String(path)))
    const name = shortPath(this.#file)
    subscribe(READS, note)
    try {
      const loaded = await loadBot(this.#file, LONGEST_LOAD)
      for (const path of loaded.files) read.add(path)
      await this.#bot.take(loaded)
      this.#files = [...read]
      this.#log.info(`${LOADED}${name}.`)
      return undefined
    } catch (error) {
      const { message, files } = error instanceof LoadError ? error : loadError(error, [...read])
      // The load ended early, so the fix may be in a file that it did not get to.
      this.#files = [...new Set([...read, ...files, ...this.#files])]
      this.#log.error(`${NOT_LOADED}${message}${this.#bot.hasVersion ? "\nThe last good version stays." : ""}`)
      return error ?? new Error(message)
    } finally {
      unsubscribe(READS, note)
      this.#watcher.watch(this.#files, since)
    }
  }

  /** Looks at the files once, and loads them if they have changed. */
  async check(): Promise<void> {
    if (this.#watcher.hasChanged()) await this.load()
  }
}
