import { createBot, session } from "telefect"
import { sqliteStore } from "telefect/sqlite"
import { base_url, bot_token } from "../harness.ts"

const Visits = session("visits", { initial: () => ({ count: 0 }) })

await createBot()
  .onMessage(({ text }) => [
    text(async ({ update, ctx }) => {
      const visits = await ctx.session(Visits)
      visits.count++
      return ctx.reply(update.text)
    })
  ])
  .run({ bot_token, base_url, store: sqliteStore("bot.db"), concurrency: 100, poll: { batch_size: 100 } })
