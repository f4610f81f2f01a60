import { createBot, event, session } from "telefect"
import { adapterStore } from "telefect/stores"
import { testBot } from "telefect/testing"
import { expect, it } from "vitest"
import { textAdapter } from "../../test/text-adapter.ts"

const Count = session("count", { initial: () => ({ count: 0 }) })
const Later = event("later")
const counting = { on_message: async (_, ctx) => ctx.reply(`${++(await ctx.session(Count)).count}`) }
const texts = (user) => user.messages().map(({ text }) => text)

const setUp = async (bot = counting, adapter = textAdapter()) => {
  const chat = await testBot(bot, { store: adapterStore(adapter) })
  return { adapter, chat, ann: chat.user({ first_name: "Ann" }) }
}

it("while the adapter fails, nothing is confirmed or sent, and the bot carries on when it is back", async () => {
  const { adapter, chat, ann } = await setUp()
  adapter.writes_left = 0
  await ann.send("a")
  await ann.send("b")
  await chat.advance("1 minute")
  expect([texts(ann), chat.telegram.pendingUpdates().length, chat.bot.health().healthy]).toEqual([[], 2, false])
  adapter.writes_left = Infinity
  await chat.advance("10 seconds")
  expect([texts(ann), chat.telegram.pendingUpdates(), chat.bot.health().healthy]).toEqual([["1", "2"], [], true])
})

it("a write that never answers is made again", async () => {
  const { adapter, chat, ann } = await setUp()
  const { write } = adapter
  adapter.write = () => ((adapter.write = write), new Promise(() => {}))
  await ann.send("a")
  await chat.advance("20 seconds")
  expect((await ann.nextMessage()).text).toBe("1")
})

it.each([0, 1, 2, 3, 4, 5, 6, 7, 8])("a crash after %i writes loses neither a change nor a timer", async (writes) => {
  const Seen = session("seen", { initial: () => ({ by: {} }), ttl: "1 day" })
  const note = async (ctx, name) => void ((await ctx.session(Seen)).by[name] = true)
  const bot = createBot()
    .onMessage(({ text }) => [
      text(async ({ ctx }) => (await note(ctx, "message"), Later.schedule(0, { after: 1000, key: "k" })))
    ])
    .onEvent(Later, ({ ctx }) => note(ctx, "timer"))
  const { adapter, chat, ann } = await setUp(bot)
  adapter.writes_left = writes
  await ann.send("go")
  await chat.advance("5 seconds")
  await chat.restart({ crash: true })
  adapter.writes_left = Infinity
  await chat.advance("10 seconds")
  expect(await chat.bot.session(Seen).get({ chat_id: ann.id })).toEqual({ by: { message: true, timer: true } })
  await chat.advance("2 days")
  expect([...adapter.texts.keys()]).toEqual([`telefect-${chat.telegram.bot.me.id}`])
})

it("prunes many values after a restart, with no readAllKeys, and says that listing needs it", async () => {
  const Brief = session("brief", { initial: () => ({ count: 0 }), ttl: "1 hour" })
  const { texts: stored, read, write, delete: remove } = textAdapter()
  const { chat } = await setUp(counting, { read, write, delete: remove })
  const fill = async (from) => {
    for (let id = from; id < from + 250; id++) await chat.bot.session(Brief).update({ chat_id: id }, (it) => it.count++)
  }
  const sessions = () => [...stored.keys()].filter((key) => key.includes("brief")).length
  await fill(1)
  await chat.restart({ after: "30 minutes" })
  await fill(1001)
  await chat.advance("31 minutes")
  expect(sessions()).toBe(250)
  await chat.restart({ crash: true })
  await chat.advance("31 minutes")
  expect(stored.size).toBe(1)
  await expect(Array.fromAsync(chat.bot.session(Brief).list())).rejects.toThrow("needs an adapter with readAllKeys")
})

it("a damaged session is reported and kept, and holds up nobody", async () => {
  const { adapter, chat, ann } = await setUp()
  await ann.send("a")
  const key = [...adapter.texts.keys()].find((each) => each.includes("count"))
  adapter.texts.set(key, '{"count":1}')
  await ann.send("b")
  await chat.advance("1 second")
  expect([chat.turns.at(-1).error.name, adapter.texts.get(key)]).toEqual(["SessionError", '{"count":1}'])
  expect([chat.telegram.pendingUpdates(), chat.bot.health().store_error]).toEqual([[], undefined])
})

it("refuses a newer format, and leaves it untouched", async () => {
  const { adapter, chat } = await setUp()
  await chat.bot.stop()
  adapter.texts.set(`telefect-${chat.telegram.bot.me.id}`, '{"rows":[{"key":"format","value":"2"}]}')
  adapter.writes_left = 1
  await expect(chat.restart()).rejects.toMatchObject({ reason: { _tag: "StoreTooNew" } })
  expect(adapter.writes_left).toBe(1)
})

it("refuses at the first start an adapter that turns objects into strings", async () => {
  const map = new Map()
  const adapter = {
    read: (key) => map.get(key),
    write: (key, value) => map.set(key, String(value)),
    delete: (key) => map.delete(key)
  }
  await expect(setUp(counting, adapter)).rejects.toThrow("use JSON.stringify in write")
  expect(map.size).toBe(0)
})

it("names the method that an adapter lacks", () => {
  expect(() => adapterStore({ read() {}, write() {} })).toThrow("adapter.delete")
  expect(() => adapterStore(undefined)).toThrow("adapter.read")
})

it("keeps undelivered replies across a restart, in values that stay small", async () => {
  const { adapter, chat, ann } = await setUp({ on_message: (_, ctx) => ctx.reply("a".repeat(4000)) })
  const { write } = adapter
  let largest = 0
  adapter.write = (key, value) => ((largest = Math.max(largest, JSON.stringify(value).length)), write(key, value))
  chat.telegram.fault({ kind: "drop", when: "before", method: "sendMessage", times: 30 })
  for (let count = 0; count < 30; count++) ann.send("go")
  await chat.advance("10 minutes")
  await chat.restart()
  const listed = await chat.bot.undelivered.list()
  expect([listed.length, largest < 32_000]).toEqual([30, true])
  await chat.bot.undelivered.retry(listed[0].id)
  await chat.idle()
  expect([texts(ann).length, (await chat.bot.undelivered.list()).length]).toEqual([1, 29])
})
