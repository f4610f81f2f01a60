import { describe, expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { bytes, setUp, textOf } from "../../../test/driver.ts"

const MIB = 1024 * 1024
const file = (name: string, content = bytes(name)) => ({ name, content })

describe("single files", () => {
  it.effect.each(["photo", "document", "video", "audio", "voice", "sticker"] as const)(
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
