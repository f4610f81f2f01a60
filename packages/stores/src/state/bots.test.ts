import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { createBot, event, session } from "telefect"
import { adapterStore, fileStore } from "telefect/stores"
import { checkStore, testBot } from "telefect/testing"
import { afterAll, describe, expect, it, onTestFinished } from "vitest"
import { textAdapter } from "../../test/text-adapter.ts"

const root = mkdtempSync(join(tmpdir(), "telefect-state-"))
afterAll(() => rmSync(root, { recursive: true }))

const Count = session("count", { initial: () => ({ count: 0 }) })
const Draft = session("draft", { initial: () => ({ text: "" }), ttl: "1 hour" })
const Named = session("named", { initial: () => ({ name: "" }), key: () => "unused" })
const Reminder = event("reminder")

const bot = createBot()
  .onMessage(({ command, text }) => [
    command("/remind", ({ ctx }) => Reminder.schedule(ctx.args, { after: "1 hour", key: "mine" })),
    command("/draft", async ({ ctx }) => void ((await ctx.session(Draft)).text = ctx.args)),
    text(async ({ ctx }) => ctx.reply(`${++(await ctx.session(Count)).count}`))
  ])
  .onEvent(Reminder, ({ data, ctx }) => ctx.reply(data))

const texts = (user) => user.messages().map(({ text }) => text)

describe.each([
  ["fileStore", () => fileStore(mkdtempSync(join(root, "store-")))],
  ["adapterStore", () => adapterStore(textAdapter())]
])("%s", (_, makeStore) => {
  it.each(checkStore(makeStore, { keeps: "state" }))("$name", ({ run }) => expect(run()).resolves.toBeUndefined())

  const setUp = async () => {
    const store = makeStore()
    const chat = await testBot(bot, { store })
    onTestFinished(() => chat.stop())
    const ann = chat.user({ first_name: "Ann" })
    const say = async (text) => (await ann.send(text), chat.idle())
    const storedKeys = async () => {
      await chat.bot.stop()
      const connection = await store.open(chat.telegram.bot.me.id)
      await connection.claim()
      const rows = await connection.scan({ from: "", to: "~", limit: 100 })
      await connection.close()
      return rows.map(([key]) => key).filter((key) => key.includes(":"))
    }
    return { store, chat, ann, say, storedKeys }
  }

  it("keeps a session through a stop and a crash", async () => {
    const { chat, ann, say } = await setUp()
    await say("a")
    await chat.restart()
    await say("b")
    await chat.advance("1 second")
    await chat.restart({ crash: true })
    await say("c")
    expect(texts(ann)).toEqual(["1", "2", "3"])
  })

  it("after a crash, makes an unconfirmed update's change again", async () => {
    const { chat, ann, say } = await setUp()
    const mend = chat.telegram.fault({ kind: "stall", method: "sendMessage" })
    await ann.send("a")
    await expect.poll(() => chat.bot.session(Count).get({ chat_id: ann.id })).toEqual({ count: 1 })
    await chat.bot.session(Named).update({ key: "saved after" }, (value) => (value.name = "it"))
    await chat.restart({ crash: true })
    mend()
    await say("b")
    expect(texts(ann)).toEqual(["2", "3"])
  })

  it("fires the latest timer of a key once, after a crash, and keeps nothing of it", async () => {
    const { chat, ann, say, storedKeys } = await setUp()
    await say("/remind tea")
    await say("/remind coffee")
    await chat.advance("1 second")
    await chat.restart({ crash: true, after: "2 hours" })
    expect((await ann.nextMessage()).text).toBe("coffee")
    await chat.restart()
    await chat.idle()
    expect([texts(ann), await storedKeys()]).toEqual([["coffee"], []])
  })

  it("knows an idempotency key after a restart", async () => {
    const { chat, ann, say } = await setUp()
    await say("a")
    const emit = () => chat.bot.emit(Reminder, "paid", { to: ann.id, idempotency_key: "A7" })
    expect(await emit()).toBe(true)
    await chat.idle()
    await chat.restart()
    expect([await emit(), texts(ann)]).toEqual([false, ["1", "paid"]])
  })

  it("deletes a session whose time runs out after a restart", async () => {
    const { chat, ann, say, storedKeys } = await setUp()
    await say("/draft hello")
    await chat.restart({ after: "30 minutes" })
    expect(await chat.bot.session(Draft).get({ chat_id: ann.id })).toEqual({ text: "hello" })
    await chat.advance("31 minutes")
    await chat.idle()
    expect(await storedKeys()).toEqual([])
  })

  it("lists sessions under any key, over several pages", async () => {
    const { chat } = await setUp()
    const awkward = ["../../up", "C:\\con", "NUL", "nul", "a\0b", "Привет 😀", "k".repeat(400), "K".repeat(400)]
    const keys = [...awkward, ...Array.from({ length: 210 }, (_, index) => `${index}`)]
    await Promise.all(keys.map((key) => chat.bot.session(Named).update({ key }, (value) => (value.name = key))))
    await chat.restart()
    const listed = await Array.fromAsync(chat.bot.session(Named).list())
    expect(listed.map(({ address, value }) => [address.key, value.name]).toSorted()).toEqual(
      keys.map((key) => [key, key]).toSorted()
    )
  })

  it("refuses a second runner of the bot", async () => {
    const { chat, store } = await setUp()
    await expect(chat.start(bot, { store })).rejects.toMatchObject({ reason: { _tag: "StoreInUse" } })
  })
})
