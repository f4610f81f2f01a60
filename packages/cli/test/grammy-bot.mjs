// A grammY bot for `telefect check`. It has four faults, unless it is started with the argument "mended".
import { createRequire } from "node:module"

const { Bot, InlineKeyboard } = createRequire(new URL("../../emulator/", import.meta.url))("grammy")
const is_mended = process.argv.includes("mended")
const bot = new Bot(process.env.BOT_TOKEN, { client: { apiRoot: process.env.BOT_API_URL } })
const asked = new Set()

bot.command("start", (ctx) => ctx.reply("Hello", { reply_markup: new InlineKeyboard().text("Tea", "tea") }))
bot.command("name", (ctx) => (asked.add(ctx.chat.id), ctx.reply("What is your name?")))
bot.callbackQuery("tea", async (ctx) => {
  if (is_mended) await ctx.answerCallbackQuery()
  await ctx.reply("Brewing")
})
bot.on("message", async (ctx) => {
  if (!asked.delete(ctx.chat.id)) return is_mended && ctx.reply("Try /name")
  if (is_mended) return ctx.reply("Thanks")
  await ctx.reply(`Hi, <i>${ctx.message.text.slice(0, 50)}</i>`, { parse_mode: "HTML" })
})
bot.catch(({ error }) => console.error(error))

await bot.api.setMyCommands([{ command: "name", description: "Say who you are" }])
await bot.start()
