import type { Message } from "@telefect/api"
import * as Effect from "effect/Effect"
import { lazily } from "../lazily.ts"
import type { BotResponse } from "../response.ts"
import { readOptions, type StreamOptions } from "./options.ts"
import { readerOf, type TextSource } from "./source.ts"

// Most bots never stream, and need neither this nor the Markdown parser in their bundles.
const runner = /* @__PURE__ */ lazily(() => import("./run.ts"))

/** The response behind `ctx.replyWithStream`. Throws if the source is none, or an option is wrong. */
export const streamResponse = (source: TextSource, options?: StreamOptions): BotResponse<ReadonlyArray<Message>> => {
  const read = readerOf(source)
  const settings = readOptions(options)
  return {
    _tag: "BotResponse",
    kind: "performed",
    perform: (ctx) =>
      Effect.flatMap(
        Effect.promise(async () => runner()),
        ({ run }) => run(ctx, read, settings)
      )
  }
}
