import type { LendingBody } from "../transport/transport.ts"
import type { Attachment } from "./attachment.ts"
import { type FileFault, unreadable } from "./fault.ts"
import { excess, type Limit } from "./limits.ts"
import type { Opened } from "./origin.ts"

/** A file in one attempt. */
export interface FilePart extends Attachment {
  readonly size: number | undefined
  readonly limit: Limit
  readonly open: () => Promise<Opened>
}

// Telegram percent-decodes names after unquoting them, so a literal % needs escaping too.
const quoted = (name: string): string => `"${name.toWellFormed().replace(/[%"\\\p{Cc}]/gu, encodeURIComponent)}"`

const randomBoundary = (): string =>
  `telefect-${Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) => word.toString(36)).join("")}`

/** The body of one attempt. A file is read only as the body is, and no further than its limit. */
export class Multipart implements LendingBody {
  readonly content_type: string
  readonly size: number | undefined
  /** Set when a file was at fault, to tell that apart from a failure of the connection. */
  fault: FileFault | undefined
  readonly #parts: Array<{ readonly head: Uint8Array; readonly part: FilePart }> = []
  readonly #tail: Uint8Array
  readonly #readers: Array<AsyncGenerator<Uint8Array>> = []

  constructor(fields: ReadonlyMap<string, string>, parts: ReadonlyArray<FilePart>) {
    const boundary = randomBoundary()
    const encoder = new TextEncoder()
    const opening = (name: string): string => `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`
    let text = ""
    for (const [name, value] of fields) text += `${opening(name)}\r\n\r\n${value}\r\n`
    for (const part of parts) {
      text += `${opening(part.name)}; filename=${quoted(part.file.file_name)}\r\n`
      this.#parts.push({ head: encoder.encode(`${text}Content-Type: application/octet-stream\r\n\r\n`), part })
      text = "\r\n"
    }
    this.#tail = encoder.encode(`${text}--${boundary}--\r\n`)
    this.content_type = `multipart/form-data; boundary=${boundary}`
    this.size = parts.every(({ size }) => size !== undefined)
      ? this.#parts.reduce((sum, { head, part }) => sum + head.length + part.size!, this.#tail.length)
      : undefined
  }

  [Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    return this.#start(true)
  }

  lend(): AsyncGenerator<Uint8Array> {
    return this.#start(false)
  }

  /** Ends the sources that a transport left half read. One may be stuck, so nobody waits for that. */
  close(): void {
    for (const reader of this.#readers.splice(0)) reader.return(undefined).catch(() => {})
  }

  #start(copies: boolean): AsyncGenerator<Uint8Array> {
    const reader = this.#read(copies)
    this.#readers.push(reader)
    return reader
  }

  async *#read(copies: boolean): AsyncGenerator<Uint8Array> {
    for (const { head, part } of this.#parts) {
      // The head waits for the first chunk, so that a file which is refused as it is opened has nothing sent for it.
      let is_first = true
      for await (const chunk of this.#contentOf(part, copies)) {
        if (is_first) yield head
        is_first = false
        yield chunk
      }
      if (is_first) yield head
    }
    yield this.#tail
  }

  async *#contentOf({ file: { file_name }, limit, open }: FilePart, copies: boolean): AsyncGenerator<Uint8Array> {
    try {
      const { size, chunks, is_lent } = await open()
      const too_large = excess(file_name, size, limit)
      if (too_large !== undefined) throw too_large
      let read = 0
      for await (const chunk of chunks) {
        const passed = excess(file_name, (read += chunk.length), limit, false)
        if (passed !== undefined) throw passed
        // An empty chunk would end a chunked body early.
        if (chunk.length > 0) yield copies && is_lent ? new Uint8Array(chunk) : chunk
      }
    } catch (error) {
      throw (this.fault = unreadable(file_name, error))
    }
  }
}
