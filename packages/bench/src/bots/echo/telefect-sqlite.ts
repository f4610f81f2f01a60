import { createBot } from "telefect"
import { sqliteStore } from "telefect/sqlite"
import { base_url, bot_token } from "../harness.ts"

await createBot()
  .onMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(update.text))])
  .run({ bot_token, base_url, store: sqliteStore("bot.db"), concurrency: 100, poll: { batch_size: 100 } })
