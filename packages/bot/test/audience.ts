import { type BotSettings, type Broadcast, type BroadcastProgress, createBot, type Unreached } from "telefect"
import { testBot, type TestChat } from "telefect/testing"
import { onTestFinished } from "vitest"
import { watchedStore } from "./watched-store.ts"

/** A bot that echoes, under Telegram's flood limits, and users for it to write to. */
export interface Audience {
  readonly chat: TestChat
  readonly store: { failing: "all" | "commit" | "answer" | undefined }
  readonly users: ReadonlyArray<ReturnType<TestChat["user"]>>
  readonly ids: ReadonlyArray<number>
  /** What each user has been sent. */
  readonly texts: () => Array<Array<string | undefined>>
  /** The error codes that the bot has been answered with. */
  readonly refusals: () => Array<number>
  /** The keys of the rows that broadcasts have in the store. */
  readonly rows: () => Array<string>
  /** Moves the clock until a broadcast has ended. */
  readonly finish: (broadcast: Broadcast | string) => Promise<BroadcastProgress>
}

export const audience = async (size: number, settings: Partial<BotSettings> = {}): Promise<Audience> => {
  const watched = watchedStore({ is_async: true })
  const echo = createBot().onMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(update.text))])
  const chat = await testBot(echo, { store: watched.store, ...settings, telegram: { flood_limits: true } })
  onTestFinished(() => chat.stop())
  const users = Array.from({ length: size }, () => chat.user())
  return {
    chat,
    store: watched,
    users,
    ids: users.map(({ id }) => id),
    texts: () => users.map((user) => user.messages().map(({ text }) => text)),
    refusals: () => chat.calls.flatMap(({ status = 200 }) => (status === 200 ? [] : status)),
    rows: () => watched.keys("").filter((key) => /^[brux]:/.test(key)),
    finish: async (given) => {
      const broadcast = typeof given === "string" ? (await chat.bot.broadcasts.get(given))! : given
      for (let seconds = 0; broadcast.progress().status === "running"; seconds++) {
        if (seconds === 1000) throw new Error(`It does not end: ${JSON.stringify(broadcast.progress())}`)
        await chat.advance("1 second")
      }
      return broadcast.done
    }
  }
}

/** A broadcast's whole report. */
export const reportOf = async (broadcast: Broadcast): Promise<Array<Unreached>> => {
  const report: Array<Unreached> = []
  for await (const entry of broadcast.unreached()) report.push(entry)
  return report
}
