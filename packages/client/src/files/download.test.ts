import * as Effect from "effect/Effect"
import { createServer } from "node:https"
import { buffer } from "node:stream/consumers"
import { getCACertificates, setDefaultCACertificates } from "node:tls"
import { generate } from "selfsigned"
import { createBot, makeTgBotClient, Transport } from "telefect"
import { testBot, testTelegram } from "telefect/testing"
import { describe, expect, it, onTestFinished } from "vitest"
import { failure, fileServer, listen, MB, pattern, pour, printed, SECRET, TRANSPORTS } from "../../test/servers.ts"

const content = pattern(3 * MB)

it("a handler streams a user's file back to them, after its turn has ended", async () => {
  const chat = await testBot(
    createBot().onMessage(({ document }) => [
      document(async ({ update, ctx }) => ctx.replyWithDocument(await ctx.api.streamFile(update.document)))
    ])
  )
  const ann = chat.user()
  await ann.sendDocument({ file_content: content, file_name: "a.bin" })
  const { file_id, file_name } = (await ann.nextMessage()).document
  expect([file_name, content.equals(chat.telegram.fileContent(file_id))]).toEqual(["a.bin", true])
})

describe.each(TRANSPORTS)("over the %s transport", (_, transport) => {
  const clientOf = async (answer, more?) => makeTgBotClient({ ...(await fileServer(answer)), transport, ...more })

  it("a stream asks for nothing until it is read, and its chunks are the reader's to keep", async () => {
    let requests = 0
    const client = await clientOf((_request, response) => ++requests && response.end(content))
    const file = await client.streamFile("id")
    await client.getFile("id")
    expect([file.file_name, requests]).toEqual(["file_1.bin", 1])
    expect(printed(file)).not.toContain(SECRET)
    expect(content.equals(Buffer.concat(await Array.fromAsync(file.file_content)))).toBe(true)
  })

  it("a reader may bring its own buffer", async () => {
    const client = await clientOf((_request, response) => response.end(content))
    const reader = (await client.streamFile("id")).file_content.getReader({ mode: "byob" })
    const chunks = []
    const read = (into) => reader.read(new Uint8Array(into, 3))
    for (let next = await read(new ArrayBuffer(50_000)); !next.done; next = await read(next.value.buffer)) {
      chunks.push(next.value.slice())
    }
    expect(content.equals(Buffer.concat(chunks))).toBe(true)
  })

  it("a reader that stops holds the server back, and cancelling hangs up", async () => {
    const sources = []
    const client = await clientOf((_request, response) => sources.push(pour(response)), { local_server: true })
    const readerOf = async () => (await client.streamFile("id")).file_content.getReader()
    const [idle, busy] = [await readerOf(), await readerOf()]
    await idle.read()
    while ((sources[1]?.written ?? 0) < 64 * MB) await busy.read()
    // What did go fills the system's socket buffers.
    expect(sources[0].written).toBeLessThan(32 * MB)
    await Promise.all([idle.cancel(), busy.cancel(), ...sources.map(({ closed }) => closed)])
  })

  it.each([
    ["bytes", async (client) => (await client.getFile("id")).file_content],
    ["a stream", async (client) => buffer((await client.streamFile("id")).file_content)]
  ])("a download as %s that is cut off goes on with no byte lost or repeated", async (_name, download) => {
    const cuts = [MB + 5, 100_000]
    const client = await clientOf((_request, response) => {
      const cut = cuts.shift()
      response.setHeader("content-length", content.length)
      if (cut === undefined) response.end(content)
      else response.write(content.subarray(0, cut), () => response.socket.end())
    })
    expect([content.equals(await download(client)), cuts]).toEqual([true, []])
  })

  it("the deadline covers the body", async () => {
    const closed = Promise.withResolvers()
    const stall = (_request, response) => response.on("close", closed.resolve).write("half")
    const client = await clientOf(stall, { retry: { attempts: 1 }, file_timeout: 1000 })
    const error = await failure(buffer((await client.streamFile("id")).file_content))
    expect([error.reason._tag, error.message]).toEqual(["OutcomeUnknown", expect.stringContaining("within 1 s")])
    await closed.promise
  })

  it("a signal ends the stream with its reason", async () => {
    let source
    const client = await clientOf((_request, response) => (source = pour(response)))
    const controller = new AbortController()
    const reader = (await client.streamFile("id", { signal: controller.signal })).file_content.getReader()
    await reader.read()
    controller.abort("enough")
    expect(await failure(reader.closed)).toBe("enough")
    await source.closed
  })

  it.each([
    [{}, "is over 20,971,520 bytes"],
    [{ "content-length": 21 * MB }, "is 22,020,096 bytes"]
  ])("hangs up on more than 20 MB, with the headers %j", async (headers, size) => {
    let source
    const client = await clientOf((_request, response) => (source = pour(response.writeHead(200, headers))))
    const error = await failure(client.getFile("id"))
    expect([error.reason._tag, error.message]).toEqual(["TooLarge", expect.stringContaining(size)])
    await source.closed
  })

  it("an error page is no file, even an endless one, and the token that it quotes is hidden", async () => {
    const client = await clientOf(({ url }, response) => {
      response.writeHead(404).write(`No ${url}`)
      pour(response)
    })
    const error = await failure(client.getFile("id"))
    expect([error.error_code, error.message]).toEqual([404, expect.stringContaining("No /file/bot<token>/")])
  })
})

it("on Node, downloads over TLS arrive whole at a slow reader, and share one connection with calls", async () => {
  const extensions = [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }]
  const { cert, private: key } = await generate([{ name: "commonName", value: "test" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions
  })
  const trusted = getCACertificates()
  setDefaultCACertificates([cert])
  onTestFinished(() => setDefaultCACertificates(trusted))
  let connections = 0
  const server = createServer({ cert, key }, ({ method }, response) =>
    response.end(method === "GET" ? content : '{"ok":true,"result":{"file_path":"a"}}')
  ).on("connection", () => connections++)
  const client = makeTgBotClient({ bot_token: "1:a", base_url: (await listen(server)).replace("http", "https") })
  const chunks = []
  for await (const chunk of (await client.streamFile("id")).file_content)
    chunks.push(await new Promise((resolve) => setImmediate(resolve, chunk)))
  expect(content.equals(Buffer.concat(chunks))).toBe(true)
  expect([content.equals((await client.getFile("id")).file_content), connections]).toEqual([true, 1])
})

it("a stream that is left half read ends at its deadline, and is not fetched again", async () => {
  const chat = testTelegram()
  const memory = await chat.run(Transport.use(Effect.succeed))
  const methods = []
  const client = await chat.client({
    transport: { request: (request) => (methods.push(request.method), memory.request(request)) }
  })
  const { document } = chat.telegram.user({ first_name: "Ann" }).sendDocument(content)
  const reader = (await chat.run(client.streamFile(document))).file_content.getReader()
  await reader.read()
  await chat.advance("1 hour")
  expect((await failure(reader.read())).message).toContain("Read or cancel it sooner, or raise file_timeout")
  expect(methods).toEqual(["POST", "GET"])
})

it.each([[undefined], [[{ file_id: "a" }]], [{}]])("%j is no file to download", async (file) => {
  const error = await failure(makeTgBotClient({ bot_token: "1:a", base_url: "http://127.0.0.1" }).getFile(file))
  expect([error.reason._tag, error.message]).toEqual(["InvalidCall", expect.stringContaining("photo.at(-1)")])
})
