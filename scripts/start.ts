// What `npm start` runs: the example bot, on Telegram if there is a token and in the terminal if there is not.
import { BotError, ConfigError } from "telefect"
import bot from "../examples/hello.ts"
import { chatInTerminal } from "../packages/cli/src/terminal-chat.ts"

const { BOT_TOKEN, BOT_API_URL } = process.env
const poll = { on_error: "continue" } as const

try {
  if (BOT_TOKEN) {
    const running = await bot.run({ bot_token: BOT_TOKEN, base_url: BOT_API_URL || undefined, poll })
    // The bot has logged the reason already.
    await running.done.catch(() => (process.exitCode = 1))
  } else {
    console.log(
      `No BOT_TOKEN is set, so the example bot runs on a local emulator${BOT_API_URL ? ", not on BOT_API_URL" : ""}.`
    )
    await chatInTerminal((settings) => bot.run({ ...settings, poll }))
  }
} catch (error) {
  if (!(error instanceof ConfigError || error instanceof BotError)) throw error
  console.error(error.message.replaceAll("bot_token", "BOT_TOKEN").replaceAll("base_url", "BOT_API_URL"))
  process.exitCode = 1
}
