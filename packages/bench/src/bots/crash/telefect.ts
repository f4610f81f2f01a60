import { createBot } from "telefect"
import { base_url, bot_token } from "../harness.ts"
import { twoReplies } from "../work.ts"

await createBot()
  .onMessage(({ text }) => [
    text(async ({ update, ctx }) => (await twoReplies(update.text)).map((reply) => ctx.reply(reply)))
  ])
  .run({ bot_token, base_url })
