// An echo bot that is stopped when the test ends the standard input.
import { once } from "node:events"
import { createBot } from "../../src/index.ts"
import { failIfLingering } from "./lingering.ts"
import { settings } from "./settings.ts"

const running = await createBot()
  .onMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(update.text))])
  .run(settings)

await once(process.stdin.resume(), "end")
await running.stop()
failIfLingering()
