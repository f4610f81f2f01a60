import { ConfigError } from "@telefect/client"

const isDecodable = (text: string): boolean => {
  try {
    return decodeURIComponent(text) !== undefined
  } catch {
    return false
  }
}

/** Checks a server's URL. No error shows any of it, since it may hold a password. */
export const serverUrl = (given: unknown, schemes: ReadonlyArray<string>, example: string): string => {
  const refuse = (fault: string) =>
    new ConfigError({ key: "url", message: `The store's url must be like ${example}, but ${fault}.` })
  const text = given instanceof URL ? given.href : typeof given === "string" ? given.trim() : given
  if (text === undefined || text === "") throw refuse("it is missing")
  if (typeof text !== "string") throw refuse("it is not a string")
  if (!schemes.some((scheme) => text.startsWith(`${scheme}://`)))
    throw refuse(`it does not start with ${schemes.map((scheme) => `${scheme}://`).join(" or ")}`)
  // A URL for a Unix socket may have a user and no host.
  const standard = text.replace("@/", "@localhost/")
  const url = URL.canParse(standard) ? new URL(standard) : undefined
  // An unescaped password can spill into other parts, which drivers do repeat in their errors.
  if (
    url === undefined ||
    !isDecodable(url.password) ||
    /^\w+:\/\/[^/@?]*:\d*\?.*@/.test(text) ||
    [url.pathname, url.hash, ...url.searchParams.keys()].some((part) => part.includes("@"))
  )
    throw refuse("it cannot be read. Pass a password that has / ? # or % in it through encodeURIComponent")
  return text
}
