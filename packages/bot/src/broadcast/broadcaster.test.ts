import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { bold, BotResponse, type BroadcastProgress, createBot, fileFromPath } from "telefect"
import { expect, it, onTestFinished } from "vitest"
import { audience, reportOf } from "../../test/audience.ts"

it("reports who blocked the bot, who is deactivated and which chats are gone, also after a restart", async () => {
  const { chat, ids, users, finish } = await audience(4)
  const club = chat.group({ members: [users[3]!], admins: [chat.telegram.bot] })
  await users[0]!.block()
  await users[1]!.deactivate()
  await club.kick()
  const to = [...ids, club.id, 987_654_321]
  const progress = await finish(await chat.bot.broadcast({ id: "news", to, message: "News" }))
  expect(progress).toMatchObject({ status: "done", total: 6, sent: 2, blocked: 1, deactivated: 1, gone: 2, pending: 0 })
  await chat.restart()
  expect(await reportOf((await chat.bot.broadcasts.get("news"))!)).toMatchObject([
    { to: { chat_id: ids[0] }, outcome: "blocked", description: "Forbidden: bot was blocked by the user" },
    { to: { chat_id: ids[1] }, outcome: "deactivated" },
    { to: { chat_id: club.id }, outcome: "gone", reason: "Kicked" },
    { to: { chat_id: 987_654_321 }, outcome: "gone", reason: "ChatNotFound" }
  ])
})

it("a list and a report of several pages are whole and in order, across a restart", async () => {
  const { chat, ids, finish } = await audience(1)
  const unknown = Array.from({ length: 1100 }, (_, index) => 900_000_000 + index)
  async function* rows() {
    yield* ids
    yield* unknown
  }
  const news = await chat.bot.broadcast({ id: "news", to: rows(), message: "News" })
  await chat.advance("41 seconds")
  expect(news.progress().pending).toBeLessThan(100)
  await chat.restart()
  expect(await finish("news")).toMatchObject({ total: 1101, sent: 1, gone: 1100 })
  expect((await reportOf((await chat.bot.broadcasts.get("news"))!)).map(({ to }) => to.chat_id)).toEqual(unknown)
})

it.each([
  ["text", true],
  ["text", false],
  ["copy", false]
])("a %s follows a group that has become a supergroup (known to the bot: %s)", async (kind, is_known) => {
  const { chat, users, refusals, finish } = await audience(1, is_known ? {} : { store: undefined })
  const club = chat.group({ type: "group", members: [users[0]!], admins: [chat.telegram.bot] })
  const old_id = club.id
  const { message_id } = await users[0]!.send("News")
  club.upgrade()
  await chat.advance("1 second")
  await chat.restart({ bot: createBot() })
  const message =
    kind === "text" ? "News" : BotResponse.call("copy_message", { chat_id: 0, from_chat_id: users[0]!.id, message_id })
  expect(await finish(await chat.bot.broadcast({ to: [old_id], message }))).toMatchObject({ sent: 1 })
  expect(chat.calls.at(-1)!.params.chat_id).not.toBe(old_id)
  expect(refusals()).toEqual(is_known ? [] : [400])
})

it("sends formatted text to a topic", async () => {
  const { chat, users, finish } = await audience(1)
  const club = chat.group({ forum: true, members: [users[0]!], admins: [chat.telegram.bot] })
  const message_thread_id = club.topic("Tea")
  await finish(
    await chat.bot.broadcast({ to: new Set([{ chat_id: club.id, message_thread_id }]), message: bold("<b>") })
  )
  expect(club.messages()).toMatchObject([{ text: "<b>", entities: [{ type: "bold" }], message_thread_id }])
})

it("the same id starts one broadcast: at once, when done, and after a restart", async () => {
  const { chat, ids, texts, finish } = await audience(3)
  const start = (message: string) => chat.bot.broadcast({ id: 7, to: ids, message })
  const [first, second] = await Promise.all([start("One"), start("Two")])
  expect(second).toBe(first)
  await finish(first)
  await finish(await start("Three"))
  await chat.restart({ crash: true })
  expect(await finish(await start("Four"))).toMatchObject({ status: "done", sent: 3 })
  expect(texts()).toEqual([["One"], ["One"], ["One"]])
  await chat.bot.broadcast({ id: "0", to: [], message: "Later" })
  expect((await chat.bot.broadcasts.list()).map(({ id }) => id)).toEqual(["7", "0"])
})

it("an empty list is done at once", async () => {
  const { chat } = await audience(0)
  const news = await chat.bot.broadcast({ to: [], message: "News" })
  expect(await news.done).toMatchObject({ status: "done", total: 0 })
})

it("a list that throws sends nothing, leaves nothing, and frees the id", async () => {
  const { chat, ids, texts, rows, finish } = await audience(1)
  async function* broken() {
    yield* Array<number>(2500).fill(ids[0]!)
    throw new Error("cursor closed")
  }
  await expect(chat.bot.broadcast({ id: "news", to: broken(), message: "Old" })).rejects.toThrow(
    "nothing was sent. Its list threw: cursor closed"
  )
  expect(rows()).toEqual([])
  await finish(await chat.bot.broadcast({ id: "news", to: ids, message: "New" }))
  expect(texts()).toEqual([["New"]])
})

it("tells of progress every five seconds and at the end, whatever another listener throws", async () => {
  const { chat, ids, finish } = await audience(24)
  const news = await chat.bot.broadcast({ to: ids, message: "News", per_second: 2 })
  const told: Array<BroadcastProgress> = []
  news.onProgress(() => Promise.reject(new Error("oops")))
  news.onProgress((progress) => told.push(progress))
  await finish(news)
  expect(told.map(({ status }) => status)).toEqual(["running", "running", "done"])
  expect(told.map(({ sent }) => Math.floor(sent / 2))).toEqual([5, 10, 12])
  expect(JSON.stringify(chat.logs)).toContain("An onProgress listener failed: Error: oops")
})

it("a handler starts one, with no warning about its response", async () => {
  const { chat, ids, texts } = await audience(3)
  const bot = createBot().onMessage(({ command }) => [
    command("/announce", async ({ ctx }) => {
      const message = BotResponse.make({ type: "message", text: ctx.args })
      const news = await chat.bot.broadcast({ id: ctx.raw.update_id, to: ids.slice(1), message })
      return ctx.reply(`Sending to ${news.progress().total}`)
    })
  ])
  await chat.restart({ bot })
  await chat.user().send("/announce News")
  await chat.advance("1 second")
  expect(texts()).toEqual([[], ["News"], ["News"]])
  expect(chat.logs.filter(({ level }) => level !== "info")).toEqual([])
})

it("uploads a file once in each run of the bot", async () => {
  const folder = mkdtempSync(join(tmpdir(), "broadcast-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, "menu.txt"), "Tea")
  const { chat, ids, users } = await audience(40)
  const uploads = () => chat.calls.filter(({ params }) => typeof params.document === "object").length
  const message = BotResponse.make({ type: "document", document: fileFromPath(join(folder, "menu.txt")) })
  const news = await chat.bot.broadcast({ to: ids, message })
  await users[20]!.nextMessage()
  expect([uploads(), news.progress().status]).toEqual([1, "running"])
  await chat.restart()
  const { document } = await users[39]!.nextMessage()
  expect(new TextDecoder().decode(chat.telegram.fileContent(document!.file_id))).toBe("Tea")
  expect(uploads()).toBe(2)
})

it("a message that Telegram refuses is given up after five chats", async () => {
  const { chat, ids, finish } = await audience(50)
  const message = BotResponse.make({ type: "message", text: "<b>News", parse_mode: "HTML" })
  const progress = await finish(await chat.bot.broadcast({ to: ids, message }))
  expect(progress).toMatchObject({ status: "failed", failed: 5, pending: 45 })
  expect(progress.error).toContain("can't parse entities")
})

it("a copy from a chat that is gone fails the broadcast, and blames no recipient", async () => {
  const { chat, ids, finish } = await audience(3)
  const message = BotResponse.call("copy_message", { chat_id: 0, from_chat_id: 987_654_321, message_id: 1 })
  const progress = await finish(await chat.bot.broadcast({ to: ids, message }))
  expect(progress).toMatchObject({ status: "failed", gone: 0, error: expect.stringContaining("from_chat_id") })
})

const bytes = { file_content: new Uint8Array(3), file_name: "a.txt" }

it.each([
  [{ to: "123" }, /^to .*iterable/],
  [{ to: undefined }, /^to /],
  [{ to: [1, "@news"] }, /^to\[1\] .*chat id/],
  [{ to: [0] }, /^to\[0\] /],
  [{ to: [1.5] }, /^to\[0\] /],
  [{ to: [{ id: 1 }] }, /^to\[0\]/],
  [{ message: " " }, /^message is blank/],
  [{ message: undefined }, /^message /],
  [{ message: [] }, /empty list/],
  [{ message: Array(21).fill("a") }, /20 is the most/],
  [{ message: BotResponse.call("leave_chat", { chat_id: 1 }) }, /leave_chat/],
  [{ message: BotResponse.make({ type: "document", document: bytes }) }, /fileFromPath/],
  [{ per_second: 31 }, /allow_paid_broadcast/],
  [{ per_second: 0 }, /^per_second /],
  [{ id: "" }, /^id /],
  [{ id: "я".repeat(81) }, /^id /],
  [{ perSecond: 5 }, /per_second/]
])("refuses bad input (%#), and keeps nothing", async (options, error) => {
  const { chat, ids, rows } = await audience(1)
  await expect(chat.bot.broadcast({ to: ids, message: "News", ...options } as never)).rejects.toThrow(error)
  await chat.advance("1 second")
  expect([rows(), chat.calls.filter(({ method }) => method.startsWith("send"))]).toEqual([[], []])
})
