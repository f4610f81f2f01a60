import { createReadStream, mkdirSync, readdirSync, readlinkSync, truncateSync, writeFileSync } from "node:fs"
import { join, relative } from "node:path"
import { buffer } from "node:stream/consumers"
import { pathToFileURL } from "node:url"
import * as Effect from "effect/Effect"
import { ConfigError, createBot, fileFromPath, makeTgBotClient } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { failure, MB, pattern, serve, site, tempFolder, TRANSPORTS } from "../../test/servers.ts"

const fileWith = (content, name = "report.bin") => {
  const path = join(tempFolder(), name)
  writeFileSync(path, content)
  return path
}

const sending = async (file) => {
  const chat = await testBot(createBot().onMessage(({ text }) => [text(({ ctx }) => ctx.replyWithDocument(file))]))
  return { chat, ann: chat.user() }
}

it.each([
  ["a path", (path) => path],
  ["a relative path", (path) => relative(".", path)],
  ["a file: URL", pathToFileURL]
])("a handler replies with the file at %s", async (_, named) => {
  const { chat, ann } = await sending(fileFromPath(named(fileWith("tea", "my menu.txt"))))
  await ann.send("menu")
  const { document } = await ann.nextMessage()
  expect([document.file_name, `${Buffer.from(chat.telegram.fileContent(document.file_id))}`]).toEqual([
    "my menu.txt",
    "tea"
  ])
})

it("a 40 MB upload that is refused with 429 is opened anew, as it is by then", async () => {
  const path = fileWith(Buffer.alloc(40 * MB))
  const { chat, ann } = await sending(fileFromPath(path, { file_name: "new.bin" }))
  const content = pattern(40 * MB)
  chat.telegram.fault({ kind: "flood", retry_after: 30, method: "sendDocument" })
  const stop = chat.telegram.subscribe(() => {
    if (chat.calls.length === 0) return
    stop()
    writeFileSync(path, content)
  })
  await ann.send("go")
  const { document } = await ann.nextMessage()
  expect([chat.calls.length, document.file_name]).toEqual([2, "new.bin"])
  expect(content.equals(chat.telegram.fileContent(document.file_id))).toBe(true)
})

it("a file is not opened while its chat waits out a 429, so it may come to exist meanwhile", async () => {
  const path = join(tempFolder(), "late.txt")
  const { chat, ann } = await sending(fileFromPath(path))
  const client = await chat.client()
  chat.telegram.fault({ kind: "flood", retry_after: 30, method: "sendMessage" })
  void chat.run(client.execute("send_message", { chat_id: ann.id, text: "first" }))
  await chat.advance(1)
  void chat.run(client.execute("send_document", { chat_id: ann.id, document: fileFromPath(path) }))
  await chat.advance("29 seconds")
  writeFileSync(path, "late")
  await ann.nextMessage()
  expect((await ann.nextMessage()).document.file_size).toBe(4)
})

describe.each(TRANSPORTS)("over the %s transport", (_, transport) => {
  it.each([
    ["a path", (path) => fileFromPath(path)],
    ["a read stream", (path) => ({ file_content: () => createReadStream(path), file_name: "a" })]
  ])("every byte of %s reaches a server that reads in fits and starts", async (_name, fileOf) => {
    const content = pattern(12 * MB + 12)
    const base_url = await site((request, response) => {
      const chunks = []
      request.on("data", (chunk) => chunks.push(chunk) && setImmediate(() => request.resume()) && request.pause())
      request.on("end", () =>
        response.end(JSON.stringify({ ok: true, result: Buffer.concat(chunks).includes(content) }))
      )
    })
    const client = makeTgBotClient({ bot_token: "1:a", base_url, transport })
    expect(await client.execute("send_document", { chat_id: 1, document: fileOf(fileWith(content)) })).toBe(true)
  })
})

it("chunks stay whole for whoever keeps them: a transport, a caller, or a listener on the stream", async () => {
  const content = pattern(MB)
  const path = fileWith(content)
  const request = ({ body }) =>
    Effect.promise(async () => {
      const result = Buffer.concat(await Array.fromAsync(body)).includes(content)
      return { status: 200, body: Buffer.from(JSON.stringify({ ok: true, result })) }
    })
  const client = makeTgBotClient({ bot_token: "1:a", base_url: "http://127.0.0.1", transport: { request } })
  const send = (file_content) =>
    client.execute("send_document", { chat_id: 1, document: { file_content, file_name: "a" } })
  expect([await send(fileFromPath(path).file_content), await send(createReadStream(path))]).toEqual([true, true])
  expect(content.equals(await buffer(fileFromPath(path).file_content()))).toBe(true)
  const seen = []
  await send(
    createReadStream(path)
      .pause()
      .on("data", (chunk) => seen.push(chunk))
  )
  expect(content.equals(Buffer.concat(seen))).toBe(true)
})

it.each([
  ["missing", () => {}, "ENOENT"],
  ["a folder", mkdirSync, "it is a folder"]
])("a file that is %s is named, and no request is made", async (_, make, cause) => {
  const { config, ann, telegram } = await serve()
  const path = join(tempFolder(), "a.txt")
  make(path)
  const call = makeTgBotClient(config).execute("send_document", { chat_id: ann.id, document: fileFromPath(path) })
  const error = await failure(call)
  expect([error.reason._tag, telegram.calls]).toEqual(["FileUnreadable", []])
  expect(error.message).toContain(`"a.txt" could not be read: ${cause}`)
})

it("a file that shrinks while it is read is not passed off as whole", async () => {
  const path = fileWith(pattern(MB))
  const chunks = fileFromPath(path).file_content()
  await chunks.next()
  truncateSync(path, 10)
  await expect(buffer(chunks)).rejects.toThrow("it became shorter")
})

it.runIf(process.platform === "linux")("the file is closed, however the call ends", async () => {
  const { config, ann, telegram } = await serve()
  const path = fileWith(pattern(MB))
  const client = makeTgBotClient(config)
  const send = (field, options?) =>
    client.executeUntyped("send_document", { chat_id: ann.id, [field]: fileFromPath(path) }, options)
  await send("document")
  expect((await failure(send("thumbnail"))).reason._tag).toBe("TooLarge")
  telegram.fault({ kind: "stall" })
  expect((await failure(send("document", { timeout: 50 }))).reason._tag).toBe("OutcomeUnknown")
  const open = readdirSync("/proc/self/fd", { withFileTypes: true }).flatMap(({ name }) => {
    try {
      return readlinkSync(`/proc/self/fd/${name}`)
    } catch {
      return []
    }
  })
  expect(open).not.toContain(path)
})

it.each([
  [[""], "must be a path or a file: URL"],
  [["a\0b"], "must be a path or a file: URL"],
  [[new URL("http://127.0.0.1/a")], "must be a path or a file: URL"],
  [[{ path: "a" }], "but it is an object"],
  [["a", { name: "b" }], "options.name is not a known key"]
])("fileFromPath refuses %j", (given, message) => {
  expect(() => fileFromPath(...given)).toThrow(ConfigError)
  expect(() => fileFromPath(...given)).toThrow(message)
})
