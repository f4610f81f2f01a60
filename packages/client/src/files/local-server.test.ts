import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { buffer } from "node:stream/consumers"
import { fileFromPath, makeTgBotClient } from "telefect"
import { expect, it } from "vitest"
import { failure, fileServer, MB, pattern, printed, SECRET, site, tempFolder } from "../../test/servers.ts"

/** A folder for the server, with a file where the real one would keep it, and a private file beside it. */
const setUp = (content = "shared") => {
  const root = tempFolder()
  const folder = join(root, "server")
  const own = join(folder, `42:${SECRET}`)
  mkdirSync(own, { recursive: true })
  writeFileSync(join(own, "my file.txt"), content)
  writeFileSync(`${folder}-private`, "private")
  return { root, folder, path: join(own, "my file.txt") }
}

const naming = async (file_path, local_server?) =>
  makeTgBotClient({ ...(await fileServer((_, response) => response.end("by HTTP"), { file_path })), local_server })

it("a file of any size is read from the server's disk, in each of the three ways", async () => {
  const content = pattern(21 * MB)
  const { root, path } = setUp(content)
  const client = await naming(path, true)
  const file = { file_id: "id", file_size: content.length }
  const saved = await client.saveFile(file, { folder: root })
  const copies = [
    (await client.getFile(file)).file_content,
    await buffer((await client.streamFile(file)).file_content),
    readFileSync(saved.path)
  ]
  expect([saved.file_name, ...copies.map((copy) => content.equals(copy))]).toEqual(["my file.txt", true, true, true])
})

it("without the setting, no path that a server names is read", async () => {
  for (const file_path of [setUp().path, "C:\\a.txt", "\\\\127.0.0.1\\a.txt"]) {
    const error = await failure((await naming(file_path)).getFile("id"))
    expect([error.reason._tag, error.message]).toEqual(["FileUnreadable", expect.stringContaining("set local_server")])
    expect(printed(error)).not.toContain(SECRET)
  }
})

it("a shared folder is found where it is mounted, and the server can name nothing outside it", async () => {
  const { folder } = setUp()
  symlinkSync(`${folder}-private`, join(folder, "link"))
  const get = async (file_path) =>
    (await naming(file_path, { folder: "/data", mounted_at: folder })).getFile("id").then(
      ({ file_content }) => `${Buffer.from(file_content)}`,
      ({ message }) => message
    )
  expect(await get(`/data/42:${SECRET}/my file.txt`)).toBe("shared")
  expect(await get("documents/a.txt")).toBe("by HTTP")
  for (const path of [`${folder}-private`, "/data-private", "/data/../server-private", "/data/link"]) {
    expect(await get(path)).toContain("a path outside local_server.folder")
  }
  expect(await get(`/data/42:${SECRET}/gone.txt`)).toMatch(
    /"gone\.txt" could not be read: ENOENT\. The bot must be able/
  )
})

it("the files of a server on another machine are downloaded from where its folder is served", async () => {
  const content = pattern(21 * MB)
  const paths = []
  const web = await site((request, response) => {
    paths.push(request.url)
    if (request.url.endsWith(".txt")) response.end(content)
    else response.writeHead(404).end(`<title>No ${request.url}</title>`)
  })
  const get = async (file_path) =>
    (await naming(file_path, { folder: "/data", served_at: `${web}/files/` })).getFile("id")

  expect(content.equals((await get(`/data/42:${SECRET}/my file?.txt`)).file_content)).toBe(true)
  const missing = await failure(get(`/data/42:${SECRET}/gone`))
  expect([missing.error_code, printed(missing).includes(SECRET)]).toEqual([404, false])
  for (const path of ["/data-private/a.txt", "/data/../a.txt"]) {
    expect((await failure(get(path))).message).toContain("a path outside local_server.folder")
  }
  expect(paths).toEqual([`/files/42%3A${SECRET}/my%20file%3F.txt`, `/files/42%3A${SECRET}/gone`])
})

it("a path goes as a file:// URI if the server can read it under that name, and is uploaded if not", async () => {
  const { folder, path } = setUp()
  const base_url = await site(async (request, response) =>
    response.end(JSON.stringify({ ok: true, result: `${await buffer(request)}` }))
  )
  const bodyOf = (local_server, params) =>
    makeTgBotClient({ bot_token: "1:a", base_url, local_server }).executeUntyped("send_document", params)
  const document = fileFromPath(path)
  const mounted = { folder: "/data/", mounted_at: folder }

  expect(JSON.parse(await bodyOf(true, { document }))).toEqual({ document: `file://${path.replace(" ", "%20")}` })
  const mixed = await bodyOf(mounted, { media: [{ media: document }, { media: fileFromPath(`${folder}-private`) }] })
  expect(mixed).toContain(`[{"media":"file:///data/42%3A${SECRET}/my%20file.txt"},{"media":"attach://attachment_0"}]`)
  expect(mixed).toMatch(/name="attachment_0"; filename="server-private".*\r\nprivate\r\n/s)
  expect(await bodyOf({ folder, served_at: base_url }, { document })).toContain("\r\nshared\r\n")
  expect(await bodyOf(false, { document })).toContain("\r\nshared\r\n")
  expect(await bodyOf(true, { document: { ...document, file_name: "b.txt" } })).toContain("\r\nshared\r\n")
  expect(await bodyOf(true, { certificate: document })).toContain("\r\nshared\r\n")

  expect((await failure(bodyOf(true, { media: [{ type: "photo", media: `file://${path}` }] }))).message).toContain(
    "media[0].media is a file: URI, and a string is never taken for a path. Use fileFromPath"
  )
  expect(await bodyOf(true, { caption: "file:///a" })).toBe('{"caption":"file:///a"}')
})

it.each([
  [{ local_server: true, base_url: undefined }, "needs the base_url of your own Bot API server"],
  [{ local_server: "yes" }, "local_server must be true, false or { folder, mounted_at }"],
  [{ local_server: { folder: "data" } }, "local_server.folder must be an absolute path"],
  [{ local_server: { folder: "/data", served_at: "/files" } }, "local_server.served_at must be a URL"],
  [{ local_server: { folder: "/data", served_at: "http://a:b@127.0.0.1" } }, "with no user name, password"],
  [{ local_server: { folder: "/data", served_at: "http://127.0.0.1", mounted_at: "/a" } }, "has both"]
])("the setting %j is refused", (config, message) => {
  expect(() => makeTgBotClient({ bot_token: "1:a", base_url: "http://127.0.0.1", ...config })).toThrow(message)
})
