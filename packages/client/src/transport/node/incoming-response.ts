import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import type { StreamedResponse, TransportFailure } from "../transport.ts"
import type { ResponseSink } from "./response-reader.ts"

/** What an answer needs of the connection that it arrives on. */
export interface Line {
  setPaused(paused: boolean): void
  close(): void
}

const PAUSE_AT = 65_536

/**
 * An answer on its way from a socket to its reader. It has two buffers, one being filled and one being read, which
 * change places, so a body of any size allocates nothing more.
 */
export class IncomingResponse implements ResponseSink {
  /** Gone once the answer is whole, because the connection may then serve another. */
  #line: Line | undefined
  readonly #head = Deferred.makeUnsafe<StreamedResponse, TransportFailure>()
  #filling: Buffer = Buffer.alloc(0)
  #filled = 0
  #failure: TransportFailure | undefined
  #wake: (() => void) | undefined

  constructor(line: Line) {
    this.#line = line
  }

  get response(): Effect.Effect<StreamedResponse, TransportFailure> {
    return Deferred.await(this.#head)
  }

  head(status: number, headers: Readonly<Record<string, string>>): void {
    Deferred.doneUnsafe(this.#head, Effect.succeed({ status, headers, body: this.#read() }))
  }

  data(piece: Buffer): void {
    const filled = this.#filled + piece.length
    // TLS hands over all that it has decrypted, even to a socket that is paused.
    if (filled > this.#filling.length) this.#filling = Buffer.concat([this.#filling], 2 * filled)
    this.#filling.set(piece, this.#filled)
    this.#filled = filled
    if (filled >= PAUSE_AT) this.#line?.setPaused(true)
    this.#wake?.()
  }

  /** The connection is done with this answer, one way or the other. */
  end(outcome: Effect.Effect<unknown, TransportFailure>): void {
    this.#line?.setPaused(false)
    this.#line = undefined
    this.#failure = Effect.runSync(Effect.match(outcome, { onFailure: (error) => error, onSuccess: () => undefined }))
    if (this.#failure !== undefined) Deferred.doneUnsafe(this.#head, Effect.fail(this.#failure))
    this.#wake?.()
  }

  abandon(): void {
    if (this.#line === undefined) return
    this.#line.close()
    this.end(Effect.fail({ maybe_sent: true, message: "the request was abandoned" }))
  }

  async *#read(): AsyncGenerator<Uint8Array> {
    let spare: Buffer = Buffer.alloc(0)
    for (;;) {
      if (this.#filled > 0) {
        const [full, size] = [this.#filling, this.#filled]
        this.#filling = spare
        this.#filled = 0
        spare = full
        this.#line?.setPaused(false)
        yield full.subarray(0, size)
      } else if (this.#failure !== undefined) throw new Error(this.#failure.message)
      else if (this.#line === undefined) return
      else await new Promise<void>((resolve) => (this.#wake = resolve))
    }
  }
}
