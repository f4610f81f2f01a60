import type { Socket } from "node:net"
import type { buildConnector, Dispatcher } from "undici"
import { describeFailure } from "../failure.ts"
import type { Dialer } from "./dialer.ts"
import type { Exchange, Line } from "./exchange.ts"
import { Client } from "./undici.ts"

const OPTIONS = {
  // The client sets deadlines.
  headersTimeout: 0,
  bodyTimeout: 0,
  maxHeaderSize: 65_536,
  // Long enough to spare a quiet bot a TLS handshake per reply, and below the minute that common proxies allow.
  keepAliveTimeout: 30_000,
  keepAliveMaxTimeout: 30_000
}

/** One of a pool's clients. It has at most one socket, and one exchange at a time. */
export class Connection extends Client implements Line {
  is_reused = false
  readonly #dialer: Dialer
  /** Where its exchange goes, until that is abandoned. */
  #target: URL | undefined
  #socket: Socket | undefined
  #dialing: AbortController | undefined

  constructor(origin: URL, dialer: Dialer) {
    super(origin, { ...OPTIONS, connect: (_, done) => this.#dial(done) })
    this.#dialer = dialer
  }

  override dispatch(options: Dispatcher.DispatchOptions, exchange: Exchange): boolean {
    if (exchange.is_over) return true
    if (exchange.needs_new_socket) this.#socket?.destroy()
    this.is_reused = this.#socket?.destroyed === false
    this.#target = exchange.target
    exchange.assign(this)
    // After a request that undici refuses outright, it would tell the pool that this client is busy, and never that it is free.
    return super.dispatch(options, exchange) || this.stats.size === 0
  }

  // A pool stops counting a client that failed to connect, yet goes on feeding it from its queue, past its cap.
  override emit(event: string | symbol, ...rest: Array<unknown>): boolean {
    return event !== "connectionError" && Reflect.apply(super.emit, this, [event, ...rest])
  }

  stopDialing(): void {
    this.#target = undefined
    this.#dialing?.abort()
  }

  /** Closes the socket unless a request has been written to it. One that is about to be gets a new socket. */
  closeIfIdle(): void {
    if (this.stats.running === 0) this.#socket?.destroy()
  }

  #dial(done: buildConnector.Callback): void {
    this.is_reused = false
    if (this.#target === undefined) return queueMicrotask(() => done(new Error("the request was abandoned"), null))
    this.#dialer.dial(this.#target, (this.#dialing = new AbortController())).then(
      (socket) => {
        this.#dialing = undefined
        done(null, (this.#socket = socket))
      },
      // With no code, since for some codes undici keeps the request and dials again.
      (error: unknown) => done(new Error(describeFailure(error)), null)
    )
  }
}
