import type { Socket } from "node:net"
import { credentialsOf } from "./proxy.ts"
import { authorityOf } from "./address.ts"
import { USER_AGENT } from "./request-options.ts"
import { Client } from "./undici.ts"

const refusal = (status: number, target: URL): Error =>
  new Error(
    status === 407
      ? "it answered 407. Check the user name and the password"
      : `it answered ${status} when asked to connect to ${authorityOf(target)}`
  )

/** Has the HTTP proxy at the other end of a socket connect it to a server. */
export const httpTunnel = (socket: Socket, proxy: URL, target: URL): Promise<Socket> =>
  new Promise((resolve, reject) => {
    const path = authorityOf(target)
    const credentials = credentialsOf(proxy).join(":")
    const headers = {
      host: path,
      "user-agent": USER_AGENT,
      ...(credentials !== ":" && { "proxy-authorization": `Basic ${Buffer.from(credentials).toString("base64")}` })
    }
    const client = new Client(proxy.origin, { connect: (_, done) => queueMicrotask(() => done(null, socket)) })
    client.dispatch(
      { method: "CONNECT", path, headers },
      {
        onRequestStart: () => {},
        onRequestUpgrade: (_, status) =>
          status >= 200 && status < 300 ? resolve(socket) : reject(refusal(status, target)),
        onResponseError: (_, error) => reject(error)
      }
    )
  })
