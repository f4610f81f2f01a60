import type { Readable } from "node:stream"
import type { Dispatcher } from "undici"
import type { TransportRequest } from "../transport.ts"
import { throughRing } from "./ring.ts"

/** What servers are told that they are talking to. */
export const USER_AGENT = "telefect"

/** A text request to the Bot API server, as undici takes it. */
export const callOptions = (
  path: string,
  given: Readonly<Record<string, string>>,
  body: string
): Dispatcher.DispatchOptions => {
  const headers = ["user-agent", USER_AGENT]
  for (const name in given) headers.push(name, given[name]!)
  return { method: "POST", path, headers, body }
}

/** Any request, as undici takes it. One for another server than the pool's has a socket to itself. */
export const requestOptions = (request: TransportRequest, other: URL | undefined): Dispatcher.DispatchOptions => {
  const { method, path, body } = request
  const headers: Record<string, string> = {
    "user-agent": USER_AGENT,
    ...request.headers,
    ...(other && { host: other.host })
  }
  const reset = other !== undefined
  if (typeof body !== "object") return { method, path, headers, reset, body: body ?? null }
  if (body.size !== undefined) headers["content-length"] = String(body.size)
  // undici takes any async iterable, though its types name only streams.
  return { method, path, headers, reset, body: throughRing(body) as unknown as Readable }
}
