import { once } from "node:events"
import { readFile } from "node:fs"
import { createServer } from "node:http"
import * as net from "node:net"
import { buffer, json } from "node:stream/consumers"
import { Worker } from "node:worker_threads"
import * as Effect from "effect/Effect"
import { beforeEach, describe, expect, it, onTestFinished, vi } from "vitest"
import { clientOf, echo, httpProxy, ok, send, socksProxy, watch } from "../../../test/network.ts"
import { failure, MB, pour } from "../../../test/servers.ts"
import { fileFromUrl } from "../../index.ts"
import { platformTransport } from "../node.ts"

const numbers = (length) => Array.from({ length }, (_, index) => `${index}`)
const closed = (socket) => socket.closed || new Promise((resolve) => socket.once("close", resolve))

// On a busy machine the transport would now and then replace a socket, and these tests count them.
beforeEach(() => {
  vi.useFakeTimers({ toFake: ["performance"] })
  return () => vi.useRealTimers()
})

/** The transport with no client above it, so that nothing else limits the calls in flight. */
const bare = (base_url, max_connections, proxy?) => {
  const transport = platformTransport({ base_url: new URL(base_url), max_connections, proxy })
  const post = (text, origin = base_url, signal?) => {
    const request = transport.request({
      method: "POST",
      origin,
      path: "/",
      headers: {},
      body: JSON.stringify({ text })
    })
    const outcome = Effect.match(request, {
      onSuccess: ({ body }) => JSON.parse(`${body}`).result,
      onFailure: (e) => e
    })
    return Effect.runPromise(outcome, { signal })
  }
  return { post, close: () => Effect.runSync(transport.close) }
}

it("reuses connections, opens more for calls at once, and never mixes up their answers", async () => {
  const { url, sockets } = await watch(createServer(echo))
  const { post } = bare(url, 256)
  const texts = ["я😀", "x".repeat(300_000), "c"]
  expect(await Promise.all(texts.map((text) => post(text)))).toEqual(texts)
  expect([await post("d"), await post("e"), sockets.length]).toEqual(["d", "e", 3])
})

it("opens a new connection once the server has closed the idle one", async () => {
  const { url, sockets } = await watch(createServer(echo))
  const client = clientOf(url)
  await send(client, "a")
  await once(sockets[0].end(), "close")
  expect([await send(client, "b"), sockets.length]).toEqual(["b", 2])
})

it("hangs up when it is closed, and connects again for a later request", async () => {
  const { url, sockets } = await watch(createServer({ keepAliveTimeout: 0 }, echo))
  const { post, close } = bare(url, 2)
  await post("a")
  close()
  await closed(sockets[0])
  expect([await post("b"), sockets.length]).toEqual(["b", 2])
})

it("names itself in calls, uploads and downloads", async () => {
  const agents = []
  const { url } = await watch(
    createServer(async (request, response) => {
      agents.push(request.headers["user-agent"])
      await buffer(request)
      ok(response, { file_path: "a" })
    })
  )
  await clientOf(url).execute("send_document", {
    chat_id: 1,
    document: { file_content: new Blob(["a"]), file_name: "a" }
  })
  await clientOf(url).getFile("id")
  expect(agents).toEqual(["telefect", "telefect", "telefect"])
})

describe("a server that closes an idle connection while the event loop is busy", () => {
  beforeEach(() => void vi.useRealTimers())

  // It has a thread of its own, so that it can act while this one is held. `hangUp` returns once it has.
  const SERVER = `
    const { parentPort, workerData: done } = require("node:worker_threads")
    const [sockets, texts] = [new Set(), []]
    const server = require("node:http").createServer(async (request, response) => {
      texts.push((await require("node:stream/consumers").json(request)).text)
      response.end(JSON.stringify({ ok: true, result: texts }))
    })
    server.on("connection", (socket) => sockets.add(socket.on("close", () => sockets.delete(socket))))
    server.listen(0, "127.0.0.1", () => parentPort.postMessage(server.address().port))
    parentPort.on("message", async (how) => {
      await Promise.all([...sockets].map((socket) => new Promise((resolve) => socket[how]().on("close", resolve))))
      Atomics.store(done, 0, 1)
      Atomics.notify(done, 0)
    })`

  const setUp = async (how) => {
    const done = new Int32Array(new SharedArrayBuffer(4))
    const worker = new Worker(SERVER, { eval: true, workerData: done })
    onTestFinished(async () => void (await worker.terminate()))
    const client = clientOf(`http://127.0.0.1:${(await once(worker, "message"))[0]}`)
    await send(client, "first")
    const hangUp = () => {
      worker.postMessage(how, [])
      Atomics.wait(done, 0, 0)
      Atomics.wait(done, 0, 1, 400)
    }
    return { client, hangUp }
  }

  const phases = [
    ["a timer", (run) => setTimeout(run)],
    ["the callback of a read", (run) => readFile(import.meta.filename, run)],
    ["an immediate", (run) => setImmediate(run)]
  ]

  describe.each(["destroy", "resetAndDestroy"])("by %s", (how) => {
    it.each(phases)("loses no send that follows in %s", async (_, schedule) => {
      const { client, hangUp } = await setUp(how)
      await new Promise(schedule)
      hangUp()
      expect(await send(client, "second")).toEqual(["first", "second"])
    })

    it("loses no send that was about to be written", async () => {
      const { client, hangUp } = await setUp(how)
      await new Promise((resolve) => setTimeout(resolve))
      // This runs after the loop's last look at the socket, and before the write.
      setImmediate(() => setImmediate(hangUp))
      expect(await send(client, "second")).toEqual(["first", "second"])
    })
  })

  it("a send still leaves when the loop is busy in every turn", async () => {
    const { url } = await watch(createServer(echo))
    const client = clientOf(url)
    await send(client, "first")
    let hog = setImmediate(function again() {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 260)
      hog = setImmediate(again)
    })
    onTestFinished(() => clearImmediate(hog))
    expect(await send(client, "second")).toBe("second")
  })
})

it.each([
  ["answers with a reset", (socket) => socket.resetAndDestroy(), undefined],
  ["swallows what is sent", () => {}, { timeout: 200 }]
])("a NAT that has forgotten 8 idle connections and %s costs one send", async (_, onForgotten, options) => {
  const forgotten = new Set()
  const { url, sockets } = await watch(
    createServer((request, response) =>
      forgotten.has(request.socket) ? onForgotten(request.socket) : echo(request, response)
    )
  )
  const client = clientOf(url)
  await Promise.all(numbers(8).map((chat_id) => client.execute("send_message", { chat_id, text: "warm" })))
  expect(sockets).toHaveLength(8)
  for (const socket of sockets) forgotten.add(socket)

  expect((await failure(send(client, "lost", options))).reason._tag).toBe("OutcomeUnknown")
  for (const text of numbers(8)) expect(await send(client, text)).toBe(text)
  await Promise.all([...forgotten].map(closed))
})

describe("the cap on connections", () => {
  it.each([
    ["directly", () => undefined],
    ["through an HTTP proxy", httpProxy],
    ["through a SOCKS5 proxy", socksProxy]
  ])("holds a burst to max_connections and two for the poll, %s", async (_, startProxy) => {
    const { url, sockets } = await watch(createServer(echo))
    const { post } = bare(url, 3, (await startProxy())?.url)
    expect(await Promise.all(numbers(50).map((text) => post(text)))).toEqual(numbers(50))
    expect(sockets).toHaveLength(5)
  })

  it("holds when connecting fails at first", async () => {
    const { url, sockets } = await watch(createServer(echo))
    const proxy = await httpProxy()
    proxy.server.on("connection", (socket) => proxy.sockets.length <= 4 && socket.destroy())
    const { post } = bare(url, 2, proxy.url)
    const first = await Promise.all(numbers(20).map((text) => post(text)))
    expect(first.filter((outcome) => outcome.maybe_sent === false)).toHaveLength(4)
    expect(await Promise.all(numbers(20).map((text) => post(text)))).toEqual(numbers(20))
    expect(sockets.length).toBeLessThanOrEqual(4)
  })

  it("holds for all other servers together, each of which gets its own requests", async () => {
    let [open, most] = [0, 0]
    const answer = (request, response) => {
      most = Math.max(most, ++open)
      setTimeout(() => {
        open--
        ok(response, [request.headers.host, request.socket.localPort])
      }, 5)
    }
    const [own, ...others] = await Promise.all(numbers(9).map(() => watch(createServer(answer))))
    const { post } = bare(own.url, 2)
    const answers = await Promise.all(others.map(({ url }) => post("", url)))
    expect(answers).toEqual(others.map(({ port }) => [`127.0.0.1:${port}`, port]))
    expect(most).toBeLessThanOrEqual(2)
    await Promise.all(others.flatMap(({ sockets }) => sockets.map(closed)))
  })

  it("lets uploads that hold every connection fetch their files, past redirects that never end", async () => {
    const { url } = await watch(
      createServer(async (request, response) => {
        if (request.url === "/moved") return pour(response.writeHead(302, { location: "/file" }))
        return request.url === "/file" ? response.end("content") : ok(response, `${await buffer(request)}`)
      })
    )
    const client = clientOf(url, { max_connections: 2 })
    const upload = (chat_id) => client.execute("send_document", { chat_id, document: fileFromUrl(`${url}/moved`) })
    for (const body of await Promise.all(numbers(6).map(upload))) expect(body).toContain("\r\ncontent\r\n")
  })

  it("loses no connection to a request that undici refuses", async () => {
    const { url } = await watch(
      createServer((request, response) => request.resume().on("end", () => ok(response, true)))
    )
    const client = clientOf(url, { max_connections: 2 })
    const upload = (headers) => client.execute("send_document", { chat_id: 1, document: fileFromUrl(url, { headers }) })
    for (const _ of numbers(3)) expect((await failure(upload({ a: "b\u0001c" }))).message).toContain("invalid a header")
    expect(await upload({})).toBe(true)
  })

  it("never sends a request that was abandoned while it waited", async () => {
    const texts = []
    const release = Promise.withResolvers()
    const { url, server } = await watch(
      createServer(async (request, response) => {
        texts.push((await json(request)).text)
        ok(response, await release.promise)
      })
    )
    const { post } = bare(url, 2)
    const held = numbers(4).map((text) => post(text))
    const controller = new AbortController()
    const waiting = failure(post("abandoned", url, controller.signal))
    await once(server, "request")
    controller.abort()
    release.resolve(true)
    await Promise.all([...held, waiting, post("last")])
    expect(texts.toSorted()).toEqual([...numbers(4), "last"])
  })
})

it("refuses an answer of over 64 MiB, and hangs up", async () => {
  let poured
  const { url } = await watch(createServer((_, response) => (poured = pour(response))))
  expect(await bare(url, 2).post("a")).toEqual({ maybe_sent: true, message: "the response is larger than 64 MiB" })
  await poured.closed
  expect(poured.written).toBeGreaterThan(64 * MB)
})

const answering = async (text) => {
  const { url } = await watch(net.createServer((socket) => socket.once("data", () => socket.end(text))))
  return bare(url, 2).post("a")
}

it.each([
  'HTTP/1.1 200 OK\r\nContent-Length: 12\r\n\r\n{"result":1}',
  'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\n{"\r\na\r\nresult":1}\r\n0\r\nTrailer: 1\r\n\r\n',
  'HTTP/1.0 200 OK\r\n\r\n{"result":1}',
  'HTTP/1.1 103 Early Hints\r\n\r\nHTTP/1.1 200 OK\r\nContent-Length: 12\r\n\r\n{"result":1}'
])("reads %j", async (text) => expect(await answering(text)).toBe(1))

it.each([
  "",
  "SSH-2.0-OpenSSH\r\n\r\n",
  'HTTP/1.1 200 OK\r\nContent-Length: 13\r\n\r\n{"result":1}',
  'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\nc\r\n{"result":1}\r\n',
  "HTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\n12",
  `HTTP/1.1 200 OK\r\nX: ${"x".repeat(70_000)}`
])("takes no answer that is cut off or malformed for a whole one: %#", async (text) => {
  expect(await answering(text)).toEqual({ maybe_sent: true, message: expect.stringMatching(/\w/) })
})
