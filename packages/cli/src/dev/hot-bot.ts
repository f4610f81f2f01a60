import type { BotInstance, Store } from "@telefect/bot"
import { type Engine, Observer, PROGRAM_KEYS } from "@telefect/bot/internal"
import type { Probe } from "@telefect/stage/probe"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { isDeepStrictEqual } from "node:util"
import type { LoadedBot } from "../load/index.ts"

type Keys = Readonly<Record<string, unknown>>

/** Where a bot under development runs. */
export interface Venue {
  /** Go over the bot's own. A key that is undefined is taken out. */
  readonly settings: Keys
  /** Chooses the store, given the bot's own. It is asked once, so that state outlasts every reload. */
  store(own: Store | undefined): Store
  /** Makes the probe for one run. */
  probe(): Probe
  /** The bot has stopped by itself. */
  ended(failure: unknown): void
}

interface Run {
  readonly instance: BotInstance<unknown>
  readonly observer: Observer
  readonly engine: Engine
}

const keysWhere = (keys: Keys, test: (key: string, value: unknown) => boolean): Keys =>
  Object.fromEntries(Object.entries(keys).filter(([key, value]) => test(key, value)))

/** The last good version of a bot, and its run. Its methods take their turns. */
export class HotBot {
  readonly #venue: Venue
  #bot: LoadedBot | undefined
  #store: Store | undefined
  #run: Run | undefined
  #queue: Promise<unknown> = Promise.resolve()

  constructor(venue: Venue) {
    this.#venue = venue
  }

  /** Whether any version has run yet. */
  get hasVersion(): boolean {
    return this.#bot !== undefined
  }

  isIdle(): boolean {
    return this.#run?.engine.isIdle() ?? true
  }

  /** Puts a new version in force. If that fails, the last one goes on. */
  take(next: LoadedBot): Promise<void> {
    return this.#inTurn(async () => {
      const [last, run] = [this.#bot, this.#run]
      if (last !== undefined && run !== undefined && this.#differInRulesOnly(last, next)) {
        const rules = next.handlers ?? keysWhere(next.config, (key) => PROGRAM_KEYS.includes(key))
        run.instance.reload({ ...rules, type: next.config.mode ?? "single" } as never)
        next.adopt(run.instance)
        // The probe looks at the rules when updates come.
        run.observer.received([])
      } else {
        await this.#drain()
        await this.#start(next).catch(async (error: unknown) => {
          if (last !== undefined && run !== undefined) await this.#start(last)
          throw error
        })
      }
      this.#bot = next
    })
  }

  /** Starts the last good version anew. `between` runs while it is down. */
  restart(between: () => Promise<void>): Promise<void> {
    return this.#inTurn(async () => {
      await this.#drain()
      await between()
      if (this.#bot !== undefined) await this.#start(this.#bot)
    })
  }

  /** Ends the run as if its process had died. */
  crash(): void {
    const run = this.#run
    this.#run = undefined
    run?.engine.crash()
    void this.#inTurn(async () => run?.instance.stop())
  }

  stop(): Promise<void> {
    return this.#inTurn(() => this.#drain())
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(work)
    this.#queue = done.catch(() => {})
    return done
  }

  /** A function or a Layer is new with each load, and so always counts as a difference. */
  #differInRulesOnly(last: LoadedBot, next: LoadedBot): boolean {
    const isOwn = (key: string) => !PROGRAM_KEYS.includes(key) && key !== "store" && !(key in this.#venue.settings)
    return !next.has_services && isDeepStrictEqual(keysWhere(last.config, isOwn), keysWhere(next.config, isOwn))
  }

  async #drain(): Promise<void> {
    const run = this.#run
    this.#run = undefined
    await run?.instance.stop()
  }

  async #start(bot: LoadedBot): Promise<void> {
    const { mode, store: own, poll = {} } = bot.config
    const store = mode === "batch" ? undefined : (this.#store ?? this.#venue.store(own as Store | undefined))
    const settings = {
      ...keysWhere(this.#venue.settings, (key, value) => value !== undefined || key in bot.config),
      store,
      // It is for a bot without a store, and may not go with this one.
      ...(store?.keeps === "everything" && own === undefined && { delivery: undefined }),
      poll: Predicate.isObject(poll) ? { ...poll, on_error: "continue" } : poll
    }
    const { context } = this.#venue.probe()
    const observer = Context.get(context, Observer)!
    let engine: Engine | undefined
    const watching = { ...observer, started: (started: Engine) => observer.started((engine = started)) }
    const instance = await Effect.runPromiseWith(Context.add(context, Observer, watching))(bot.start(settings))
    const run = (this.#run = { instance, observer, engine: engine! })
    this.#store ??= store
    const ended = (failure?: unknown): void => {
      if (this.#run !== run) return
      this.#run = undefined
      this.#venue.ended(failure)
    }
    instance.done.then(ended, ended)
  }
}
