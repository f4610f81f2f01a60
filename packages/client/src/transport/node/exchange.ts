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

/**
 * For how many milliseconds the event loop may not have looked at a used socket, on the first try and on the second.
 * The third gets a new socket. A bot that is merely busy stays below the second, or it would do little but shake hands.
 */
const MAX_UNWATCHED = [50, 250]

const NOT_NOW = new Error("the request was abandoned")

/**
 * One request, from its wait for a connection to the end of its answer. It uses the first form of undici's handlers,
 * since for the second undici decodes every header of every answer.
 */
export class Exchange implements Dispatcher.DispatchHandler {
  readonly target: URL
  readonly options: Dispatcher.DispatchOptions
  readonly #carrier: Carrier
  /** Gone once it is over: undici may keep this object, and the receiver leads to a whole turn. */
  #receiver: Receiver | undefined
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
    return this.options.reset === true || this.#put_off >= MAX_UNWATCHED.length
  }

  assign(line: Line): void {
    this.#line = line
    this.#assigned_at = performance.now()
  }

  /** Ends the request wherever it is. The receiver hears no more. */
  abandon(): void {
    const state = this.#state
    if (state === "over") return
    this.#finish()
    if (state === "unsent") return this.#line?.stopDialing()
    this.#abort?.(NOT_NOW)
    // A connection that a NAT has forgotten may show it only by its silence, until the deadline.
    if (state === "sent") this.#carrier.closeIdle()
  }

  /** Called just before the first byte is written. To throw is to write nothing, and to leave the connection open. */
  onConnect(abort: (error: Error) => void): void {
    if (this.#state === "over") throw NOT_NOW
    // While the loop was busy the server may have hung up, and a request written then would have an unknown outcome.
    const unwatched = this.#line?.is_reused ? performance.now() - this.#assigned_at : 0
    if (unwatched > (MAX_UNWATCHED[this.#put_off] ?? Infinity)) throw NOT_NOW
    this.#state = "sent"
    this.#abort = abort
  }

  onHeaders(status: number, headers: Array<Buffer>, resume: () => void): boolean {
    if (status < 200 || this.#state === "over") return true
    this.#state = "answered"
    this.#receiver?.head(status, headers, resume)
    return true
  }

  onData(chunk: Buffer): boolean {
    return this.#receiver?.data(chunk) ?? true
  }

  onComplete(): void {
    this.#finish()?.end(undefined)
  }

  onError(error: Error): void {
    const state = this.#state
    if (state === "over") return
    if (state === "unsent" && this.#line?.is_reused && this.#put_off++ < MAX_UNWATCHED.length) {
      this.#line = undefined
      return this.#carrier.send(this)
    }
    // What killed one connection has often killed those beside it, and each would cost another request.
    if (state !== "unsent") this.#carrier.closeIdle()
    this.#finish()?.end({ maybe_sent: state !== "unsent", message: describeFailure(error) })
  }

  #finish(): Receiver | undefined {
    const receiver = this.#receiver
    this.#state = "over"
    this.#receiver = undefined
    return receiver
  }
}
