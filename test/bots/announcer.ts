// A bot on SQLite. "/announce <chat ids>" starts a broadcast, and /remind sets a timer.
import { type BotInstance, createBot, event } from "../../src/index.ts"
import { sqliteStore } from "../../src/sqlite.ts"
import { settings } from "./settings.ts"

const Reminder = event<string>("reminder")

const running: BotInstance = await createBot()
  .onMessage(({ command }) => [
    command("/announce", async ({ ctx }) => {
      await running.broadcast({ id: ctx.raw.update_id, to: ctx.args.split(" ").map(Number), message: "News" })
      return ctx.reply("Announcing")
    }),
    command("/remind", ({ ctx }) => [Reminder.schedule(ctx.args, { after: "2 seconds" }), ctx.reply("Noted")])
  ])
  .onEvent(Reminder, ({ data, ctx }) => ctx.reply(`Remember ${data}`))
  .run({ ...settings, store: sqliteStore(process.env.STORE_PATH!) })
