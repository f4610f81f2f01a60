// Handlers that run until the test ends the standard input.
import { once } from "node:events"
import { createBot } from "../../src/index.ts"
import { allSettings } from "./settings.ts"

const released = once(process.stdin.resume(), "end")

for (const settings of allSettings) {
  await createBot()
    .onMessage(({ text }) => [
      text(async ({ update, ctx }) => {
        ctx.signal.addEventListener("abort", () => console.log("handler aborted"))
        console.log("handler began")
        await released
        return ctx.reply(update.text)
      })
    ])
    .run(settings)
}
