import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { readFile } from "node:fs/promises"
import { BotResponse, createBot } from "telefect"
import { testBot, testTelegram } from "telefect/testing"
import { afterEach, describe, expect, it, vi } from "vitest"

const reply_markup = {
  inline_keyboard: [["Buy", "Cancel"].map((text) => ({ text, callback_data: text.toLowerCase() }))]
}
const texts = (messages) => messages.map(({ text }) => text)

const shop = createBot()
  .onMessage(({ command }) => [
    command("/price", ({ ctx }) => ctx.reply(`<b>${ctx.args}</b> costs 2`, { parse_mode: "HTML", reply_markup })),
    command("/broken", ({ ctx }) => ctx.reply("<b>", { parse_mode: "HTML" })),
    command("/boom", () => Promise.reject(new Error("out of tea")))
  ])
  .onCallbackQuery(({ data }) => [
    data("buy", ({ update }) => [
      BotResponse.call("answer_callback_query", { callback_query_id: update.id, text: "Thanks" }),
      BotResponse.call("edit_message_text", { message_id: update.message.message_id, text: "Ordered" })
    ])
  ])

describe("a conversation", () => {
  it("reads as the user's story, and leaves a transcript, the calls and the rules that answered", async () => {
    const chat = await testBot(shop)
    const ann = chat.user({ first_name: "Ann" })
    await ann.send("/price tea")
    expect((await ann.nextMessage()).text).toBe("tea costs 2")
    expect((await ann.tap("Buy")).answer).toEqual({ text: "Thanks" })
    expect((await ann.nextEdit()).text).toBe("Ordered")
    await ann.send("hello?")

    expect(chat.transcript().split("\n")).toEqual([
      "Ann: /price tea",
      "Bot to Ann: tea costs 2",
      '     {bold "tea"}',
      "     [Buy] [Cancel]",
      "Ann taps [Buy]",
      "Bot (toast): Thanks",
      "Bot to Ann (edit): Ordered",
      "Ann: hello?"
    ])
    expect(chat.calls.map(({ method }) => method)).toEqual(["sendMessage", "answerCallbackQuery", "editMessageText"])
    expect(chat.turns.map(({ rule }) => rule)).toEqual(['command("/price")', 'data("buy")', undefined])
    expect(chat.turns[2].tried.map(({ matched }) => matched)).toEqual([false, false, false])
    await chat.stop()
    expect([chat.bot.health().status, chat.telegram.pendingUpdates()]).toEqual(["stopped", []])
  })

  it("names a plain rule by its name or its place", async () => {
    const chat = await testBot({
      on_message: [
        { name: "greeting", match: ({ update }) => update.text === "hi", handle: () => {} },
        { handle: () => {} }
      ]
    })
    const ann = chat.user()
    await ann.send("hi")
    await ann.send("bye")
    expect(chat.turns.map(({ rule }) => rule)).toEqual(["greeting", "on_message[1]"])
  })

  it("gives each user their own messages and those of their groups, once", async () => {
    const chat = await testBot({ on_message: ({ text }, ctx) => ctx.reply(`re ${text}`) })
    const [ann, bob, cleo] = [chat.user(), chat.user(), chat.user()]
    const group = chat.group({ title: "Club", members: [ann, bob] })
    await ann.send("private")
    await bob.send("/shared@Demo_Bot", { chat: group })
    expect((await ann.nextMessage({ chat: group })).text).toBe("re /shared@Demo_Bot")
    expect([ann, ann, bob, cleo].map((user) => texts(user.unread()))).toEqual([
      ["re private"],
      [],
      ["re /shared@Demo_Bot"],
      []
    ])
  })

  it("keeps what users write from passing for a line of the transcript", async () => {
    const chat = await testBot(shop)
    await chat.user({ first_name: "A\nB\u001b[2J" }).send("one\nBot to Ann: two")
    expect(
      chat
        .transcript()
        .split("\n")
        .filter((line) => !line.startsWith("  "))
    ).toEqual(["A"])
    expect(chat.transcript()).not.toContain("\u001b")
  })

  it("sends nothing anywhere else, whatever the bot's own settings say", async () => {
    const chat = await testBot({
      bot_token: "1:the-real-one",
      base_url: "http://127.0.0.1:1",
      proxy: "http://127.0.0.1:1",
      on_message: (_, ctx) => ctx.reply("here")
    })
    const ann = chat.user()
    await ann.send("where?")
    expect(texts(ann.unread())).toEqual(["here"])
  })
})

describe("a failure explains itself:", () => {
  it.each([
    ["no rule answers", "hello?", /Ann got no new message\. The bot is idle.*Transcript:\nAnn: hello\?/s],
    ["Telegram refuses the reply", "/broken", /sendMessage is refused: Bad Request: can't parse entities/]
  ])("%s", async (_, text, expected) => {
    const ann = (await testBot(shop)).user()
    await ann.send(text)
    await expect(ann.nextMessage()).rejects.toThrow(expected)
  })

  it("the bot has stopped", async () => {
    const ann = (await testBot(shop, { apology: false })).user()
    await ann.send("/boom")
    await expect(ann.nextMessage()).rejects.toThrow(/No bot is running.*-- error: on_message failed.*out of tea/s)
  })

  it("a label is not on screen", async () => {
    const ann = (await testBot(shop)).user()
    await ann.send("/price tea")
    await expect(ann.tap("Sell")).rejects.toThrow(/"Sell".*"Buy", "Cancel".*Transcript:\nAnn: \/price tea/s)
  })

  it("an assertion fails inside withTranscript", async () => {
    const chat = await testBot(shop)
    const failing = async () => {
      await chat.user().send("/price tea")
      expect(1).toBe(2)
    }
    const error = await chat.withTranscript(failing).catch((error) => error)
    expect(error).toMatchObject({ actual: 1, message: expect.stringMatching(/expected 1.*Bot to Ann: tea costs 2/s) })
    expect(error.stack).toContain("Bot to Ann")
  })

  it("a setting is wrong", () => expect(testBot(shop, { concurrency: 0 })).rejects.toThrow("concurrency must be"))
})

describe("time", () => {
  const after = (duration) => (_, ctx) => Effect.as(Effect.sleep(duration), ctx.reply("done"))

  it("stands still for a send, and moves only as far as the next message needs", async () => {
    const chat = await testBot({ on_message: after("1 hour"), handler_timeout: "2 hours" })
    const start = chat.now
    const ann = chat.user()
    await ann.send("go")
    expect([chat.now - start, ann.unread()]).toEqual([1, []])
    await expect(ann.nextMessage({ within: "59 minutes" })).rejects.toThrow("Waited for 59m")
    await ann.nextMessage()
    expect(chat.now - start).toBe(3_600_001)
  })

  it("idle waits out a slow handler and a 429", async () => {
    const chat = await testBot({ on_message: after("1 minute") })
    chat.telegram.fault({ kind: "flood", retry_after: 30, method: "sendMessage" })
    const ann = chat.user()
    await ann.send("go")
    await chat.idle()
    expect(texts(ann.unread())).toEqual(["done"])
  })

  it("passes a quiet year in a few polls, wakes others on time, and leaves the bot working", async () => {
    const chat = await testBot({ on_message: (_, ctx) => ctx.reply("awake") }, { telegram: { now: new Date(0) } })
    const woke = chat.sleep("100 days").then(() => chat.now)
    await chat.advance("365 days")
    expect([await woke, chat.now]).toEqual([100 * 86_400_000, 365 * 86_400_000])
    expect(chat.telegram.calls.length).toBeLessThan(40)
    const ann = chat.user()
    await ann.send("hi")
    expect([texts(ann.unread()), chat.logs.length, chat.bot.health().healthy]).toEqual([["awake"], 1, true])
  })

  it("waits for a handler's real I/O, which takes no virtual time", async () => {
    const on_message = async (_, ctx) => {
      for (let count = 0; count < 20; count++) await readFile(import.meta.filename)
      return ctx.reply("read", { reply_markup })
    }
    const chat = await testBot({ on_message, handler_timeout: 5 }, { telegram: { outside_wait: "1 minute" } })
    const ann = chat.user()
    await ann.send("go")
    await ann.tap("Buy")
    expect(texts(ann.unread())).toEqual(["read"])
  })

  it("moves on when a handler hangs for good", async () => {
    const chat = await testBot({ on_message: () => new Promise(() => {}) }, { telegram: { outside_wait: 0 } })
    const ann = chat.user()
    await ann.send("go")
    expect((await ann.nextMessage()).text).toMatch(/^Sorry/)
  })

  describe("with the runner's fake timers on", () => {
    afterEach(() => void vi.useRealTimers())
    it("still moves", async () => {
      vi.useFakeTimers()
      const ann = (await testBot({ on_message: after("1 minute") })).user()
      await ann.send("go")
      expect((await ann.nextMessage()).text).toBe("done")
    })
  })
})

describe("a restart", () => {
  const slow = (chat, started) => ({
    on_message: async ({ text }, ctx) => {
      started.push(text)
      await chat.sleep("5 seconds")
      await ctx.send(ctx.reply(text))
    }
  })

  it.each([
    [false, ["one"]],
    [true, ["one", "one"]]
  ])("with crash: %s answers once, having begun %j", async (crash, expected) => {
    const chat = testTelegram()
    const started = []
    await chat.start(slow(chat, started))
    const ann = chat.user()
    await ann.send("one")
    await chat.restart({ crash })
    await chat.advance("1 minute")
    expect([started, texts(ann.unread())]).toEqual([expected, ["one"]])
  })

  it("can deploy other code, and builds the layer anew", async () => {
    class Price extends Context.Service()("Price") {}
    let builds = 0
    const layer = Layer.sync(Price, () => ++builds)
    const saying = (word) =>
      createBot().onMessage([{ handle: ({ ctx }) => Price.useSync((price) => ctx.reply(`${word} ${price}`)) }])
    const chat = await testBot(saying("old"), { layer })
    const ann = chat.user()
    await ann.send("hi")
    await chat.restart({ bot: saying("new"), after: "1 hour" })
    await ann.send("hi")
    expect(texts(ann.unread())).toEqual(["old 1", "new 2"])
  })
})
