import { once } from "node:events"
import { type AddressInfo, connect, createServer, type Socket } from "node:net"
import { onTestFinished } from "vitest"

const PORTS = { "postgres:": 5432, "postgresql:": 5432, "mysql:": 3306, "mariadb:": 3306, "redis:": 6379 }

/** Serves on loopback until the test ends, and gives the port. */
export const listen = async (serve: (socket: Socket) => void): Promise<number> => {
  const sockets = new Set<Socket>()
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on("error", () => {}))
    serve(socket)
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy()
    server.close()
  })
  return (server.address() as AddressInfo).port
}

/** A way to a server that a test can break. */
export const tcpProxy = async (target: string) => {
  const url = new URL(target)
  const [host, port] = [url.hostname, Number(url.port || PORTS[url.protocol])]
  const pairs = new Set<{ near: Socket; far: Socket; is_silent: boolean }>()
  const cut = () => {
    for (const { near, far } of pairs) for (const socket of [near, far]) socket.destroy()
    pairs.clear()
  }
  const control = {
    /** New connections are dropped. */
    is_down: false,
    /** The next request that has this text in it arrives, and the connection is cut in place of its answer. */
    lose_answer_to: undefined as string | undefined,
    /** A text in requests, and another of the same length that the server gets instead. */
    rewrite: undefined as readonly [from: string, to: string] | undefined,
    /** The most bytes that a client has sent between two answers. */
    longest_request: 0,
    /** Ends every connection. */
    cut,
    /** Nothing more passes on the present connections, not even their end: the server takes the client for alive. */
    silence: () => pairs.forEach((pair) => void (pair.is_silent = true))
  }
  onTestFinished(cut)
  url.hostname = "127.0.0.1"
  url.port = `${await listen((near) => {
    if (control.is_down) return void near.destroy()
    const far = connect({ host, port, noDelay: true }).on("error", () => {})
    const pair = { near, far, is_silent: false }
    let is_doomed = false
    let sent = 0
    pairs.add(pair)
    far.on("data", () => void (sent = 0))
    near.on("data", (data) => {
      control.longest_request = Math.max(control.longest_request, (sent += data.length))
      if (control.rewrite !== undefined && data.includes(control.rewrite[0]))
        data.write(control.rewrite[1], data.indexOf(control.rewrite[0]))
      if (control.lose_answer_to !== undefined && data.includes(control.lose_answer_to))
        [is_doomed, control.lose_answer_to] = [true, undefined]
      if (!pair.is_silent) far.write(data)
    })
    far.on("data", (data) => (is_doomed ? near.destroy() : pair.is_silent || near.write(data)))
    near.on("close", () => pair.is_silent || far.end())
    far.on("close", () => pair.is_silent || near.end())
  })}`
  return Object.assign(control, { url: url.href })
}
