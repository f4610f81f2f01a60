import * as Effect from "effect/Effect"
import type { TransportFailure, TransportResponse } from "../transport.ts"
import type { Receiver } from "./exchange.ts"

/** How a request ended. */
export type Outcome = Effect.Effect<TransportResponse, TransportFailure>

/** Sixteen times the largest answer that Telegram gives. */
const MAX_BODY = 64 * 1024 * 1024

const EMPTY = new Uint8Array(0)

/** Reads an answer into memory. */
export class WholeAnswer implements Receiver, TransportResponse {
  status = 0
  body: Uint8Array = EMPTY
  readonly #resume: (outcome: Outcome) => void
  /** All the chunks, once there is more than one. */
  #chunks: Array<Uint8Array> | undefined
  #size = 0

  constructor(resume: (outcome: Outcome) => void) {
    this.#resume = resume
  }

  head(status: number): void {
    this.status = status
  }

  data(chunk: Buffer): boolean {
    if ((this.#size += chunk.length) > MAX_BODY) throw new Error("the response is larger than 64 MiB")
    if (this.body === EMPTY) this.body = chunk
    else (this.#chunks ??= [this.body]).push(chunk)
    return true
  }

  end(failure: TransportFailure | undefined): void {
    if (failure === undefined && this.#chunks !== undefined) this.body = Buffer.concat(this.#chunks)
    // The caller goes on outside undici's parser, which is not re-entrant.
    process.nextTick(this.#resume, failure === undefined ? Effect.succeed(this) : Effect.fail(failure))
  }
}
