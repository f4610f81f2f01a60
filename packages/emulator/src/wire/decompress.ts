import * as Effect from "effect/Effect"
import { HttpFailure, MAX_BODY_BYTES, type WireRequest } from "./http.ts"
import { MAX_FIELD_BYTES } from "./read-params.ts"

const GZIP_MAGIC = 0x1f

export const isCompressed = ({ headers }: WireRequest): boolean =>
  /^(?:gzip|deflate)$/i.test(headers["content-encoding"] ?? "")

/** Stops at the limit, so that a small body cannot unpack into more than the emulator would read. */
const inflate = async (body: Uint8Array, limit: number, signal: AbortSignal): Promise<Uint8Array> => {
  const chunks: Array<Uint8Array<ArrayBuffer>> = []
  let size = 0
  const collect = new WritableStream<Uint8Array<ArrayBuffer>>({
    write: (chunk) => {
      size += chunk.length
      if (size > limit) throw new HttpFailure(413)
      chunks.push(chunk)
    }
  })
  // Telegram goes by the bytes, whichever of the two codings the header names.
  const unpack = new DecompressionStream(body[0] === GZIP_MAGIC ? "gzip" : "deflate")
  await new Blob([body.slice()]).stream().pipeThrough(unpack).pipeTo(collect, { signal })
  return new Uint8Array(await new Blob(chunks).arrayBuffer())
}

/** The request as it would have been without compression. */
export const decompress = (request: WireRequest): Effect.Effect<WireRequest, HttpFailure> => {
  const { "content-encoding": _, ...headers } = request.headers
  const limit = /multipart\/form-data/i.test(headers["content-type"] ?? "") ? MAX_BODY_BYTES : MAX_FIELD_BYTES
  return Effect.tryPromise({
    try: async (signal) => ({
      ...request,
      headers,
      body: request.body.length === 0 ? request.body : await inflate(request.body, limit, signal)
    }),
    catch: (error) => (error instanceof HttpFailure ? error : new HttpFailure(400))
  })
}
