import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { createBot, event, session } from "telefect"
import { fileStore } from "telefect/stores"
import { testBot } from "telefect/testing"
import { expect, it, onTestFinished } from "vitest"

const Count = session("count", { initial: () => ({ count: 0 }), ttl: "1 hour" })
const Long = session("long", { initial: () => ({ count: 0 }), key: () => "unused" })
const Later = event("later")
const bot = createBot()
  .onMessage(({ command, text }) => [
    command("/later", () => Later.schedule(0, { after: "1 minute" })),
    text(async ({ ctx }) => ctx.reply(`${++(await ctx.session(Count)).count}`))
  ])
  .onEvent(Later, ({ ctx }) => ctx.reply("later"))

const setUp = async () => {
  const root = mkdtempSync(join(tmpdir(), "telefect-files-"))
  const store = fileStore(join(root, "state"))
  const chat = await testBot(bot, { store })
  onTestFinished(async () => (await chat.stop(), rmSync(root, { recursive: true })))
  const bot_id = chat.telegram.bot.me.id
  const folder = join(root, "state", `${bot_id}`)
  const ann = chat.user({ first_name: "Ann" })
  const say = async (text) => (await ann.send(text), chat.idle())
  const fileOf = (start) =>
    join(
      folder,
      readdirSync(folder).find((name) => name.startsWith(`row-${start}`))
    )
  return { root, store, chat, bot_id, folder, ann, say, fileOf }
}

it("gives any key a private file of its own inside the folder, with a name that every file system takes", async () => {
  const { root, store, bot_id, folder, chat } = await setUp()
  await chat.bot.stop()
  const keys = [
    "../up",
    "..\\up",
    "/abs",
    "..",
    "",
    "con",
    "CON",
    "nul.txt",
    "a.",
    "a ",
    "a:b",
    "*?<>|",
    "A".repeat(512)
  ]
  const connection = await store.open(bot_id)
  await connection.commit({ expect: [], writes: keys.map((key) => [key, "0"]) })
  await connection.close()
  const names = readdirSync(folder).filter((name) => !["row-format.json", "lock"].includes(name))
  expect([readdirSync(root), readdirSync(join(root, "state"))]).toEqual([["state"], [`${bot_id}`]])
  expect(names).toEqual(keys.map(() => expect.stringMatching(/^row-[a-z\d_-]{0,125}\.json$/)))
  if (process.platform === "win32") return
  const modeOf = (path) => statSync(path).mode & 0o777
  expect([modeOf(join(root, "state")), modeOf(folder)]).toEqual([0o700, 0o700])
  expect(names.map((name) => modeOf(join(folder, name)))).toEqual(keys.map(() => 0o600))
})

it("refuses to start beside another process, and starts on whole files once that is killed in mid-write", async () => {
  const { root, store, chat, bot_id, folder, ann, say } = await setUp()
  await say("a")
  await chat.bot.stop()
  const script = fileURLToPath(new URL("../../test/file-writer.ts", import.meta.url))
  const writer = spawn(process.execPath, [script, join(root, "state"), `${bot_id}`], {
    stdio: ["ignore", "pipe", "inherit"]
  })
  onTestFinished(() => void writer.kill("SIGKILL"))
  await once(writer.stdout, "data")
  await expect(chat.restart()).rejects.toMatchObject({ reason: { _tag: "StoreInUse" } })

  const reader = await store.open(bot_id)
  const seen = new Set()
  const readWhole = async () => {
    const value = await reader.get("s:big")
    expect(value === `"${value[1].repeat(2 ** 20)}"`).toBe(true)
    seen.add(value[1])
  }
  while (seen.size < 5) await readWhole()
  writer.kill("SIGKILL")
  await once(writer, "exit")
  await readWhole()
  writeFileSync(join(folder, "row-s__half.tmp"), "{")
  await chat.restart()
  await say("b")
  expect(ann.messages().map(({ text }) => text)).toEqual(["1", "2"])
  expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([])
})

it.each(["", '{"version":1,"da', "\0\0\0", "null"])(
  "reports a session file that holds %j, and keeps it",
  async (damage) => {
    const { chat, say, fileOf } = await setUp()
    await say("a")
    writeFileSync(fileOf("s__"), damage)
    await say("b")
    expect(chat.turns.at(-1).error).toMatchObject({ name: "SessionError", session: "count" })
    await chat.advance("2 hours")
    await chat.restart()
    expect(readFileSync(fileOf("s__"), "utf8")).toBe(damage)
  }
)

it("makes a dead letter of a damaged timer", async () => {
  const { chat, say, fileOf } = await setUp()
  await say("/later")
  await chat.bot.stop()
  writeFileSync(fileOf("t__"), "{oops")
  await chat.restart({ after: "2 minutes" })
  await chat.idle()
  expect(await chat.bot.deadLetters.list()).toMatchObject([{ reason: "unreadable" }])
  expect(readFileSync(fileOf("d__"), "utf8")).toContain("{oops")
})

it("prunes a session although its note of expiry is damaged", async () => {
  const { chat, say, fileOf, folder } = await setUp()
  await say("a")
  await chat.bot.stop()
  writeFileSync(fileOf("x__"), "")
  await chat.restart({ after: "2 hours" })
  await expect.poll(() => readdirSync(folder).filter((name) => name.includes("__"))).toEqual([])
})

it("carries on past stray files, and one that has lost its long key", async () => {
  const { chat, folder, fileOf, ann, say } = await setUp()
  const key = "k".repeat(300)
  for (const each of [key, "short"]) await chat.bot.session(Long).update({ key: each }, (value) => value.count++)
  writeFileSync(fileOf("s__long__kk"), "s:long:\0")
  for (const name of ["notes.txt", "row-t___ff.json"]) writeFileSync(join(folder, name), "mine")
  await chat.restart()
  await say("a")
  expect([(await ann.nextMessage()).text, chat.bot.health().healthy]).toEqual(["1", true])
  expect(await Array.fromAsync(chat.bot.session(Long).list())).toMatchObject([{ address: { key: "short" } }])
  await expect(chat.bot.session(Long).get({ key })).rejects.toMatchObject({ name: "SessionError" })
})

it("refuses a newer format, and leaves it untouched", async () => {
  const { chat, folder, say, fileOf } = await setUp()
  await say("a")
  await chat.bot.stop()
  writeFileSync(fileOf("format"), "2")
  writeFileSync(join(folder, "row-s__half.tmp"), "{")
  const contents = () => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")])
  const before = contents()
  await expect(chat.restart()).rejects.toMatchObject({ reason: { _tag: "StoreTooNew" } })
  expect(contents()).toEqual(before)
})

it("says why a folder will not do", async () => {
  for (const folder of ["", undefined, "redis://127.0.0.1:1"]) expect(() => fileStore(folder)).toThrow("folder")
  await expect(testBot(bot, { store: fileStore(import.meta.filename) })).rejects.toMatchObject({
    reason: { _tag: "StoreUnavailable" },
    message: expect.stringContaining(import.meta.filename)
  })
})
