import { type Bot, type BotInstance, launchBot, type Store } from "@telefect/bot"
import { host, type Launch } from "@telefect/bot/internal"
import type { Transport } from "@telefect/client"
import { probe } from "@telefect/stage/probe"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Job } from "../runner/messages.ts"
import type { Bridge } from "./bridge.ts"
import { toThePage } from "./modules.ts"
import { remoteStore } from "./remote.ts"

/** How long after its last line a program may take to start a bot before it is told that it has none. */
const GRACE = 1500
const NO_BOT = "This program has no bot. End it with `export default bot`, or start one with `bot.run({ bot_token })`."
const SECOND_BOT = "The playground runs one bot at a time, and this program starts a second."

const pause = (millis: number) => new Promise((resolve) => setTimeout(resolve, millis))

/** The bot of the program in this sandbox. */
export interface HostedBot {
  readonly store: Store
  hasStarted(): boolean
  /** Starts the program's default export, unless it has started a bot itself. Gives a complaint if there is neither. */
  finish(exported: unknown): Promise<string | undefined>
}

/** Catches the bot that a program starts, and runs it on the page's Telegram and store, under a probe. */
export const hostBot = (bridge: Bridge, job: Extract<Job, { type: "run" }>, network: Transport): HostedBot => {
  const watching = probe((report) => bridge.send({ type: "report", json: JSON.stringify(report) }))
  watching.shift(job.shift)
  let instance: BotInstance<unknown> | undefined
  let [has_launched, is_busy] = [false, false]

  // A bot first touches its store or Telegram when its settings, rules and layer have all proved sound. Only then is
  // the last one stopped. The pause lets the rest of the program's own lines run, and fail, first.
  let turn: Promise<void> | undefined
  const takeOver = () => (turn ??= pause(0).then(() => bridge.ask<void>({ type: "take_over" })))
  const store = remoteStore(bridge, takeOver)
  const transport: Transport = {
    request: (request) => Effect.andThen(Effect.promise(takeOver), network.request(request))
  }

  const settings = ({ config }: Launch) => ({
    ...config,
    ...toThePage({ bot_token: job.bot_token, transport, store }),
    store: config.mode === "batch" ? config.store : store,
    webhook: undefined,
    handle_signals: false,
    logger: watching.logger,
    poll: Predicate.isObject(config.poll)
      ? { on_error: "continue", ...config.poll }
      : (config.poll ?? { on_error: "continue" })
  })

  host.launch = (launch) => {
    if (is_busy) return Effect.fail(new Error(SECOND_BOT))
    has_launched = is_busy = true
    return launch.start(settings(launch)).pipe(
      Effect.provideContext(watching.context),
      Effect.onError(() => Effect.sync(() => void (is_busy = false))),
      Effect.map((started) => {
        watching.follow(started)
        started.fiber().addObserver(() => (is_busy = false))
        bridge.send({ type: "running" })
        return (instance = started)
      })
    )
  }

  bridge.listen(async (message) => {
    if (message.type === "shift") watching.shift(message.total_millis)
    if (message.type !== "stop") return
    await instance?.stop()
    bridge.send({ type: "stopped" })
  })

  return {
    store,
    hasStarted: () => instance !== undefined,
    finish: async (exported) => {
      if (!has_launched && Predicate.isObject(exported)) {
        const launched = Predicate.isFunction(exported.launch)
          ? (exported as unknown as Bot).launch({ bot_token: job.bot_token })
          : launchBot(exported as never)
        await Effect.runPromise(launched as Effect.Effect<unknown, unknown>)
      }
      if (!has_launched) await pause(GRACE)
      return has_launched ? undefined : NO_BOT
    }
  }
}
