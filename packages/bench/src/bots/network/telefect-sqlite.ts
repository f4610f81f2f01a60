import { setTimeout as sleep } from "node:timers/promises"
import { createBot, event } from "telefect"
import { sqliteStore } from "telefect/sqlite"
import { recordAttempts } from "../attempts.ts"
import { answer, base_url, bot_token } from "../harness.ts"
import { answerMemory } from "../memory.ts"

/** A job outlasts the run that sends it. */
const JOB = 240_000
const Reminder = event<{ text: string }>("reminder")

if (process.env.RECORD_ATTEMPTS) recordAttempts()

const running = await createBot()
  .onMessage(({ text }) => [
    text(({ update, ctx }) => {
      const [word, at] = update.text.split(" ")
      if (word === "remind") return Reminder.schedule({ text: update.text }, { at: Number(at) })
      return word === "job" ? sleep(JOB).then(() => ctx.reply(update.text)) : ctx.reply(update.text)
    })
  ])
  .onEvent(Reminder, ({ data, ctx }) => ctx.reply(data.text))
  .on("pre_checkout_query", ({ fallback }) => [fallback(({ ctx }) => ctx.answerPreCheckout())])
  .run({ bot_token, base_url, store: sqliteStore("bot.db"), request_timeout: "4 seconds", poll: { poll_timeout: 2 } })

answerMemory(running)
answer("undelivered", async () =>
  (await running.undelivered.list()).map(({ params, reason }) => ({ text: String(params.text), reason }))
)
