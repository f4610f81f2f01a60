import { Bot } from "gramio"
import { base_url, bot_token } from "../harness.ts"
import { jobOrEcho } from "../work.ts"

await new Bot(bot_token, { api: { baseURL: `${base_url}/bot` } })
  .on("message", async (context) => context.send(await jobOrEcho(context.text!)))
  .start()
