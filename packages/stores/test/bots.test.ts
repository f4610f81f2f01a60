import { fork } from "node:child_process"
import { once } from "node:events"
import { createBot, event, session } from "telefect"
import { startTelegram } from "telefect/testing"
import { expect, it, onTestFinished } from "vitest"
import { counterBot } from "./counter-bot.ts"
import { describeEachStore, freshStore } from "./every-store.ts"
import { patientTelegram, plant, rowsOf, texts } from "./scene.ts"

const ODD = [
  ["a", "A", "a ", "a  ", " a", "é", "e\u0301", "e", "ß", "ss"],
  ["a\0", "a\0b", "\ud800", "\udc00", "\ufffd", "😀", "😁"],
  ["%0020", "a:b", "'); DROP TABLE telefect; --", "\\", "$1 ? {1}", "__proto__", "../a", "\n"],
  ["a", "b"].flatMap((last) => ["k".repeat(399) + last, "я".repeat(79) + last])
].flat()

describeEachStore((kind) => {
  const setUp = async (bot) => {
    const { store } = freshStore(kind)
    const chat = patientTelegram()
    await chat.start(bot, { store })
    return { chat, store, bot_id: chat.telegram.bot.me.id, ann: chat.user({ first_name: "Ann" }) }
  }

  it("a session, a timer, a pending send and a waiting update outlast a crash", async () => {
    const { chat, ann } = await setUp(counterBot)
    await ann.send("/remind tea")
    await ann.send("sent")
    const mend = chat.telegram.fault({ kind: "refuse", method: "sendMessage", times: Infinity })
    await ann.send("pending")
    await ann.send("waiting")
    await chat.advance("5 seconds")
    expect([texts(ann), chat.telegram.pendingUpdates()]).toEqual([["1 sent"], []])
    mend()
    await chat.restart({ crash: true })
    await chat.idle()
    expect(texts(ann)).toEqual(["1 sent", "2 pending", "3 waiting"])
    await chat.restart({ crash: true, after: "3 days" })
    await chat.idle()
    await chat.restart()
    await ann.send("last")
    await chat.idle()
    expect(texts(ann).slice(3)).toEqual(["Remember tea", "4 last"])
  })

  it("a second poller is refused and disturbs nothing, while another bot shares the store", async () => {
    const { chat, store, ann } = await setUp(counterBot)
    await expect(chat.start(counterBot, { store })).rejects.toMatchObject({
      reason: { _tag: "StoreInUse" },
      message: expect.stringContaining("Another process is running this bot")
    })
    await chat.start(counterBot, { store, bot_token: chat.telegram.addBot().token })
    await ann.send("hi")
    expect((await ann.nextMessage()).text).toBe("1 hi")
  })

  it("a newer format is refused untouched", async () => {
    const { store } = freshStore(kind)
    const chat = patientTelegram()
    const bot_id = chat.telegram.bot.me.id
    const rows = [
      ["format", "2"],
      ["i:1:1", '{"new":true}'],
      ["owner", '"someone:1"']
    ]
    await plant(store, bot_id, rows)
    chat.telegram.user({ first_name: "Ann" }).send("hi")
    await expect(chat.start(counterBot, { store })).rejects.toMatchObject({
      reason: { _tag: "StoreTooNew" },
      message: expect.stringContaining("upgrade Telefect")
    })
    expect([await rowsOf(store, bot_id), chat.telegram.pendingUpdates().length]).toEqual([rows, 1])
  })

  it("does not grow with traffic", async () => {
    const Draft = session("draft", {
      initial: () => ({ text: "" }),
      key: (ctx) => `${ctx.raw.update_id}`,
      ttl: "1 hour"
    })
    const Later = event<string>("later")
    const bot = createBot()
      .onMessage(({ text }) => [
        text(async ({ update, ctx }) => {
          ;(await ctx.session(Draft)).text = update.text
          return [ctx.reply("now"), Later.schedule("later", { after: "1 minute", key: update.text })]
        })
      ])
      .onEvent(Later, ({ data, ctx }) => ctx.reply(data))
    const { chat, store, bot_id } = await setUp(bot)
    const sizeAfter = async (count: number) => {
      const users = Array.from({ length: count }, () => chat.telegram.user({ first_name: "Ann" }))
      for (const user of users) {
        user.send("a")
        user.send("b")
      }
      await chat.bot.emit(Later, "emitted", { to: users[0]!.id, idempotency_key: "once" })
      await chat.idle()
      await chat.advance("2 minutes")
      expect(users.flatMap(texts).length).toBe(4 * count + 1)
      await chat.restart({ after: "8 days" })
      await chat.advance("1 second")
      const rows = await rowsOf(store, bot_id)
      return { keys: rows.map(([key]) => key), size: JSON.stringify(rows).length }
    }
    const [few, many] = [await sizeAfter(2), await sizeAfter(40)]
    expect([few.keys, many.keys]).toEqual(Array(2).fill(["format", "owner", "seen", "sequence"]))
    // Its counters have more digits.
    expect(many.size - few.size).toBeLessThan(10)
  })

  it("tells odd keys apart, and gives odd values back to the letter", async () => {
    const Note = session("note", { initial: () => ({ text: "" }), key: () => "", ttl: "1 day" })
    const { chat } = await setUp(counterBot)
    const notes = [...ODD.map((key) => [key, key]), ["long", "'\\\0\ud800😀я".repeat(40_000)]]
    for (const [key, text] of notes) await chat.bot.session(Note).update({ key }, (note) => void (note.text = text))
    await expect(chat.bot.session(Note).update({ key: "k".repeat(600) }, () => {})).rejects.toThrow("too long")
    await chat.restart({ crash: true })
    const listed = new Map()
    for await (const { address, value } of chat.bot.session(Note).list()) listed.set(address.key, value.text)
    expect(listed).toEqual(new Map(notes))
    for (const [key, text] of notes) expect(await chat.bot.session(Note).get({ key })).toEqual({ text })
  })

  if (kind.name === "memory") return

  it("a process keeps a second one out, and after kill -9 does not block its restart", async () => {
    const { store, address } = freshStore(kind)
    const telegram = await startTelegram({ timeout: "40 seconds" })
    onTestFinished(() => telegram.stop())
    const { base_url, bot_token } = telegram
    const child = fork(new URL("counter-process.ts", import.meta.url), {
      execArgv: ["--no-warnings"],
      env: { ...process.env, SETTINGS: JSON.stringify({ address, base_url, bot_token }) },
      stdio: ["ignore", "ignore", "inherit", "ipc"]
    })
    onTestFinished(() => void child.kill("SIGKILL"))
    const ann = telegram.user()
    await ann.send("before")
    expect((await ann.nextMessage()).text).toBe("1 before")

    const rival = patientTelegram()
    expect(rival.connection.bot_token.split(":")[0]).toBe(bot_token.split(":")[0])
    await expect(rival.start(counterBot, { store })).rejects.toMatchObject({ reason: { _tag: "StoreInUse" } })

    child.kill("SIGKILL")
    await once(child, "exit")
    const logger = { debug() {}, info() {}, warn() {}, error() {} }
    const running = await counterBot.run({ base_url, bot_token, store, logger, handle_signals: false })
    onTestFinished(() => running.stop())
    await ann.send("after")
    const { text } = await ann.nextMessage()
    // The send that was in flight may come twice.
    expect(text === "1 before" ? (await ann.nextMessage()).text : text).toBe("2 after")
  })
})
