import * as Effect from "effect/Effect"
import { failureOf } from "./failure.ts"
import type { StreamedBody, Transport } from "./transport.ts"

const toStream = (body: StreamedBody): ReadableStream<Uint8Array> => {
  const chunks = body[Symbol.asyncIterator]()
  return new ReadableStream(
    {
      async pull(controller) {
        const next = await chunks.next()
        if (next.done) controller.close()
        else controller.enqueue(next.value)
      },
      async cancel() {
        await chunks.return?.()
      }
    },
    // Nothing is read until the connection asks for it.
    { highWaterMark: 0 }
  )
}

const toBlob = async (body: StreamedBody): Promise<Blob> => {
  const parts: Array<Blob> = []
  for await (const chunk of body) parts.push(new Blob([chunk as Uint8Array<ArrayBuffer>]))
  return new Blob(parts)
}

// Browsers stream a request only over HTTP/2, and some not at all.
const inBrowser = (): boolean => "XMLHttpRequest" in globalThis

/** A transport over `fetch`: the default everywhere but on Node. Pass a `fetch` of your own to wrap or replace it. */
export const fetchTransport = (fetch?: (url: string, init: RequestInit) => Promise<Response>): Transport => ({
  request: ({ method, origin, path, headers, body }) =>
    Effect.tryPromise({
      try: async (signal) => {
        const content = typeof body !== "object" ? body : inBrowser() ? await toBlob(body) : toStream(body)
        const init = { method, headers, body: content ?? null, signal, redirect: "manual", duplex: "half" } as const
        const response = await (fetch ?? globalThis.fetch)(origin + path, init)
        return { status: response.status, body: new Uint8Array(await response.arrayBuffer()) }
      },
      catch: failureOf
    })
})
