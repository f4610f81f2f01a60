import { isIP } from "node:net"

type Headers = Readonly<Record<string, string | Array<string> | undefined>>

const LOOPBACK = /^(?:(?:.+\.)?localhost|\[?::1\]?|127\.\d+\.\d+\.\d+)$/
/** Names that no website can have: a container's, or one of a local network. */
const PRIVATE_NAME = /^[^.]+$|\.(?:internal|local)$/

/** Whether only this machine can reach that address. */
export const isLoopback = (host: string): boolean => LOOPBACK.test(host)

const parsed = (url: unknown): URL | undefined => (URL.canParse(String(url)) ? new URL(String(url)) : undefined)

/** A website can point its own name at this machine, and would then be of the same origin as the server. */
const isOurs = (name: string, bound: string): boolean =>
  isLoopback(name) ||
  name === bound.toLowerCase() ||
  (!isLoopback(bound) && (isIP(name.replace(/^\[|\]$/g, "")) !== 0 || PRIVATE_NAME.test(name)))

/**
 * Why a request to a server on `bound` is refused, if it is. Another web page may link to a `is_public` path, and may
 * do nothing else.
 */
export const refusal = (headers: Headers, bound: string, is_public = false): string | undefined => {
  const own = parsed(`http://${headers.host ?? ""}`)
  if (own === undefined || !isOurs(own.hostname, bound)) {
    return "This server does not go by that name. Use the address that the command printed, or give it --host."
  }
  const is_foreign =
    [headers.origin, headers.referer].some((from) => from !== undefined && parsed(from)?.host !== own.host) ||
    ["cross-site", "same-site"].includes(String(headers["sec-fetch-site"]))
  return is_foreign && !is_public ? "Other web pages may not use this server." : undefined
}
