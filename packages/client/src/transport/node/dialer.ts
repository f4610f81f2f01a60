import type { Socket } from "node:net"
import { describeFailure } from "../failure.ts"
import { isSocks } from "./proxy.ts"
import { authorityOf, hostOf, portOf } from "./address.ts"
import { httpTunnel } from "./http-tunnel.ts"
import type { Route } from "./routes.ts"
import { socksTunnel } from "./socks.ts"
import { connectTcp } from "./tcp.ts"

const TIMEOUT = 10_000

/** Waits for a step of a handshake. If that fails or is given up, the socket is closed. */
const step = (socket: Socket, signal: AbortSignal, work: () => Promise<Socket>): Promise<Socket> =>
  new Promise<Socket>((resolve, reject) => {
    signal.throwIfAborted()
    signal.addEventListener("abort", () => reject(signal.reason))
    // The listener stays, so that an error between two steps is not an uncaught one.
    socket.on("error", reject)
    work().then(resolve, reject)
  }).catch((error: unknown) => {
    socket.destroy()
    throw error
  })

/** Opens sockets that are ready for HTTP: through the proxy, if there is one, and with TLS. */
export class Dialer {
  readonly #route: Route
  /** The address that answered last, so that a dead one costs only the first connection its head start. */
  #favourite: string | undefined
  /** The last TLS session, which makes the next handshake with that server cheaper. */
  #session: { readonly origin: string; readonly ticket: Buffer } | undefined

  constructor(route: Route) {
    this.#route = route
  }

  /** Aborting the controller gives the attempt up. An error says which part of the way failed. */
  async dial(target: URL, controller: AbortController): Promise<Socket> {
    const { signal } = controller
    const timer = setTimeout(() => controller.abort(new Error(`no connection within ${TIMEOUT / 1000} s`)), TIMEOUT)
    try {
      const proxy = this.#route(target)
      const socket = await (proxy === undefined ? this.#connect(target, signal) : this.#tunnel(proxy, target, signal))
      return await this.#secure(socket, target, signal)
    } finally {
      clearTimeout(timer)
    }
  }

  async #connect(url: URL, signal: AbortSignal): Promise<Socket> {
    const socket = await connectTcp(hostOf(url), portOf(url), this.#favourite, signal)
    this.#favourite = socket.remoteAddress
    return socket
  }

  async #tunnel(proxy: URL, target: URL, signal: AbortSignal): Promise<Socket> {
    try {
      const socket = await this.#secure(await this.#connect(proxy, signal), proxy, signal)
      return await step(socket, signal, () => (isSocks(proxy) ? socksTunnel : httpTunnel)(socket, proxy, target))
    } catch (error) {
      throw new Error(`the proxy at ${authorityOf(proxy)} failed: ${describeFailure(error)}`)
    }
  }

  async #secure(socket: Socket, url: URL, signal: AbortSignal): Promise<Socket> {
    if (url.protocol !== "https:") return socket
    const [host, { origin }] = [hostOf(url), url]
    const options = {
      socket,
      host,
      ALPNProtocols: ["http/1.1"],
      ...(process.getBuiltinModule("node:net").isIP(host) === 0 && { servername: host }),
      ...(this.#session?.origin === origin && { session: this.#session.ticket })
    }
    const secure = process.getBuiltinModule("node:tls").connect(options)
    // Node does not check the name of a session that is resumed, so only that of a server which passed is kept.
    secure.on("session", (ticket: Buffer) => {
      if (secure.authorized) this.#session = { origin, ticket }
    })
    return step(secure, signal, () => new Promise((resolve) => secure.once("secureConnect", () => resolve(secure))))
  }
}
