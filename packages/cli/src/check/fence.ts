import { writeFileSync } from "node:fs"
import { join } from "node:path"

/** Matches the `host:port` of Telegram, and of the Bot API servers at these URLs. */
export const botApiPattern = (urls: ReadonlyArray<string | undefined>): RegExp => {
  const others = urls.flatMap((text) => {
    if (text === undefined || !URL.canParse(text)) return []
    const { hostname, port, protocol } = new URL(text)
    const address = `${hostname.replace(/^\[|\]$/g, "")}:${port || (protocol === "https:" ? 443 : 80)}`
    return address.replace(/\W/g, "\\$&")
  })
  return new RegExp(`^(${[String.raw`(.+\.)?telegram\.org\.?:\d+`, ...others].join("|")})$`, "i")
}

/** The `host:port` that the arguments of a socket's `connect` name. Its source is run in other processes too. */
export const addressOf = (args: ReadonlyArray<unknown>): string => {
  const [first, second] = args.flat()
  const { host, port } = (typeof first === "object" ? first : { port: first, host: second }) as Record<string, unknown>
  return `${typeof host === "string" ? host : "localhost"}:${String(port)}`
}

/** A Node option that ends a process before it connects to Telegram, or to the configured server. */
export const fenceOption = (folder: string, configured_url: string | undefined): string => {
  const path = join(folder, "fence.cjs")
  const script = `
    const { prototype } = require("node:net").Socket
    const { connect } = prototype
    prototype.connect = function (...args) {
      const address = (${String(addressOf)})(args)
      if (!${String(botApiPattern([configured_url]))}.test(address)) return connect.apply(this, args)
      require("node:fs").writeSync(2, "Error: telefect check has kept the bot from connecting to " + address + "\\n")
      process.exit(1)
    }`
  writeFileSync(path, script)
  return `--require ${JSON.stringify(path)}`
}
