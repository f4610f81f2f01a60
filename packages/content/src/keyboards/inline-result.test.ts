import { bold, Button, createBot, fmt, inlineKeyboard, InlineResult } from "telefect"
import { testBot } from "telefect/testing"
import { expect, it } from "vitest"

const url = (name) => `https://example.com/${name}`
const point = { latitude: 1, longitude: 2 }

const asking = async (results) => {
  const chat = await testBot(
    createBot().onInlineQuery(({ query }) => [query(({ ctx }) => ctx.answerInline(results()))])
  )
  return { chat, ann: chat.user() }
}

it("every type of result is accepted, and posts its kind of message", async () => {
  let cases
  const { chat, ann } = await asking(() => cases.map(([, result]) => result))
  for (const name of ["a.jpg", "a.gif", "a.mp4", "a.mp3", "a.ogg", "a.pdf", "a.zip?v=1"]) {
    chat.telegram.hostFile(url(name), new Uint8Array([1]))
  }
  await ann.createGame("snake")
  const idOf = async (action, field) => [(await ann[action]({ file_content: action }))[field]].flat().at(-1).file_id
  const animation = await idOf("sendAnimation", "animation")
  cases = [
    ["text", InlineResult.article("A", "Hello")],
    ["location", InlineResult.article("A", point)],
    ["photo", InlineResult.photo(url("a.jpg"))],
    ["animation", InlineResult.gif(url("a.gif"))],
    ["animation", InlineResult.mpeg4Gif(url("a.mp4"))],
    ["video", InlineResult.video("A", url("a.mp4"), { thumbnail_url: url("a.jpg") })],
    ["audio", InlineResult.audio("A", url("a.mp3"))],
    ["voice", InlineResult.voice("A", url("a.ogg"))],
    ["document", InlineResult.document("A", url("a.pdf"))],
    ["document", InlineResult.document("A", url("a.zip?v=1"))],
    ["location", InlineResult.location("A", point)],
    ["venue", InlineResult.venue("A", { ...point, address: "1 High Street" })],
    ["contact", InlineResult.contact("A", "+15550100")],
    ["game", InlineResult.game("snake", { reply_markup: inlineKeyboard([Button.game("Play")]) })],
    ["photo", InlineResult.cachedPhoto(await idOf("sendPhoto", "photo"))],
    ["animation", InlineResult.cachedGif(animation)],
    ["animation", InlineResult.cachedMpeg4Gif(animation)],
    ["sticker", InlineResult.cachedSticker(await idOf("sendSticker", "sticker"))],
    ["audio", InlineResult.cachedAudio(await idOf("sendAudio", "audio"))],
    ["video", InlineResult.cachedVideo("A", await idOf("sendVideo", "video"))],
    ["voice", InlineResult.cachedVoice("A", await idOf("sendVoice", "voice"))],
    ["document", InlineResult.cachedDocument("A", await idOf("sendDocument", "document"))],
    ["text", InlineResult.photo(url("a.jpg"), { input_message_content: "Instead" })]
  ]
  const search = await ann.inlineQuery("")
  expect(chat.logs.slice(1)).toEqual([])
  for (const [field, { id }] of cases) expect(await ann.chooseResult(search, id)).toHaveProperty(field)
})

it("formatted text is posted with its entities, as an article and as a caption", async () => {
  const text = fmt`a ${bold("<b>")}`
  const { chat, ann } = await asking(() => [
    InlineResult.article("A", text),
    InlineResult.photo(url("a.jpg"), { caption: text })
  ])
  chat.telegram.hostFile(url("a.jpg"), new Uint8Array([1]))
  const search = await ann.inlineQuery("")
  const entities = [{ type: "bold", offset: 2, length: 3 }]
  expect(await ann.chooseResult(search, 0)).toMatchObject({ text: "a <b>", entities })
  expect(await ann.chooseResult(search, 1)).toMatchObject({ caption: "a <b>", caption_entities: entities })
})

it("fills in thumbnails and MIME types, unless they are given", () => {
  expect(InlineResult.gif(url("a.gif"), { thumbnail_url: undefined })).toMatchObject({
    thumbnail_url: url("a.gif"),
    thumbnail_mime_type: "image/gif"
  })
  expect(InlineResult.gif(url("a.gif"), { thumbnail_url: url("a.jpg") })).not.toHaveProperty("thumbnail_mime_type")
  const types = ["a.ZIP#x", "a.pdf?from=b.zip"].map((name) => InlineResult.document("A", url(name)).mime_type)
  expect(types).toEqual(["application/zip", "application/pdf"])
})

it("gives the same result the same id, and different results different ones", () => {
  const ids = () => Array.from({ length: 5000 }, (_, n) => InlineResult.article("A", `${n}`).id)
  expect(ids()).toEqual(ids())
  expect(new Set(ids()).size).toBe(5000)
})

it("keeps an id that is given, and refuses one that Telegram would", () => {
  expect(InlineResult.article("A", "a", { id: 0 }).id).toBe("0")
  expect(() => InlineResult.article("Tea", "a", { id: "я".repeat(33) })).toThrow(
    'Result "Tea": its id is 66 bytes; Telegram allows 64. Shorten it, or leave it out.'
  )
  expect(() => InlineResult.cachedSticker("f", { id: "" })).toThrow("The sticker result: its id must be")
})
