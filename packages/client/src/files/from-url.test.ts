import { createServer } from "node:http"
import { connect } from "node:net"
import { text } from "node:stream/consumers"
import { gzipSync } from "node:zlib"
import { createBot, fileFromUrl, makeTgBotClient } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { bytes, failure, listen, MB, pattern, pour, printed, serve, site, TRANSPORTS } from "../../test/servers.ts"

it("a handler re-uploads a URL, which is fetched only for a response that is sent, and anew after a 429", async () => {
  let fetches = 0
  const url = `${await site((_, response) => response.end(`version ${++fetches}`))}/my%20menu.txt?key=1`
  const file = fileFromUrl(url)
  const chat = await testBot(createBot().onMessage(({ text }) => [text(({ ctx }) => ctx.replyWithDocument(file))]))
  const ann = chat.user()
  chat.telegram.fault({ kind: "flood", retry_after: 30, method: "sendDocument" })
  expect(fetches).toBe(0)
  await ann.send("menu")
  const { file_name, file_id } = (await ann.nextMessage()).document
  expect([file_name, `${Buffer.from(chat.telegram.fileContent(file_id))}`]).toEqual(["my menu.txt", "version 2"])
})

describe.each(TRANSPORTS)("over the %s transport", (_, transport) => {
  const setUp = async (more?) => {
    const { config, ann, telegram } = await serve()
    const client = makeTgBotClient({ ...config, transport, ...more })
    const send = async (url, options?) => {
      const sent = await client.execute("send_document", { chat_id: ann.id, document: fileFromUrl(url, options) })
      return Buffer.from(telegram.fileContent(sent.document.file_id))
    }
    return { send, config, ann }
  }

  it("passes on every byte, also of a file that is stored compressed", async () => {
    const { send } = await setUp()
    const content = pattern(3 * MB)
    const origin = await site(({ url }, response) =>
      url === "/plain" ? response.end(content) : response.setHeader("content-encoding", "gzip").end(gzipSync(content))
    )
    expect([content.equals(await send(`${origin}/plain`)), content.equals(await send(`${origin}/packed`))]).toEqual([
      true,
      true
    ])
  })

  it("sends the method, headers and body through a redirect, but not to another server", async () => {
    const { send } = await setUp()
    const echo = async (request, response) =>
      response.end(`${request.method} ${request.headers["x-key"]} ${await text(request)}`)
    const other = await site(echo)
    const origin = await site((request, response) => {
      const location = { "/near": "echo", "/far": other }[request.url]
      return location === undefined ? echo(request, response) : response.writeHead(307, { location }).end()
    })
    const options = { method: "POST", headers: new Headers({ "X-Key": "k", "content-length": "1" }), body: "чай" }
    expect(`${await send(`${origin}/near`, options)}`).toBe("POST k чай")
    expect(`${await send(`${origin}/far`, options)}`).toBe("GET undefined ")
  })

  it.each([
    ["answers 404", (response) => response.writeHead(404).end(), {}, "it answered with the status 404"],
    [
      "redirects to a file",
      (response) => response.writeHead(302, { location: "file:///a" }).end(),
      {},
      "other than an http"
    ],
    ["redirects for ever", (response) => response.writeHead(302, { location: "/" }).end(), {}, "more than 5 times"],
    [
      "may not redirect",
      (response) => response.writeHead(302, { location: "/" }).end(),
      { redirect: "error" },
      'redirect is "error"'
    ],
    ["hangs up", (response) => response.destroy(), {}, "failed: "],
    ["is cut off", (response) => response.write("half", () => response.destroy()), {}, "failed: "]
  ])("a URL that %s fails the call, quoting no secret", async (_name, answer, options, cause) => {
    const { send, config, ann } = await setUp()
    const origin = await site((_request, response) => answer(response))
    const url = `${origin}/PRIVATE/${config.bot_token}?key=PRIVATE`
    const error = await failure(send(url, { ...options, headers: { authorization: "PRIVATE" } }))
    expect([error.reason._tag, ann.messages()]).toEqual(["FileUnreadable", []])
    expect(error.message).toContain(`fetching it from ${origin} failed`)
    expect(error.message).toContain(cause)
    expect(printed(error)).not.toMatch(new RegExp(`PRIVATE|${config.bot_token.split(":")[1]}`))
  })

  it.each([
    [{}, "is over 100,000 bytes"],
    [{ "content-length": 10 ** 12 }, "is 1,000,000,000,000 bytes"]
  ])("hangs up on a file past max_size, with the headers %j", async (headers, size) => {
    const { send, ann } = await setUp()
    let source
    const url = await site((_request, response) => (source = pour(response.writeHead(200, headers))))
    const error = await failure(send(url, { max_size: 100_000 }))
    expect([error.reason._tag, ann.messages()]).toEqual(["TooLarge", []])
    expect(error.message).toContain(`${size}, and its max_size is 100000. Raise max_size`)
    await source.closed
  })

  it("hangs up on a server that stalls, at the deadline", async () => {
    const { send } = await setUp({ file_timeout: 500 })
    const closed = Promise.withResolvers()
    const url = await site((_request, response) => response.on("close", closed.resolve).write("half"))
    expect((await failure(send(url))).message).toContain("nothing came within 0.5 s")
    await closed.promise
  })
})

it("calls, uploads, downloads and a file's URL all go through the proxy, with its password", async () => {
  const { config, ann } = await serve()
  // These answer everything with 418, so only what the proxy leads elsewhere can succeed.
  const teapot = () => site((_request, response) => response.writeHead(418).end())
  const [base_url, url] = [await teapot(), await teapot()]
  const targets = {
    [new URL(base_url).host]: config.base_url,
    [new URL(url).host]: await site((_request, response) => response.end(bytes(7)))
  }
  const passwords = new Set()
  const proxy = createServer().on("connect", (request, socket) => {
    passwords.add(request.headers["proxy-authorization"])
    const port = Number(new URL(targets[request.url]).port)
    const upstream = connect(port, "127.0.0.1", () => socket.write("HTTP/1.1 200 OK\r\n\r\n"))
    socket
      .on("error", () => {})
      .pipe(upstream.on("error", () => {}))
      .pipe(socket)
  })
  const client = makeTgBotClient({ ...config, base_url, proxy: (await listen(proxy)).replace("//", "//me:p%40ss@") })

  await client.execute("send_message", { chat_id: ann.id, text: "hi" })
  const { document } = await client.execute("send_document", { chat_id: ann.id, document: fileFromUrl(url) })
  expect([...(await client.getFile(document.file_id)).file_content]).toEqual([7])
  expect([...passwords]).toEqual([`Basic ${btoa("me:p@ss")}`])
})

it.each([
  [["file:///a"], "must start with http:// or https://"],
  [["data:,PRIVATE"], "must start with http:// or https://"],
  [["cat.jpg"], "must start with http:// or https://"],
  [["http://me:PRIVATE@127.0.0.1"], "Put them in headers.authorization"],
  [["http://127.0.0.1", { headers: { a: "PRIVATE\r\nb: c" } }], "no line breaks"],
  [["http://127.0.0.1", { body: "PRIVATE" }], 'needs method: "POST"'],
  [["http://127.0.0.1", { max_size: 0 }], "options.max_size must be a whole number"]
])("fileFromUrl refuses %j", async (given, message) => {
  const error = await failure(Promise.try(() => fileFromUrl(...given)))
  expect([error._tag, error.message]).toEqual(["ConfigError", expect.stringContaining(message)])
  expect(printed(error)).not.toContain("PRIVATE")
})
