import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"

/** A request body that is read while it is sent. */
export interface StreamedBody extends AsyncIterable<Uint8Array> {
  /** In bytes, if known beforehand. */
  readonly size: number | undefined
}

/** One HTTP request. `path` holds the token: keep it out of logs and spans. */
export interface TransportRequest {
  readonly method: "GET" | "POST"
  /** Scheme, host and port. */
  readonly origin: string
  readonly path: string
  readonly headers: Readonly<Record<string, string>>
  readonly body?: string | StreamedBody | undefined
}

/** An answer of any status, read to its end. */
export interface TransportResponse {
  readonly status: number
  readonly body: Uint8Array
}

/** No whole answer came. */
export interface TransportFailure {
  /** `false` only if it is certain that the server got nothing, which makes any call safe to repeat. */
  readonly maybe_sent: boolean
  readonly message: string
}

/**
 * Moves bytes, and nothing else: deadlines, retries and hiding the token are the client's work.
 * It must abandon the request when interrupted, and must not follow redirects.
 */
export interface Transport {
  request(request: TransportRequest): Effect.Effect<TransportResponse, TransportFailure>
}

/** Provide this service to give every client and bot below it a transport. The `transport` setting outranks it. */
export const Transport: Context.Service<Transport, Transport> = Context.Service<Transport>("telefect/Transport")

/** The transport that suits the runtime, which its client closes. A later request opens it again. */
export interface PlatformTransport extends Transport {
  readonly close: Effect.Effect<void>
}
