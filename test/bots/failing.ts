// A handler whose error quotes the token, as that of a failed download would.
import { type BotInstance, createBot } from "../../src/index.ts"
import { settings } from "./settings.ts"

export const running: BotInstance = await createBot()
  .onMessage(({ text }) => [
    text(() => {
      throw new Error(`Cannot read /file/bot${String(settings.bot_token)}/cat.jpg`)
    })
  ])
  .run(settings)
