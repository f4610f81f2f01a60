import { createBot, event } from "telefect"
import { memoryStore, testBot, testTelegram } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { watchedStore } from "../../test/watched-store.ts"

const webhook = { url: "https://bot.example.com/telegram", secret_token: "open-sesame" }
const texts = (user) => user.messages().map(({ text }) => text)
const echo = ({ text }, ctx) => ctx.reply(text)

const setUp = (options?) => {
  const chat = testTelegram(options)
  const posts = []
  chat.telegram.subscribe(({ type, update_id, error }) => {
    if (type === "webhook_delivered" || type === "webhook_failed") posts.push([update_id, error ?? "delivered"])
  })
  return {
    chat,
    posts,
    telegram: chat.telegram,
    ann: chat.user({ first_name: "Ann" }),
    bob: chat.user({ first_name: "Bob" }),
    registrations: () => chat.calls.filter(({ method }) => method === "setWebhook"),
    /** Echoes, after sleeping for as many seconds as the text says. */
    slowEcho: async ({ text }, ctx) => {
      await chat.sleep(Number.parseFloat(text) * 1000 || 0)
      return ctx.reply(text)
    }
  }
}

describe("a bot with the webhook setting", () => {
  it("registers it, never polls, and leaves it in place when it stops", async () => {
    const chat = await testBot({ on_message: echo }, { webhook: { ...webhook, max_connections: 7 } })
    const ann = chat.user()
    await ann.send("hi")
    expect(texts(ann)).toEqual(["hi"])
    expect(chat.bot.health()).toMatchObject({ healthy: true, ms_since_last_poll: 0 })
    await chat.stop()
    expect(chat.telegram.calls.map(({ method }) => method)).toEqual(["getMe", "setWebhook", "sendMessage"])
    expect(chat.calls[0].params).toMatchObject({ ...webhook, max_connections: 7, allowed_updates: ["message"] })
    expect(JSON.stringify(chat.logs)).not.toContain(webhook.secret_token)
  })

  it("knows its name, so /Help and /help@demo_bot match and /help@other_bot does not", async () => {
    const { chat, telegram, ann } = setUp()
    const demo = telegram.addBot({ username: "Demo_Bot" })
    const bot = createBot().onMessage(({ command }) => [command("/help", ({ update, ctx }) => ctx.reply(update.text))])
    await chat.start(bot, { bot_token: demo.token, webhook })
    for (const text of ["/Help", "/help@demo_bot", "/help@other_bot"]) await ann.send(text, { bot: demo })
    await chat.idle()
    expect(chat.turns.map(({ rule }) => rule)).toEqual(['command("/help")', 'command("/help")', undefined])
  })

  it("handles update 800 once, though its handler takes 70 s and it is posted twice", async () => {
    const { chat, posts, ann, slowEcho } = setUp({ first_update_id: 800 })
    await chat.start({ on_message: slowEcho, webhook })
    await ann.send("70")
    await chat.idle()
    expect(posts).toEqual([
      [800, "Read timeout expired"],
      [800, "delivered"]
    ])
    expect([chat.turns.length, texts(ann)]).toEqual([1, ["70"]])
  })

  it("answers once the update is handled, so a crash before that loses nothing", async () => {
    const { chat, telegram, ann, bob, slowEcho } = setUp()
    await chat.start({ on_message: slowEcho, webhook })
    // Telegram opens a second connection only to a webhook that has answered lately.
    await bob.send("first")
    await ann.send("20")
    await bob.send("quick")
    expect(telegram.pendingUpdates().map(({ message }) => message.text)).toEqual(["20"])
    await chat.restart({ crash: true, after: "1 minute" })
    await chat.idle()
    expect([texts(ann), texts(bob), telegram.pendingUpdates()]).toEqual([["20"], ["first", "quick"], []])
  })

  it("answers once the update is saved if it has a store, and takes it up after a crash", async () => {
    const { chat, telegram, ann, slowEcho } = setUp()
    await chat.start({ on_message: slowEcho, webhook, store: memoryStore() })
    await ann.send("20")
    await ann.send("then")
    expect([texts(ann), telegram.pendingUpdates()]).toEqual([[], []])
    await chat.restart({ crash: true })
    await chat.idle()
    expect(texts(ann)).toEqual(["20", "then"])
  })

  it("acknowledges nothing while the store is down", async () => {
    const { chat, telegram, ann } = setUp()
    const watched = watchedStore()
    await chat.start({ on_message: echo, webhook, store: watched.store })
    watched.failing = "all"
    await ann.send("hi")
    await chat.advance("3 minutes")
    expect([texts(ann), telegram.pendingUpdates().length, chat.bot.health().healthy]).toEqual([[], 1, false])
    watched.failing = undefined
    await chat.idle()
    expect([texts(ann), telegram.pendingUpdates()]).toEqual([["hi"], []])
  })

  it("finishes and answers what it has when it stops, and turns the rest away", async () => {
    const { chat, posts, ann, bob, slowEcho } = setUp({ first_update_id: 1 })
    await chat.start({ on_message: slowEcho, webhook })
    await bob.send("first")
    await ann.send("5")
    void chat.bot.stop()
    await bob.send("late")
    await chat.restart()
    await chat.idle()
    expect(posts[1]).toEqual([3, "Wrong response from the webhook: 503 Service Unavailable"])
    expect([texts(ann), texts(bob)]).toEqual([["5"], ["first", "late"]])
  })

  it("answers a handler that awaits stop(), so /reboot is not replayed", async () => {
    const { chat, telegram, ann } = setUp()
    await chat.start({ on_message: () => chat.bot.stop(), webhook })
    await ann.send("/reboot")
    await chat.advance("5 seconds")
    expect([chat.bot.health().status, telegram.pendingUpdates()]).toEqual(["stopped", []])
  })

  it.each([
    ["whole with a store", memoryStore(), ["3"]],
    ["item by item without one", undefined, ["1", "1", "1"]]
  ])("gets an album %s", async (_, store, sizes) => {
    const { chat, telegram, ann } = setUp()
    const bot = createBot().onMessage(({ album }) => [album(({ album: items, ctx }) => ctx.reply(`${items.length}`))])
    const message = await ann.send("hi")
    await chat.start(bot, { webhook, store })
    for (const message_id of [11, 12, 13]) {
      const photo = [{ file_id: "a", file_unique_id: "a", width: 1, height: 1 }]
      telegram.pushUpdate({ message: { ...message, text: undefined, message_id, media_group_id: "g", photo } })
    }
    await chat.idle()
    expect(texts(ann)).toEqual(sizes)
  })
})

describe("registration", () => {
  it("is repeated after a reload only if other kinds of update are wanted", async () => {
    const { chat, registrations } = setUp()
    const bot = await chat.start({ on_message: echo, webhook })
    bot.reload({ type: "single", on_message: () => {}, on_event: event("tick").rule(() => {}) })
    await chat.advance("5 seconds")
    bot.reload({ type: "single", on_message: echo, on_poll: () => {} })
    await chat.advance(0)
    bot.reload({ type: "single", on_poll: () => {} })
    await chat.advance("5 seconds")
    expect(registrations().map(({ params, status }) => [params.allowed_updates, status])).toEqual([
      [["message"], 200],
      [["message", "poll"], 200],
      [["poll"], 200]
    ])
  })

  it("uploads a self-signed certificate", async () => {
    const certificate = { file_content: new TextEncoder().encode("PEM"), file_name: "cert.pem" }
    const chat = await testBot({ on_message: echo, webhook: { ...webhook, certificate } })
    await chat.advance("1 second")
    const info = await chat.run((await chat.client()).execute("get_webhook_info"))
    expect(info).toMatchObject({ url: webhook.url, has_custom_certificate: true })
  })

  it("outlasts an outage at start", async () => {
    const { chat, telegram, ann } = setUp()
    const mend = telegram.fault({ kind: "refuse", times: Infinity })
    const bot = await chat.start({ on_message: echo, webhook })
    await ann.send("hi")
    await chat.advance("1 minute")
    expect(bot.health()).toMatchObject({ status: "starting", healthy: false })
    mend()
    await chat.idle()
    expect([texts(ann), bot.health().healthy]).toEqual([["hi"], true])
  })

  it("waits for a host name that Telegram cannot find yet", async () => {
    const { chat, telegram } = setUp()
    const description = "Bad Request: bad webhook: Failed to resolve host: Name or service not known"
    telegram.fault({ kind: "error", method: "setWebhook", error_code: 400, description, times: 2 })
    const bot = await chat.start({ on_message: echo, webhook })
    expect(bot.health().healthy).toBe(false)
    await chat.advance("1 minute")
    expect(bot.health().healthy).toBe(true)
  })

  it("fails the bot if Telegram refuses the address", async () => {
    const chat = await testBot({ on_message: echo, webhook: { ...webhook, url: "http://bot.example.com" } })
    await expect(chat.bot.done).rejects.toMatchObject({
      reason: { _tag: "WebhookRefused" },
      message: expect.stringContaining("public HTTPS address")
    })
  })
})

it.each([
  ["webhook.secret_token", { webhook: { url: webhook.url } }, "is missing"],
  ["webhook.secret_token", { webhook: { ...webhook, secret_token: "" } }, "is missing"],
  ["webhook.secret_token", { webhook: { ...webhook, secret_token: "open-sesame!" } }, "is malformed"],
  ["webhook.url", { webhook: { ...webhook, url: "ann:open-sesame@bot.example.com" } }, "the whole address"],
  ["webhook.port", { webhook: { ...webhook, port: 70_000 } }, "65535"],
  ["source", { webhook, source: "manual" }, "one source"],
  ["poll.delete_webhook", { webhook, poll: { delete_webhook: true } }, "for a bot that polls"],
  ["delivery", { source: [], delivery: "at-most-once" }, "for a bot that polls"],
  ["mode", { webhook, mode: "batch", on_batch: () => true }, "Batch mode"],
  ["source", { source: async function* () {} }, "Call it first"],
  ["source", { source: Promise.resolve([]) }, "Await it first"],
  ["source.updates", { source: { acknowledge: () => {} } }, "an iterable"],
  ["source.max_pending", { source: { updates: [], max_pending: 0 } }, "100000"]
])("refuses a wrong %s at start (%#)", async (key, config, advice) => {
  const error = await testBot(config).catch((thrown) => thrown)
  expect(error).toMatchObject({ _tag: "ConfigError", key, message: expect.stringContaining(advice) })
  expect(error.message).not.toContain("open-sesame")
})
