import {
  Bot,
  GrammyError,
  InlineKeyboard,
  InlineQueryResultBuilder,
  InputFile,
  InputMediaBuilder,
  Keyboard,
  webhookCallback
} from "grammy"
import { bytes } from "../driver.ts"
import type { MakePeer } from "./stage.ts"

/** The same bot as the Telegraf one, written as grammY's manual would. */
export const grammyBot: MakePeer = (token, base_url, onError) => {
  const bot = new Bot(token, {
    client: { apiRoot: base_url, canUseWebhookReply: (method) => method === "answerCallbackQuery" }
  })
  bot.catch(({ error }) => onError(error))

  bot.command("start", (ctx) => ctx.reply(`Hello, ${ctx.from?.first_name}: ${ctx.match}`))
  bot.command("menu", (ctx) => ctx.reply("Tea?", { reply_markup: new InlineKeyboard().text("Buy", "buy") }))
  bot.callbackQuery("buy", async (ctx) => {
    await ctx.editMessageText("Ordered")
    await ctx.answerCallbackQuery("Thanks")
  })
  bot.command("size", (ctx) => ctx.reply("Size?", { reply_markup: new Keyboard().text("Small").text("Large") }))
  bot.hears("Large", (ctx) => ctx.reply("Large it is", { reply_markup: { remove_keyboard: true } }))
  bot.on("edited_message:text", (ctx) => ctx.reply(`Now: ${ctx.editedMessage.text}`))

  for (const [command, parse_mode] of [["html", "HTML"] as const, ["md", "MarkdownV2"] as const]) {
    bot.command(command, (ctx) =>
      ctx.reply(ctx.match, { parse_mode }).catch((error: unknown) => {
        if (!(error instanceof GrammyError)) throw error
        return ctx.reply(`${error.error_code} ${error.description}`)
      })
    )
  }

  bot.command("report", (ctx) => ctx.replyWithDocument(new InputFile(bytes("a,b"), "отчёт.csv"), { caption: "Done" }))
  bot.command("album", (ctx) =>
    ctx.replyWithMediaGroup([
      InputMediaBuilder.photo(new InputFile(bytes("one")), { caption: "<b>Two</b>", parse_mode: "HTML" }),
      InputMediaBuilder.photo(new InputFile(bytes("two")))
    ])
  )
  bot.on("message:photo", (ctx) => ctx.replyWithPhoto(ctx.message.photo.at(-1)!.file_id))
  bot.on("message:document", async (ctx) => {
    const { file_path } = await ctx.getFile()
    const response = await fetch(`${base_url}/file/bot${token}/${file_path}`)
    await ctx.reply(`It says: ${await response.text()}`)
  })

  bot.on("inline_query", (ctx) => {
    const article = InlineQueryResultBuilder.article("shout", "Shout", {
      reply_markup: new InlineKeyboard().text("Again", "again")
    })
    return ctx.answerInlineQuery([article.text(`<b>${ctx.inlineQuery.query}</b>`, { parse_mode: "HTML" })])
  })
  bot.on("chosen_inline_result", (ctx) => ctx.editMessageText(`Chose ${ctx.chosenInlineResult.result_id}`))

  bot.command("buy", (ctx) => ctx.replyWithInvoice("Tea", "Green", "order-1", "XTR", [{ label: "Tea", amount: 50 }]))
  bot.on("pre_checkout_query", (ctx) => ctx.answerPreCheckoutQuery(true))
  bot.on("message:successful_payment", (ctx) => ctx.reply(`Paid ${ctx.message.successful_payment.total_amount}`))

  return {
    poll: () => bot.start(),
    stop: () => bot.stop(),
    setWebhook: (url, secret_token) => bot.api.setWebhook(url, { secret_token }),
    webhook: (secretToken) => {
      const callback = webhookCallback(bot, "http", { secretToken })
      return (request, response) => void callback(request, response).catch(onError)
    }
  }
}
