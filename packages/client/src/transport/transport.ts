import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"

/** A request body that is read while it is sent. */
export interface StreamedBody extends AsyncIterable<Uint8Array> {
  /** In bytes, if known beforehand. */
  readonly size: number | undefined
}

/** A body that can be read without a new buffer for each chunk, by a transport that keeps none of them. */
export interface LendingBody extends StreamedBody {
  /** Each chunk may be overwritten once the next is asked for. */
  lend(): AsyncIterable<Uint8Array>
}

/** One HTTP request. `path` holds the token: keep it out of logs and spans. */
export interface TransportRequest {
  readonly method: "GET" | "POST"
  /** Scheme, host and port. */
  readonly origin: string
  readonly path: string
  readonly headers: Readonly<Record<string, string>>
  readonly body?: string | StreamedBody | undefined
  /** Set when it is not for the Bot API server, but for the URL of a `fileFromUrl`. */
  readonly external?: boolean | undefined
}

/** An answer of any status, read to its end. */
export interface TransportResponse {
  readonly status: number
  readonly body: Uint8Array
}

/** An answer of any status, whose body is still to come. */
export interface StreamedResponse {
  readonly status: number
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string | undefined>>
  /** Throws if it is cut off. The client is done with a chunk when it asks for the next, so a buffer may be reused. */
  readonly body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>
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
  /**
   * Gives the answer once its headers have come, and abandons it when the scope closes. Files are downloaded with this;
   * without it they come through `request`, and are held in memory whole.
   */
  stream?(request: TransportRequest): Effect.Effect<StreamedResponse, TransportFailure, Scope.Scope>
}

/** Provide this service to give every client and bot below it a transport. The `transport` setting outranks it. */
export const Transport: Context.Service<Transport, Transport> = Context.Service<Transport>("telefect/Transport")

/** Makes requests with a text body and no fiber, which spares each the one that its deadline would interrupt. */
export interface Shortcut {
  /** Gives the way to abandon the request. It never calls `resume` before it returns. */
  begin(
    path: string,
    headers: Readonly<Record<string, string>>,
    body: string,
    resume: (outcome: Effect.Effect<TransportResponse, TransportFailure>) => void
  ): () => void
}

/** The settings that the runtime's own transport goes by. */
export interface PlatformSettings {
  readonly base_url: URL
  readonly proxy: string | undefined
  readonly max_connections: number
}

/** The transport that suits the runtime, which its client closes. A later request opens it again. */
export interface PlatformTransport extends Required<Transport> {
  /** A cheaper way to the Bot API server than `request`, while there is one. */
  readonly "~shortcut"?: () => Shortcut | undefined
  readonly close: Effect.Effect<void>
}

/** For a tool that runs somebody's program on an emulator: while this is set, new clients use it instead of the network. */
export const diversion: { transport: Transport | undefined } = { transport: undefined }
