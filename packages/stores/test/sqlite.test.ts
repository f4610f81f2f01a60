import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync
} from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { DatabaseSync } from "node:sqlite"
import { pathToFileURL } from "node:url"
import { sqliteStore } from "telefect/sqlite"
import { expect, it, onTestFinished, vi } from "vitest"
import { counterBot } from "./counter-bot.ts"
import { patientTelegram, plant, rowsOf, texts } from "./scene.ts"

const setUp = () => {
  const folder = mkdtempSync(join(tmpdir(), "telefect-test-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return { folder, path: join(folder, "bot.db"), chat: patientTelegram() }
}

it("makes its folder, and files that only their owner can read", async () => {
  const { folder, chat } = setUp()
  await chat.start(counterBot, { store: sqliteStore(join(folder, "new", "bot.db")) })
  const modes = readdirSync(join(folder, "new")).map((name) => statSync(join(folder, "new", name)).mode & 0o777)
  expect([statSync(join(folder, "new")).mode & 0o777, modes]).toEqual([0o700, Array(4).fill(0o600)])
})

it("finds one file by its path, its URLs and a link, and lets one bot run on it", async () => {
  const { folder, chat } = setUp()
  const path = join(folder, "my bot?#%.db")
  await chat.start(counterBot, { store: sqliteStore(path) })
  symlinkSync(path, join(folder, "link"))
  const url = pathToFileURL(path)
  for (const location of [url, url.href, `sqlite://${url.pathname}`, `sqlite:${path}`, join(folder, "link")]) {
    await expect(chat.start(counterBot, { store: sqliteStore(location) })).rejects.toMatchObject({
      reason: { _tag: "StoreInUse" }
    })
  }
})

it("points from :memory: to memoryStore", () => {
  expect(() => sqliteStore(":memory:")).toThrow('it is ":memory:". For a store in memory, use memoryStore')
})

it.each([[undefined], [""], [":memory:"], ["sqlite::memory:"], ["a\0b"], ["postgres://bot:hunter2@host/db"]])(
  "refuses the location %j, without showing a password",
  (location) => {
    expect(() => sqliteStore(location)).toThrow("path must be the path or URL of a file")
    expect(() => sqliteStore(location)).not.toThrow("hunter2")
  }
)

it("names a file that it cannot use, and leaves it as it is", async () => {
  const { folder, path, chat } = setUp()
  const text = "Not a database. ".repeat(100)
  writeFileSync(path, text)
  mkdirSync(join(folder, "folder"))
  for (const location of [path, join(folder, "folder"), join(path, "bot.db")]) {
    await expect(chat.start(counterBot, { store: sqliteStore(location) })).rejects.toThrow(
      `SQLite cannot use ${location}: `
    )
  }
  expect(readFileSync(path, "utf8")).toBe(text)
})

it("says which Node it needs", () => {
  const spy = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined)
  onTestFinished(() => spy.mockRestore())
  expect(() => sqliteStore("bot.db")).toThrow("sqliteStore needs Node 22.13 or later")
})

it("changes not one byte of a file of a newer format", async () => {
  const { path, chat } = setUp()
  await plant(sqliteStore(path), chat.telegram.bot.me.id, [["format", "2"]])
  const before = readFileSync(path)
  await expect(chat.start(counterBot, { store: sqliteStore(path) })).rejects.toThrow("upgrade Telefect")
  expect(readFileSync(path).equals(before)).toBe(true)
})

it("waits out another program's transaction, and shares its file", async () => {
  const { path, chat } = setUp()
  await chat.start(counterBot, { store: sqliteStore(path) })
  const other = new DatabaseSync(path)
  other.exec("BEGIN IMMEDIATE; CREATE TABLE orders (id)")
  const ann = chat.telegram.user({ first_name: "Ann" })
  ann.send("hi")
  await chat.advance(1)
  expect([texts(ann), chat.bot.health().healthy]).toEqual([[], false])
  other.exec("COMMIT")
  other.close()
  await chat.advance("5 seconds")
  expect(texts(ann)).toEqual(["1 hi"])
})

it("reuses its pages, so that the file does not grow with traffic", async () => {
  const { path, chat } = setUp()
  const ann = chat.telegram.user({ first_name: "Ann" })
  const sizeAfter = async (bursts: number) => {
    await chat.start(counterBot, { store: sqliteStore(path) })
    for (let burst = 0; burst < bursts; burst++) {
      for (let count = 0; count < 10; count++) ann.send("text ".repeat(700).trim())
      await chat.idle()
    }
    await chat.bot.stop()
    return statSync(path).size
  }
  const before = await sizeAfter(2)
  // Kept, the 150 updates would take over 500 KB.
  expect((await sizeAfter(15)) - before).toBeLessThanOrEqual(2 * 4096)
  expect([texts(ann).length, (await rowsOf(sqliteStore(path), chat.telegram.bot.me.id)).length]).toEqual([170, 4])
})

it.each([1, 19, 20, 21, 45])(
  "sets, replaces and deletes %i rows each in one commit, and none of another bot",
  (count) => {
    const store = sqliteStore(setUp().path)
    const [mine, other] = [store.open(1), store.open(2)]
    onTestFinished(() => [mine, other].forEach((connection) => connection.close()))
    const rows = (prefix, value) => Array.from({ length: count }, (_, index) => [`${prefix}${100 + index}`, value])
    const before = [...rows("a", "1"), ...rows("b", "1")]
    for (const connection of [mine, other]) connection.commit({ expect: [], writes: before })
    mine.commit({ expect: [], writes: [...rows("a", undefined), ...rows("b", "2"), ...rows("c", "3")] })
    const all = { from: "a", to: "d", limit: 1000 }
    expect([mine.scan(all), other.scan(all)]).toEqual([[...rows("b", "2"), ...rows("c", "3")], before])
  }
)
