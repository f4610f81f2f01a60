/** Room for an album of ten files of the largest size. */
export const MAX_BODY_BYTES: number = 512 * 1024 * 1024

/** An HTTP request, read to its end. */
export interface WireRequest {
  readonly method: string
  /** The path and the query. */
  readonly url: string
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string>>
  readonly body: Uint8Array
}

/** An HTTP response. Header names are in lower case. */
export interface WireResponse {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly body: Uint8Array
}

/** The connection failed, so there is no whole response. */
export class ConnectionFault extends Error {
  readonly _tag = "ConnectionFault"
  override readonly name = "ConnectionFault"
  /** `refused`: nothing arrived. `reset`: the call may have taken effect. `cut`: it did, and the body stops short. */
  readonly kind: "refused" | "reset" | "cut"
  /** For `cut`: what got through. Its `content-length` still promises the whole body. */
  readonly response: WireResponse | undefined

  constructor(kind: ConnectionFault["kind"], response?: WireResponse) {
    super(`The connection was ${kind}`)
    this.kind = kind
    this.response = response
  }
}

/** A request that is not acceptable as HTTP, whatever method it names. */
export class HttpFailure extends Error {
  readonly status: number

  constructor(status: number) {
    super(`HTTP ${status}`)
    this.status = status
  }
}

/** The cloud's front adds these to every answer, errors too. It does not expose `Retry-After` to a page. */
const CORS = { "access-control-allow-origin": "*", "access-control-allow-methods": "GET, POST, OPTIONS" }

export const respond = (status: number, body: Uint8Array, headers: Record<string, string>): WireResponse => ({
  status,
  headers: { ...CORS, ...headers, "content-length": String(body.length) },
  body
})

/** Telegram answers HTTP-level failures with no body at all, and hangs up. */
export const hangUp = (status: number): WireResponse => respond(status, new Uint8Array(), { connection: "close" })
