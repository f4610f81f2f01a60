import { BotError } from "../../src/index.ts"
import { running } from "./failing.ts"

await running.done.catch((error: unknown) => {
  console.log(`caller saw ${error instanceof BotError ? error.reason._tag : "something else"}`)
})
