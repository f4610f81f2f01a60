import { ConfigError } from "../../config-error.ts"
import { proxyUrl } from "../proxy-url.ts"

/** SOCKS5 gives the length of a user name or a password in one byte. */
const SOCKS_FIELD = 255

/** The user name and the password of a proxy's URL. Throws if one has a `%` that begins no escape. */
export const credentialsOf = ({ username, password }: URL): readonly [string, string] => [
  decodeURIComponent(username),
  decodeURIComponent(password)
]

/** Whether a proxy speaks SOCKS5, and not HTTP. */
export const isSocks = ({ protocol }: URL): boolean => protocol.startsWith("socks")

const faultOf = (url: URL): string | undefined => {
  const escape = "Write the user name and the password with encodeURIComponent"
  // The URL parser has then taken the start of the password for the port.
  if ((url.pathname + url.search + url.hash).includes("@")) return `has a "/", "?" or "#" before its "@". ${escape}`
  if (url.hostname === "" || url.port === "0") return "must name the proxy's host, and a port other than 0"
  try {
    const is_long = credentialsOf(url).some((text) => new TextEncoder().encode(text).length > SOCKS_FIELD)
    return is_long && isSocks(url)
      ? "has a user name or a password of over 255 bytes, which SOCKS5 cannot send"
      : undefined
  } catch {
    return `has a "%" that begins no escape. ${escape}`
  }
}

/** Reads the proxy that a setting or a variable names. Throws a `ConfigError`, which never quotes it, if it cannot be used. */
export const usableProxy = (value: string, key: string): URL => {
  const url = new URL(proxyUrl(value, key))
  const fault = faultOf(url)
  if (fault !== undefined) throw new ConfigError({ key, message: `${key} ${fault}.` })
  return url
}
