import * as Effect from "effect/Effect"
import type { Readable } from "node:stream"
import { type Dispatcher, Pool, ProxyAgent } from "undici"
import { describeFailure, failureOf } from "../failure.ts"
import type { PlatformTransport, TransportFailure, TransportRequest, TransportResponse } from "../transport.ts"
import { throughRing } from "./ring.ts"

type Outcome = Effect.Effect<TransportResponse, TransportFailure>

/** Collects one answer from undici's callbacks. */
class Exchange implements Dispatcher.DispatchHandler {
  readonly #resume: (outcome: Outcome) => void
  readonly #chunks: Array<Buffer> = []
  #controller: Dispatcher.DispatchController | undefined
  #abandoned = false
  #status = 0

  constructor(resume: (outcome: Outcome) => void) {
    this.#resume = resume
  }

  abandon(): void {
    this.#abandoned = true
    this.#controller?.abort(new Error("The request was abandoned"))
  }

  // Called once there is a connection, just before the first byte is written.
  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller
    if (this.#abandoned) this.abandon()
  }

  onResponseStart(_: unknown, status: number): void {
    this.#status = status
  }

  onResponseData(_: unknown, chunk: Buffer): void {
    this.#chunks.push(chunk)
  }

  onResponseEnd(): void {
    const chunks = this.#chunks
    this.#settle(
      Effect.succeed({ status: this.#status, body: chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks) })
    )
  }

  onResponseError(_: unknown, error: Error): void {
    this.#settle(Effect.fail({ maybe_sent: this.#controller !== undefined, message: describeFailure(error) }))
  }

  // The caller goes on outside undici's parser, which is not re-entrant.
  #settle(outcome: Outcome): void {
    void Promise.resolve(outcome).then(this.#resume)
  }
}

// The client sets deadlines.
const OPTIONS = { headersTimeout: 0, bodyTimeout: 0 }

const optionsOf = ({ method, origin, path, headers, body }: TransportRequest): Dispatcher.DispatchOptions => {
  if (typeof body !== "object") return { method, origin, path, headers, body: body ?? null }
  const length = body.size === undefined ? undefined : { "content-length": String(body.size) }
  // undici takes any async iterable, though its types name only streams.
  return { method, origin, path, headers: { ...headers, ...length }, body: throughRing(body) as unknown as Readable }
}

const send = (dispatcher: Dispatcher, request: TransportRequest): Outcome =>
  Effect.callback((resume) => {
    const exchange = new Exchange(resume)
    dispatcher.dispatch(optionsOf(request), exchange)
    return Effect.sync(() => exchange.abandon())
  })

/** A transport through undici's `dispatch`, which tells when a request begins to be sent. */
export const undiciTransport = (origin: string, proxy: string | undefined): PlatformTransport => {
  const open = (): Dispatcher =>
    proxy === undefined ? new Pool(origin, OPTIONS) : new ProxyAgent({ ...OPTIONS, uri: proxy })
  let dispatcher: Dispatcher | undefined
  return {
    request: (request) => send((dispatcher ??= open()), request),
    stream: (request) =>
      Effect.flatMap(Effect.abortSignal, (signal) =>
        Effect.tryPromise({
          try: async () => {
            const { statusCode, headers, body } = await (dispatcher ??= open()).request({
              ...optionsOf(request),
              signal
            })
            const texts = Object.entries(headers).map(([name, value]) => [name, String(value)] as const)
            // Abandoning a body that nobody reads makes it emit an error.
            return { status: statusCode, headers: Object.fromEntries(texts), body: body.on("error", () => {}) }
          },
          catch: failureOf
        })
      ),
    close: Effect.suspend(() => {
      const closing = dispatcher
      dispatcher = undefined
      // Requests that are still under way may finish; nobody waits for them here.
      closing?.close(() => {})
      return Effect.void
    })
  }
}
