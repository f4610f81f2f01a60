import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { createBot, fileFromPath, fileFromUrl, makeTgBotClient, reusableFile } from "telefect"
import { testBot } from "telefect/testing"
import { expect, it } from "vitest"
import { bytes, serve, site, tempFolder } from "../../test/servers.ts"
import { describeFile, isInputFile, reviveFile } from "../index.ts"

const stored = (file) => JSON.parse(JSON.stringify(describeFile(file)))

const sources = async () => {
  const path = join(tempFolder(), "a.txt")
  writeFileSync(path, "disk")
  const fetches = []
  const url = await site((request, response) => fetches.push(request.url) && response.end("web"))
  return { path, url: `${url}/b.txt?v=1`, fetches }
}

it("a path and a URL come back from their descriptions, with their names, options and ids", async () => {
  const { path, url, fetches } = await sources()
  const { config, ann, telegram } = await serve()
  const client = makeTgBotClient(config)
  const send = async (document) => (await client.execute("send_document", { chat_id: ann.id, document })).document
  const renamed = await send(reviveFile(stored({ ...fileFromPath(path), file_name: "other.txt" })))
  expect([renamed.file_name, `${Buffer.from(telegram.fileContent(renamed.file_id))}`]).toEqual(["other.txt", "disk"])

  const file = reusableFile(fileFromUrl(url, { max_size: 9, redirect: "error" }), { key: "v1" })
  expect(stored(file)).toEqual({ url, file_name: "b.txt", max_size: 9, redirect: "error", reuse: { key: "v1" } })
  expect(stored(reviveFile(stored(file)))).toEqual(stored(file))
  expect((await send(reviveFile(stored(file)))).file_id).toBe((await send(file)).file_id)
  expect(fetches).toEqual(["/b.txt?v=1"])
})

it("what cannot be opened again, or holds a secret, has no description", () => {
  const files = [
    { file_content: bytes(1), file_name: "a" },
    reusableFile({ file_content: () => bytes(1), file_name: "a" }, { key: "a" }),
    fileFromUrl("http://127.0.0.1/a", { headers: { authorization: "k" } }),
    fileFromUrl("http://127.0.0.1/a", { method: "POST" }),
    fileFromUrl("http://127.0.0.1/file/bot42:secret/a")
  ]
  expect(files.map((file) => [isInputFile(file), describeFile(file)])).toEqual(files.map(() => [true, undefined]))
})

it.each([[{}], [null], [{ url: "file:///a", file_name: "a" }], [{ path: 1, file_name: "a" }]])(
  "%j is no description",
  (json) => {
    expect(() => reviveFile(json)).toThrow(expect.objectContaining({ _tag: "ConfigError" }))
  }
)

it("nothing that a user sends as JSON makes the bot read a file or fetch a URL", async () => {
  const { path, url, fetches } = await sources()
  const shapes = [fileFromPath(path), fileFromUrl(url)].flatMap((file) => [
    file,
    describeFile(file),
    { file_content: describeFile(file), file_name: "a" }
  ])
  shapes.push(path, pathToFileURL(path), { file_content: path, file_name: "a" })
  const chat = await testBot(
    createBot().onMessage(({ text }) => [text(({ update, ctx }) => ctx.replyWithDocument(JSON.parse(update.text)))]),
    { local_server: true }
  )
  const ann = chat.user()
  for (const shape of shapes) await ann.send(JSON.stringify(shape))
  await chat.idle()
  expect([chat.turns.length, ann.messages(), fetches]).toEqual([shapes.length, [], []])
  expect(JSON.stringify(chat.calls)).not.toContain("file://")
  expect(JSON.parse(JSON.stringify(shapes)).filter(isInputFile)).toEqual([])
})
