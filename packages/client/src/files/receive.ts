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

type Controller = ReadableByteStreamController | ReadableStreamDefaultController<Uint8Array>

// V8 collects dead buffers along with its small objects, so the smaller the chunks, the fewer bytes pile up.
const CHUNK = 16_384

const requestOf = (controller: Controller) => ("byobRequest" in controller ? controller.byobRequest : null)

/** Gives the reader the start of a piece, in its own buffer if it brought one, and tells how much that was. */
const give = (controller: Controller, piece: Uint8Array): number => {
  const request = requestOf(controller)
  const part = piece.subarray(0, request?.view?.byteLength ?? CHUNK)
  if (request?.view == null) controller.enqueue(new Uint8Array(part))
  else {
    new Uint8Array(request.view.buffer, request.view.byteOffset).set(part)
    request.respond(part.length)
  }
  return part.length
}

/** Receives a file as its stream is read. Until then it holds no connection, so it may be left unread. */
export const asStream = (
  download: Download,
  context: Context.Context<never>,
  signal: AbortSignal | undefined
): StreamedFile => {
  const wanted = Latch.makeUnsafe()
  let fiber: Fiber.Fiber<unknown, TelegramError> | undefined

  const start = (controller: Controller) => {
    const hand = Effect.fnUntraced(function* (piece: Uint8Array) {
      for (let at = 0; at < piece.length; at += give(controller, piece.subarray(at))) {
        yield* wanted.await
        wanted.closeUnsafe()
      }
    })
    const whole = Effect.map(download.into(hand), () => {
      controller.close()
      requestOf(controller)?.respond(0)
    })
    const started = Effect.runForkWith(context)(signal?.aborted ? Effect.interrupt : whole, { signal })
    started.addObserver((exit) => {
      if (exit._tag === "Failure") controller.error(signal?.aborted ? signal.reason : Cause.squash(exit.cause))
    })
    return started
  }

  const source = {
    // Safari has long had no byte streams.
    ...("ReadableByteStreamController" in globalThis && { type: "bytes" }),
    pull: (controller: Controller) => {
      wanted.openUnsafe()
      fiber ??= start(controller)
    },
    cancel: () => fiber?.interruptUnsafe()
  }
  const file_content = new ReadableStream(source as UnderlyingSource<Uint8Array>, { highWaterMark: 0 })
  return { ...download.names, file_size: download.file_size, file_content }
}
