import { createBot } from "telefect"
import { clusterStore } from "telefect/cluster"
import { telemetry } from "telefect/telemetry"

const { location, options } = JSON.parse(process.env.PLACE)

const running = await createBot()
  .onMessage(({ text }) => [
    text(async ({ update, ctx }) => {
      await ctx.send(ctx.reply(update.text.toUpperCase()))
      await running.stop()
    })
  ])
  .run({
    bot_token: process.env.BOT_TOKEN,
    base_url: new URL(process.env.BOT_API_URL).origin,
    store: clusterStore(location, { ...options, address: process.env.ADDRESS }),
    telemetry: telemetry({})
  })
