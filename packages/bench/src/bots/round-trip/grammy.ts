import { Bot } from "grammy"
import { base_url, bot_token } from "../harness.ts"

// grammY brings its own keep-alive agent, for http: too.
const bot = new Bot(bot_token, { client: { apiRoot: base_url } })
bot.on("message:text", (ctx) => ctx.reply(ctx.message.text))
await bot.start()
