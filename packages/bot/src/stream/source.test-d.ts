import type * as Stream from "effect/Stream"
import { bold, type BotResponse, type Ctx, MESSAGE_BREAK, type TgBotClient } from "telefect"
import type { Message } from "telefect/api"
import { expectTypeOf } from "vitest"

declare const ctx: Ctx
declare const deltas: AsyncIterable<string | null | undefined>
declare const body: ReadableStream<string>
declare const effects: Stream.Stream<string, Error, TgBotClient>
declare const bytes: ReadableStream<Uint8Array>
declare const needy: Stream.Stream<string, never, { readonly model: string }>

expectTypeOf(ctx.replyWithStream(deltas, { format: "markdown" })).toEqualTypeOf<BotResponse<ReadonlyArray<Message>>>()
ctx.replyWithStream(["One", bold("two"), MESSAGE_BREAK], { protect_content: true, interval: "2 seconds" })
ctx.replyWithStream(body, { signal: ctx.signal })
ctx.replyWithStream(effects)

// @ts-expect-error Bytes have to be decoded first.
ctx.replyWithStream(bytes)
// @ts-expect-error A response cannot carry a need for services.
ctx.replyWithStream(needy)
// @ts-expect-error Half-written markup would be refused.
ctx.replyWithStream(deltas, { parse_mode: "HTML" })
