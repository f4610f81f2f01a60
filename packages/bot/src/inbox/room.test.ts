import * as Effect from "effect/Effect"
import { event } from "telefect"
import { testTelegram } from "telefect/testing"
import { expect, it } from "vitest"
import { watchedStore } from "../../test/watched-store.ts"

const texts = (user) => user.messages().map(({ text }) => text)
const padded = (number) => `${number}`.padStart(16, "0")
const message = (id, text = "") => ({
  message: { message_id: 1, date: 1, chat: { id, type: id > 0 ? "private" : "group" }, text }
})
const checkout = (id) => ({
  pre_checkout_query: { id, from: { id: 9 }, currency: "XTR", total_amount: 1, invoice_payload: "p" }
})

const setUp = (is_async = false) => {
  const chat = testTelegram({ max_calls: 0 })
  const watched = watchedStore({ is_async })
  const plant = (writes) => watched.connect(chat.telegram.bot.me.id).commit({ expect: [], writes })
  /** Puts updates in the inbox, as an earlier run would have left them. */
  const leave = (updates) =>
    plant([
      ["sequence", `${updates.length}`],
      ...updates.map(([lane, update], index) => [
        `i:${lane}:${padded(index + 1)}`,
        JSON.stringify({ update: { update_id: 1e9 + index, ...update } })
      ])
    ])
  const start = (bot, settings?) => chat.start(bot, { store: watched.store, poll: { batch_size: 100 }, ...settings })
  return { chat, telegram: chat.telegram, watched, plant, leave, start }
}

it.each([5, 1000, 100_000])("a checkout does not wait behind 100,000 messages in %i chats", async (chats) => {
  const { chat, telegram, leave, start } = setUp()
  const backlog = Array.from({ length: 100_000 }, (_, index) => [1 + (index % chats), message(1 + (index % chats))])
  await leave([...backlog, ["pre_checkout_query%003a9", checkout("stored")]])
  const asked = []
  await start({ on_message: () => Effect.sleep("1 minute"), on_pre_checkout_query: ({ id }) => void asked.push(id) })
  await chat.advance(1)
  expect(asked).toEqual(["stored"])
  for (const id of ["live", "after a crash"]) {
    telegram.pushUpdate(checkout(id))
    await chat.advance(500)
    expect([asked.at(-1), chat.bot.health().pending <= 10_000]).toEqual([id, true])
    await chat.restart({ crash: true })
  }
})

it.each([false, true])(
  "more chats than memory holds keep their order, each update once (async: %s)",
  async (is_async) => {
    const { chat, telegram, leave, start, watched } = setUp(is_async)
    const CHATS = 11_000
    const ids = Array.from({ length: CHATS }, (_, index) => index + 1)
    await leave(ids.map((id) => [id, message(id, "a")]))
    const seen = new Map(ids.map((id) => [id, ""]))
    const on_message = ({ chat: { id }, text }) => (
      seen.set(id, seen.get(id) + text),
      Effect.sleep(id % 500 === 0 ? 100 : 0)
    )
    await start({ on_message }, { concurrency: 2 })
    for (const text of "bc") {
      for (const id of ids) if (text === "b" || id % 7 === 0) telegram.pushUpdate(message(id, text))
      await chat.advance(300)
    }
    await chat.idle()
    expect([ids.filter((id) => seen.get(id) !== (id % 7 === 0 ? "abc" : "ab")), watched.keys("i:")]).toEqual([[], []])
  }
)

it.each([
  [160, 64],
  [10_500, 1]
])("%i groups under a 40 s 429, with %i updates each, hold up no other, and lose nothing", async (chats, each) => {
  const { chat, telegram, start, watched } = setUp()
  const ann = telegram.user({ id: 1e6 })
  const sent = new Map()
  telegram.stub("sendMessage", ({ chat_id, text }) => {
    sent.set(Number(chat_id), [...(sent.get(Number(chat_id)) ?? []), text])
    return message(chat_id).message
  })
  await start({ on_message: ({ text }, ctx) => ctx.reply(text) })
  const all = Array.from({ length: each }, (_, index) => `${index}`)
  // Each group's first reply meets one, and no other of its replies is tried meanwhile.
  telegram.fault({ kind: "flood", retry_after: 40, method: "sendMessage", times: chats })
  for (let id = 1; id <= chats; id++) for (const text of all) telegram.pushUpdate(message(-id, text))
  await chat.advance("2 seconds")
  ann.send("ping")
  await chat.advance("1 second")
  expect([sent.get(ann.id), chat.bot.health().pending < 5000]).toEqual([["ping"], true])
  await chat.idle()
  sent.delete(ann.id)
  expect([sent.size, [...sent.values()].filter((own) => `${own}` !== `${all}`), watched.keys("i:")]).toEqual([
    chats,
    [],
    []
  ])
})

it("100,000 timers that fall due at once stay in the store, and a live user does not wait for them", async () => {
  const { chat, telegram, plant, start, watched } = setUp()
  const Ring = event("ring")
  const ann = telegram.user({ id: 1e6 })
  const timer = (id) =>
    JSON.stringify({ event: { name: "ring", data: null, to: { chat_id: id }, chat: { id, type: "private" } } })
  await plant(Array.from({ length: 100_000 }, (_, index) => [`t:${padded(1)}:${padded(index)}`, timer(index + 1)]))
  let rung = 0
  // Ten handlers at a time, each a third of a second: 30 a second.
  await start({
    on_event: Ring.rule(() => (rung++, Effect.sleep(333))),
    on_message: (_, ctx) => ctx.reply("pong")
  })
  await chat.advance("10 seconds")
  ann.send("ping")
  await chat.advance("1 second")
  expect([texts(ann), rung >= 300, chat.bot.health().pending <= 30]).toEqual([["pong"], true, true])
  expect(watched.keys("t:").length).toBeGreaterThan(99_000)
})

it("timers stay in the store while Telegram does not take their replies", async () => {
  const { chat, telegram, plant, start, watched } = setUp()
  const Ring = event("ring")
  const users = Array.from({ length: 400 }, (_, index) => telegram.user({ id: index + 1 }))
  const timer = ({ id }) =>
    JSON.stringify({ event: { name: "ring", data: null, to: { chat_id: id }, chat: { id, type: "private" } } })
  await plant(users.map((user) => [`t:${padded(1)}:${padded(user.id)}`, timer(user)]))
  telegram.fault({ kind: "latency", duration: 3000, method: "sendMessage", times: Infinity })
  await start({ on_event: Ring.rule(({ ctx }) => ctx.reply("ring")) })
  await chat.advance("2 seconds")
  expect(watched.keys("t:")).toHaveLength(300)
  await chat.advance("1 minute")
  expect(users.flatMap(texts)).toHaveLength(400)
})
