import { describe, expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { bytes, driverFor, setUp, textOf } from "../../../test/driver.ts"

const MIB = 1024 * 1024
const file = (name: string, content = bytes(name)) => ({ name, content })

describe("single files", () => {
  it.effect.each(["photo", "document", "video", "audio", "voice", "sticker", "animation", "video_note"] as const)(
    "a %s is uploaded once and then sent by its id",
    (kind) =>
      Effect.gen(function* () {
        const { emulator, call, chat_id } = yield* setUp()
        const sent = yield* call(`send_${kind}`, { chat_id }, { [kind]: file("a.bin") })
        const { file_id } = [sent[kind]].flat()[0]!
        expect(emulator.fileContent(file_id)).toEqual(bytes("a.bin"))
        expect((yield* call(`send_${kind}`, { chat_id, [kind]: file_id }))[kind]).toEqual(sent[kind])
      })
  )

  it.effect("attach:// finds a part of any name, and only an uploaded thumbnail counts", () =>
    Effect.gen(function* () {
      const { emulator, call, chat_id } = yield* setUp()
      const params = { chat_id, document: "attach://a", caption: " /get " }
      const files = { a: file("x/50%25 %22off%22.pdf"), b: file("t.jpg") }
      const sent = yield* call("send_document", { ...params, thumbnail: "attach://b" }, files)
      expect(sent).toMatchObject({
        document: { file_name: "50%  off.pdf", mime_type: "application/pdf" },
        caption: "/get",
        caption_entities: [{ type: "bot_command" }]
      })
      const thumbnail = sent.document!.thumbnail!.file_id
      expect(emulator.fileContent(thumbnail)).toEqual(bytes("t.jpg"))
      expect((yield* call("send_document", { ...params, thumbnail }, files)).document).not.toHaveProperty("thumbnail")
    })
  )

  it.effect("a bad file is refused in Telegram's words", () =>
    Effect.gen(function* () {
      const { refusal, attempt, ann, chat_id } = yield* setUp()
      const sized = (size: number) => file("a.jpg", new Uint8Array(size))
      for (const [params, files, error] of [
        [{}, {}, "there is no photo in the request"],
        [{ photo: "attach://gone" }, {}, "there is no photo in the request"],
        [{ photo: "AgACAgIAAxk" }, {}, "wrong file identifier/HTTP URL specified"],
        [{ photo: "[object Object]" }, {}, "wrong remote file identifier specified"],
        [{ photo: "./cat.jpg" }, {}, "wrong HTTP URL specified"],
        [{ photo: ann.sendDocument(bytes("x")).document?.file_id }, {}, "can't use file of type Document as Photo"],
        [{}, { photo: sized(0) }, "file must be non-empty"],
        [{}, { photo: sized(10 * MIB + 1) }, "file of size 10485761 bytes is too big for a photo"],
        [{ caption: "x".repeat(1025) }, { photo: sized(1) }, "message caption is too long"]
      ] as const) {
        expect(yield* refusal("send_photo", { chat_id, ...params }, files)).toContain(`Bad Request: ${error}`)
      }
      expect((yield* attempt("send_document", { chat_id }, { document: sized(50 * MIB + 1) })).error_code).toBe(413)
    })
  )

  it.effect("a URL works only if the test hosts it", () =>
    Effect.gen(function* () {
      const { emulator, call, refusal, chat_id } = yield* setUp()
      const params = { chat_id, document: "https://files.example/menu.pdf?v=2" }
      expect(yield* refusal("send_document", params)).toBe("Bad Request: failed to get HTTP URL content")
      emulator.hostFile(params.document, bytes("tea"))
      expect((yield* call("send_document", params)).document).toMatchObject({ file_name: "menu.pdf", file_size: 3 })
    })
  )
})

describe("kinds of media", () => {
  const files = { a: file("a.mp4"), b: file("b.jpg") }

  it.effect("an animation is also a document, and a live photo also a photo", () =>
    Effect.gen(function* () {
      const { emulator, call, refusal, chat_id } = yield* setUp()
      const gif = yield* call("send_animation", { chat_id, animation: "attach://a", has_spoiler: true }, files)
      expect(gif).toMatchObject({ document: { file_id: gif.animation?.file_id }, has_media_spoiler: true })
      const params = { chat_id, live_photo: "attach://a", photo: "attach://b" }
      const { live_photo, photo } = yield* call("send_live_photo", params, files)
      expect(live_photo?.photo).toEqual(photo)
      expect([live_photo, photo?.[0]].map((part) => emulator.fileContent(part!.file_id))).toEqual([
        files.a.content,
        files.b.content
      ])
      expect(yield* refusal("send_live_photo", { ...params, photo: "" }, files)).toContain("there is no photo")
    })
  )

  it.effect("a video has a cover and a start, and a video note a diameter", () =>
    Effect.gen(function* () {
      const { call, refusal, chat_id } = yield* setUp()
      const params = { chat_id, video: "attach://a", cover: "attach://b", start_timestamp: 7 }
      expect((yield* call("send_video", params, files)).video).toMatchObject({ cover: [{}], start_timestamp: 7 })
      const note = { chat_id, video_note: "attach://a", length: 640 }
      expect((yield* call("send_video_note", note, files)).video_note?.length).toBe(640)
      expect(yield* refusal("send_video_note", { ...note, length: 641 }, files)).toContain("wrong video note length")
    })
  )

  it.effect("less is fetched from a URL than may be uploaded, and a video note never is", () =>
    Effect.gen(function* () {
      const { emulator, call, refusal, chat_id } = yield* setUp()
      const url = "https://files.example/big"
      emulator.hostFile(url, new Uint8Array(5 * MIB + 1))
      yield* call("send_video", { chat_id, video: url })
      expect(yield* refusal("send_photo", { chat_id, photo: url })).toContain("failed to get HTTP URL content")
      expect(yield* refusal("send_video_note", { chat_id, video_note: url })).toContain("wrong type of the web page")
    })
  )

  it.effect("paid media tells the bot of each purchase, and pays it", () =>
    Effect.gen(function* () {
      const { call, refusal, ann, chat_id } = yield* setUp()
      const params = { chat_id, star_count: 25, payload: "drop", media: [{ type: "video", media: "attach://a" }] }
      expect(yield* refusal("send_paid_media", { ...params, star_count: 25_001 }, files)).toContain(
        "invalid media price"
      )
      yield* call("send_paid_media", params, files)
      const [message] = ann.messages()
      ann.buyMedia(message!)
      expect(() => ann.buyMedia(message!)).toThrow("has bought that already")
      expect(yield* call("get_updates")).toMatchObject([
        { purchased_paid_media: { from: ann.user, paid_media_payload: "drop" } }
      ])
      expect((yield* call("get_star_transactions")).transactions).toMatchObject([{ amount: 25 }])
    })
  )
})

it.effect("a file's id is no good to a bot that was never shown the file, and outlasts its message", () =>
  Effect.gen(function* () {
    const { emulator, call, ann, chat_id } = yield* setUp()
    const bot = emulator.addBot()
    const other = driverFor(emulator, bot.token)
    const message = ann.sendDocument(bytes("x"))
    const params = { chat_id, document: message.document?.file_id }
    expect(yield* other.refusal("send_document", params)).toBe("Bad Request: wrong file identifier/HTTP URL specified")
    expect(yield* other.refusal("get_file", message.document)).toContain("wrong file_id")
    ann.forward(message, { bot })
    ann.delete(message)
    yield* other.call("send_document", params)
    yield* call("get_file", message.document)
  })
)

describe("albums", () => {
  const files = { a: file("a.jpg"), b: file("b.mp4"), thumbnail: file("t.jpg") }
  const photo = { type: "photo", media: "attach://a" }
  const video = { type: "video", media: "attach://b" }

  it.effect("items share an album id and keep their own captions and thumbnails", () =>
    Effect.gen(function* () {
      const { call, chat_id } = yield* setUp()
      const media = [{ ...photo, caption: "One" }, { ...video, thumbnail: "attach://thumbnail", duration: 4 }, video]
      const sent = yield* call("send_media_group", { chat_id, media, reply_markup: "ignored" }, files)
      expect(sent).toMatchObject([{ caption: "One" }, { video: { duration: 4, thumbnail: { file_size: 5 } } }, {}])
      expect(sent[2]?.video).not.toHaveProperty("thumbnail")
      expect([...new Set(sent.map((message) => message.media_group_id))]).toEqual([expect.any(String)])
    })
  )

  it.effect.each([
    [[], "there are no messages to send"],
    [Array(11).fill(photo), "too many messages to send as an album"],
    [[photo, { ...photo, type: "document" }], "document can't be mixed with other media types"],
    [[photo, { ...photo, type: "audio" }], "audio can't be mixed with other media types"],
    [[photo, { ...photo, show_caption_above_media: true }], "parameter show_caption_above_media must be the same"],
    [[photo, { ...photo, media: "gone" }], 'failed to send message #2 with the error message "wrong file identifier']
  ] as const)("a bad album sends nothing (%#)", ([media, error]) =>
    Effect.gen(function* () {
      const { refusal, ann, chat_id } = yield* setUp()
      expect(yield* refusal("send_media_group", { chat_id, media }, files)).toContain(`Bad Request: ${error}`)
      expect(ann.messages()).toEqual([])
    })
  )
})

describe("downloads", () => {
  it.effect("a link serves the bot that asked for it, for an hour", () =>
    Effect.gen(function* () {
      const { emulator, call, get, ann } = yield* setUp()
      ann.sendPhoto(bytes("pixels"), { caption: "look" })
      const [update] = yield* call("get_updates")
      const { file_path } = yield* call("get_file", update?.message?.photo?.at(-1))
      const link = `/file/bot${emulator.bot.token}/${file_path}`
      expect((yield* get(`/file/bot${emulator.addBot().token}/${file_path}`)).status).toBe(404)
      yield* TestClock.adjust("1 hour")
      expect(textOf(yield* get(link))).toBe("pixels")
      yield* TestClock.adjust(1)
      expect((yield* get(link)).status).toBe(404)
    })
  )

  it.effect("getFile needs the id of a file of at most 20 MiB", () =>
    Effect.gen(function* () {
      const { refusal, ann } = yield* setUp()
      expect(yield* refusal("get_file")).toBe("Bad Request: file_id not specified")
      expect(yield* refusal("get_file", { file_id: "x" })).toBe("Bad Request: invalid file_id")
      const { document } = ann.sendDocument(new Uint8Array(20 * MIB + 1))
      expect(yield* refusal("get_file", document)).toBe("Bad Request: file is too big")
    })
  )
})
