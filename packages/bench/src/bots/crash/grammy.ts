import { Bot } from "grammy"
import { base_url, bot_token } from "../harness.ts"
import { twoReplies } from "../work.ts"

const bot = new Bot(bot_token, { client: { apiRoot: base_url } })
bot.on("message:text", async (ctx) => {
  for (const reply of await twoReplies(ctx.message.text)) await ctx.reply(reply)
})
await bot.start()
