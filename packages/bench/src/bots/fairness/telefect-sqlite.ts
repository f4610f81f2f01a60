import { sqliteStore } from "telefect/sqlite"
import { runWorking } from "../working.ts"

await runWorking({ store: sqliteStore("bot.db") })
