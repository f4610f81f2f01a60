import { run, sequentialize } from "@grammyjs/runner"
import { Bot } from "grammy"
import { base_url, bot_token } from "../harness.ts"
import { twoReplies } from "../work.ts"

const bot = new Bot(bot_token, { client: { apiRoot: base_url } })
bot.use(sequentialize((ctx) => ctx.chat?.id.toString()))
bot.on("message:text", async (ctx) => {
  for (const reply of await twoReplies(ctx.message.text)) await ctx.reply(reply)
})
run(bot)
