import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import * as Result from "effect/Result"
import { session } from "telefect"
import { sqliteStore } from "telefect/sqlite"
import { expect, it, onTestFinished } from "vitest"
import { patientTelegram, plant, texts } from "./scene.ts"

const PAGE = 4096
const Notes = session("notes", { initial: () => ({ count: 0, padding: "" }) })
const bot = { on_message: async (_, ctx) => ctx.reply(`${++(await ctx.session(Notes)).count}`) }

/** A file with 500 chats' sessions, in which the page that holds `text` is overwritten. */
const damagedAt = async (text: string) => {
  const folder = mkdtempSync(join(tmpdir(), "telefect-test-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const path = join(folder, "bot.db")
  const chat = patientTelegram()
  const value = JSON.stringify({ version: 1, data: { count: 1, padding: "x".repeat(90) } })
  const sessions = Array.from({ length: 500 }, (_, index) => [`s:notes:c${1000 + index}`, value])
  await plant(sqliteStore(path), chat.telegram.bot.me.id, [["format", "1"], ...sessions, ["sequence", "0"]])
  const file = readFileSync(path)
  const pages = Array.from({ length: file.length / PAGE }, (_, index) =>
    file.subarray(index * PAGE, (index + 1) * PAGE)
  )
  // 10 marks a leaf of the table.
  const page = pages.find((each) => each[0] === 10 && each.includes(text))
  page.fill(0xff)
  writeFileSync(path, file)
  return { chat, path }
}

it("a damaged page of sessions stops no other chat, and the log names the repair", async () => {
  const { chat, path } = await damagedAt("s:notes:c1250")
  const rows = await sqliteStore(path).open(chat.telegram.bot.me.id)
  const isLost = (id) => Result.isFailure(Result.try(() => rows.get(`s:notes:c${id}`)))
  const lost = Array.from({ length: 500 }, (_, index) => 1000 + index).filter(isLost)
  await rows.close()
  const running = await chat.start(bot, { store: sqliteStore(path) })
  const users = [...lost, 1001, 1100, 1400].map((id) => chat.telegram.user({ id }))
  for (const user of users) user.send("hi")
  await chat.idle()
  expect(lost.length).toBeGreaterThan(20)
  expect([users.flatMap(texts), running.health().status]).toEqual([["2", "2", "2"], "running"])
  expect((await running.deadLetters.list()).map(({ update }) => update.message.chat.id).toSorted()).toEqual(
    lost.toSorted()
  )
  expect(chat.logs.map(({ message }) => message).join()).toContain(`sqlite3 "${path}" .recover`)
})

it("a damaged page that a start needs stops it, and names the repair", async () => {
  const { chat, path } = await damagedAt("sequence")
  const running = chat.start(bot, { store: sqliteStore(path) })
  const ended = running.then(async ({ done }) => (await chat.advance("1 minute"), done))
  await expect(ended).rejects.toMatchObject({
    reason: { _tag: "StoreUnavailable" },
    message: expect.stringContaining(".recover")
  })
})
