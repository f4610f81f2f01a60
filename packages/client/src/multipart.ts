import type { InputFile } from "@telefect/api"
import { isSpent, read, sizeOf } from "./file-content.ts"
import { messageOf } from "./telegram-error.ts"
import type { StreamedBody } from "./transport/transport.ts"

// Telegram percent-decodes names after unquoting them, so a literal % needs escaping too.
const quoted = (name: string): string => `"${name.toWellFormed().replace(/[%"\\\p{Cc}]/gu, encodeURIComponent)}"`

const randomBoundary = (): string =>
  `telefect-${Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) => word.toString(36)).join("")}`

/** A multipart body. Files are opened only as it is read, and anew each time it is read. */
export class Multipart implements StreamedBody {
  readonly content_type: string
  readonly size: number | undefined
  /** Set when a file could not be read, to tell that apart from a failure of the connection. */
  unreadable: string | undefined
  readonly #pieces: Array<Uint8Array | InputFile> = []

  constructor(fields: ReadonlyMap<string, string>, files: ReadonlyMap<string, InputFile>) {
    const boundary = randomBoundary()
    const encoder = new TextEncoder()
    const opening = (name: string): string => `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`
    let text = ""
    for (const [name, value] of fields) text += `${opening(name)}\r\n\r\n${value}\r\n`
    for (const [name, file] of files) {
      text += `${opening(name)}; filename=${quoted(file.file_name)}\r\nContent-Type: application/octet-stream\r\n\r\n`
      this.#pieces.push(encoder.encode(text), file)
      text = "\r\n"
    }
    this.#pieces.push(encoder.encode(`${text}--${boundary}--\r\n`))
    this.content_type = `multipart/form-data; boundary=${boundary}`
    const sizes = this.#pieces.map((piece) => (piece instanceof Uint8Array ? piece.length : sizeOf(piece.file_content)))
    this.size = sizes.every((size) => size !== undefined) ? sizes.reduce((sum, size) => sum + size) : undefined
  }

  /** A file that cannot be sent again, if there is one. */
  get spent(): InputFile | undefined {
    return this.#pieces.find(
      (piece): piece is InputFile => !(piece instanceof Uint8Array) && isSpent(piece.file_content)
    )
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    for (const piece of this.#pieces) {
      if (piece instanceof Uint8Array) {
        yield piece
        continue
      }
      const chunks = read(piece.file_content)
      try {
        for (;;) {
          const next = await chunks.next().catch((error: unknown) => {
            this.unreadable = `The file ${JSON.stringify(piece.file_name)} could not be read: ${messageOf(error)}`
            throw error
          })
          if (next.done) break
          // An empty chunk would end a chunked body early.
          if (next.value.length > 0) yield next.value
        }
      } finally {
        await chunks.return(undefined)
      }
    }
  }
}
