import { setFlagsFromString } from "node:v8"
import { runInNewContext } from "node:vm"
import { type BotSettings, createBot } from "telefect"
import { answer, base_url, bot_token } from "./harness.ts"
import { jobOrEcho } from "./work.ts"

/** Runs Telefect's bot of `fairness`. */
export const runWorking = async (settings: Pick<BotSettings, "store" | "poll">): Promise<void> => {
  const running = await createBot()
    .onMessage(({ text }) => [text(async ({ update, ctx }) => ctx.reply(await jobOrEcho(update.text)))])
    .run({ bot_token, base_url, ...settings })
  answer("memory", () => {
    setFlagsFromString("--expose-gc")
    runInNewContext("gc()")
    const { heapUsed, rss } = process.memoryUsage()
    return { heap_mb: heapUsed / 2 ** 20, rss_mb: rss / 2 ** 20, pending: running.health().pending }
  })
}
