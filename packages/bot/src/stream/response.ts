import type { Message } from "@telefect/api"
import type { BotResponse } from "../response.ts"
import { readOptions, type StreamOptions } from "./options.ts"
import { run } from "./run.ts"
import { readerOf, type TextSource } from "./source.ts"

/** The response behind `ctx.replyWithStream`. Throws if the source is none, or an option is wrong. */
export const streamResponse = (source: TextSource, options?: StreamOptions): BotResponse<ReadonlyArray<Message>> => {
  const read = readerOf(source)
  const settings = readOptions(options)
  return { _tag: "BotResponse", kind: "performed", perform: (ctx) => run(ctx, read, settings) }
}
