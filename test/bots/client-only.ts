import { makeTgBotClient } from "../../src/index.ts"
import { failIfLingering } from "./lingering.ts"
import { settings } from "./settings.ts"

const me = await makeTgBotClient(settings).execute("get_me")
console.log(`I am @${me.username}`)
failIfLingering()
