// What `npm start` runs: with a token, an example bot on Telegram; without, the playground and a chat in the terminal.
import { once } from "node:events"
import { readdirSync } from "node:fs"
import { setImmediate, setTimeout } from "node:timers/promises"
import { type Bot, BotError, ConfigError } from "telefect"
import { chatInTerminal } from "../packages/cli/src/terminal-chat.ts"
import { servePlayground } from "../playground/build/serve.ts"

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

/** Whether lines are piped in, as in `echo /roll | npm start`. Such a run is over before a page could be built. */
const hasScript = async (): Promise<boolean> => {
  if (process.stdin.isTTY) return false
  await Promise.race([once(process.stdin, "readable"), setTimeout(100).then(() => setImmediate())])
  return process.stdin.readableLength > 0
}

const startPlayground = async (): Promise<void> => {
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit())
  const { url, built } = await servePlayground()
  console.log(`The playground is at ${url} (Ctrl-C stops it).`)
  built.catch((error: unknown) => console.error(`The playground could not be built. ${String(error)}`))
}

try {
  if (BOT_TOKEN) {
    const running = await bot.run({ bot_token: BOT_TOKEN, base_url: BOT_API_URL || undefined, poll })
    // The bot has logged the reason already.
    await running.done.catch(() => (process.exitCode = 1))
  } else {
    console.log(
      `No BOT_TOKEN is set, so the example bot runs on a local emulator${BOT_API_URL ? ", not on BOT_API_URL" : ""}.`
    )
    const isServing = !(await hasScript())
    if (isServing) await startPlayground()
    // Input that has ended already would never close the chat.
    const ending = process.stdin.readableEnded
      ? "silent"
      : await chatInTerminal((settings) => bot.run({ ...settings, poll }))
    if (isServing && (ending === "interrupted" || (ending === "spoken" && !process.stdin.isTTY))) process.exit()
  }
} catch (error) {
  if (!(error instanceof ConfigError || error instanceof BotError)) throw error
  console.error(error.message.replaceAll("bot_token", "BOT_TOKEN").replaceAll("base_url", "BOT_API_URL"))
  process.exitCode = 1
}
