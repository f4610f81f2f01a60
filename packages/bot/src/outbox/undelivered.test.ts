import { atLeastOnce, BotResponse, fileFromPath } from "telefect"
import { describe, expect, it } from "vitest"
import { echo, onNetwork, texts, upTo } from "../../test/network.ts"

const LOST = { kind: "drop", when: "before", method: "sendMessage" }

describe("a reply of unknown outcome", () => {
  it("is listed, outlasts a crash, and can be sent again once", async () => {
    const { chat, telegram, ann, logged } = await onNetwork({ on_message: echo })
    telegram.fault(LOST)
    for (const text of "ab") ann.send(text)
    await chat.idle()
    await chat.restart({ crash: true })
    const { undelivered } = chat.bot
    const [reply, ...others] = await undelivered.list()
    expect([reply, others]).toEqual([
      {
        id: expect.any(String),
        reason: "unknown",
        at: expect.any(Number),
        update_id: expect.any(Number),
        method: "send_message",
        params: { chat_id: ann.id, text: "a" },
        can_retry: true,
        error: expect.stringContaining("No whole answer")
      },
      []
    ])
    expect(logged("warn")).toEqual([expect.stringContaining(`undelivered reply "${reply.id}"`)])
    expect(await Promise.all([undelivered.retry(reply.id), undelivered.retry(reply.id)])).toEqual([true, false])
    await chat.idle()
    expect([texts(ann), await undelivered.list()]).toEqual([["b", "a"], []])
  })

  it("is listed when it was made with ctx.send, and can be dropped", async () => {
    const on_message = (_, ctx) => ctx.send(ctx.reply("a")).catch(() => undefined)
    const { chat, telegram, ann } = await onNetwork({ on_message })
    telegram.fault(LOST)
    ann.send("go")
    await chat.idle()
    const [{ id }] = await chat.bot.undelivered.list()
    const { drop, list } = chat.bot.undelivered
    expect([await drop("../nonsense"), await drop(id), await list()]).toEqual([false, true, []])
  })

  it("can be sent again with a file from disk, but not with bytes", async () => {
    const bytes = { file_content: new Uint8Array([1]), file_name: "a.bin" }
    const files = [bytes, fileFromPath(import.meta.filename)]
    const on_message = (_, ctx) => files.map((file) => ctx.replyWithDocument(file, { caption: "c" }))
    const { chat, telegram, ann } = await onNetwork({ on_message })
    telegram.fault({ ...LOST, method: "sendDocument", times: 2 })
    ann.send("go")
    await chat.idle()
    const [first, second] = await chat.bot.undelivered.list()
    expect([first.can_retry, first.params]).toEqual([false, { chat_id: ann.id, caption: "c" }])
    await expect(chat.bot.undelivered.retry(first.id)).rejects.toThrow("cannot be stored")
    await chat.bot.undelivered.retry(second.id)
    await chat.idle()
    expect(ann.messages().map(({ document }) => document.file_name)).toEqual(["undelivered.test.ts"])
  })

  it("is forgotten after seven days", async () => {
    const { chat, telegram, ann, watched } = await onNetwork({ on_message: echo })
    telegram.fault(LOST)
    ann.send("a")
    await chat.advance("167 hours")
    expect(await chat.bot.undelivered.list()).toHaveLength(1)
    await chat.advance("2 hours")
    expect([await chat.bot.undelivered.list(), watched.keys("v:"), watched.keys("x:")]).toEqual([[], [], []])
  })

  it("pushes the oldest out once there are 10,000, with a warning", async () => {
    const { chat, telegram, ann, watched, logged } = await onNetwork({ on_message: echo })
    const old = upTo(9999).map((number) => [`v:0-${number.padStart(4, "0")}`, "{}"])
    await watched.connect(telegram.bot.me.id).commit({ expect: [], writes: old })
    for (const text of "abc") {
      telegram.fault(LOST)
      ann.send(text)
      await chat.advance("5 seconds")
    }
    expect([watched.keys("v:").length, watched.keys("v:")[0]]).toEqual([10_000, "v:0-0002"])
    expect((await chat.bot.undelivered.list()).map(({ params }) => params.text)).toEqual(["a", "b", "c"])
    expect(logged("warn")).toContainEqual(expect.stringContaining("the oldest are deleted"))
  })
})

it("what Telegram has refused is reported, and not listed", async () => {
  const { chat, ann, logged } = await onNetwork({ on_message: echo })
  ann.send("a")
  ann.block()
  await chat.idle()
  expect([await chat.bot.undelivered.list(), logged("warn")]).toEqual([[], [expect.stringContaining("blocked")]])
})

it("an edit and a deletion whose answers are lost are repeated, and are no failure", async () => {
  const on_message = async (_, ctx) => [
    ctx.editText("new", { message: await ctx.send(ctx.reply("old")) }),
    ctx.delete()
  ]
  const { chat, telegram, ann, logged } = await onNetwork({ on_message })
  telegram.fault({ kind: "drop", when: "before", method: "editMessageText" })
  telegram.fault({ kind: "drop", when: "after", method: "deleteMessage" })
  ann.send("go")
  await chat.idle()
  expect([texts(ann), await chat.bot.undelivered.list()]).toEqual([["new"], []])
  expect(logged("warn").filter((line) => line.includes("not delivered"))).toEqual([])
})

describe("atLeastOnce", () => {
  it.each([
    ["a reply", (_, ctx) => [atLeastOnce(ctx.reply("a")), ctx.reply("b")]],
    ["a derived response", (_, ctx) => [atLeastOnce(BotResponse.derive(() => ctx.reply("a"))), ctx.reply("b")]],
    ["ctx.send", (_, ctx) => ctx.send(atLeastOnce(ctx.reply("a"))).then(() => ctx.reply("b"))]
  ])("has %s repeated", async (_, on_message) => {
    const { chat, telegram, ann, logged } = await onNetwork({ on_message })
    telegram.fault({ ...LOST, when: "after" })
    ann.send("go")
    await chat.idle()
    expect([texts(ann), await chat.bot.undelivered.list()]).toEqual([["a", "a", "b"], []])
    expect(logged("warn")).toEqual([expect.stringContaining("Trying again")])
  })

  it("refuses what is no response", () => {
    expect(() => atLeastOnce("text")).toThrow("atLeastOnce(ctx.reply(text))")
  })
})
