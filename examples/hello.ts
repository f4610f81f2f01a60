import { type Bot, BotResponse, createBot } from "telefect"

const drinks = { inline_keyboard: [["Tea", "Coffee"].map((text) => ({ text, callback_data: `order:${text}` }))] }

const bot: Bot = createBot()
  .onMessage(({ command, text, fallback }) => [
    command("/start", ({ update, ctx }) =>
      ctx.reply(`Hello, ${update.from?.first_name ?? "there"}! Try /roll, /menu or /note, or just say something.`)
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
  .onCallbackQuery(({ data }) => [
    data(/^order:/, ({ update, ctx }) => ctx.reply(`${update.data.slice("order:".length)} is on its way.`))
  ])

export default bot
