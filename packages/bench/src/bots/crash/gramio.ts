import { Bot } from "gramio"
import { base_url, bot_token } from "../harness.ts"
import { twoReplies } from "../work.ts"

await new Bot(bot_token, { api: { baseURL: `${base_url}/bot` } })
  .on("message", async (context) => {
    for (const reply of await twoReplies(context.text!)) await context.send(reply)
  })
  .start()
