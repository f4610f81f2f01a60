// An echo bot whose /quit ends the process from inside its handler.
import { type BotInstance, createBot } from "../../src/index.ts"
import { settings } from "./settings.ts"

const running: BotInstance = await createBot()
  .onMessage(({ command, text }) => [
    command("/quit", async () => {
      await running.stop()
      process.exit(0)
    }),
    text(({ update, ctx }) => ctx.reply(update.text))
  ])
  .run(settings)
