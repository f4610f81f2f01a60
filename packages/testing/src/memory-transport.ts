import {
  collect,
  fetchTransport,
  messageOf,
  type SimulatedTransport,
  type StreamedBody,
  type Transport,
  type TransportFailure
} from "@telefect/client"
import type { Emulator } from "@telefect/emulator"
import * as Effect from "effect/Effect"
import { realNow } from "./real-time.ts"
import { Owner } from "./virtual-clock.ts"

const encoder = new TextEncoder()

/** After this many real milliseconds, a disk or a server counts as hung. */
const OUTSIDE_WAIT = 2000

/**
 * The virtual clock jumps to whoever is due next, which during a read from disk would be the request's deadline. A
 * sleeper that is always due in a millisecond slows it to a crawl. A wait that needs no real I/O ends before its first step.
 */
const outside: SimulatedTransport["outside"] = (wait) => {
  const crawl = Effect.gen(function* () {
    for (const since = realNow(); realNow() - since < OUTSIDE_WAIT;) yield* Effect.sleep(1)
    return yield* Effect.never
  })
  return Effect.raceFirst(wait, crawl)
}

const bytesOf = (body: string | StreamedBody = ""): Effect.Effect<Uint8Array, TransportFailure> =>
  typeof body === "string"
    ? Effect.succeed(encoder.encode(body))
    : outside(
        Effect.tryPromise({
          try: () => collect(body),
          catch: (error) => ({ maybe_sent: true, message: messageOf(error) })
        })
      )

/**
 * Hands the client's very bytes to an emulator, with no socket in between, and counts the calls under way. The URL of a
 * `fileFromUrl` is not Telegram's, and is really fetched, as it would be by a handler's own `fetch`.
 */
export const memoryTransport = (emulator: Emulator, under_way: { calls: number }): SimulatedTransport => {
  const web = fetchTransport()
  const toEmulator: Transport["request"] = ({ method, path, headers, body }) => {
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
  return {
    outside,
    request: (request) => (request.external ? web.request(request) : toEmulator(request)),
    stream: (request) =>
      request.external
        ? web.stream(request)
        : Effect.map(toEmulator(request), ({ status, body }) => ({ status, headers: {}, body: [body] }))
  }
}
