import { type BotSettings, createBot } from "telefect"
import { base_url, bot_token } from "./harness.ts"
import { answerMemory } from "./memory.ts"
import { jobOrEcho } from "./work.ts"

/** Runs Telefect's bot of `fairness`. */
export const runWorking = async (settings: Pick<BotSettings, "store" | "poll">): Promise<void> => {
  const running = await createBot()
    .onMessage(({ text }) => [text(async ({ update, ctx }) => ctx.reply(await jobOrEcho(update.text)))])
    .run({ bot_token, base_url, ...settings })
  answerMemory(running)
}
