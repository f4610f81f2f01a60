import { createBot, session, type Store } from "telefect"
import { answer, base_url, bot_token } from "./harness.ts"
import { twoReplies } from "./work.ts"

const Visits = session("visits", { initial: () => ({ count: 0 }) })

/** Runs the bot of `crash` on a store. It counts each chat's messages, and puts the count in both replies. */
export const runCounting = async (store: Store): Promise<void> => {
  const running = await createBot()
    .onMessage(({ text }) => [
      text(async ({ update, ctx }) => {
        const visits = await ctx.session(Visits)
        return (await twoReplies(update.text, ++visits.count)).map((reply) => ctx.reply(reply))
      })
    ])
    .run({ bot_token, base_url, store })
  answer("cluster", () => running.health().cluster ?? null)
  answer("dead_letters", async () => (await running.deadLetters.list()).map(({ update }) => `${update?.message?.text}`))
}
