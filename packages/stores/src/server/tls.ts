import { ConfigError } from "@telefect/client"
import { builtin } from "../builtin.ts"

/** What a URL asks of TLS. The three files are given by their paths. */
export interface Tls {
  readonly checks: "nothing" | "issuer" | "issuer and name"
  readonly files: ReadonlyArray<readonly [parameter: keyof typeof FILES, path: string]>
}

const FILES = { sslrootcert: "ca", sslcert: "cert", sslkey: "key" } as const

// The names are those of pg, where `require` verifies too, so that one spelling serves every store.
const MODES = new Map<string, Tls["checks"] | undefined>([
  ["verify-full", "issuer and name"],
  ["require", "issuer and name"],
  ["verify-ca", "issuer"],
  ["no-verify", "nothing"],
  ["disable", undefined]
])

const refuse = (fault: string) => new ConfigError({ key: "url", message: `The store's url ${fault}.` })

/**
 * Takes the TLS parameters out of a URL, for a driver that would ignore them and connect in the clear. `has_own_ssl` is
 * for a driver that reads `ssl` as an object of its own settings.
 */
export const splitTls = (given: string, has_own_ssl: boolean): { url: string; tls: Tls | undefined } => {
  const [, address = "", query] = /^([^?#]*)\??([^#]*)/.exec(given)!
  const parameters = new URLSearchParams(query)
  const take = (name: string): string | undefined => {
    const value = parameters.get(name) ?? undefined
    parameters.delete(name)
    return value
  }
  const files = (Object.keys(FILES) as Array<keyof typeof FILES>).flatMap((name) => {
    const path = take(name)
    return path === undefined ? [] : [[name, path] as const]
  })
  const flag = /^(true|false)$/.test(parameters.get("ssl") ?? "") ? take("ssl") : undefined
  const is_implied = flag === "true" || files.length > 0 || address.startsWith("rediss:")
  const mode = take("sslmode") ?? (is_implied ? "verify-full" : "disable")
  if (!MODES.has(mode)) throw refuse(`has an sslmode that is not one of ${[...MODES.keys()].join(", ")}`)
  const checks = MODES.get(mode)
  if (checks === undefined ? is_implied : flag === "false")
    throw refuse("turns TLS both on and off. Say it once, with sslmode")
  if (checks === "issuer" && !files.some(([name]) => name === "sslrootcert"))
    throw refuse("has sslmode=verify-ca, which any public certificate would pass. Add sslrootcert, or use verify-full")
  for (const name of parameters.keys()) {
    if (!/^(use|require)?[_-]?(ssl|tls)/i.test(name) || (name === "ssl" && has_own_ssl && checks === undefined))
      continue
    throw refuse(
      `has the parameter ${name}, which would be ignored. Set TLS with sslmode=verify-full, and sslrootcert=<file> if the server has an authority of its own`
    )
  }
  return { url: parameters.size === 0 ? address : `${address}?${parameters}`, tls: checks && { checks, files } }
}

/** The options of `node:tls` that both drivers pass on. Read for each connection, since certificates get renewed. */
export const tlsOptions = ({ checks, files }: Tls): { rejectUnauthorized: boolean } => ({
  rejectUnauthorized: checks !== "nothing",
  ...Object.fromEntries(
    files.map(([parameter, path]) => {
      try {
        return [FILES[parameter], builtin("node:fs").readFileSync(path, "utf8")]
      } catch (cause) {
        throw new Error(`the url's ${parameter} cannot be read: ${(cause as Error).message}`, { cause })
      }
    })
  )
})

/**
 * Tells Node the host of a socket that a driver will turn to TLS. Of an IP address, mysql2 and older versions of pg tell
 * it nothing, and it then checks the certificate for "localhost".
 */
export const nameHost = (socket: object, host: string): void => void Object.assign(socket, { _host: host })
