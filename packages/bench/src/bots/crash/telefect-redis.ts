import { redisStore } from "telefect/redis"
import { runCounting } from "../counting.ts"

await runCounting(redisStore(process.env.STORE_URL!, { prefix: process.env.STORE_NAME! }))
