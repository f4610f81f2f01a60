import * as Effect from "effect/Effect"
import type { StreamedResponse, TransportFailure } from "../transport.ts"
import type { Receiver } from "./exchange.ts"

/** How the wait for an answer's headers ended. */
export type Head = Effect.Effect<StreamedResponse, TransportFailure>

const PAUSE_AT = 65_536

const headersOf = (raw: ReadonlyArray<Buffer>): Record<string, string> =>
  Object.fromEntries(
    raw.flatMap((name, at) => (at % 2 === 0 ? [[String(name).toLowerCase(), raw[at + 1]!.toString("latin1")]] : []))
  )

/**
 * Frees the memory that a socket read into. V8 would let tens of megabytes of it pile up. Node marks the buffer that
 * small ones share. Node 20 has no `transfer`.
 */
const free = (buffer: ArrayBufferLike & { transfer?(length: number): unknown }): void => {
  if (buffer.transfer === undefined) return
  if (!process.getBuiltinModule("node:worker_threads").isMarkedAsUntransferable(buffer)) buffer.transfer(0)
}

/** Reads an answer from its socket only as fast as it is asked for. */
export class StreamedAnswer implements Receiver {
  #onHead: ((head: Head) => void) | undefined
  readonly #onLeave: () => void
  readonly #chunks: Array<Buffer> = []
  #size = 0
  #resume: (() => void) | undefined
  #is_over = false
  #failure: TransportFailure | undefined
  #wake: (() => void) | undefined

  /** `onLeave` is called if the reader stops before the end. */
  constructor(onHead: (head: Head) => void, onLeave: () => void) {
    this.#onHead = onHead
    this.#onLeave = onLeave
  }

  head(status: number, headers: ReadonlyArray<Buffer>, resume: () => void): void {
    this.#resume = resume
    const reader = this.#read()
    // A generator that has not begun would not notice its `return`.
    const leave = () => {
      this.#onLeave()
      return reader.return(undefined)
    }
    const body = { [Symbol.asyncIterator]: () => ({ next: () => reader.next(), return: leave }) }
    this.#tell(Effect.succeed({ status, headers: headersOf(headers), body }))
  }

  data(chunk: Buffer): boolean {
    if (chunk.length === 0) return true
    this.#chunks.push(chunk)
    this.#wake?.()
    return (this.#size += chunk.length) < PAUSE_AT
  }

  end(failure: TransportFailure | undefined): void {
    if (this.#is_over) return
    this.#is_over = true
    this.#failure = failure
    if (failure !== undefined) this.#tell(Effect.fail(failure))
    this.#wake?.()
  }

  // The caller goes on outside undici's parser, which is not re-entrant.
  #tell(head: Head): void {
    if (this.#onHead !== undefined) process.nextTick(this.#onHead, head)
    this.#onHead = undefined
  }

  async *#read(): AsyncGenerator<Uint8Array> {
    let last: ArrayBufferLike | undefined
    for (;;) {
      const chunk = this.#chunks.shift()
      if (chunk !== undefined) {
        // The parser and the reader have both gone past it.
        if (last !== undefined && last !== chunk.buffer) free(last)
        last = chunk.buffer
        this.#size -= chunk.length
        yield chunk
      } else if (this.#failure !== undefined) throw new Error(this.#failure.message)
      else if (this.#is_over) return
      else {
        await new Promise<void>((resolve) => {
          this.#wake = resolve
          this.#resume?.()
        })
      }
    }
  }
}
