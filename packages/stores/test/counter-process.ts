// The counter bot in a process of its own, to be killed.
import { counterBot } from "./counter-bot.ts"
import { storeAt } from "./store-at.ts"

const { address, base_url, bot_token } = JSON.parse(process.env["SETTINGS"]!)
process.on("disconnect", () => process.exit(1))
await counterBot.run({ base_url, bot_token, store: storeAt(address) })
