import { createBot, session } from "telefect"
import { mysqlStore } from "telefect/mysql"
import { postgresStore } from "telefect/postgres"
import { redisStore } from "telefect/redis"
import { sqliteStore } from "telefect/sqlite"
import { fileStore } from "telefect/stores"

const Said = session("said", { initial: () => ({ texts: [] }) })
const { store, location, options } = JSON.parse(process.env.PLACE)

const running = await createBot()
  .onMessage(({ command, text }) => [
    command("/stop", () => running.stop()),
    text(async ({ update, ctx }) => {
      const { texts } = await ctx.session(Said)
      texts.push(update.text)
      return ctx.reply(texts.join(", "))
    })
  ])
  .run({
    bot_token: process.env.BOT_TOKEN,
    // Without BOT_API_URL this throws, where an undefined base_url would mean Telegram.
    base_url: new URL(process.env.BOT_API_URL).origin,
    store: { fileStore, mysqlStore, postgresStore, redisStore, sqliteStore }[store](location, options)
  })
