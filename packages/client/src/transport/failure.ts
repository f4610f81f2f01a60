import * as Predicate from "effect/Predicate"
import type { TransportFailure } from "./transport.ts"

// What Node, Bun and Deno say when no connection was made. Browsers do not tell.
const NOT_CONNECTED =
  /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|CONNECT_TIMEOUT|ConnectionRefused|FailedToOpenSocket|tcp connect error|dns error|CERT/

/** The error and its causes, outermost first. */
const chainOf = (error: unknown): Array<Readonly<Record<string, unknown>>> => {
  const chain = []
  for (let link = error; Predicate.isObject(link) && chain.length < 5; link = link.cause) chain.push(link)
  return chain
}

/** Says what went wrong on the socket: the innermost message, with its code. */
export const describeFailure = (error: unknown): string => {
  const root = chainOf(error).at(-1)
  if (root === undefined) return String(error)
  const message = typeof root.message === "string" ? root.message : ""
  return typeof root.code === "string" && !message.includes(root.code) ? `${message} (${root.code})`.trim() : message
}

/** Reads the error of an HTTP client that does not say how far the request got. */
export const failureOf = (error: unknown): TransportFailure => ({
  maybe_sent: !chainOf(error).some(
    (link) =>
      link.syscall === "connect" || NOT_CONNECTED.test(typeof link.code === "string" ? link.code : String(link.message))
  ),
  message: describeFailure(error)
})
