import { type Bot, BotResponse, Button, createBot, inlineKeyboard } from "telefect"

const drinks = inlineKeyboard(["Tea", "Coffee"].map((name) => Button.callback(name, `order:${name}`)))

const bot: Bot = createBot()
  .onMessage(({ command, text, fallback }) => [
    command("/start", ({ ctx }) =>
      ctx.reply(`Hello, ${ctx.sender?.name}! Try /roll, /menu or /note, or just say something.`)
    ),
    command("/roll", () => BotResponse.make({ type: "dice" })),
    command("/menu", ({ ctx }) => ctx.reply("What would you like?", { reply_markup: drinks })),
    command("/note", ({ ctx }) =>
      ctx.args === ""
        ? ctx.reply("Add some text, as in: /note buy milk")
        : ctx.replyWithDocument({ file_content: new Blob([ctx.args]), file_name: "note.txt" })
    ),
    text(({ update, ctx }) => ctx.reply(`You said: ${update.text}`)),
    fallback(({ ctx }) => ctx.reply("I only understand text."))
  ])
  .onCallbackQuery(({ data }) => [data({ prefix: "order:" }, ({ rest, ctx }) => ctx.reply(`${rest} is on its way.`))])

export default bot
