import * as Effect from "effect/Effect"
import { failureOf } from "./failure.ts"
import type { StreamedBody, Transport, TransportRequest } from "./transport.ts"
import { fromWebStream, toWebStream } from "./web-streams.ts"

const toBlob = async (body: StreamedBody): Promise<Blob> => {
  const parts: Array<Blob> = []
  for await (const chunk of body) parts.push(new Blob([chunk as Uint8Array<ArrayBuffer>]))
  return new Blob(parts)
}

// Browsers stream a request only over HTTP/2, and some not at all.
const inBrowser = (): boolean => "XMLHttpRequest" in globalThis

/** `fetch` undoes an encoding, and leaves the headers that describe it. */
export const decodedHeaders = (headers: Iterable<readonly [string, string]>): Record<string, string | undefined> => {
  const { "content-encoding": encoding, ...rest } = Object.fromEntries(headers)
  return encoding === undefined ? rest : { ...rest, "content-length": undefined }
}

/** A transport over `fetch`: the default everywhere but on Node. Pass a `fetch` of your own to wrap or replace it. */
export const fetchTransport = (fetch?: (url: string, init: RequestInit) => Promise<Response>): Required<Transport> => {
  const send = async ({ method, origin, path, headers, body }: TransportRequest, signal: AbortSignal) => {
    const content = typeof body !== "object" ? body : inBrowser() ? await toBlob(body) : toWebStream(body)
    const init = { method, headers, body: content ?? null, signal, redirect: "manual", duplex: "half" } as const
    return (fetch ?? globalThis.fetch)(origin + path, init)
  }
  return {
    request: (request) =>
      Effect.tryPromise({
        try: async (signal) => {
          const response = await send(request, signal)
          return { status: response.status, body: new Uint8Array(await response.arrayBuffer()) }
        },
        catch: failureOf
      }),
    stream: (request) =>
      Effect.flatMap(Effect.abortSignal, (signal) =>
        Effect.tryPromise({
          try: async () => {
            const { status, headers, body } = await send(request, signal)
            return { status, headers: decodedHeaders(headers), body: body === null ? [] : fromWebStream(body) }
          },
          catch: failureOf
        })
      )
  }
}
