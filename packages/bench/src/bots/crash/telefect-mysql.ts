import { mysqlStore } from "telefect/mysql"
import { runCounting } from "../counting.ts"

await runCounting(mysqlStore(process.env.STORE_URL!, { table: process.env.STORE_NAME! }))
