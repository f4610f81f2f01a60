import dns from "node:dns"
import { once } from "node:events"
import * as http from "node:http"
import * as https from "node:https"
import net from "node:net"
import { buffer } from "node:stream/consumers"
import { afterEach, describe, expect, it, vi } from "vitest"
import { certificate, clientOf, echo, ok, send, trust, watch } from "../../../test/network.ts"
import { failure } from "../../../test/servers.ts"

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

const resolving = (...addresses) =>
  vi.spyOn(dns, "lookup").mockImplementation((_host, _options, done) => {
    const found = addresses.map((address) => ({ address, family: net.isIP(address) }))
    process.nextTick(done, null, found)
  })

/** Puts a link in front of each address: a function that is given the socket, and the way to connect it for real. */
const links = (by_address) => {
  const tried = []
  const connect = (options) => {
    const socket = new net.Socket()
    expect(options.host).toBe("bots.test")
    options.lookup(options.host, {}, (_, host) => {
      tried.push({ host, socket })
      by_address[host](socket, () => socket.destroyed || socket.connect(options))
    })
    return socket
  }
  vi.spyOn(net, "connect").mockImplementation(connect)
  return tried
}

const silent = () => {}
const slow = (_, connect) => setTimeout(connect, 400)
const failing = (code) => (socket) => socket.destroy(Object.assign(new Error("connect"), { code }))

describe("with an IPv4 handshake of 400 ms", () => {
  it.each([
    ["is unreachable", failing("ENETUNREACH"), ["127.0.0.1", "::1"]],
    ["is unreachable, and comes first", failing("ENETUNREACH"), ["::1", "127.0.0.1"]],
    ["is silent", silent, ["127.0.0.1", "::1"]],
    ["is silent, and comes first", silent, ["::1", "127.0.0.1"]]
  ])("connects when IPv6 %s", async (_, ipv6, addresses) => {
    const { port } = await watch(http.createServer(echo))
    resolving(...addresses)
    const tried = links({ "::1": ipv6, "127.0.0.1": slow })
    expect(await send(clientOf(`http://bots.test:${port}`), "hi")).toBe("hi")
    expect(tried.filter(({ socket }) => !socket.destroyed).map(({ host }) => host)).toEqual(["127.0.0.1"])
  })
})

it("begins with the address that answered last", async () => {
  const { port, sockets } = await watch(http.createServer(echo))
  resolving("::1", "127.0.0.1")
  const tried = links({ "::1": silent, "127.0.0.1": (_, connect) => connect() })
  const client = clientOf(`http://bots.test:${port}`)
  await send(client, "a")
  await once(sockets[0].end(), "close")
  await send(client, "b")
  expect(tried.slice(0, 3).map(({ host }) => host)).toEqual(["::1", "127.0.0.1", "127.0.0.1"])
})

it("names each address that it tried, the families in turn", async () => {
  resolving("127.0.0.1", "127.0.0.2", "::1")
  links({ "::1": failing("ENETUNREACH"), "127.0.0.1": failing("ECONNREFUSED"), "127.0.0.2": failing("ETIMEDOUT") })
  expect(await failure(send(clientOf("https://bots.test"), "hi"))).toMatchObject({
    reason: { _tag: "Unreachable" },
    description: expect.stringContaining(
      "127.0.0.1:443: ECONNREFUSED; [::1]:443: ENETUNREACH; 127.0.0.2:443: ETIMEDOUT"
    )
  })
})

it("gives silent addresses up after 10 seconds, knowing that nothing was sent", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] })
  resolving("::1", "127.0.0.1")
  const reached = Promise.withResolvers()
  const tried = links({ "::1": failing("ENETUNREACH"), "127.0.0.1": reached.resolve })
  const failed = failure(send(clientOf("http://bots.test"), "hi"))
  await reached.promise
  await vi.advanceTimersByTimeAsync(10_000)
  expect(await failed).toMatchObject({
    reason: { _tag: "Unreachable" },
    description: expect.stringContaining("[::1]:80: ENETUNREACH; 127.0.0.1:80: no connection within 10 s")
  })
  expect(tried.map(({ socket }) => socket.destroyed)).toEqual([true, true])
})

it("a name that is not found is unreachable", async () => {
  vi.spyOn(dns, "lookup").mockImplementation((host, _, done) => done(new Error(`getaddrinfo ENOTFOUND ${host}`)))
  const { reason, message } = await failure(send(clientOf("http://bots.test"), "hi"))
  expect([reason._tag, message]).toEqual(["Unreachable", expect.stringContaining("ENOTFOUND bots.test")])
})

it("a call that is aborted in its handshake closes the socket", async () => {
  const { server, port } = await watch(net.createServer())
  const controller = new AbortController()
  const failed = failure(send(clientOf(`https://127.0.0.1:${port}`), "hi", { signal: controller.signal }))
  const [socket] = await once(server, "connection")
  await once(socket, "data")
  controller.abort("enough")
  await once(socket, "close")
  expect(await failed).toBe("enough")
})

describe("TLS", () => {
  it("is spoken only to a server whose certificate is trusted and names it", async () => {
    const identity = await certificate()
    const { url, port } = await watch(https.createServer(identity, echo))
    const refusal = (pattern) => ({ reason: { _tag: "Unreachable" }, description: expect.stringMatching(pattern) })
    expect(await failure(send(clientOf(url), "a"))).toMatchObject(refusal(/self.signed/))

    trust(identity)
    const long = "я".repeat(100_000)
    expect(await send(clientOf(url), long)).toBe(long)
    resolving("127.0.0.1")
    const misled = clientOf(`https://other.test:${port}`)
    expect(await failure(send(misled, "a"))).toMatchObject(refusal(/ALTNAME/))
    expect(await failure(send(misled, "again"))).toMatchObject(refusal(/ALTNAME/))
  })

  it("serves calls and downloads over one connection, and resumes its session on the next", async () => {
    const seen = []
    const { port, sockets } = await watch(
      https.createServer(trust(await certificate()), async (request, response) => {
        seen.push([request.socket.servername, request.socket.isSessionReused()])
        await buffer(request)
        ok(response, { file_path: "a" })
      })
    )
    resolving("127.0.0.1")
    const client = clientOf(`https://bots.test:${port}`)
    await client.getFile("id")
    expect(sockets).toHaveLength(1)
    await once(sockets[0].destroy(), "close")
    await send(client, "a")
    expect(seen.map(([, is_resumed]) => is_resumed)).toEqual([false, false, true])
    expect(seen[0][0]).toBe("bots.test")
  })
})
