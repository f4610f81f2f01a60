import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import * as fc from "fast-check"
import { memoryStore, testTelegram } from "telefect/testing"
import { describe, expect, it } from "vitest"

const texts = (user) => user.messages().map(({ text }) => text)

const setUp = () => {
  const chat = testTelegram()
  const reports = []
  return {
    chat,
    reports,
    ann: chat.user({ first_name: "Ann" }),
    bob: chat.user({ first_name: "Bob" }),
    /** The updates that Telegram makes of these messages. */
    updatesOf: async (...messages) => {
      for (const [user, text] of messages) await user.send(text)
      return chat.telegram.pendingUpdates().slice(-messages.length)
    },
    /** Echoes, after sleeping for as many seconds as the text says. */
    start: (settings) =>
      chat.start({
        on_message: async ({ text }, ctx) => {
          await chat.sleep(Number.parseFloat(text) * 1000 || 0)
          return ctx.reply(text)
        },
        error_hook: ({ stage }) => void reports.push(stage),
        ...settings
      })
  }
}

const feeds = {
  "an array": (updates) => updates,
  "an async generator": async function* (updates) {
    yield* updates
  },
  "a ReadableStream": (updates) => ReadableStream.from(updates),
  "an Effect Stream": (updates) => Stream.fromIterable(updates)
}

describe.each([
  ["without a store", () => undefined],
  ["with a store", memoryStore]
])("a source %s", (_, storeOf) => {
  it.each(Object.keys(feeds))("may be %s, whose end stops the bot once all is handled", async (name) => {
    const { chat, ann, start, updatesOf } = setUp()
    const said = ["30", ...Array.from({ length: 150 }, (_each, index) => `m${index}`)]
    const bot = await start({
      source: feeds[name](await updatesOf(...said.map((text) => [ann, text]))),
      store: storeOf()
    })
    await chat.idle()
    expect(texts(ann)).toEqual(said)
    expect(bot.health().status).toBe("stopped")
    await bot.done
    expect(chat.telegram.calls.map(({ method }) => method)).not.toContain("getUpdates")
  })

  it("may give any JSON as a payload, which is acknowledged and stops nothing", async () => {
    const { chat, start } = setUp()
    const any = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constant({ toString: null }))
    const odd = fc.oneof(any, fc.record({ id: fc.oneof(fc.integer(), any) }))
    const fields = [
      "chat",
      "from",
      "message",
      "text",
      "entities",
      "id",
      "media_group_id",
      "migrate_to_chat_id",
      "migrate_from_chat_id",
      "business_connection_id"
    ]
    const payload = fc.oneof(odd, fc.record(Object.fromEntries(fields.map((key) => [key, odd])), { requiredKeys: [] }))
    const kinds = fc.constantFrom("message", "callback_query", "__proto__")
    const updates = Array.from(
      await fc.sample(fc.tuple(kinds, payload), { seed: 5, numRuns: 600 }),
      ([kind, value], update_id) => JSON.parse(JSON.stringify({ update_id, [kind]: value }))
    )
    const acknowledged = new Set()
    const source = { updates, acknowledge: (each) => void acknowledged.add(each) }
    const bot = await start({ source, on_message: () => {}, store: storeOf() })
    await chat.idle()
    await bot.done
    expect(acknowledged.size).toBe(600)
  })

  it("may repeat an update, which is handled once and acknowledged each time", async () => {
    const { chat, ann, start, updatesOf } = setUp()
    const [update] = await updatesOf([ann, "1"])
    const updates = [update, { ...update }]
    const acknowledged = []
    await start({ source: { updates, acknowledge: (each) => void acknowledged.push(each) }, store: storeOf() })
    await chat.idle()
    expect([texts(ann), acknowledged.map((each) => updates.indexOf(each))]).toEqual([["1"], [0, 1]])
  })

  it("fails the bot after what it gave is acknowledged, and its password is not shown", async () => {
    const { chat, ann, start, updatesOf } = setUp()
    const given = await updatesOf([ann, "2"])
    const acknowledged = []
    async function* updates() {
      yield* given
      throw new Error("lost amqp://bot:hunter2@queue.example.com")
    }
    const acknowledge = async (update) => void (await chat.sleep(100), acknowledged.push(update))
    const bot = await start({ source: { updates: updates(), acknowledge }, store: storeOf() })
    await chat.advance("10 seconds")
    const error = await bot.done.catch((thrown) => thrown)
    expect([error.reason, acknowledged]).toEqual([{ _tag: "SourceFailed" }, given])
    expect(error.message).toContain("amqp://bot:<password>@queue.example.com")
    expect(JSON.stringify([error.cause.stack, chat.logs])).not.toContain("hunter2")
  })
})

describe("acknowledgement", () => {
  it.each([
    ["follows the turn without a store", undefined, ["quick"], ["quick", "30"]],
    ["follows the save with one", memoryStore(), ["30", "quick"], ["30", "quick"]]
  ])("%s", async (_, store, at_first, at_last) => {
    const { chat, ann, bob, start, updatesOf } = setUp()
    const acknowledged = []
    const acknowledge = ({ message }) => Effect.sync(() => acknowledged.push(message.text))
    await start({ source: { updates: await updatesOf([ann, "30"], [bob, "quick"]), acknowledge }, store })
    expect(acknowledged).toEqual(at_first)
    await chat.idle()
    expect(acknowledged).toEqual(at_last)
  })

  it("holds the source back at max_pending", async () => {
    const { chat, ann, start, updatesOf } = setUp()
    const given = await updatesOf(...Array.from({ length: 6 }, () => [ann, "10"]))
    let read = 0
    function* updates() {
      for (const update of given) yield (read++, update)
    }
    await start({ source: { updates: updates(), max_pending: 2 } })
    expect(read).toBe(2)
    await chat.advance("15 seconds")
    expect(read).toBe(3)
    await chat.idle()
    expect(texts(ann)).toHaveLength(6)
  })

  it("may fail, which is reported and stops nothing", async () => {
    const { chat, ann, reports, start, updatesOf } = setUp()
    const updates = await updatesOf([ann, "a"], [ann, "b"])
    const bot = await start({
      source: { updates, max_pending: 1, acknowledge: () => Promise.reject(new Error("gone")) }
    })
    await chat.idle()
    await bot.done
    expect([texts(ann), reports]).toEqual([
      ["a", "b"],
      ["source", "source"]
    ])
  })

  it("is not given for what is no update", async () => {
    const { chat, ann, reports, start, updatesOf } = setUp()
    const [update] = await updatesOf([ann, "a"])
    const acknowledged = []
    await start({ source: { updates: ["{}", null, update], acknowledge: (each) => void acknowledged.push(each) } })
    await chat.idle()
    expect([acknowledged, reports]).toEqual([[update], ["update", "update"]])
  })

  it("comes before the source is closed at a stop, and never for an update that was given up", async () => {
    const { chat, ann, bob, start, updatesOf } = setUp()
    const given = await updatesOf([ann, "5"], [bob, "600"], [ann, "unread"])
    const story = []
    function* updates() {
      try {
        yield* given
      } finally {
        story.push("closed")
      }
    }
    const acknowledge = ({ message }) => void story.push(message.text)
    await start({ source: { updates: updates(), acknowledge, max_pending: 2 } })
    await chat.stop()
    expect([story, texts(ann)]).toEqual([["5", "closed"], ["5"]])
  })
})

describe("handleUpdate", () => {
  it("resolves when the update is handled, and handles a repeated one once", async () => {
    const { chat, ann, start, updatesOf } = setUp()
    const bot = await start({ source: "manual" })
    const [update] = await updatesOf([ann, "5"])
    await chat.idle()
    const seen = Promise.all([update, update].map((each) => bot.handleUpdate(each).then(() => texts(ann))))
    await chat.idle()
    expect(await seen).toEqual([["5"], ["5"]])
    await bot.handleUpdate(update)
    expect(chat.turns).toHaveLength(1)
  })

  it("resolves when it is saved with a store, which remembers it across a crash", async () => {
    const { chat, ann, start, updatesOf } = setUp()
    await start({ source: "manual", store: memoryStore() })
    const [update] = await updatesOf([ann, "5"])
    await chat.bot.handleUpdate(update)
    expect(texts(ann)).toEqual([])
    await chat.restart({ crash: true })
    await chat.bot.handleUpdate(update)
    await chat.idle()
    expect(texts(ann)).toEqual(["5"])
  })

  it("rejects what is no update, and one that the bot stops short of", async () => {
    const { chat, ann, start, updatesOf } = setUp()
    const bot = await start({ source: "manual" })
    await expect(bot.handleUpdate("{}")).rejects.toThrow("handleUpdate takes an Update")
    const [slow, late] = await updatesOf([ann, "600"], [ann, "late"])
    const outcome = bot.handleUpdate(slow).catch(({ message }) => message)
    await chat.advance(0)
    await chat.stop()
    expect(await outcome).toContain("Hand it in again")
    await expect(bot.handleUpdate(late)).rejects.toThrow("Hand it in again")
  })

  it("refuses to wait for the handler that calls it", async () => {
    const { chat, ann, start } = setUp()
    const on_message = (_message, ctx) =>
      chat.bot.handleUpdate({ ...ctx.raw, update_id: 1 }).catch(({ message }) => ctx.reply(message))
    await start({ on_message })
    await ann.send("hi")
    expect((await ann.nextMessage()).text).toContain("would wait for it for ever")
  })
})
