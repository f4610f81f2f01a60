import * as Effect from "effect/Effect"
import { createBot, fileFromPath, session } from "telefect"
import { testBot, testTelegram } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { watchedStore } from "../../test/watched-store.ts"

const Count = session("count", { initial: () => ({ count: 0 }) })
const texts = (user) => user.messages().map(({ text }) => text)
const numbers = (count) => Array.from({ length: count }, (_, index) => `${index}`)
const counting = async (_, ctx) => ctx.reply(`${++(await ctx.session(Count)).count}`)
const slowEcho = ({ text }, ctx) =>
  text === "ping" ? ctx.reply("pong") : Effect.as(Effect.sleep(1000), ctx.reply(text))

const setUp = async (bot, settings?) => {
  const watched = watchedStore({ is_async: true })
  const chat = await testBot(bot, { store: watched.store, ...settings })
  const logged = (wanted) => chat.logs.filter(({ level }) => level === wanted).map(({ message }) => message)
  // These act without waiting for the bot, so that a test can say when it runs.
  const [ann, bob] = ["Ann", "Bob"].map((first_name) => chat.telegram.user({ first_name }))
  return { chat, telegram: chat.telegram, ann, bob, watched, logged }
}

describe("a backlog", () => {
  it("is confirmed at once, waits in the store, holds up no other chat, and keeps its order through a stop and a crash", async () => {
    const { chat, telegram, ann, bob, watched } = await setUp({ on_message: slowEcho })
    for (const text of numbers(600)) ann.send(text)
    await chat.advance(10)
    bob.send("ping")
    await chat.advance(10)
    expect([texts(bob), telegram.pendingUpdates(), chat.bot.health().pending]).toEqual([["pong"], [], 64])
    await chat.advance("100 seconds")
    const before = chat.now
    await chat.restart()
    expect(chat.now - before).toBeLessThan(2000)
    await chat.advance("100 seconds")
    await chat.restart({ crash: true })
    await chat.idle()
    expect([texts(ann), watched.keys("i:")]).toEqual([numbers(600), []])
  })

  it("over more chats than memory holds is all handled", async () => {
    const handled = new Set()
    const on_message = ({ chat }) =>
      Effect.delay(
        Effect.sync(() => void handled.add(chat.id)),
        handled.size === 0 ? 1000 : 0
      )
    const { chat, telegram } = await setUp(
      { on_message },
      { concurrency: 1, poll: { batch_size: 100 }, telegram: { max_calls: 0 } }
    )
    for (let id = 1; id <= 10_300; id++)
      telegram.pushUpdate({ message: { message_id: 1, date: 1, chat: { id, type: "private" } } })
    await chat.advance(10)
    expect([chat.bot.health().pending, telegram.pendingUpdates()]).toEqual([10_000, []])
    await chat.idle()
    expect(handled.size).toBe(10_300)
  })

  it("does not keep an urgent rule or a spinner waiting, nor cut an album in two", async () => {
    const reply_markup = { inline_keyboard: [[{ text: "Go", callback_data: "go" }]] }
    const bot = createBot()
      .onMessage(({ urgent, command, album, text }) => [
        urgent(command("/menu", ({ ctx }) => ctx.reply("menu", { reply_markup }))),
        album(({ album, ctx }) => ctx.reply(`album of ${album.length}`)),
        text(() => Effect.sleep("10 seconds"))
      ])
      .onCallbackQuery([{ handle: ({ ctx }) => ctx.reply("tapped") }])
    const { chat, ann, watched } = await setUp(bot)
    const items = Array.from({ length: 9 }, () => ({ type: "photo", file: new Uint8Array([1]) }))
    for (const count of [60, 25, 25, 25]) {
      for (const text of numbers(count)) ann.send(text)
      ann.sendAlbum(items)
    }
    ann.send("/menu")
    await chat.advance(10)
    const tap = ann.tap("Go")
    await chat.advance("9 seconds")
    expect(tap.answer).toBeDefined()
    await chat.idle()
    expect([texts(ann), watched.keys("i:")]).toEqual([["menu", ...Array(4).fill("album of 9"), "tapped"], []])
  })
})

it("turns that end together share a commit", async () => {
  const { chat, telegram, watched } = await setUp(
    { on_message: counting },
    { concurrency: 100, poll: { batch_size: 100 } }
  )
  for (const first_name of numbers(100)) telegram.user({ first_name }).send("hi")
  watched.commits.length = 0
  await chat.advance(100)
  expect([chat.calls.length, watched.commits.length <= 4]).toEqual([100, true])
})

describe("a crash", () => {
  it("before the confirmation repeats no update", async () => {
    const { chat, telegram, ann } = await setUp({ on_message: counting })
    const mend = telegram.fault({ kind: "refuse", method: "getUpdates", times: Infinity })
    for (const text of "abc") ann.send(text)
    await chat.advance(100)
    expect([texts(ann), telegram.pendingUpdates().length]).toEqual([["1", "2", "3"], 3])
    mend()
    await chat.restart({ crash: true })
    await chat.advance("1 minute")
    expect([texts(ann), telegram.pendingUpdates()]).toEqual([["1", "2", "3"], []])
  })

  it("in the middle of an outbox sends the rest, files from disk included, without running the handler again", async () => {
    let runs = 0
    const on_message = (_, ctx) => (
      runs++,
      [ctx.reply("a"), ctx.reply("b"), ctx.replyWithDocument(fileFromPath(import.meta.filename))]
    )
    const { chat, telegram, ann } = await setUp({ on_message })
    telegram.fault({ kind: "latency", duration: 100, method: "sendMessage", times: 2 })
    ann.send("go")
    await chat.advance(150)
    await chat.restart({ crash: true })
    await chat.idle()
    expect([ann.messages().map(({ text, document }) => text ?? document.file_name), runs]).toEqual([
      ["a", "b", "inbox.test.ts"],
      1
    ])
  })

  it("during an upload that cannot be stored repeats the turn, whose state changes once", async () => {
    const photo = { file_content: new Uint8Array([1]), file_name: "a.jpg" }
    const { chat, telegram, ann } = await setUp({
      on_message: async (_, ctx) => [ctx.replyWithPhoto(photo), await counting(_, ctx)]
    })
    telegram.fault({ kind: "stall", method: "sendPhoto" })
    ann.send("go")
    await chat.advance(1000)
    await chat.restart({ crash: true })
    await chat.idle()
    expect(texts(ann)).toEqual([undefined, "1"])
  })

  it("three times in one update sets that aside, and not the slow one beside it", async () => {
    let is_poison = true
    const runs = []
    const on_message = ({ text }, ctx) => {
      runs.push(text)
      return text === "/reboot" && is_poison
        ? Effect.never
        : Effect.as(Effect.sleep(text === "slow" ? 60_000 : 0), ctx.reply(text))
    }
    const { chat, ann, bob, logged } = await setUp({ on_message })
    ann.send("/reboot")
    ann.send("next")
    bob.send("slow")
    for (let crashes = 0; crashes < 3; crashes++) {
      await chat.advance(10)
      await chat.restart({ crash: true })
    }
    await chat.idle()
    const [letter, ...others] = await chat.bot.deadLetters.list()
    expect([runs.filter((text) => text === "/reboot").length, texts(ann), texts(bob), others]).toEqual([
      3,
      ["next"],
      ["slow"],
      []
    ])
    expect([letter.reason, letter.update.message.text, logged("error")]).toEqual([
      "crashed",
      "/reboot",
      [expect.stringContaining(`dead letter "${letter.id}"`)]
    ])
    is_poison = false
    expect([await chat.bot.deadLetters.retry(letter.id), await chat.bot.deadLetters.drop(letter.id)]).toEqual([
      true,
      false
    ])
    await chat.idle()
    expect([texts(ann), await chat.bot.deadLetters.list()]).toEqual([["next", "/reboot"], []])
  })

  it("is not held against updates that only waited for a slot", async () => {
    const { chat, telegram, watched } = await setUp({ on_message: () => Effect.never }, { concurrency: 2 })
    for (const first_name of numbers(20)) telegram.user({ first_name }).send("hi")
    await chat.advance(10)
    await chat.restart({ crash: true })
    await chat.advance(10)
    const rows = await watched.connect(telegram.bot.me.id).scan({ from: "i:", to: "i;", limit: 100 })
    expect(rows.map(([, text]) => JSON.parse(text).tries).filter(Boolean)).toEqual([2, 2])
  })

  it("is not held against an update whose lane was still sending", async () => {
    const runs = []
    const on_message = ({ text }, ctx) =>
      text === "first" ? [ctx.reply("a"), ctx.reply("b")] : (runs.push(text), Effect.never)
    const { chat, telegram, ann } = await setUp({ on_message })
    telegram.fault({ kind: "stall", method: "sendMessage" })
    for (const text of ["first", "second"]) ann.send(text)
    for (let crashes = 0; crashes < 4; crashes++) {
      await chat.advance(10)
      await chat.restart({ crash: true })
    }
    await chat.idle()
    expect([runs.length, (await chat.bot.deadLetters.list()).length]).toEqual([3, 1])
  })

  it.each([
    [100, 100],
    [60_000, 250]
  ])("gives an interrupted turn of %i ms a head start of %i ms", async (takes, head_start) => {
    const on_message = ({ text }, ctx) => Effect.as(Effect.sleep(text === "slow" ? takes : 0), ctx.reply(text))
    const { chat, ann, bob } = await setUp({ on_message })
    ann.send("slow")
    await chat.advance(10)
    await chat.restart({ crash: true })
    bob.send("new")
    await chat.advance(head_start - 5)
    expect(texts(bob)).toEqual([])
    await chat.advance(10)
    expect(texts(bob)).toEqual(["new"])
  })

  it("is not counted when a stop merely gives up on a handler", async () => {
    const { chat, ann } = await setUp({
      on_message: (_, ctx) => Effect.as(Effect.sleep("1 minute"), ctx.reply("done"))
    })
    ann.send("slow")
    await chat.advance(10)
    for (let stops = 0; stops < 4; stops++) await chat.restart()
    await chat.idle()
    expect(texts(ann)).toEqual(["done"])
  })
})

it("stop() inside a handler neither hangs nor replays it", async () => {
  let runs = 0
  const { chat, ann } = await setUp({ on_message: async (_, ctx) => (runs++, await chat.bot.stop(), ctx.reply("bye")) })
  ann.send("/reboot")
  await chat.advance("1 second")
  expect(chat.bot.health().status).toBe("stopped")
  await chat.restart()
  await chat.advance("1 minute")
  expect([runs, texts(ann)]).toEqual([1, ["bye"]])
})

it("pending sends outlast an outage, a restart and a revoked token", async () => {
  const { chat, telegram, ann } = await setUp({ on_message: counting })
  const mend = telegram.fault({ kind: "refuse", method: "sendMessage", times: Infinity })
  for (const text of "ab") ann.send(text)
  await chat.advance("1 minute")
  await chat.restart()
  mend()
  telegram.fault({ kind: "error", method: "sendMessage", error_code: 401, description: "Unauthorized" })
  await chat.advance("1 minute")
  await expect(chat.bot.done).rejects.toMatchObject({ reason: { _tag: "Unauthorized" } })
  await chat.restart()
  await chat.idle()
  expect(texts(ann)).toEqual(["1", "2"])
})

describe("when the store fails", () => {
  it.each(["all", "commit"])(
    "(%s), nothing is confirmed or lost, and the bot carries on when it is back",
    async (failing) => {
      const { chat, telegram, ann, bob, watched, logged } = await setUp({
        on_message: (_, ctx) =>
          Effect.delay(
            Effect.promise(() => counting(_, ctx)),
            1000
          )
      })
      bob.send("under way")
      await chat.advance(10)
      watched.failing = failing
      for (const text of "abc") ann.send(text)
      await chat.advance("20 minutes")
      expect([texts(ann), texts(bob), telegram.pendingUpdates().length, chat.bot.health()]).toMatchObject([
        [],
        [],
        3,
        { healthy: false, store_error: expect.any(Error) }
      ])
      expect(logged("warn").length).toBeLessThan(22)
      watched.failing = undefined
      await chat.advance("10 seconds")
      expect([texts(ann), texts(bob), telegram.pendingUpdates(), chat.bot.health().healthy]).toEqual([
        ["1", "2", "3"],
        ["1"],
        [],
        true
      ])
    }
  )

  it("a commit whose answer is lost counts once", async () => {
    const { chat, ann, watched } = await setUp({ on_message: counting })
    for (const text of "abc") {
      watched.failing = "answer"
      ann.send(text)
      await chat.advance("5 seconds")
    }
    expect([texts(ann), chat.bot.health().healthy]).toEqual([["1", "2", "3"], true])
  })

  it("a stop still ends, and a start says why it cannot", async () => {
    const { chat, ann, watched } = await setUp({ on_message: counting })
    watched.failing = "all"
    ann.send("a")
    await chat.advance(10)
    await expect(chat.restart()).rejects.toMatchObject({
      reason: { _tag: "StoreUnavailable" },
      message: expect.stringContaining("connection refused")
    })
    watched.failing = undefined
    await chat.restart()
    await chat.idle()
    expect(texts(ann)).toEqual(["1"])
  })
})

describe("one process to a bot and store:", () => {
  it("a second is refused, but not another bot", async () => {
    const { chat, telegram, watched } = await setUp({ on_message: counting })
    await expect(chat.start({}, { store: watched.store })).rejects.toMatchObject({ reason: { _tag: "StoreInUse" } })
    await chat.start({}, { store: watched.store, bot_token: telegram.addBot().token })
  })

  it("one that stalled and lost its claim cannot commit, and stops", async () => {
    const { chat, ann, watched } = await setUp({
      on_message: (_, ctx) => Effect.as(Effect.sleep("5 seconds"), ctx.reply("late"))
    })
    const stalled = chat.bot
    ann.send("go")
    await chat.advance(10)
    watched.forgetsClaims = true
    await chat.start({ on_message: counting }, { store: watched.store })
    await chat.advance("20 seconds")
    await expect(stalled.done).rejects.toMatchObject({ reason: { _tag: "StoreInUse" } })
    expect(texts(ann)).toEqual(["1"])
  })
})

it("a damaged row is set aside, and holds up nothing", async () => {
  const chat = testTelegram()
  const { store, connect } = watchedStore()
  const writes = [
    ["i:5:0000000000000001", "{"],
    ["sequence", "1"],
    ["t:0000000000000001:a", "[]"]
  ]
  connect(chat.telegram.bot.me.id).commit({ expect: [], writes })
  await chat.start({ on_message: counting }, { store })
  const ann = chat.user({ id: 5 })
  await ann.send("hi")
  expect([texts(ann), (await chat.bot.deadLetters.list()).map(({ reason }) => reason)]).toEqual([
    ["1"],
    ["unreadable", "unreadable"]
  ])
})

it.each([
  [{ mode: "batch", on_batch: () => true }, "store has no use in batch mode"],
  [{ delivery: "at-most-once" }, 'delivery cannot be "at-most-once" with this store'],
  [{ store: "bot.db" }, "store must be a store, such as sqliteStore"]
])("names settings that do not go with a store: %#", (config, message) =>
  expect(testBot({ store: watchedStore().store, ...config })).rejects.toThrow(message)
)
