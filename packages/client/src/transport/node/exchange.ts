import type { Dispatcher } from "undici"
import { describeFailure } from "../failure.ts"
import type { TransportFailure } from "../transport.ts"

/** Takes an answer as it arrives. It is called from inside undici's parser, so it must only take note. */
export interface Receiver {
  /** `headers` are names and values in turn. `resume` undoes a pause. */
  head(status: number, headers: ReadonlyArray<Buffer>, resume: () => void): void
  /** Gives `false` to pause. Throws to refuse the answer. */
  data(chunk: Buffer): boolean
  end(failure: TransportFailure | undefined): void
}

/** The connections that an exchange is made over. */
export interface Carrier {
  send(exchange: Exchange): void
  closeIdle(): void
}

/** The one among them that was given the exchange. */
export interface Line {
  /** Whether it has a socket from before it was given the exchange, which may have died since. */
  readonly is_reused: boolean
  stopDialing(): void
}

/** A connection is trusted if the event loop has looked at it within so many milliseconds. */
const MAX_UNWATCHED = 25
/** After being put off so often, a request gets a new connection. */
const MAX_PUT_OFF = 2

const NOT_NOW = new Error("the request was abandoned")

/**
 * One request, from its wait for a connection to the end of its answer. It uses the first form of undici's handlers,
 * since for the second undici decodes every header of every answer.
 */
export class Exchange implements Dispatcher.DispatchHandler {
  readonly target: URL
  readonly options: Dispatcher.DispatchOptions
  readonly #carrier: Carrier
  readonly #receiver: Receiver
  #state: "unsent" | "sent" | "answered" | "over" = "unsent"
  #line: Line | undefined
  #assigned_at = 0
  #put_off = 0
  #abort: ((error: Error) => void) | undefined

  constructor(carrier: Carrier, target: URL, options: Dispatcher.DispatchOptions, receiver: Receiver) {
    this.#carrier = carrier
    this.target = target
    this.options = options
    this.#receiver = receiver
  }

  get is_over(): boolean {
    return this.#state === "over"
  }

  get needs_new_socket(): boolean {
    return this.options.reset === true || this.#put_off >= MAX_PUT_OFF
  }

  assign(line: Line): void {
    this.#line = line
    this.#assigned_at = performance.now()
  }

  /** Ends the request wherever it is. The receiver hears no more. */
  abandon(): void {
    const state = this.#state
    if (state === "over") return
    this.#state = "over"
    if (state === "unsent") return this.#line?.stopDialing()
    this.#abort?.(NOT_NOW)
    // A connection that a NAT has forgotten may show it only by its silence, until the deadline.
    if (state === "sent") this.#carrier.closeIdle()
  }

  /** Called just before the first byte is written. To throw is to write nothing, and to leave the connection open. */
  onConnect(abort: (error: Error) => void): void {
    if (this.#state === "over") throw NOT_NOW
    // While the loop was busy the server may have hung up, and a request written then would have an unknown outcome.
    if (this.#line?.is_reused && performance.now() - this.#assigned_at > MAX_UNWATCHED) throw NOT_NOW
    this.#state = "sent"
    this.#abort = abort
  }

  onHeaders(status: number, headers: Array<Buffer>, resume: () => void): boolean {
    if (status < 200 || this.#state === "over") return true
    this.#state = "answered"
    this.#receiver.head(status, headers, resume)
    return true
  }

  onData(chunk: Buffer): boolean {
    return this.#receiver.data(chunk)
  }

  onComplete(): void {
    if (this.#state === "over") return
    this.#state = "over"
    this.#receiver.end(undefined)
  }

  onError(error: Error): void {
    const state = this.#state
    if (state === "over") return
    if (state === "unsent" && this.#line?.is_reused && this.#put_off++ < MAX_PUT_OFF) {
      this.#line = undefined
      return this.#carrier.send(this)
    }
    this.#state = "over"
    // What killed one connection has often killed those beside it, and each would cost another request.
    if (state !== "unsent") this.#carrier.closeIdle()
    this.#receiver.end({ maybe_sent: state !== "unsent", message: describeFailure(error) })
  }
}
