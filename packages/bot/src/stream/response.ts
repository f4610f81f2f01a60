import type { Message } from "@telefect/api"
import type { BotResponse } from "../response.ts"
import type { StreamOptions, TextSource } from "./source.ts"

/** The response behind `ctx.replyWithStream`. */
export const streamResponse = (_source: TextSource, _options?: StreamOptions): BotResponse<ReadonlyArray<Message>> => {
  throw new Error("Not built.")
}
