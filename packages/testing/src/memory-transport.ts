import { messageOf, type StreamedBody, type Transport, type TransportFailure } from "@telefect/client"
import type { Emulator } from "@telefect/emulator"
import * as Effect from "effect/Effect"
import { Owner } from "./virtual-clock.ts"

const encoder = new TextEncoder()

const collect = async (body: StreamedBody): Promise<Uint8Array> => {
  const chunks: Array<Uint8Array> = []
  // A source may reuse its buffer for the next chunk.
  for await (const chunk of body) chunks.push(new Uint8Array(chunk))
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  chunks.reduce((offset, chunk) => (whole.set(chunk, offset), offset + chunk.length), 0)
  return whole
}

const bytesOf = (body: string | StreamedBody = ""): Effect.Effect<Uint8Array, TransportFailure> =>
  typeof body === "string"
    ? Effect.succeed(encoder.encode(body))
    : Effect.tryPromise({
        try: () => collect(body),
        catch: (error) => ({ maybe_sent: true, message: messageOf(error) })
      })

/** Hands the client's very bytes to an emulator, with no socket in between, and counts the calls under way. */
export const memoryTransport = (emulator: Emulator, under_way: { calls: number }): Transport => ({
  request: ({ method, path, headers, body }) => {
    const exchange = Effect.flatMap(bytesOf(body), (bytes) =>
      Effect.mapError(emulator.handle({ method, url: path, headers, body: bytes }), ({ kind, message }) => ({
        maybe_sent: kind !== "refused",
        message
      }))
    )
    if (path.endsWith("/getUpdates")) return Effect.provideService(exchange, Owner, "poll")
    return Effect.acquireUseRelease(
      Effect.sync(() => under_way.calls++),
      () => exchange,
      () => Effect.sync(() => under_way.calls--)
    )
  }
})
