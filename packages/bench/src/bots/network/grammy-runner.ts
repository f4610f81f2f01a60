import { autoRetry } from "@grammyjs/auto-retry"
import { run, sequentialize } from "@grammyjs/runner"
import { Bot } from "grammy"
import { answer, base_url, bot_token } from "../harness.ts"

const bot = new Bot(bot_token, { client: { apiRoot: base_url, timeoutSeconds: 4 } })
bot.api.config.use(autoRetry())
bot.use(sequentialize((ctx) => ctx.chat?.id.toString()))
bot.on("message:text", (ctx) => ctx.reply(ctx.message.text))
bot.catch(({ error }) => console.error(error))
run(bot, { runner: { fetch: { timeout: 2 } } })

// grammY keeps no list, so it has no doubts to trace back to a send.
answer("undelivered", () => [])
answer("attempts", () => [])
