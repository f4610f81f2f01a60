import { once } from "node:events"
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net"
import { setTimeout as sleep } from "node:timers/promises"

/** A loopback port in front of a server, whose connections can be cut. */
export class CuttingProxy {
  readonly #server: Server
  readonly #sockets = new Set<Socket>()
  #isDown = false

  constructor(host: string, port: number) {
    this.#server = createServer({ noDelay: true }, (near) => {
      if (this.#isDown) return void near.destroy()
      const far = connect({ host, port, noDelay: true })
      this.#forward(near, far)
      this.#forward(far, near)
    })
  }

  /** Gives its port. */
  async listen(): Promise<number> {
    await once(this.#server.listen(0, "127.0.0.1"), "listening")
    return (this.#server.address() as AddressInfo).port
  }

  /** Drops every connection with whatever is on its way, and each new one for a while. Gives how many there were. */
  async cut(outage_ms: number): Promise<number> {
    const count = this.#sockets.size / 2
    this.#isDown = true
    for (const socket of this.#sockets) socket.destroy()
    await sleep(outage_ms)
    this.#isDown = false
    return count
  }

  close(): void {
    this.#server.close()
    for (const socket of this.#sockets) socket.destroy()
  }

  #forward(from: Socket, to: Socket): void {
    this.#sockets.add(from)
    from.pipe(to)
    // An error is followed by a close. What a killed process had already written still reaches the server.
    from.on("error", () => {})
    from.on("close", () => {
      this.#sockets.delete(from)
      to.destroySoon()
    })
  }
}
