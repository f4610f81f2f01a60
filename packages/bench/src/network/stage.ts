import { setTimeout as sleep } from "node:timers/promises"
import { BotProcess, inFreshFolder, type Launch } from "../bot-process.ts"
import { now } from "../bots/clock.ts"
import { Nginx } from "../server/nginx.ts"
import { Link } from "./link.ts"
import { Telegram } from "./telegram.ts"

export const FIRST_CHAT = 5_000_000_000
/** Between two looks at a condition. No figure depends on it: events carry their own times. */
const GLANCE = 5
/** Between two readings of the bot's list. */
const LISTING = 250
/** For how long a bot may deliver nothing before what it owes counts as lost. It outlasts any pause between tries. */
const PATIENCE = 70_000

/** Which bot is on the stage, and what it faces. */
export interface Setup extends Pick<Launch, "id" | "env" | "deadline"> {
  readonly round_trip: number
  readonly flood_limits?: boolean
}

/** A bot, a slow link, nginx with TLS and the emulator, in that order. */
export class Stage {
  readonly telegram: Telegram
  readonly nginx: Nginx
  readonly link: Link
  readonly #launch: Launch
  #bot!: BotProcess

  private constructor({ round_trip, flood_limits, ...launch }: Setup, folder: string) {
    this.telegram = new Telegram(flood_limits)
    this.nginx = new Nginx(this.telegram, folder)
    this.link = new Link(this.nginx, round_trip)
    this.#launch = { ...launch, benchmark: "network", folder }
  }

  /** Lends out a bot that has answered one message. */
  static with<A>(setup: Setup, use: (stage: Stage) => Promise<A>): Promise<A> {
    return inFreshFolder(async (folder) => {
      const stage = new Stage(setup, folder)
      stage.#bot = await BotProcess.start(stage.link, stage.#launch)
      try {
        stage.telegram.push([{ chat_id: FIRST_CHAT - 1, text: "hello" }])
        await stage.until(() => stage.telegram.delivered.has("hello"))
        return await use(stage)
      } finally {
        await stage.#bot.kill()
      }
    })
  }

  get bot(): BotProcess {
    return this.#bot
  }

  /** Kills the bot, and resolves as its next process begins, on the same store. */
  async restart(): Promise<void> {
    await this.#bot.kill()
    this.#bot = await BotProcess.start(this.link, this.#launch)
  }

  /** Lets time pass. Rejects if the bot ends meanwhile. */
  pass(ms: number): Promise<void> {
    return this.#bot.causes(sleep(Math.max(0, ms)))
  }

  /** Gives whether a condition came to hold in time. */
  async until(condition: () => boolean, patience: number = Infinity): Promise<boolean> {
    const end = now() + patience
    while (!condition()) {
      if (now() > end) return false
      await this.pass(GLANCE)
    }
    return true
  }

  /** Waits until these texts are delivered or listed, or the bot has gone quiet. Gives those that are neither. */
  async settle(texts: ReadonlyArray<string>): Promise<Array<string>> {
    const { delivered } = this.telegram
    let progress = { count: delivered.size, at: now() }
    let owed = [...texts]
    while (owed.length > 0 && now() - progress.at < PATIENCE) {
      const is_done = await this.until(() => owed.every((text) => delivered.has(text)), LISTING)
      const listed = new Set(is_done ? [] : (await this.#bot.ask("undelivered")).map(({ text }) => text))
      owed = owed.filter((text) => !delivered.has(text) && !listed.has(text))
      if (delivered.size > progress.count) progress = { count: delivered.size, at: now() }
    }
    return owed
  }

  /**
   * Gives the texts so far that are neither delivered nor listed, in the first so many chats. Each sends one more
   * message: a chat is answered in order, so that reply shows that nothing earlier is still to come.
   */
  async drain(chats: number, label: string): Promise<Array<string>> {
    const last = Array.from({ length: chats }, (_, chat) => ({ chat_id: FIRST_CHAT + chat, text: `${label} ${chat}` }))
    this.telegram.push(last)
    await this.settle(last.map(({ text }) => text))
    const listed = new Set((await this.#bot.ask("undelivered")).map(({ text }) => text))
    return this.telegram.texts.filter((text) => !this.telegram.delivered.has(text) && !listed.has(text))
  }
}
