import { createBot } from "telefect"

const running = await createBot()
  .onMessage(({ command, text }) => [
    command("/stop", () => running.stop()),
    text(({ update, ctx }) => ctx.reply(update.text.toUpperCase()))
  ])
  // Without BOT_API_URL this throws, where an undefined base_url would mean Telegram.
  .run({ bot_token: process.env.BOT_TOKEN, base_url: new URL(process.env.BOT_API_URL).origin })
