import { testTelegram } from "telefect/testing"
import * as Effect from "effect/Effect"
import { TgBotClient } from "telefect"
import { expect, it } from "vitest"

const texts = (user) => user.messages().map(({ text }) => text)

const setUp = (count) => {
  const chat = testTelegram()
  const users = Array.from({ length: count }, (_, index) => chat.telegram.user({ first_name: `U${index}` }))
  return { chat, telegram: chat.telegram, users }
}

it("keeps a chat's order when later handlers are quicker", async () => {
  const {
    chat,
    users: [ann]
  } = setUp(1)
  await chat.start({ on_message: ({ text }, ctx) => Effect.as(Effect.sleep(300 - Number(text)), ctx.reply(text)) })
  const sent = Array.from({ length: 200 }, (_, index) => ann.send(`${index}`).text)
  await chat.advance("2 minutes")
  expect(texts(ann)).toEqual(sent)
})

it("runs as many handlers at once as concurrency says, and no more, also after their own sends", async () => {
  const { chat, telegram, users } = setUp(12)
  telegram.fault({ kind: "latency", duration: 30, method: "sendMessage", times: Infinity })
  let running = 0
  let most = 0
  const work = async () => {
    most = Math.max(most, ++running)
    await chat.sleep(100)
    running--
  }
  const on_message = async (_, ctx) => {
    await work()
    await ctx.send(ctx.reply("half"))
    await work()
    return ctx.reply("done")
  }
  await chat.start({ on_message, concurrency: 3 })
  for (const user of users) user.send("go")
  await chat.advance("5 seconds")
  expect(most).toBe(3)
  expect(users.map(texts)).toEqual(users.map(() => ["half", "done"]))
})

it("lets lanes take turns", async () => {
  const {
    chat,
    users: [ann, bob]
  } = setUp(2)
  const order = []
  for (const text of ["a1", "a2", "a3", "a4"]) ann.send(text)
  for (const text of ["b1", "b2"]) bob.send(text)
  await chat.start({
    concurrency: 1,
    on_message: ({ text }) =>
      Effect.delay(
        Effect.sync(() => void order.push(text)),
        10
      )
  })
  await chat.advance("1 second")
  expect(order).toEqual(["a1", "b1", "a2", "b2", "a3", "a4"])
})

it.each([
  ["a returned reply", ({ text }, ctx) => ctx.reply(text)],
  ["ctx.send", async ({ text }, ctx) => void (await ctx.send(ctx.reply(text)))],
  ["ctx.api", async ({ text, chat }, ctx) => void (await ctx.api.execute("send_message", { chat_id: chat.id, text }))],
  ["ctx.sendEffect", ({ text }, ctx) => Effect.asVoid(ctx.sendEffect(ctx.reply(text)))],
  [
    "the client service",
    ({ text, chat }) => Effect.asVoid(TgBotClient.use((api) => api.execute("send_message", { chat_id: chat.id, text })))
  ]
])("holds no slot while %s waits out a 429", async (_, on_message) => {
  const {
    chat,
    telegram,
    users: [ann, bob]
  } = setUp(2)
  await chat.start({ on_message, concurrency: 1 })
  telegram.fault({ kind: "flood", retry_after: 120, chat_id: ann.id })
  ann.send("first")
  ann.send("second")
  bob.send("ping")
  await chat.advance(10)
  expect([texts(ann), texts(bob)]).toEqual([[], ["ping"]])
  await chat.advance("2 minutes")
  expect(texts(ann)).toEqual(["first", "second"])
})

it("answers inline and pre-checkout queries while the user's chat and every slot are busy", async () => {
  const {
    chat,
    telegram,
    users: [ann]
  } = setUp(1)
  const seen = []
  const note = ({ id }) => void seen.push(id)
  await chat.start({
    concurrency: 1,
    on_message: () => Effect.never,
    on_inline_query: note,
    on_pre_checkout_query: note
  })
  ann.send("slow")
  telegram.pushUpdate({ inline_query: { id: "inline", from: ann.user, query: "", offset: "" } })
  telegram.pushUpdate({
    pre_checkout_query: { id: "pay", from: ann.user, currency: "XTR", total_amount: 1, invoice_payload: "p" }
  })
  await chat.advance(10)
  expect(seen).toEqual(["inline", "pay"])
})

it("does not take a business chat for the bot's own chat of the same id", async () => {
  const {
    chat,
    telegram,
    users: [ann, owner]
  } = setUp(2)
  const shop = telegram.business({ owner })
  await chat.start({
    on_message: () => Effect.never,
    on_business_message: (_, ctx) => ctx.reply("Hello from the shop")
  })
  ann.send("slow")
  ann.send("hi", { chat: shop })
  await chat.advance(10)
  expect(ann.messages({ chat: shop }).map(({ text }) => text)).toEqual(["Hello from the shop"])
})

it("skips updates that it cannot read, says so once, and holds up no other", async () => {
  const {
    chat,
    telegram,
    users: [ann]
  } = setUp(1)
  const reports = []
  const running = await chat.start({
    on_message: ({ chat, text }, ctx) => ctx.reply(`${chat.type} ${text}`),
    error_hook: ({ stage, error }) => void reports.push([stage, error.message.replace(/\d+/, "N")])
  })
  telegram.pushUpdate({ message: { message_id: 1, date: 1, text: "no chat" } })
  telegram.pushUpdate({ hologram: { id: 1 } })
  telegram.pushUpdate({ message: null })
  telegram.pushUpdate({})
  ann.send("fine")
  await chat.advance("1 second")
  expect([texts(ann), telegram.pendingUpdates(), running.health().status]).toEqual([["private fine"], [], "running"])
  expect(reports).toEqual([
    ["update", "Skipped update N: its message lacks the required field chat.id."],
    ["update", 'Skipped update N: its kind, "hologram", is newer than this version of Telefect.'],
    ["update", "Skipped update N: its message is not an object."],
    ["update", "Skipped update N: it carries nothing."]
  ])
  expect(chat.logs.filter(({ level }) => level === "warn")).toHaveLength(1)
})

it("tries the rules on an update that lacks a field, and does not stop if they trip on it", async () => {
  const {
    chat,
    telegram,
    users: [ann]
  } = setUp(1)
  const running = await chat.start({ on_inline_query: ({ query }) => void query.trim() })
  telegram.pushUpdate({ inline_query: { id: "1", from: ann.user, offset: "" } })
  await chat.advance("1 second")
  expect(chat.logs.map(({ level }) => level)).toEqual(["info", "warn", "error"])
  expect(chat.logs[1].message).toContain("lacks the required field query")
  expect([running.health().status, telegram.pendingUpdates()]).toEqual(["running", []])
})

it("confirms and ignores a kind with no rules, and gives a Poll to on_poll unchanged", async () => {
  const {
    chat,
    telegram,
    users: [ann]
  } = setUp(1)
  const poll = {
    id: "9",
    question: "?",
    options: [],
    total_voter_count: 0,
    is_closed: false,
    is_anonymous: true,
    type: "quiz",
    allows_multiple_answers: false,
    allows_revoting: false,
    members_only: false
  }
  ann.edit(ann.send("one"), "two")
  telegram.pushUpdate({ poll })
  const seen = []
  await chat.start({ on_message: ({ text }) => void seen.push(text), on_poll: (update) => void seen.push(update) })
  await chat.advance(10)
  expect([seen, telegram.pendingUpdates(), chat.logs.slice(1)]).toEqual([["one", poll], [], []])
})
