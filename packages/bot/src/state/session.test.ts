import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { callbackData, createBot, inlineKeyboard, session } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { watchedStore } from "../../test/watched-store.ts"

const SORRY = "Sorry, something went wrong. Please try again."
const texts = (user) => user.unread().map(({ text }) => text)
const counter = (options?) => session("count", { initial: () => ({ count: 0 }), ...options })
const counting = (Count) => async (_, ctx) => ctx.reply(`${++(await ctx.session(Count)).count}`)

const setUp = async (on_message, config?) => {
  const watched = watchedStore({ is_async: true })
  const errors = []
  const settings = {
    store: watched.store,
    poll: { on_error: "continue" },
    error_hook: ({ error }) => void errors.push(error.message)
  }
  const chat = await testBot({ on_message, ...config }, { ...settings, telegram: { privacy_mode: false } })
  const [ann, bob] = [chat.user(), chat.user()]
  const answerTo = async (user, text, place?) => {
    for (const each of [ann, bob]) each.unread()
    await user.send(text, place)
    await chat.idle()
    return texts(user).join()
  }
  return { chat, ann, bob, watched, errors, answerTo }
}

it.each([
  [{}, "1 2 1 2 3 1"],
  [{ scope: "user" }, "1 2 3 1 4 2"],
  [{ scope: "user_in_chat" }, "1 2 1 1 2 1"],
  [{ scope: "topic" }, "1 2 1 2 1 1"],
  [{ key: (ctx) => `${ctx.text}:/ %😀` }, "1 2 3 1 4 2"]
])("%j shares one value among the right turns, across crashes", async (options, expected) => {
  const { chat, ann, bob, answerTo } = await setUp(counting(counter(options)))
  const group = chat.group({ title: "Club", forum: true, members: [ann, bob] })
  const topic = { chat: group, message_thread_id: group.topic("Tea") }
  const answers = []
  for (const [user, place] of [[ann], [ann], [ann, { chat: group }], [bob, { chat: group }], [ann, topic], [bob]]) {
    answers.push(await answerTo(user, user.user.first_name, place))
    await chat.restart({ crash: true })
  }
  expect(answers.join(" ")).toBe(expected)
})

it("lives in memory without a store, and reaches match, Effect handlers and updates with no chat", async () => {
  const Count = counter()
  const seen = []
  const chat = await testBot({
    on_message: [
      { match: async ({ ctx }) => (await ctx.session(Count)).count >= 2, handle: ({ ctx }) => ctx.reply("enough") },
      { handle: ({ ctx }) => Effect.map(ctx.sessionEffect(Count), (value) => ctx.reply(`${++value.count}`)) }
    ],
    on_inline_query: async (_, ctx) => void seen.push((await ctx.session(Count)).count)
  })
  const ann = chat.user()
  for (const text of "abc") await ann.send(text)
  await ann.inlineQuery("")
  await chat.restart()
  await ann.send("d")
  expect([texts(ann), seen]).toEqual([["1", "2", "enough", "1"], [2]])
})

it("is read only when asked for, written only when changed, and its row is deleted by a reset", async () => {
  const Count = counter()
  const { ann, watched, answerTo } = await setUp(async ({ text }, ctx) => {
    if (text === "skip") return
    if (text === "reset") ctx.resetSession(Count)
    const [value, same] = await Promise.all([ctx.session(Count), ctx.session(Count)])
    if (text === "add") same.count++
    return ctx.reply(`${value.count}`)
  })
  const steps = []
  for (const text of ["skip", "look", "add", "look", "reset"]) {
    watched.commits.length = watched.reads.length = 0
    const answer = await answerTo(ann, text)
    const touched = (keys) => keys.some((key) => key.startsWith("s:"))
    steps.push([answer, touched(watched.reads), touched(watched.commits.flat()), watched.keys("s:").length])
  }
  expect(steps).toEqual([
    ["", false, false, 0],
    ["0", true, false, 0],
    ["1", true, true, 1],
    ["1", true, false, 1],
    ["0", false, true, 0]
  ])
})

it("a handler that fails saves nothing", async () => {
  const Count = counter()
  const { ann, answerTo } = await setUp(async ({ text }, ctx) => {
    const reply = await counting(Count)(undefined, ctx)
    return text === "bad" ? Promise.reject(new Error("no")) : reply
  })
  expect([await answerTo(ann, "ok"), await answerTo(ann, "bad"), await answerTo(ann, "ok")]).toEqual(["1", SORRY, "2"])
})

describe("two chats at once", () => {
  it("add 1 each to one user's counter, and hold no slot while they wait", async () => {
    const Count = counter({ scope: "user" })
    const slow = ({ text }, ctx) =>
      text === "ping"
        ? ctx.reply("pong")
        : Effect.gen(function* () {
            const value = yield* ctx.sessionEffect(Count)
            const { count } = value
            yield* Effect.sleep("1 minute")
            value.count = count + 1
          })
    const { chat, ann, bob } = await setUp(slow, { concurrency: 2 })
    await ann.send("add")
    await ann.send("add", { chat: chat.group({ title: "Club", members: [ann] }) })
    await bob.send("ping")
    expect(texts(bob)).toEqual(["pong"])
    await chat.idle()
    expect(await chat.bot.session(Count).get({ user_id: ann.id })).toEqual({ count: 2 })
  })

  it("that each want what the other has both get through, once each", async () => {
    const [A, B] = ["a", "b"].map((name) => session(name, { initial: () => ({ count: 0 }), key: () => "all" }))
    const { chat, ann, bob, errors } = await setUp(async ({ text }, ctx) => {
      for (const each of text === "ab" ? [A, B] : [B, A]) {
        ;(await ctx.session(each)).count++
        await chat.sleep(100)
      }
      return ctx.reply("done")
    })
    await Promise.all([ann.send("ab"), bob.send("ba")])
    await chat.idle()
    const values = await Promise.all([A, B].map((each) => chat.bot.session(each).get({ key: "all" })))
    expect([texts(ann), texts(bob), values, errors]).toEqual([["done"], ["done"], [{ count: 2 }, { count: 2 }], []])
  })
})

it("expires when it has not changed for its ttl, and is then pruned", async () => {
  const { chat, ann, watched, answerTo } = await setUp(counting(counter({ ttl: "1 hour" })))
  const answers = []
  for (const wait of ["59 minutes", "59 minutes", "61 minutes", "61 minutes"]) {
    answers.push(await answerTo(ann, "add"))
    await chat.advance(wait)
  }
  expect([answers.join(), watched.keys("s:"), watched.keys("x:")]).toEqual(["1,2,3,1", [], []])
})

describe("a value", () => {
  const standard = {
    "~standard": {
      version: 1,
      vendor: "test",
      validate: ({ at }) =>
        Number.isNaN(Date.parse(at))
          ? { issues: [{ message: "no date", path: ["at"] }] }
          : { value: { at: new Date(at) } }
    }
  }
  const saving =
    (Log, value) =>
    async ({ text }, ctx) => {
      const log = await ctx.session(Log)
      if (text === "save") log.at = value
      else return ctx.reply(`${log.at.getTime()}`)
    }

  it.each([
    ["an Effect Schema", Schema.Struct({ at: Schema.Date })],
    ["a Standard Schema", standard]
  ])("with %s keeps its dates, and is refused before it could be saved unreadable", async (_, schema) => {
    const Log = session("log", { initial: () => ({ at: new Date(0) }), schema })
    const { chat, ann, answerTo, errors } = await setUp(saving(Log, new Date(5)))
    await answerTo(ann, "save")
    await chat.restart({ bot: { on_message: saving(Log, "soon") } })
    expect([await answerTo(ann, "save"), await answerTo(ann, "show")]).toEqual([SORRY, "5"])
    expect(errors).toEqual([expect.stringMatching(/"log" cannot be saved.*at/s)])
  })

  it.each([
    [new Date(5), "data.at is a Date, which JSON cannot hold"],
    [[new Map()], "data.at.0 is a Map"],
    [Number.NaN, "data.at is NaN"],
    ["x".repeat(2 ** 20), "the limit is 1048576"]
  ])("without a schema must be plain and small: %#", async (value, message) => {
    const { ann, answerTo, errors } = await setUp(saving(session("log", { initial: () => ({}) }), value))
    expect([await answerTo(ann, "save"), errors]).toEqual([SORRY, [expect.stringContaining(message)]])
  })

  it("of an old version is migrated, and one that cannot be read is reported and kept", async () => {
    const showing = (options) => {
      const Places = session("places", { initial: () => ({ cities: [] }), ...options })
      return { on_message: async (_, ctx) => ctx.reply(JSON.stringify(await ctx.session(Places))) }
    }
    const Old = session("places", { initial: () => ({}) })
    const { chat, ann, watched, answerTo, errors } = await setUp(
      async (_, ctx) => void ((await ctx.session(Old)).city = "Aville")
    )
    await answerTo(ann, "save")
    const stored = [...watched.rows].filter(([key]) => key.startsWith("s:"))
    const schema = Schema.Struct({ cities: Schema.Array(Schema.String) })
    for (const options of [{ schema }, { version: 2 }, { version: 2, migrations: { 2: () => {} } }]) {
      await chat.restart({ bot: showing(options) })
      expect(await answerTo(ann, "show")).toBe(SORRY)
    }
    expect([...watched.rows].filter(([key]) => key.startsWith("s:"))).toEqual(stored)
    const migrations = { 2: ({ city }) => ({ list: [city] }), 3: ({ list }) => ({ cities: list }) }
    await chat.restart({ bot: showing({ schema, version: 3, migrations }) })
    expect(await answerTo(ann, "show")).toBe('{"cities":["Aville"]}')
    await chat.restart({ bot: showing({}) })
    await answerTo(ann, "show")
    expect(errors).toEqual(
      [/cities/, /no migration to version 2/, /returned nothing/, /version 3, which is newer/].map((part) =>
        expect.stringMatching(part)
      )
    )
  })
})

it("follows a group that becomes a supergroup, even while a turn of the old one is under way", async () => {
  const Count = counter()
  const { chat, ann, answerTo } = await setUp(async (update, ctx) => {
    if (update.text === "slow") await chat.sleep("1 minute")
    return update.text && counting(Count)(update, ctx)
  })
  const group = chat.group({ title: "Club", type: "group", members: [ann] })
  await answerTo(ann, "add", { chat: group })
  await ann.send("slow", { chat: group })
  const upgraded = group.upgrade()
  await answerTo(ann, "add", { chat: upgraded })
  await chat.restart({ crash: true })
  await answerTo(ann, "add", { chat: upgraded })
  expect(
    upgraded
      .messages()
      .map(({ text }) => text)
      .slice(-3)
  ).toEqual(["2", "3", "4"])
  expect(await Array.fromAsync(chat.bot.session(Count).list())).toEqual([
    { address: { chat_id: upgraded.id }, value: { count: 4 } }
  ])
})

describe("from outside", () => {
  it("a change waits for the turn that has the value, and a read does not", async () => {
    const Count = counter()
    const { chat, ann } = await setUp(async (_, ctx) => {
      const value = await ctx.session(Count)
      await chat.sleep("1 minute")
      value.count++
    })
    const counts = chat.bot.session(Count)
    await ann.send("add")
    const changed = counts.update({ chat_id: ann.id }, (value) => (value.count += 10))
    expect(await counts.get({ chat_id: ann.id })).toEqual({ count: 0 })
    await chat.idle()
    expect(await changed).toBe(11)
    await counts.reset({ chat_id: ann.id })
    expect(await Array.fromAsync(counts.list())).toEqual([])
    await expect(counts.get({})).rejects.toThrow("there is no chat here")
    await chat.stop()
    await expect(counts.get({ chat_id: ann.id })).rejects.toThrow("The bot has stopped")
  })

  it("a list pages through every value, with its key as it was given", async () => {
    const Count = counter({ key: () => "" })
    const { chat } = await setUp(() => {})
    const keys = Array.from({ length: 450 }, (_, index) => `é:${index}`)
    await Promise.all(keys.map((key) => chat.bot.session(Count).update({ key }, (value) => value.count++)))
    const listed = await Array.fromAsync(chat.bot.session(Count).list())
    expect(listed.map(({ address }) => address.key).toSorted()).toEqual(keys.toSorted())
    await expect(chat.bot.session(Count).get({ key: "é".repeat(100) })).rejects.toThrow("is too long")
  })

  it("a handler that would wait for itself is told so", async () => {
    const Count = counter()
    const { chat, ann, answerTo, errors } = await setUp(async (_, ctx) => {
      await ctx.session(Count)
      await chat.bot.session(Count).update({ chat_id: ann.id }, () => {})
    })
    expect([await answerTo(ann, "go"), errors]).toEqual([SORRY, [expect.stringContaining("would wait for itself")]])
  })
})

it("callback data over 64 bytes is stored behind an id, outlasts a crash, and expires", async () => {
  const Note = callbackData("note", { text: "string" }, { stored: true, ttl: "1 day" })
  const long = "я".repeat(200)
  const bot = createBot()
    .onMessage([
      {
        handle: ({ ctx }) =>
          ctx.reply("?", {
            reply_markup: inlineKeyboard([Note.button("Long", { text: long }), Note.button("Short", { text: "a" })])
          })
      }
    ])
    .onCallbackQuery(({ data, fallback }) => [
      data(Note, ({ data, ctx }) => ctx.toast(data.text)),
      fallback(({ ctx }) => ctx.toast("expired"))
    ])
  const { store, keys } = watchedStore()
  const chat = await testBot(bot, { store })
  const ann = chat.user()
  await ann.send("menu")
  expect([(await ann.nextMessage()).reply_markup.inline_keyboard[0][0].callback_data, keys("p:").length]).toEqual([
    expect.stringMatching(/^~[\w-]{22}$/),
    1
  ])
  await chat.restart({ crash: true })
  expect((await ann.tap("Long")).answer.text).toBe(long)
  await chat.advance("25 hours")
  expect([(await ann.tap("Long")).answer.text, (await ann.tap("Short")).answer.text, keys("p:")]).toEqual([
    "expired",
    "a",
    []
  ])
})

it.each([
  [() => session("a b", { initial: () => ({}) }), "The name of a session must be"],
  [() => session("a", {}), 'session("a").initial must be a function'],
  [() => counter({ scope: "user", key: () => 1 }), "both scope and key"],
  [() => counter({ migrations: { 2: (old) => old } }), "but its version is 1"],
  [() => counter({ schema: {} }), "an Effect Schema or a Standard Schema"]
])("names a wrong declaration: %#", (declare, message) => {
  expect(declare).toThrow(message)
})
