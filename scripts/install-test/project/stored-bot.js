import { createBot, session } from "telefect"
import { sqliteStore } from "telefect/sqlite"
import { fileStore } from "telefect/stores"

const Visits = session("visits", { initial: () => ({ count: 0 }) })
const { STORE, STORE_PATH } = process.env

const running = await createBot()
  .onMessage(({ command, text }) => [
    command("/stop", () => running.stop()),
    text(async ({ ctx }) => ctx.reply(`Visit ${++(await ctx.session(Visits)).count}`))
  ])
  .run({
    bot_token: process.env.BOT_TOKEN,
    // Without BOT_API_URL this throws, where an undefined base_url would mean Telegram.
    base_url: new URL(process.env.BOT_API_URL).origin,
    store: { sqliteStore, fileStore }[STORE](STORE_PATH)
  })
