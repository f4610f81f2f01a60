import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { StreamedResponse, Transport, TransportFailure, TransportRequest } from "./transport.ts"

/** Makes a request for a file: piece by piece if the transport can do that, and otherwise whole. */
export const streamFrom = (
  transport: Transport,
  request: TransportRequest
): Effect.Effect<StreamedResponse, TransportFailure, Scope.Scope> =>
  Effect.suspend(
    () =>
      transport.stream?.(request) ??
      Effect.map(transport.request(request), ({ status, body }) => ({ status, headers: {}, body: [body] }))
  )

/** The length that an answer announces. */
export const lengthOf = ({ headers }: StreamedResponse): number | undefined =>
  /^\d+$/.test(headers["content-length"] ?? "") ? Number(headers["content-length"]) : undefined

/** The chunks as one. */
export const joined = (chunks: ReadonlyArray<Uint8Array>): Uint8Array => {
  if (chunks.length === 1) return chunks[0]!
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  chunks.reduce((offset, chunk) => (whole.set(chunk, offset), offset + chunk.length), 0)
  return whole
}

/** Reads chunks into memory, stopping once it has `enough` bytes. */
export const collect = async (body: StreamedResponse["body"], enough: number = Infinity): Promise<Uint8Array> => {
  const chunks: Array<Uint8Array> = []
  let size = 0
  for await (const chunk of body) {
    // A source may reuse its buffer for the next chunk.
    chunks.push(new Uint8Array(chunk))
    if ((size += chunk.length) >= enough) break
  }
  return joined(chunks)
}
