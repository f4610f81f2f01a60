import { Bot } from "grammy"
import { base_url, bot_token } from "../harness.ts"
import { jobOrEcho } from "../work.ts"

const bot = new Bot(bot_token, { client: { apiRoot: base_url } })
bot.on("message:text", async (ctx) => ctx.reply(await jobOrEcho(ctx.message.text)))
await bot.start()
