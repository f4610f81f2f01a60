// What `npm start` runs: an example bot, on Telegram if there is a token and in the terminal if there is not.
import { readdirSync } from "node:fs"
import { type Bot, BotError, ConfigError } from "telefect"
import { chatInTerminal } from "../packages/cli/src/terminal-chat.ts"

const { BOT_TOKEN, BOT_API_URL } = process.env
const poll = { on_error: "continue" } as const

const examples = new URL("../examples/", import.meta.url)
const names = readdirSync(examples).flatMap((file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? [])
const [name = "hello"] = process.argv.slice(2)
if (!names.includes(name)) {
  console.error(`There is no such example. There are: ${names.join(", ")}.`)
  process.exit(1)
}
const { default: bot } = (await import(new URL(`${name}.ts`, examples).href)) as { readonly default: Bot }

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
