import { messageOf } from "@telefect/client"

/** What is used of node:http's `IncomingMessage`. */
export interface NodeRequest {
  readonly method?: string | undefined
  readonly url?: string | undefined
  readonly headers: Readonly<Record<string, string | ReadonlyArray<string> | undefined>>
  /** What a body parser has left. */
  readonly body?: unknown
  readonly readableEnded: boolean
  readonly destroyed: boolean
  on(event: string, listener: (chunk: Uint8Array) => void): unknown
  destroy(): unknown
}

/** What is used of node:http's `ServerResponse`. */
export interface NodeResponse {
  writeHead(status: number, headers: Record<string, string>): unknown
  end(body: Uint8Array): unknown
}

/** How much of a refused body is read and dropped. Closing at once could reset the connection before the answer is read. */
const LINGER = 4 * 2 ** 20

/** `Request` refuses these. */
const UNSPEAKABLE = ["TRACE", "TRACK", "CONNECT"]

/** A body that is not touched until it is asked for. */
class Body {
  readonly #request: NodeRequest
  #isRead = false
  #isDropped = false

  constructor(request: NodeRequest) {
    this.#request = request
  }

  stream(): ReadableStream<Uint8Array> {
    const request = this.#request
    const pull = (controller: ReadableStreamDefaultController<Uint8Array>): void => {
      if (this.#isRead) return
      this.#isRead = true
      const cut = (): void => controller.error(new Error("The connection closed before the body was complete"))
      if (request.destroyed) return cut()
      request.on("data", (chunk) => this.#isDropped || controller.enqueue(chunk))
      request.on("end", () => this.#isDropped || controller.close())
      request.on("close", () => request.readableEnded || cut())
    }
    return new ReadableStream({ pull, cancel: () => this.drop() }, { highWaterMark: 0 })
  }

  drop(): void {
    if (this.#isDropped || this.#request.readableEnded) return
    this.#isDropped = true
    let size = 0
    this.#request.on("data", ({ length }) => (size += length) > LINGER && this.#request.destroy())
  }
}

const parsed = (body: unknown): BodyInit =>
  typeof body === "string" || body instanceof Uint8Array ? (body as BodyInit) : (JSON.stringify(body) ?? "")

const requestOf = async (request: NodeRequest, body: Body): Promise<Request> => {
  const { url = "/", method = "GET", readableEnded } = request
  const headers = Object.entries(request.headers).flatMap(([name, value]): Array<[string, string]> =>
    value === undefined || name.startsWith(":") ? [] : [[name, String(value)]]
  )
  const hasBody = !["GET", "HEAD", ...UNSPEAKABLE].includes(method)
  const init = {
    method: UNSPEAKABLE.includes(method) ? "GET" : method,
    headers,
    body: !hasBody ? null : readableEnded ? parsed(request.body) : body.stream(),
    duplex: "half"
  }
  // The Host header is the sender's to choose, so it has no part in the URL.
  const made = new Request(`http://localhost${url.startsWith("/") ? url : "/"}`, init)
  // Something has read the body and kept it. The handler says so, but only to those who know the secret.
  if (readableEnded && request.body === undefined) await made.body?.cancel()
  return made
}

/**
 * Makes a webhook handler fit node:http, Express and Fastify. If a body parser has run first, its `request.body` is used.
 *
 * ```ts
 * createServer(toNodeHandler(bot.webhook({ bot_token, secret_token }))).listen(8080, "127.0.0.1")
 * ```
 */
export const toNodeHandler =
  (handler: (request: Request) => Response | Promise<Response>) =>
  async (request: NodeRequest, response: NodeResponse, next?: (error: unknown) => void): Promise<void> => {
    const body = new Body(request)
    let answer: Response
    try {
      answer = await handler(await requestOf(request, body))
    } catch (error) {
      if (next !== undefined) return next(error)
      // A rejection here would end the process, and no bot is at hand to log it.
      console.error(`The webhook handler failed: ${messageOf(error)}`)
      answer = new Response("The webhook handler failed.", { status: 500 })
    }
    const bytes = new Uint8Array(await answer.arrayBuffer())
    body.drop()
    response.writeHead(answer.status, { ...Object.fromEntries(answer.headers), "content-length": `${bytes.length}` })
    response.end(bytes)
  }
