import type { BotInstance } from "@telefect/bot"
import { Observer } from "@telefect/bot/internal"
import type { Emulator } from "@telefect/emulator"
import { memoryStore, type TestChat, testTelegram } from "@telefect/testing"
import * as Effect from "effect/Effect"
import type { LoadedBot } from "../load/index.ts"
import { seeded } from "./check.ts"
import { hurrying, unhurried } from "./hurry.ts"
import { Insight, type View } from "./insight.ts"
import { seal } from "./seal.ts"
import type { Sign, Subject, Visit } from "./subject.ts"

type Startable = Pick<LoadedBot, "config" | "start">

/** How to check a bot file. */
export interface FileOptions {
  readonly seed: number
  /** The real milliseconds that a handler gets for its own I/O. */
  readonly timeout: number
  /** The Bot API server that the user has configured, which must not be reached. */
  readonly base_url?: string | undefined
}

/** Settings that lead out of the process. */
const OUTWARD = ["webhook", "source", "telemetry", "delivery", "local_server"]

/** Between two things that a user does, so that a bot's own rate limit lets them through. */
const PAUSE = 1000

/** One of our own bots, in this process and on a virtual clock. Each conversation has a new emulator and an empty store. */
export const fileSubject = async (
  load: () => Promise<Startable>,
  { seed, timeout, base_url }: FileOptions
): Promise<Subject> => {
  const insight = new Insight()
  const signs: Array<Sign> = []
  let chats = 0
  // The bot's own variables outlive a conversation, and may remember updates.
  const newChat = (): TestChat => testTelegram({ seed, outside_wait: timeout, first_update_id: 1 + 1000 * chats++ })
  let chat = newChat()
  let random = seeded(seed)
  const unseal = seal({
    // The kit's type leaves out the emulator's side of the wire, which is no business of a test.
    telegram: () => chat.telegram as Emulator,
    report: (sign) => signs.push(sign),
    random: () => random(),
    base_url
  })
  const { config, start } = await unhurried(load).catch((error: unknown) => {
    unseal()
    throw error
  })
  const unset = Object.fromEntries(OUTWARD.filter((key) => key in config).map((key) => [key, undefined]))
  const poll = { ...(config.poll as object), max_empty_responses: undefined }

  const open = async (): Promise<Visit> => {
    const here = (chat = newChat())
    random = seeded(seed)
    const view: View = { signs, rows: new Map(), now: () => here.now }
    const launch = (settings: object): Effect.Effect<BotInstance<unknown>, unknown> =>
      Effect.flatMap(Effect.service(Observer), (kit) =>
        Effect.provideService(start({ ...unset, ...settings, poll }), Observer, insight.observer(kit!, view))
      )
    const line = (is_trouble: boolean) => (text: string) => void signs.push({ type: "log", line: text, is_trouble })
    const logger = { debug: () => {}, info: line(false), warn: line(true), error: line(true) }
    await here.start({ launch } as never, { store: memoryStore(), logger })
    await here.idle()
    signs.splice(0, Infinity, ...signs.filter(({ type }) => type === "crash"))
    return {
      telegram: here.telegram,
      settle: async () => {
        try {
          await hurrying(async () => {
            await here.idle()
            await here.advance(PAUSE)
            await here.idle()
          })
        } catch {
          signs.push({ type: "crash", message: "The bot is still busy after a day.", origin: "", is_fatal: false })
        }
      },
      signs: () => signs.splice(0),
      restart: () => here.restart(),
      get wait() {
        const due = [...view.rows.keys()]
          .filter((key) => key.startsWith("t:"))
          .map((key) => Number.parseInt(key.slice(2)))
        const next = Math.min(...due.filter((time) => time > here.now))
        return next === Infinity ? undefined : () => here.advance(next - here.now)
      },
      close: () => here.stop()
    }
  }
  return {
    is_transparent: true,
    can_restart: true,
    open,
    commands: () => insight.commands(),
    coverage: () => insight.coverage(),
    close: async () => unseal()
  }
}
