import fs, { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs"
import { basename, join } from "node:path"
import { createBot, makeTgBotClient } from "telefect"
import { testBot } from "telefect/testing"
import { expect, it, onTestFinished, vi } from "vitest"
import { failure, fileServer, MB, pattern, tempFolder } from "../../test/servers.ts"

const named = (file_name) => ({ file_id: "id", file_name })
const read = (...path) => readFileSync(join(...path), "utf8")

const setUp = async (answer = (_request, response) => response.end("new")) => ({
  folder: tempFolder(),
  client: makeTgBotClient({ ...(await fileServer(answer)), retry: { attempts: 1 } })
})

it("a handler saves a user's file into a folder that did not exist", async () => {
  const folder = join(tempFolder(), "uploads", "today")
  const content = pattern(2 * MB)
  const chat = await testBot(
    createBot().onMessage(({ document }) => [
      document(async ({ update, ctx }) => {
        const { path, file_size } = await ctx.api.saveFile(update.document, { folder })
        return ctx.reply(`${path} ${file_size}`)
      })
    ])
  )
  const ann = chat.user()
  await ann.sendDocument({ file_content: content, file_name: "../../отчёт.pdf" })
  expect((await ann.nextMessage()).text).toBe(`${join(folder, "отчёт.pdf")} ${2 * MB}`)
  expect([readdirSync(folder), content.equals(readFileSync(join(folder, "отчёт.pdf")))]).toEqual([["отчёт.pdf"], true])
})

it.each([
  ["with hard links", () => {}],
  [
    "without",
    () => {
      const link = vi.spyOn(fs.promises, "link").mockRejectedValue(Object.assign(new Error("no"), { code: "EPERM" }))
      onTestFinished(() => link.mockRestore())
    }
  ]
])("files of one name that are saved at once each get their own, on a disk %s", async (_, prepare) => {
  const { client, folder } = await setUp()
  prepare()
  writeFileSync(join(folder, "a.txt"), "old")
  const saved = await Promise.all([1, 2, 3].map(() => client.saveFile(named("a.txt"), { folder })))
  expect(saved.map(({ path }) => basename(path)).toSorted()).toEqual(["a (2).txt", "a (3).txt", "a (4).txt"])
  expect(
    readdirSync(folder)
      .toSorted()
      .map((name) => read(folder, name))
  ).toEqual(["new", "new", "new", "old"])
})

it("a name that the caller gives is made safe too, and the longest still has room for its number", async () => {
  const { client, folder } = await setUp()
  const file_name = `..\\${"я".repeat(300)}.txt`
  const name = `${"я".repeat(98)}.txt`
  for (let number = 1; number <= 100; number++)
    writeFileSync(join(folder, number === 1 ? name : name.replace(".", ` (${number}).`)), "")
  const { path } = await client.saveFile("id", { folder, file_name })
  expect([path, read(path)]).toEqual([expect.stringMatching(/\/я{98} \([\w-]{36}\)\.txt$/), "new"])
})

it("a link in the folder is never written through", async () => {
  const { client, folder } = await setUp()
  const elsewhere = tempFolder()
  writeFileSync(join(elsewhere, "kept"), "old")
  for (const name of ["kept", "missing"]) {
    symlinkSync(join(elsewhere, name), join(folder, name))
    expect(basename((await client.saveFile(named(name), { folder })).path)).toBe(`${name} (2)`)
    expect((await failure(client.saveFile("id", { path: join(folder, name) }))).reason._tag).toBe("FileUnwritable")
    const { path } = await client.saveFile(named(name), { folder, overwrite: true })
    expect([lstatSync(path).isFile(), read(folder, name)]).toEqual([true, "new"])
  }
  expect([readdirSync(elsewhere), read(elsewhere, "kept")]).toEqual([["kept"], "old"])
})

it("a path is replaced only when asked, even if it is taken during the download", async () => {
  let downloads = 0
  const { client, folder } = await setUp((_request, response) => {
    if (++downloads === 1) writeFileSync(path, "old")
    response.end("new")
  })
  const path = join(folder, "a.txt")
  for (const _ of ["during", "before"]) {
    expect((await failure(client.saveFile("id", { path }))).message).toContain(
      "exists already. To replace it, set overwrite"
    )
  }
  expect([read(path), downloads]).toEqual(["old", 1])
  await client.saveFile("id", { path, overwrite: true })
  expect([read(path), readdirSync(folder)]).toEqual(["new", ["a.txt"]])
})

it.each(["cut off", "aborted"])("a download that is %s leaves the old file, and nothing else", async (how) => {
  const controller = new AbortController()
  const { client, folder } = await setUp((_request, response) =>
    response.write(pattern(MB), () => (how === "aborted" ? controller.abort() : response.destroy()))
  )
  const path = join(folder, "a.txt")
  writeFileSync(path, "old")
  await failure(client.saveFile("id", { path, overwrite: true }, { signal: controller.signal }))
  expect([read(path), readdirSync(folder)]).toEqual(["old", ["a.txt"]])
})

it("a place that cannot be written is named", async () => {
  const { client, folder } = await setUp()
  mkdirSync(join(folder, "taken"))
  const error = await failure(client.saveFile("id", { path: join(folder, "taken"), overwrite: true }))
  expect([error.reason._tag, readdirSync(folder)]).toEqual(["FileUnwritable", ["taken"]])
  expect(error.message).toContain("could not be saved: EISDIR")
})

it.each([
  [(path) => path, "target must be { folder } or { path }"],
  [() => ({}), "either { folder } or { path }"],
  [(path) => ({ path, folder: path }), "either { folder } or { path }"],
  [(dir) => ({ dir }), "target.dir is not a known key"]
])("saveFile refuses a target that is unclear: %#", async (target, message) => {
  const { client, folder } = await setUp()
  const error = await failure(client.saveFile("id", target(join(folder, "a"))))
  expect([error.reason._tag, error.message]).toEqual(["InvalidCall", expect.stringContaining(message)])
  expect(existsSync(join(folder, "a"))).toBe(false)
})
