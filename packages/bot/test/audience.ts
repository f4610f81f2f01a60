import { type BotSettings, createBot, type Store } from "telefect"
import { memoryStore, testBot, type TestChat } from "telefect/testing"

/** A bot that echoes, under Telegram's flood limits, and users for it to write to. */
export interface Audience {
  readonly chat: TestChat
  readonly store: Store
  readonly users: ReadonlyArray<ReturnType<TestChat["user"]>>
  readonly ids: ReadonlyArray<number>
  /** What each user has been sent. */
  readonly texts: () => Array<Array<string | undefined>>
  /** The error codes that the bot has been answered with. */
  readonly refusals: () => Array<number>
  /** The keys of the rows that broadcasts have in the store. */
  readonly rows: () => Promise<Array<string>>
}

export const audience = async (size: number, settings: Partial<BotSettings> = {}): Promise<Audience> => {
  const store = settings.store ?? memoryStore()
  const echo = createBot().onMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(update.text))])
  const chat = await testBot(echo, { store, ...settings, telegram: { flood_limits: true } })
  const users = Array.from({ length: size }, () => chat.user())
  return {
    chat,
    store,
    users,
    ids: users.map(({ id }) => id),
    texts: () => users.map((user) => user.messages().map(({ text }) => text)),
    refusals: () => chat.calls.flatMap(({ error }) => error?.error_code ?? []),
    rows: async () => {
      const connection = await store.open(chat.telegram.bot.id)
      const rows = await connection.scan({ from: "", to: "~", limit: 10_000 })
      return rows.map(([key]) => key).filter((key) => /^[brux]:/.test(key))
    }
  }
}
