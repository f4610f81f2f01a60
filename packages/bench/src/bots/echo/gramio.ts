import { Bot } from "gramio"
import { base_url, bot_token } from "../harness.ts"

// GramIO uses the global fetch, which keeps connections alive.
await new Bot(bot_token, { api: { baseURL: `${base_url}/bot` } })
  .on("message", (context) => (context.text === undefined ? undefined : context.send(context.text)))
  .start()
