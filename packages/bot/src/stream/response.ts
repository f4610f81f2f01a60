import type { Message } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { lazily, loaded } from "../model/lazily.ts"
import type { BotResponse } from "../model/response.ts"
import type { StreamOptions, TextSource } from "../model/stream.ts"
import { readerOf } from "../source/reader.ts"
import { readOptions } from "./options.ts"

// Most bots never stream, and need neither this nor the Markdown parser in their bundles.
const runner = /* @__PURE__ */ lazily(() => import("./run.ts"))

const refuse = (source: unknown): never => {
  const what = Predicate.isPromiseLike(source)
    ? "a Promise. Await it first"
    : `${Check.show(source)}${Predicate.isFunction(source) ? ". Call it first" : ""}`
  throw new TypeError(
    `ctx.replyWithStream takes an iterable, an async iterable, a ReadableStream or an Effect Stream, but got ${what}.`
  )
}

/** The response behind `ctx.replyWithStream`. Throws if the source is none, or an option is wrong. */
export const streamResponse = (source: TextSource, options?: StreamOptions): BotResponse<ReadonlyArray<Message>> => {
  const read = readerOf(source) ?? refuse(source)
  const settings = readOptions(options)
  return {
    _tag: "BotResponse",
    kind: "performed",
    perform: (ctx) => Effect.flatMap(loaded(runner), ({ run }) => run(ctx, read, settings))
  }
}
