import type { IncomingMessage, ServerResponse } from "node:http"
import * as Effect from "effect/Effect"
import type { Emulator } from "../emulator.ts"
import { type ConnectionFault, hangUp, MAX_BODY_BYTES, type WireRequest, type WireResponse } from "../wire/http.ts"

const readBody = (incoming: IncomingMessage): Effect.Effect<Uint8Array, WireResponse> =>
  Effect.callback((resume) => {
    const chunks: Array<Buffer> = []
    let size = 0
    incoming.on("data", (chunk: Buffer) => {
      size += chunk.length
      if (size > MAX_BODY_BYTES) resume(Effect.fail(hangUp(413)))
      else chunks.push(chunk)
    })
    incoming.on("end", () => resume(Effect.succeed(Buffer.concat(chunks))))
  })

const toRequest = ({ method = "", url = "", headers }: IncomingMessage, body: Uint8Array): WireRequest => ({
  method,
  url,
  headers: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, String(value)])),
  body
})

const breakConnection = (outgoing: ServerResponse, { response }: ConnectionFault): void => {
  const { socket } = outgoing
  // A request that has been read can no longer be refused, so a reset stands in for that too.
  if (response === undefined) return void socket?.resetAndDestroy()
  outgoing.writeHead(response.status, response.headers).flushHeaders()
  outgoing.write(response.body, () => socket?.end())
}

/** Carries one request from a socket to the emulator, and its answer or its fault back. */
export const exchange = (
  emulator: Emulator,
  incoming: IncomingMessage,
  outgoing: ServerResponse
): Effect.Effect<void> =>
  readBody(incoming).pipe(
    Effect.map((body) => toRequest(incoming, body)),
    Effect.matchEffect({ onFailure: Effect.succeed, onSuccess: (request) => emulator.handle(request) }),
    Effect.match({
      onFailure: (fault) => breakConnection(outgoing, fault),
      onSuccess: ({ status, headers, body }) => void outgoing.writeHead(status, headers).end(body)
    }),
    Effect.catchDefect((defect) =>
      Effect.andThen(
        Effect.logError("The emulator could not answer a request", defect),
        Effect.sync(() => void outgoing.destroy())
      )
    )
  )
