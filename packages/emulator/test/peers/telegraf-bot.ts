import { Input, Markup, Telegraf, TelegramError } from "telegraf"
import { editedMessage, message } from "telegraf/filters"
import type { MakePeer } from "./stage.ts"

/** The same bot as the grammY one, written as Telegraf's manual would. */
export const telegrafBot: MakePeer = (token, base_url, onError) => {
  const bot = new Telegraf(token, { telegram: { apiRoot: base_url } })
  bot.catch(onError)

  bot.start((ctx) => ctx.reply(`Hello, ${ctx.from.first_name}: ${ctx.payload}`))
  bot.command("menu", (ctx) => ctx.reply("Tea?", Markup.inlineKeyboard([Markup.button.callback("Buy", "buy")])))
  bot.action("buy", async (ctx) => {
    await ctx.editMessageText("Ordered")
    await ctx.answerCbQuery("Thanks")
  })
  bot.command("size", (ctx) => ctx.reply("Size?", Markup.keyboard([["Small", "Large"]])))
  bot.hears("Large", (ctx) => ctx.reply("Large it is", Markup.removeKeyboard()))
  bot.on(editedMessage("text"), (ctx) => ctx.reply(`Now: ${ctx.editedMessage.text}`))

  for (const [command, parse_mode] of [["html", "HTML"] as const, ["md", "MarkdownV2"] as const]) {
    bot.command(command, (ctx) =>
      ctx.reply(ctx.payload, { parse_mode }).catch((error: unknown) => {
        if (!(error instanceof TelegramError)) throw error
        return ctx.reply(`${error.code} ${error.description}`)
      })
    )
  }

  const file = (text: string, name?: string) => Input.fromBuffer(Buffer.from(text), name)
  bot.command("report", (ctx) => ctx.replyWithDocument(file("a,b", "отчёт.csv"), { caption: "Done" }))
  bot.command("album", (ctx) =>
    ctx.replyWithMediaGroup([
      { type: "photo", media: file("one"), caption: "<b>Two</b>", parse_mode: "HTML" },
      { type: "photo", media: file("two") }
    ])
  )
  bot.on(message("photo"), (ctx) => ctx.replyWithPhoto(ctx.message.photo.at(-1)!.file_id))
  bot.on(message("document"), async (ctx) => {
    const response = await fetch(await ctx.telegram.getFileLink(ctx.message.document.file_id))
    await ctx.reply(`It says: ${await response.text()}`)
  })

  bot.on("inline_query", (ctx) =>
    ctx.answerInlineQuery([
      {
        type: "article",
        id: "shout",
        title: "Shout",
        input_message_content: { message_text: `<b>${ctx.inlineQuery.query}</b>`, parse_mode: "HTML" },
        ...Markup.inlineKeyboard([Markup.button.callback("Again", "again")])
      }
    ])
  )
  bot.on("chosen_inline_result", (ctx) => ctx.editMessageText(`Chose ${ctx.chosenInlineResult.result_id}`))

  const tea = { title: "Tea", description: "Green", payload: "order-1", provider_token: "", currency: "XTR" }
  bot.command("buy", (ctx) => ctx.replyWithInvoice({ ...tea, prices: [{ label: "Tea", amount: 50 }] }))
  bot.on("pre_checkout_query", (ctx) => ctx.answerPreCheckoutQuery(true))
  bot.on(message("successful_payment"), (ctx) => ctx.reply(`Paid ${ctx.message.successful_payment.total_amount}`))

  return {
    poll: () => bot.launch(),
    stop: async () => bot.stop(),
    setWebhook: (url, secret_token) => bot.telegram.setWebhook(url, { secret_token }),
    webhook: (secretToken) => {
      const callback = bot.webhookCallback("/hook", { secretToken })
      return (request, response) => void callback(request, response).catch(onError)
    }
  }
}
