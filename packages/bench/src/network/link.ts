import { once } from "node:events"
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net"
import type { Endpoint } from "../server/endpoint.ts"

interface Connection {
  /** The bot's side. */
  readonly near: Socket
  readonly far: Socket
  /** As the far end sees it: the server has spoken last. */
  is_idle: boolean
}

/** The way from a bot to a distant server: a TCP relay that holds everything back, a close as much as a byte. */
export class Link implements Endpoint {
  readonly mistake: Promise<unknown>
  readonly env: Endpoint["env"]
  readonly #target: Endpoint
  readonly #oneWay: number
  readonly #connections = new Set<Connection>()
  #server: Server | undefined

  constructor(target: Endpoint, round_trip: number) {
    this.#target = target
    this.#oneWay = round_trip / 2
    this.mistake = target.mistake
    this.env = target.env
  }

  async listen(): Promise<string> {
    const { protocol, port } = new URL(await this.#target.listen())
    this.#server = createServer({ noDelay: true }, (near) => this.#relay(near, Number(port)))
    await once(this.#server.listen({ host: "127.0.0.1", port: 0, backlog: 4096 }), "listening")
    return `${protocol}//127.0.0.1:${(this.#server.address() as AddressInfo).port}`
  }

  async close(): Promise<void> {
    this.#server?.close()
    for (const { near, far } of this.#connections) for (const socket of [near, far]) socket.destroy()
    await this.#target.close()
  }

  /** The far end closes the connections that it takes for idle. A request that is on its way to one never arrives. */
  closeIdle(): void {
    for (const { far, is_idle } of this.#connections) if (is_idle) far.destroy()
  }

  /** The near end resets every connection. Requests that are on their way still arrive, and no answer does. */
  reset(): void {
    for (const { near } of this.#connections) if (near.writable) near.resetAndDestroy()
  }

  // Timers of one length fire in the order in which they were set.
  #travel(arrive: () => unknown): void {
    setTimeout(arrive, this.#oneWay)
  }

  #relay(near: Socket, port: number): void {
    const far = connect({ host: "127.0.0.1", port, noDelay: true })
    const connection: Connection = { near, far, is_idle: false }
    this.#connections.add(connection)
    near.on("data", (bytes) =>
      this.#travel(() => {
        connection.is_idle = false
        if (far.writable) far.write(bytes)
      })
    )
    far.on("data", (bytes) => {
      connection.is_idle = true
      this.#travel(() => near.writable && near.write(bytes))
    })
    // An error is followed by a close.
    near.on("error", () => {}).on("close", () => this.#travel(() => far.destroySoon()))
    far.on("error", () => {}).on("close", () => this.#travel(() => near.destroySoon()))
    near.on("close", () => this.#connections.delete(connection))
  }
}
