import http from "node:http"
import { Telegraf } from "telegraf"
import { message } from "telegraf/filters"
import { base_url, bot_token } from "../harness.ts"
import { jobOrEcho } from "../work.ts"

// For an http: root Telegraf drops its agent, even one passed in. This is the agent that it uses for https:.
http.globalAgent = new http.Agent({ keepAlive: true, keepAliveMsecs: 10_000 })

const bot = new Telegraf(bot_token, { telegram: { apiRoot: base_url } })
bot.on(message("text"), async (ctx) => ctx.reply(await jobOrEcho(ctx.message.text)))
await bot.launch()
