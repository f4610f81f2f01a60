import type { FileContent } from "@telefect/api"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Scope from "effect/Scope"
import { outsideOf } from "../outside.ts"
import { fetchTransport } from "../transport/fetch.ts"
import { streamFrom } from "../transport/streaming.ts"
import type { StreamedResponse, Transport, TransportRequest } from "../transport/transport.ts"
import type { Limit } from "./limits.ts"

/** A file that is ready to be read, once. */
export interface Opened {
  readonly size: number | undefined
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>
  /** Whether a chunk is overwritten once the next is asked for. */
  readonly is_lent: boolean
}

/** What a file is opened with. All that it opens is closed when the attempt ends. */
export interface Opener {
  /** Makes a request through the client's transport. */
  fetch(request: TransportRequest): Promise<StreamedResponse>
  defer(close: () => Promise<unknown>): void
}

/** What the client knows of a file that one of its own functions made. */
export interface Origin {
  open(opener: Opener): Promise<Opened>
  /** The size, if it is known without opening. */
  readonly size?: number | undefined
  /** Absolute. */
  readonly path?: string | undefined
  /** Set if the URL alone is enough to fetch it again, and may be written down. */
  readonly address?: Address | undefined
  /** The file's own limit, beside Telegram's. */
  readonly limit?: Limit | undefined
  /** Set if the file's id is to be reused: the key that it is kept under, and the one that the user gave. */
  readonly reuse?: { readonly key: string; readonly given: string | undefined }
}

/** A URL, and those of its options that are no secret. */
export interface Address {
  readonly url: string
  readonly max_size?: number
  readonly redirect?: "error"
}

// An origin is found by a function's identity, so nothing that came from JSON can have one.
const origins = /* @__PURE__ */ new WeakMap<object, Origin>()

/** The origin of a `file_content`, if it has one. */
export const originOf = (content: FileContent): Origin | undefined => origins.get(content)

/** An opener whose requests and files end with the scope. */
export const openerOf = (transport: Transport, context: Context.Context<never>, scope: Scope.Scope): Opener => {
  const outside = outsideOf(context)
  return {
    fetch: (request) => {
      const answer = Effect.mapError(streamFrom(transport, request), ({ message }) => new Error(message))
      return Effect.runPromiseWith(context)(
        Effect.flatMap(Effect.forkIn(Scope.provide(answer, scope), scope), Fiber.join)
      )
    },
    defer: (close) =>
      void Effect.runForkWith(context)(Scope.addFinalizer(scope, Effect.ignore(outside(Effect.tryPromise(close)))))
  }
}

/** A `file_content` that has this origin. Whoever calls it themselves gets its bytes, as from any other function. */
export const contentFrom = (origin: Origin): FileContent => {
  async function* content(): AsyncGenerator<Uint8Array> {
    const scope = Scope.makeUnsafe()
    try {
      const { chunks } = await origin.open(openerOf(fetchTransport(), Context.empty(), scope))
      for await (const chunk of chunks) yield new Uint8Array(chunk)
    } finally {
      await Effect.runPromise(Scope.close(scope, Exit.void))
    }
  }
  origins.set(content, origin)
  return content
}
