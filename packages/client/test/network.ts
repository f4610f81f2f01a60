// What the tests of Node's transport share: servers that count their sockets, certificates and proxies, all on loopback.
import { once } from "node:events"
import * as http from "node:http"
import * as https from "node:https"
import { connect, createServer } from "node:net"
import { json } from "node:stream/consumers"
import { getCACertificates, setDefaultCACertificates } from "node:tls"
import { generate } from "selfsigned"
import { onTestFinished } from "vitest"
import { makeTgBotClient } from "../src/index.ts"
import { SECRET } from "./servers.ts"

export const ok = (response, result) => response.end(JSON.stringify({ ok: true, result }))
export const echo = async (request, response) => ok(response, (await json(request)).text)

/** A client that tries each call once, so that no retry hides a failure. */
export const clientOf = (base_url, more = {}) =>
  makeTgBotClient({ bot_token: `42:${SECRET}`, base_url, retry: { attempts: 1 }, ...more })

export const send = (client, text, options?) => client.execute("send_message", { chat_id: 1, text }, options)

/** Starts a server, and lists the sockets that it accepts. */
export const watch = async (server) => {
  const sockets = []
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})))
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  const { port } = server.address()
  return { server, sockets, port, url: `${server instanceof https.Server ? "https" : "http"}://127.0.0.1:${port}` }
}

/** A certificate for 127.0.0.1 and bots.test. */
export const certificate = async () => {
  const altNames = [
    { type: 7, ip: "127.0.0.1" },
    { type: 2, value: "bots.test" }
  ]
  const { cert, private: key } = await generate([{ name: "commonName", value: "test" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames }]
  })
  return { cert, key }
}

export const trust = (identity) => {
  const usual = getCACertificates()
  setDefaultCACertificates([identity.cert])
  onTestFinished(() => setDefaultCACertificates(usual))
  return identity
}

/** Whatever host was asked for, a proxy leads to that port on loopback. */
const join = (socket, port, greeting) => {
  const upstream = connect(port, "127.0.0.1", () => {
    socket.write(greeting)
    socket.pipe(upstream).pipe(socket)
  })
  upstream.on("error", () => socket.destroy())
  socket.on("error", () => {}).on("close", () => upstream.destroy())
}

/** An HTTP proxy, or with an identity an HTTPS one. `login` is the `user:password` that it asks for. */
export const httpProxy = async (login?, identity?) => {
  const targets = []
  const server = identity === undefined ? http.createServer() : https.createServer(identity)
  server.on("connect", (request, socket) => {
    const is_admitted = login === undefined || request.headers["proxy-authorization"] === `Basic ${btoa(login)}`
    if (!is_admitted) return void socket.end("HTTP/1.1 407 Who\r\ncontent-length: 0\r\n\r\n")
    targets.push(request.url)
    join(socket, Number(request.url.split(":").at(-1)), "HTTP/1.1 200 OK\r\n\r\n")
  })
  return { ...(await watch(server)), targets }
}

/** A SOCKS5 proxy. It answers a request to connect with `status`. */
export const socksProxy = async (login?, status = 0) => {
  const targets = []
  const serve = async (socket) => {
    const reply = async (...bytes) => {
      socket.write(Uint8Array.of(...bytes))
      return (await once(socket, "data"))[0]
    }
    const [greeting] = await once(socket, "data")
    if (login !== undefined && !greeting.subarray(2).includes(2)) return socket.end(Uint8Array.of(5, 255))
    let request = await reply(5, login === undefined ? 0 : 2)
    if (login !== undefined) {
      const given = `${request.subarray(2, 2 + request[1])}:${request.subarray(3 + request[1])}`
      if (given !== login) return socket.end(Uint8Array.of(1, 1))
      request = await reply(1, 0)
    }
    const [address, port] = [request.subarray(4, -2), request.readUInt16BE(request.length - 2)]
    const host = { 1: address.join("."), 3: `${address.subarray(1)}`, 4: address.toString("hex") }[request[3]]
    targets.push(`${host}:${port}`)
    const answer = Uint8Array.of(5, status, 0, 3, 2, 104, 105, 0, 0)
    return status === 0 ? join(socket, port, answer) : socket.end(answer)
  }
  const watched = await watch(createServer((socket) => void serve(socket).catch(() => {})))
  return { ...watched, targets, url: `socks5://127.0.0.1:${watched.port}` }
}
