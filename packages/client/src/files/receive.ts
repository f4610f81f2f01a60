import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as Latch from "effect/Latch"
import type { TelegramError } from "../telegram-error.ts"
import { joined } from "../transport/streaming.ts"
import type { Download } from "./download.ts"
import type { DownloadedFile, StreamedFile } from "./download-types.ts"

/** Receives a file into memory. */
export const asBytes = (download: Download): Effect.Effect<DownloadedFile, TelegramError> => {
  const chunks: Array<Uint8Array> = []
  return Effect.map(
    download.into((piece) => Effect.sync(() => void chunks.push(new Uint8Array(piece)))),
    (file_size) => ({ ...download.names, file_size, file_content: joined(chunks) })
  )
}

// V8 collects dead buffers along with its small objects, so the smaller the chunks, the fewer bytes pile up.
const CHUNK = 16_384

/** Receives a file as its stream is read. Until then it holds no connection, so it may be left unread. */
export const asStream = (
  download: Download,
  context: Context.Context<never>,
  signal: AbortSignal | undefined
): StreamedFile => {
  const wanted = Latch.makeUnsafe()
  let fiber: Fiber.Fiber<number, TelegramError> | undefined

  const start = (controller: ReadableStreamDefaultController<Uint8Array>) => {
    const hand = Effect.fnUntraced(function* (piece: Uint8Array) {
      for (let at = 0; at < piece.length; at += CHUNK) {
        yield* wanted.await
        wanted.closeUnsafe()
        controller.enqueue(new Uint8Array(piece.subarray(at, at + CHUNK)))
      }
    })
    const whole = Effect.tap(download.into(hand), () => Effect.sync(() => controller.close()))
    const started = Effect.runForkWith(context)(signal?.aborted ? Effect.interrupt : whole, { signal })
    started.addObserver((exit) => {
      if (exit._tag === "Failure") controller.error(signal?.aborted ? signal.reason : Cause.squash(exit.cause))
    })
    return started
  }

  const file_content = new ReadableStream<Uint8Array>(
    {
      pull: (controller) => {
        wanted.openUnsafe()
        fiber ??= start(controller)
      },
      cancel: () => fiber?.interruptUnsafe()
    },
    { highWaterMark: 0 }
  )
  return { ...download.names, file_size: download.file_size, file_content }
}
