import type { TransportResponse } from "../transport.ts"

/** A whole HTTP response. */
export interface ReadResponse extends TransportResponse {
  /** For how many milliseconds the connection may wait for another request. 0 if it must be closed. */
  readonly keep_alive: number
}

/** Takes a response as it arrives, which then has no limit and is not collected. */
export interface ResponseSink {
  head(status: number, headers: Readonly<Record<string, string>>): void
  /** The piece is overwritten afterwards. */
  data(piece: Buffer): void
}

const MAX_HEAD = 65_536
/** Sixteen times the largest answer that Telegram gives. */
const MAX_BODY = 64 * 1024 * 1024
/** Long enough to spare a quiet bot a TLS handshake per reply, and below the minute that common proxies allow. */
const KEEP_ALIVE = 30_000
/** A request sent just as the server hangs up has an unknown outcome, so a connection is given up this much earlier. */
const KEEP_ALIVE_MARGIN = 2000

const STATUS = /^HTTP\/1\.[01] \d{3}(?:[ \r]|$)/
const FRAMING = /\r\n(content-length|transfer-encoding|connection|keep-alive):[ \t]*([^\r]*)/gi
const EMPTY = Buffer.alloc(0)

type State = "head" | "body" | "chunk size" | "chunk" | "chunk end" | "trailer" | "until close" | "done"

const headersOf = (head: string): Record<string, string> =>
  Object.fromEntries(
    Array.from(head.matchAll(/\r\n([\w-]+):([^\r]*)/g), ([, name, value]) => [name!.toLowerCase(), value!.trim()])
  )

/** Reads one HTTP/1.1 response to a GET or a POST from the pieces it arrives in. It throws on anything that is not one. */
export class ResponseReader {
  #state: State = "head"
  /** The start of a head or a line whose end has not arrived. */
  #rest: Buffer = EMPTY
  readonly #body: Array<Buffer> = []
  #size = 0
  /** What is left of the body, or of the current chunk. */
  #left = 0
  #status = 0
  #keep_alive = 0
  readonly #sink: ResponseSink | undefined

  constructor(sink?: ResponseSink) {
    this.#sink = sink
  }

  /** Takes the next bytes, which the caller may overwrite afterwards. Gives the response once it is whole. */
  push(piece: Buffer): ReadResponse | undefined {
    const data = this.#rest.length === 0 ? piece : Buffer.concat([this.#rest, piece])
    let at = 0
    while (this.#state !== "done" && at < data.length) {
      const next = this.#step(data, at)
      if (next === at) break
      at = next
    }
    if (this.#state === "done") {
      // Nothing was asked for that the surplus could answer.
      if (at < data.length) this.#keep_alive = 0
      return this.#response()
    }
    if (data.length - at > MAX_HEAD) throw new Error("the response's headers are too long")
    this.#rest = at === data.length ? EMPTY : Buffer.from(data.subarray(at))
    return undefined
  }

  /** The server has closed the connection, which ends a response that did not state its length. */
  end(): ReadResponse | undefined {
    return this.#state === "until close" ? this.#response() : undefined
  }

  #response(): ReadResponse {
    const body = this.#body.length === 1 ? this.#body[0]! : Buffer.concat(this.#body)
    return { status: this.#status, body, keep_alive: this.#keep_alive }
  }

  /** Reads what it can from `at` on, and gives how far it got. */
  #step(data: Buffer, at: number): number {
    const state = this.#state
    if (state === "body" || state === "chunk" || state === "until close") {
      const end = Math.min(data.length, at + this.#left)
      if (this.#sink !== undefined) this.#sink.data(data.subarray(at, end))
      else if ((this.#size += end - at) > MAX_BODY) throw new Error("the response is larger than 64 MiB")
      else this.#body.push(Buffer.from(data.subarray(at, end)))
      if ((this.#left -= end - at) === 0) this.#state = state === "body" ? "done" : "chunk end"
      return end
    }
    const separator = state === "head" ? "\r\n\r\n" : "\r\n"
    const end = data.indexOf(separator, at, "latin1")
    if (end === -1) return at
    const text = data.toString("latin1", at, end)
    this.#state = state === "head" ? this.#readHead(text) : this.#readLine(text)
    return end + separator.length
  }

  #readHead(head: string): State {
    if (!STATUS.test(head)) throw new Error("the server does not speak HTTP/1.1")
    this.#status = Number(head.slice(9, 12))
    if (this.#status < 200) return "head"
    this.#sink?.head(this.#status, headersOf(head))
    let length: string | undefined
    let coding: string | undefined
    let keep_alive = head.startsWith("HTTP/1.1") ? KEEP_ALIVE : 0
    FRAMING.lastIndex = 0
    for (let field = FRAMING.exec(head); field !== null; field = FRAMING.exec(head)) {
      const name = field[1]!.toLowerCase()
      const value = field[2]!.trimEnd()
      if (name === "content-length") length = length === undefined || length === value ? value : "two lengths"
      else if (name === "transfer-encoding") coding = value
      else if (name === "connection") keep_alive = /close/i.test(value) ? 0 : keep_alive
      else
        keep_alive = Math.min(
          keep_alive,
          Number(/timeout=(\d+)/i.exec(value)?.[1] ?? Infinity) * 1000 - KEEP_ALIVE_MARGIN
        )
    }
    this.#keep_alive = Math.max(0, keep_alive)
    if (this.#status === 204 || this.#status === 304) return "done"
    if (coding !== undefined) {
      if (coding.toLowerCase() !== "chunked") throw new Error("the response's transfer-encoding is not chunked")
      return "chunk size"
    }
    if (length === undefined) {
      this.#keep_alive = 0
      this.#left = Infinity
      return "until close"
    }
    if (!/^\d{1,15}$/.test(length)) throw new Error("the response's content-length is malformed")
    this.#left = Number(length)
    return this.#left === 0 ? "done" : "body"
  }

  #readLine(line: string): State {
    if (this.#state === "trailer") return line === "" ? "done" : "trailer"
    if (this.#state === "chunk end" && line === "") return "chunk size"
    if (this.#state === "chunk end" || !/^[\da-f]{1,12}[ \t]*(;|$)/i.test(line)) {
      throw new Error("a chunk of the response is malformed")
    }
    this.#left = Number.parseInt(line, 16)
    return this.#left === 0 ? "trailer" : "chunk"
  }
}
