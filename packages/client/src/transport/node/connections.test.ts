import * as Effect from "effect/Effect"
import { once } from "node:events"
import * as http from "node:http"
import * as https from "node:https"
import { getCACertificates, setDefaultCACertificates } from "node:tls"
import { generate } from "selfsigned"
import { expect, it, onTestFinished } from "vitest"
import { Connections } from "./connections.ts"

const echo = (request, response) => request.pipe(response)

const serve = async (server, origin = "http://127.0.0.1") => {
  const sockets = []
  await once(server.on("connection", (socket) => sockets.push(socket)).listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void server.close().closeAllConnections())
  const connections = new Connections(new URL(`${origin}:${server.address().port}`))
  const post = (body) =>
    Effect.runPromise(
      Effect.match(connections.post("/", {}, body), {
        onSuccess: ({ body }) => body.toString(),
        onFailure: (failure) => failure
      })
    )
  return { sockets, post }
}

it("reuses connections, opens more for calls at once, and never mixes up their answers", async () => {
  const { sockets, post } = await serve(http.createServer(echo))
  const bodies = ["я😀", "x".repeat(300_000), "c"]
  expect(await Promise.all(bodies.map(post))).toEqual(bodies)
  expect([await post("d"), await post("e")]).toEqual(["d", "e"])
  expect(sockets).toHaveLength(3)
})

it("opens a new connection once the server has closed the idle one", async () => {
  const { sockets, post } = await serve(http.createServer(echo))
  await post("a")
  await once(sockets[0].end(), "close")
  expect([await post("b"), sockets.length]).toEqual(["b", 2])
})

it("speaks TLS only to a server whose certificate is trusted and names it", async () => {
  const extensions = [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }]
  const { cert, private: key } = await generate([{ name: "commonName", value: "test" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions
  })
  const open = (origin) => serve(https.createServer({ cert, key }, echo), origin)
  expect(await (await open("https://127.0.0.1")).post("a")).toEqual({
    maybe_sent: false,
    message: expect.stringMatching(/self.signed/)
  })

  const usual = getCACertificates()
  setDefaultCACertificates([cert])
  onTestFinished(() => setDefaultCACertificates(usual))
  const { post, sockets } = await open("https://127.0.0.1")
  const long = "я".repeat(100_000)
  expect([await post("a"), await post(long), sockets.length]).toEqual(["a", long, 1])
  expect(await (await open("https://localhost")).post("a")).toEqual({
    maybe_sent: false,
    message: expect.stringContaining("ALTNAME")
  })
})
