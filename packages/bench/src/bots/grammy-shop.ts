import { type Bot, type Context, InlineKeyboard, session, type SessionFlavor } from "grammy"
import { COMMANDS, ITEMS } from "./catalogue.ts"

export type ShopContext = Context & SessionFlavor<{ count: number }>

const banned = new Set([1, 2, 3])

const keyboard = (name: string): InlineKeyboard =>
  new InlineKeyboard().text("Buy", `buy:${name}`).text("Details", `details:${name}`).row().text("Back", "back")

/** Makes it the realistic bot. */
export const addShop = (bot: Bot<ShopContext>): void => {
  bot.use((ctx, next) => (banned.has(ctx.from?.id ?? 0) ? undefined : next()))
  bot.use(session({ initial: () => ({ count: 0 }) }))
  bot.use((ctx, next) => {
    ctx.session.count++
    return next()
  })
  for (const name of COMMANDS) {
    bot.command(name, (ctx) =>
      ctx.reply(`${name} ${ctx.match}, visit ${ctx.session.count}`, { reply_markup: keyboard(name) })
    )
  }
  for (const item of ITEMS) {
    bot.hears(new RegExp(`^${item} (\\d+)$`), (ctx) =>
      ctx.reply(`${ctx.match[1]} of ${item}, visit ${ctx.session.count}`)
    )
  }
  bot.on("message:text", (ctx) => ctx.reply(`No ${ctx.message.text}, visit ${ctx.session.count}`))
}
