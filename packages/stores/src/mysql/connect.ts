import type { Socket } from "node:net"
import type { Connection } from "mysql2/promise"
import { driver } from "../server/driver.ts"
import type { Dialling } from "../server/session.ts"
import { nameHost, type Tls, tlsOptions } from "../server/tls.ts"

/** What the driver's connection has, beyond its types. */
interface Inside {
  readonly stream: Socket
  readonly config: {
    readonly host: string
    readonly socketPath?: string
    readonly password?: string
    readonly ssl: unknown
    readonly serverPublicKey?: string
    /** Older drivers lack it, and always ask for the key. */
    allowPublicKeyRetrieval?: boolean
  }
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/i

const NO_SAFE_LOGIN =
  "this user's password cannot be sent safely without TLS, which the server asks for after each of its restarts. Add sslmode=verify-full to the url or, on a network that you trust, allowPublicKeyRetrieval=true"

/**
 * MySQL's default login works from a cache, which a restart empties. Then it needs TLS, or else the server's key, which the
 * driver will not take from the network. A bot that got in by the cache alone would run until then, and never reconnect.
 */
const checkLogin = async (connection: Connection): Promise<void> => {
  const user = await connection.query({ sql: "SHOW CREATE USER CURRENT_USER()", rowsAsArray: true }).then(
    ([rows]) => JSON.stringify(rows),
    (error: { code?: string; fatal?: boolean }) => {
      if (error.code === "PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED") throw new Error(NO_SAFE_LOGIN)
      if (error.fatal) throw error
      // A proxy may not know the statement.
      return ""
    }
  )
  if (user.includes("caching_sha2_password")) throw new Error(NO_SAFE_LOGIN)
}

/** Starts a connection, which lasts until the dialling's signal aborts. */
export const connect = async (uri: string, tls: Tls | undefined, { signal, onLost }: Dialling): Promise<Connection> => {
  const { default: mysql } = await driver("mysql2", import("mysql2"))
  signal.throwIfAborted()
  const raw = mysql.createConnection({
    uri,
    charset: "utf8mb4",
    multipleStatements: true,
    ...(tls && { ssl: { ...tlsOptions(tls), verifyIdentity: tls.checks === "issuer and name" } })
  })
  const inside = raw as unknown as Inside
  const { config } = inside
  raw.on("error", (error: { code?: string }) =>
    onLost(error.code === "PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED" ? new Error(NO_SAFE_LOGIN) : error)
  )
  signal.addEventListener("abort", () => {
    // The driver's own destroy only half closes the socket, which a stalled server never answers.
    raw.destroy()
    inside.stream.destroy()
  })
  nameHost(inside.stream, config.host)
  const connection = raw.promise()
  const lacks_key = !config.ssl && !config.socketPath && !config.serverPublicKey
  if (config.password && lacks_key && config.allowPublicKeyRetrieval === false) {
    // Nobody stands between two ends on one machine, to swap the key.
    if (LOOPBACK.test(config.host) && !/[?&]allowPublicKeyRetrieval=/.test(uri)) config.allowPublicKeyRetrieval = true
    else await checkLogin(connection)
  }
  return connection
}
