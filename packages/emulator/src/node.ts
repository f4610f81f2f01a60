import { createServer, type Server } from "node:http"
import type { AddressInfo } from "node:net"
import * as Effect from "effect/Effect"
import * as FiberSet from "effect/FiberSet"
import type * as Scope from "effect/Scope"
import type { Emulator } from "./emulator.ts"
import { exchange } from "./node/exchange.ts"
import { MAX_HEAD_BYTES } from "./wire/read-params.ts"

export { deliverToLoopback } from "./node-webhook.ts"

/** Where to listen. */
export interface ServeOptions {
  /** Any free port by default. */
  readonly port?: number | undefined
  /** Loopback by default. */
  readonly host?: string | undefined
}

/** The emulator could not listen where it was told to. */
export class ListenError extends Error {
  readonly _tag = "ListenError"
  override readonly name = "ListenError"

  constructor(host: string, port: number, cause: unknown) {
    const reason = cause instanceof Error ? cause.message : String(cause)
    super(`The emulator cannot listen on ${host}:${port} (${reason}). Leave the port out to get a free one.`, { cause })
  }
}

const IDLE_TIMEOUT = 500_000

const listen = (server: Server, host: string, port: number): Effect.Effect<AddressInfo, ListenError> =>
  Effect.callback((resume) => {
    const fail = (cause: unknown): void => resume(Effect.fail(new ListenError(host, port, cause)))
    server.once("error", fail)
    try {
      server.listen(port, host, () => {
        server.off("error", fail)
        resume(Effect.succeed(server.address() as AddressInfo))
      })
    } catch (cause) {
      fail(cause)
    }
  })

const close = (server: Server): Effect.Effect<void> =>
  Effect.callback((resume) => {
    server.close(() => resume(Effect.void))
    server.closeAllConnections()
  })

/**
 * Serves an emulator over HTTP until the scope closes, which also closes every socket. Its webhooks are delivered
 * for as long.
 *
 * During an outage (see `Emulator.reachable`) the port is really closed. Any other `refuse` fault has to read the
 * request to know that it applies, so the client sees a reset.
 */
export const serveEmulator = (
  emulator: Emulator,
  { port = 0, host = "127.0.0.1" }: ServeOptions = {}
): Effect.Effect<{ readonly base_url: string }, ListenError, Scope.Scope> =>
  Effect.gen(function* () {
    const server = createServer({ maxHeaderSize: MAX_HEAD_BYTES, keepAliveTimeout: IDLE_TIMEOUT, noDelay: true })
    const bound = yield* Effect.acquireRelease(listen(server, host, port), () => close(server))
    const fork = yield* FiberSet.makeRuntime<never, void, never>()

    yield* Effect.forkScoped(emulator.run)

    server.on("request", (incoming, outgoing) => {
      const fiber = fork(exchange(emulator, incoming, outgoing))
      outgoing.once("close", () => fiber.interruptUnsafe())
    })

    const follow = (reachable: boolean): void => {
      if (!reachable) return void fork(close(server))
      fork(listen(server, bound.address, bound.port).pipe(Effect.asVoid, Effect.catch(Effect.logError)))
    }
    if (!emulator.reachable) follow(false)
    yield* Effect.acquireRelease(
      Effect.sync(() =>
        emulator.subscribe((event) => event.type === "reachability_changed" && follow(event.reachable))
      ),
      (unsubscribe) => Effect.sync(unsubscribe)
    )

    return { base_url: `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}` }
  })
