import { describeFailure } from "../transport/failure.ts"
import { lengthOf } from "../transport/streaming.ts"
import type { StreamedResponse } from "../transport/transport.ts"
import { fromWebStream, toWebStream } from "../transport/web-streams.ts"
import type { Opened, Opener } from "./origin.ts"

/** A request for a file, checked. */
export interface UrlRequest {
  readonly url: URL
  readonly method: "GET" | "POST"
  readonly headers: Readonly<Record<string, string>>
  readonly body: string | undefined
  readonly follows_redirects: boolean
}

const MAX_REDIRECTS = 5

/** Whether a URL is one that may be fetched. */
export const isHttp = ({ protocol }: URL): boolean => protocol === "http:" || protocol === "https:"

const redirected = (request: UrlRequest, status: number, location: string): UrlRequest => {
  const url = URL.canParse(location, request.url) ? new URL(location, request.url) : undefined
  if (url === undefined || !isHttp(url)) throw new Error("it redirects to something other than an http or https URL")
  // Any header may be a secret, and so may the body: they were meant for the first server alone.
  if (url.origin !== request.url.origin) return { ...request, url, method: "GET", headers: {}, body: undefined }
  return status >= 307 ? { ...request, url } : { ...request, url, method: "GET", body: undefined }
}

async function* copies(body: StreamedResponse["body"]): AsyncGenerator<BufferSource> {
  for await (const chunk of body) yield new Uint8Array(chunk)
}

const contentOf = (response: StreamedResponse): Opened => {
  const encoding = response.headers["content-encoding"]?.toLowerCase() ?? "identity"
  if (encoding === "identity") return { size: lengthOf(response), chunks: response.body, is_lent: true }
  // A store that holds a file compressed sends it so, whatever was asked for.
  if (encoding !== "gzip" && encoding !== "deflate") throw new Error("its content-encoding is neither gzip nor deflate")
  const decoded = toWebStream(copies(response.body)).pipeThrough(new DecompressionStream(encoding))
  return { size: undefined, chunks: fromWebStream(decoded), is_lent: false }
}

/** Lets go of an answer that will not be read, so that it does not hold one of the connections for files. */
const discard = (body: StreamedResponse["body"]): void => {
  if (Symbol.asyncIterator in body)
    body[Symbol.asyncIterator]()
      .return?.()
      .catch(() => {})
}

const follow = async (request: UrlRequest, opener: Opener, redirects: number): Promise<Opened> => {
  const { url, method, body } = request
  const headers = { "user-agent": "telefect", accept: "*/*", "accept-encoding": "identity", ...request.headers }
  const path = url.pathname + url.search
  const response = await opener.fetch({ method, origin: url.origin, path, headers, body, external: true })
  const { status } = response
  if (status >= 200 && status < 300) return contentOf(response)
  const { location } = response.headers
  if (![301, 302, 303, 307, 308].includes(status)) throw new Error(`it answered with the status ${status}`)
  if (!request.follows_redirects) throw new Error('it redirects, and redirect is "error"')
  if (location === undefined) throw new Error("it redirects, and the transport does not say where. Use the final URL")
  if (redirects === MAX_REDIRECTS) throw new Error(`it redirects more than ${MAX_REDIRECTS} times`)
  discard(response.body)
  return follow(redirected(request, status, location), opener, redirects + 1)
}

/** Fetches a file. An error names only the URL's origin, because its path and its query may hold secrets. */
export const fetchUrl = async (request: UrlRequest, opener: Opener): Promise<Opened> => {
  const failure = (error: unknown): Error => {
    const cause = describeFailure(error).replace(/(https?:\/\/[^/\s]+)\/\S*/gi, "$1")
    return new Error(`fetching it from ${request.url.origin} failed: ${cause}`)
  }
  async function* explained(chunks: Opened["chunks"]): AsyncGenerator<Uint8Array> {
    try {
      yield* chunks
    } catch (error) {
      throw failure(error)
    }
  }
  const opened = await follow(request, opener, 0).catch((error: unknown) => Promise.reject(failure(error)))
  return { ...opened, chunks: explained(opened.chunks) }
}
