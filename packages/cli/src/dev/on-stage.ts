import type { LogSink, Store } from "@telefect/bot"
import { messageOf } from "@telefect/client"
import { openStage, type Stage } from "@telefect/stage"
import { type Probe, probe } from "@telefect/stage/probe"
import type { Address, Served } from "../local/address.ts"
import { EMULATOR_TOKEN, localTelegram, serveApi } from "../local/api-server.ts"
import { servePage } from "../local/page-server.ts"
import { HotBot } from "./hot-bot.ts"
import { Reloader } from "./reloader.ts"
import { onEmulator, terminalLog } from "./settings.ts"

/** A bot file on an emulator, with its chat page. Nothing is loaded yet. */
export interface OnStage extends Served {
  readonly stage: Stage
  readonly reloader: Reloader
  /** Writes to the terminal and to the inspector. */
  readonly log: LogSink
}

/** Opens a stage for a bot file. Its state is the stage's, unless `choose` gives a store. */
export const openOnStage = async (
  file: string,
  address: Address,
  choose: (own: Store | undefined) => Store | undefined
): Promise<OnStage> => {
  const newProbe = (): Probe => probe((report) => stage.report(report))
  let current = newProbe()
  let shift = 0
  const both = (level: keyof LogSink) => (text: string) => {
    terminalLog[level](text)
    current.logger[level](text)
  }
  const log = { debug: both("debug"), info: both("info"), warn: both("warn"), error: both("error") }

  /** A reset makes a new world, whose outages the old server would not hear of. */
  const followWorld = async (): Promise<void> => {
    if (served_bot === stage.telegram.bot) return
    served_bot = stage.telegram.bot
    await api.close()
    api = await serveApi(stage.telegram, { host: "127.0.0.1", port: Number(new URL(api.url).port) })
  }
  const stage: Stage = openStage({
    telegram: localTelegram(),
    host: {
      crash: () => bot.crash(),
      restart: () =>
        void bot.restart(followWorld).catch((error: unknown) => {
          log.error(messageOf(error))
          stage.report({ type: "status", status: "stopped" })
        }),
      shift: (total) => current.shift((shift = total))
    }
  })
  let served_bot = stage.telegram.bot
  const page = await servePage(stage, address, "--port")
  let api = await serveApi(stage.telegram, { host: "127.0.0.1", port: 0 })
  const bot: HotBot = new HotBot({
    settings: { ...onEmulator({ bot_token: EMULATOR_TOKEN, base_url: api.url }), logger: log },
    store: (own) => choose(own) ?? stage.store,
    probe: () => {
      current = newProbe()
      current.shift(shift)
      return current
    },
    ended: () => stage.report({ type: "status", status: "stopped" })
  })
  return {
    url: page.url,
    stage,
    log,
    reloader: new Reloader(file, bot, log),
    close: async () => {
      await bot.stop()
      stage.close()
      await Promise.all([page.close(), api.close()])
    }
  }
}
