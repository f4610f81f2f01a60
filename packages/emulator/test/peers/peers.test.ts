import { describe, expect, it } from "vitest"
import type { EmulatorEvent } from "../../src/index.ts"
import { bytes } from "../driver.ts"
import { grammyBot } from "./grammy-bot.ts"
import { stage } from "./stage.ts"
import { telegrafBot } from "./telegraf-bot.ts"

describe.each([
  ["grammY", grammyBot],
  ["Telegraf", telegrafBot]
])("%s, unmodified", (_, makePeer) => {
  const polling = async () => {
    const staged = await stage(makePeer)
    staged.poll()
    return staged
  }

  it("answers its own commands and not another bot's, and hears of an edit", async () => {
    const { ann, nextMessage } = await polling()
    ann.send("/start@Other_Bot wrong")
    ann.send("/start@Demo_Bot right")
    expect((await nextMessage()).text).toBe("Hello, Ann: right")
    ann.edit(ann.send("tae"), "tea")
    expect((await nextMessage()).text).toBe("Now: tea")
  })

  it("edits a message when its inline button is tapped", async () => {
    const { ann, nextMessage, until } = await polling()
    ann.send("/menu")
    await nextMessage()
    const tap = ann.tap("Buy")
    expect(await until(() => tap.answer)).toEqual({ text: "Thanks" })
    expect(ann.messages()).toMatchObject([{ text: "Ordered" }])
    expect(ann.buttons()).toEqual([])
  })

  it("shows a reply keyboard, and takes it away", async () => {
    const { ann, nextMessage } = await polling()
    ann.send("/size")
    await nextMessage()
    expect(ann.buttons()).toEqual(["Small", "Large"])
    ann.tap("Large")
    expect((await nextMessage()).text).toBe("Large it is")
    expect(ann.keyboard()).toBeUndefined()
  })

  it("formats text in both modes, and gets Telegram's errors for bad markup", async () => {
    const { ann, nextMessage } = await polling()
    const say = (text: string) => (ann.send(text), nextMessage())
    const entities = [
      { type: "bold", offset: 0, length: 2 },
      { type: "text_link", offset: 3, length: 3, url: "https://tea.example/" }
    ]
    const formatted = { text: "🍵 a<b.", entities }
    expect(await say('/html <b>🍵</b> <a href="https://tea.example/">a&lt;b</a>.')).toMatchObject(formatted)
    expect(await say("/md *🍵* [a<b](https://tea.example/)\\.")).toMatchObject(formatted)
    const refused = "400 Bad Request: can't parse entities:"
    expect((await say("/html a<br>")).text).toBe(`${refused} Unsupported start tag "br" at byte offset 1`)
    expect((await say("/md 1.5")).text).toBe(
      `${refused} Character '.' is reserved and must be escaped with the preceding '\\'`
    )
  })

  it("uploads a document and an album", async () => {
    const { ann, emulator, nextMessage } = await polling()
    ann.send("/report")
    const { document, caption } = await nextMessage()
    expect([document?.file_name, caption]).toEqual(["отчёт.csv", "Done"])
    expect(emulator.fileContent(document!.file_id)).toEqual(bytes("a,b"))

    ann.send("/album")
    const album = [await nextMessage(), await nextMessage()]
    expect(album).toMatchObject([
      { caption: "Two", caption_entities: [{ type: "bold" }], media_group_id: expect.any(String) },
      { media_group_id: album[0]!.media_group_id }
    ])
    expect(album.map(({ photo }) => emulator.fileContent(photo!.at(-1)!.file_id))).toEqual([bytes("one"), bytes("two")])
  })

  it("downloads a user's file, and sends an album's photos back by their ids", async () => {
    const { ann, nextMessage } = await polling()
    ann.sendDocument({ file_content: "зелёный чай", file_name: "note.txt" })
    expect((await nextMessage()).text).toBe("It says: зелёный чай")
    const album = ann.sendAlbum(["one", "two"].map((text) => ({ type: "photo", file: bytes(text) })))
    // Telegraf handles a batch of updates all at once, so its replies come in any order.
    const replies = [await nextMessage(), await nextMessage()]
    expect(new Set(replies.map(({ photo }) => photo))).toEqual(new Set(album.map(({ photo }) => photo)))
  })

  it("answers an inline query, and edits the chosen result", async () => {
    const { ann, emulator, until } = await polling()
    const chat = emulator.group({ title: "Club", members: [ann], bots: [] })
    const query = ann.inlineQuery("tea", { chat })
    await until(() => query.answer)
    expect(ann.chooseResult(query, "shout")).toMatchObject({ text: "tea", entities: [{ type: "bold" }] })
    const edited = await until(() => ann.history({ chat }).find(({ edit_date }) => edit_date))
    expect(edited).toMatchObject({ from: ann.user, text: "Chose shout" })
  })

  it("takes a payment in Stars", async () => {
    const { ann, nextMessage } = await polling()
    ann.send("/buy")
    const payment = ann.pay(await nextMessage())
    expect([(await nextMessage()).text, payment.status]).toEqual(["Paid 50", "paid"])
  })

  it("serves a webhook, and replies in its response", async () => {
    const { ann, emulator, listen, nextMessage, until } = await stage(makePeer)
    await listen("s3cret")
    ann.send("/start hooked")
    expect((await nextMessage()).text).toBe("Hello, Ann: hooked")
    ann.send("/menu")
    await nextMessage()
    const tap = ann.tap("Buy")
    await until(() => tap.answer && emulator.pendingUpdates().length === 0)
    expect(emulator.calls.at(-1)?.params).toMatchObject({ method: "answerCallbackQuery", text: "Thanks" })
  })

  it("turns away the wrong secret, and gets the update by polling instead", async () => {
    const { ann, emulator, listen, poll, nextMessage, until } = await stage(makePeer)
    const events: Array<EmulatorEvent> = []
    emulator.subscribe((event) => events.push(event))
    await listen("s3cret", "wrong")
    ann.send("/start kept")
    const { error } = await until(() => events.find((event) => event.type === "webhook_failed"))
    expect(error).toMatch(/^Wrong response from the webhook: (?:401 Unauthorized|403 Forbidden)$/)
    expect(ann.messages()).toEqual([])
    poll()
    expect((await nextMessage()).text).toBe("Hello, Ann: kept")
  })
})
