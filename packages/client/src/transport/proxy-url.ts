import type { Check } from "../check.ts"
import { ConfigError } from "../config-error.ts"

const SCHEMES = ["http:", "https:", "socks5:", "socks5h:", "socks:"]

/** Checks that a proxy's address is a URL of a known kind. Its errors never quote the value, which may hold a password. */
export const proxyUrl: Check<string> = (value, key) => {
  const url = typeof value === "string" && URL.canParse(value.trim()) ? new URL(value.trim()) : undefined
  if (url === undefined || !SCHEMES.includes(url.protocol)) {
    const message = `${key} must be a URL that starts with http://, https:// or socks5://, such as "http://127.0.0.1:3128".`
    throw new ConfigError({ key, message })
  }
  return url.href
}
