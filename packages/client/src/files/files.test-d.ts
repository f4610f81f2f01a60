import type * as Effect from "effect/Effect"
import {
  type Ctx,
  fileFromPath,
  fileFromUrl,
  type InputFile,
  reusableFile,
  type SavedFile,
  type TelegramError,
  type TgBotClient,
  type Transport
} from "telefect"
import type { Document } from "telefect/api"
import { expectTypeOf } from "vitest"

declare const ctx: Ctx
declare const client: TgBotClient
declare const document: Document
declare const request: Transport["request"]

expectTypeOf(reusableFile(fileFromPath(new URL("a.jpg", import.meta.url)))).toEqualTypeOf<InputFile>()
ctx.replyWithAlbum([{ type: "photo", media: fileFromUrl("http://127.0.0.1/a.jpg", { headers: new Headers() }) }])
ctx.replyWithDocument(await ctx.api.getFile(document))
ctx.replyWithDocument(await ctx.api.streamFile(document))
expectTypeOf((await ctx.api.streamFile("id")).file_content).toEqualTypeOf<ReadableStream<Uint8Array>>()
expectTypeOf(client.saveFile(document, { folder: "a" })).toEqualTypeOf<Effect.Effect<SavedFile, TelegramError>>()

// Streaming is optional.
expectTypeOf({ request }).toExtend<Transport>()

// @ts-expect-error A target is a folder or a path.
void ctx.api.saveFile(document, { folder: "a", path: "b" })
// @ts-expect-error A bare string would not say which.
void ctx.api.saveFile(document, "a")
// @ts-expect-error Plain data is no file.
ctx.replyWithDocument({ path: "a.txt" })
// @ts-expect-error An id needs no reusing.
reusableFile("id")
