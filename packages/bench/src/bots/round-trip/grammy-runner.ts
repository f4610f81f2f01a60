import { run, sequentialize } from "@grammyjs/runner"
import { Bot } from "grammy"
import { base_url, bot_token } from "../harness.ts"

const bot = new Bot(bot_token, { client: { apiRoot: base_url } })
bot.use(sequentialize((ctx) => ctx.chat?.id.toString()))
bot.on("message:text", (ctx) => ctx.reply(ctx.message.text))
run(bot, { sink: { concurrency: Number(process.env.CONCURRENCY) } })
