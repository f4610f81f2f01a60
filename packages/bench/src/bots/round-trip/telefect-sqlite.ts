import { createBot } from "telefect"
import { sqliteStore } from "telefect/sqlite"
import { base_url, bot_token } from "../harness.ts"

const concurrency = Number(process.env.CONCURRENCY)

await createBot()
  .onMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(update.text))])
  .run({ bot_token, base_url, store: sqliteStore("bot.db"), concurrency, poll: { batch_size: 100 } })
