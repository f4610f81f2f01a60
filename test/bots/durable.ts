// An echo bot on SQLite. "slow …" takes a while, /reboot ends the process, and /dead lists the dead letters.
import { setTimeout as work } from "node:timers/promises"
import { type BotInstance, createBot } from "../../src/index.ts"
import { sqliteStore } from "../../src/sqlite.ts"
import { settings } from "./settings.ts"

const running: BotInstance = await createBot()
  .onMessage(({ command, text }) => [
    command("/reboot", () => process.exit(7)),
    command("/dead", async ({ ctx }) => {
      const letters = await running.deadLetters.list()
      return ctx.reply(`Dead: ${letters.map(({ reason, update }) => `${update?.message?.text} ${reason}`).join(", ")}`)
    }),
    text(async ({ update, ctx }) => {
      console.log(`Handling ${update.text}`)
      if (update.text.startsWith("slow")) await work(200)
      return ctx.reply(update.text)
    })
  ])
  .run({ ...settings, store: sqliteStore(process.env.STORE_PATH!) })
