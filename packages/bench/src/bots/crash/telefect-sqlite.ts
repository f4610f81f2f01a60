import { sqliteStore } from "telefect/sqlite"
import { runCounting } from "../counting.ts"

await runCounting(sqliteStore("bot.db"))
