import { postgresStore } from "telefect/postgres"
import { runCounting } from "../counting.ts"

await runCounting(postgresStore(process.env.STORE_URL!, { table: process.env.STORE_NAME! }))
