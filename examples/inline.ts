// Type the bot's name and a number in any chat, and post a line of its times table. Turn inline mode on in @BotFather first.
import {
  bold,
  type Bot,
  Button,
  createBot,
  defineButton,
  fmt,
  inlineKeyboard,
  inlinePage,
  InlineResult
} from "telefect"

const Reveal = defineButton("reveal", { data: { a: "integer", b: "integer" }, once: true }, ({ data: { a, b }, ctx }) =>
  ctx.editText(fmt`${a} × ${b} = ${bold(a * b)}`)
)

const question = (a: number, b: number) =>
  InlineResult.article(`${a} × ${b}`, `What is ${a} × ${b}?`, {
    description: "Ask the chat",
    reply_markup: inlineKeyboard([Reveal.button("Show the answer", { a, b })])
  })

const bot: Bot = createBot()
  .use(Reveal)
  .onInlineQuery(({ query, fallback }) => [
    // The table has no end, so each page is worked out when the user scrolls to it.
    query(/^\s*(\d{1,6})\s*$/, ({ match }) =>
      inlinePage(
        (offset, limit) => Array.from({ length: limit }, (_, n) => question(Number(match[1]), offset + n + 1)),
        {
          page_size: 10
        }
      )
    ),
    fallback(({ ctx }) => ctx.answerInline([], { button: { text: "Type a number", start_parameter: "help" } }))
  ])
  .onMessage(({ command }) => [
    command("/start", ({ ctx }) =>
      ctx.reply(`Type @${ctx.me.username} and a number in any chat.`, {
        reply_markup: inlineKeyboard([Button.switchInlineHere("Try it here", "7"), Button.switchInline("Share", "7")])
      })
    )
  ])

export default bot
