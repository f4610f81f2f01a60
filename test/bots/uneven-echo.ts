// Echoes "<anything> <ms>" after that many milliseconds of work, so that handlers finish out of order.
import { setTimeout as work } from "node:timers/promises"
import { createBot } from "../../src/index.ts"
import { settings } from "./settings.ts"

await createBot()
  .onMessage(({ text }) => [
    text(async ({ update, ctx }) => {
      await work(Number(update.text.split(" ")[1]))
      return ctx.reply(update.text)
    })
  ])
  .run(settings)
