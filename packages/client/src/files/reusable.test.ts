import * as Effect from "effect/Effect"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { createBot, fileFromPath, reusableFile } from "telefect"
import { testBot, testTelegram } from "telefect/testing"
import { expect, it } from "vitest"
import { bytes, tempFolder } from "../../test/servers.ts"

const BAD_ID = { kind: "error", error_code: 400, description: "Bad Request: wrong file identifier/HTTP URL specified" }

const setUp = async () => {
  const chat = testTelegram()
  const { telegram } = chat
  const client = await chat.client()
  const [ann, bob, eve] = ["Ann", "Bob", "Eve"].map((first_name) => telegram.user({ first_name }))
  const uploads = []
  const file = (name, options?) =>
    reusableFile({ file_content: () => (uploads.push(name), Buffer.from(name)), file_name: "a.bin" }, options)
  const send = (kind, params, user = ann, through = client) =>
    chat.run(Effect.catch(through.executeUntyped(`send_${kind}`, { chat_id: user.id, ...params }), Effect.succeed))
  const contentOf = ({ photo, video }) => `${Buffer.from(telegram.fileContent((photo?.at(-1) ?? video).file_id))}`
  return { chat, telegram, client, ann, bob, eve, uploads, file, send, contentOf }
}

it("a path that a handler wraps anew for each reply is uploaded once, and one that it does not wrap, each time", async () => {
  const path = join(tempFolder(), "logo.png")
  writeFileSync(path, "logo")
  const chat = await testBot(
    createBot().onMessage(({ text }) => [
      text("reuse", ({ ctx }) => ctx.replyWithPhoto(reusableFile(fileFromPath(path)))),
      text(({ ctx }) => ctx.replyWithPhoto(fileFromPath(path)))
    ])
  )
  const ann = chat.user()
  const ids = []
  for (const text of ["reuse", "reuse", "plain", "plain"]) {
    await ann.send(text)
    ids.push((await ann.nextMessage()).photo[0].file_id)
  }
  expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 2, 3])
})

it("an id is kept for each kind of media, for each bot and for each key", async () => {
  const { chat, telegram, ann, uploads, file, send } = await setUp()
  const logo = file("logo")
  for (const kind of ["photo", "document", "voice", "photo", "document", "voice"]) await send(kind, { [kind]: logo })
  expect([uploads.length, ann.messages().length]).toEqual([3, 6])

  const bot = telegram.addBot({ username: "Other_Bot" })
  ann.start(undefined, { bot })
  await send("photo", { photo: logo }, ann, await chat.client({ bot_token: bot.token }))
  expect([uploads.length, telegram.calls.length]).toEqual([4, 7])

  for (const [name, key] of [
    ["a", "v1"],
    ["b", "v1"],
    ["c", "v2"]
  ])
    await send("photo", { photo: file(name, { key }) })
  expect(uploads.slice(4)).toEqual(["a", "c"])
})

it("albums, covers, paid media and edits learn and use ids, each for the right file, and thumbnails never do", async () => {
  const { chat, client, ann, uploads, file, send, contentOf } = await setUp()
  const [a, b, c, d, e, cover, thumbnail] = ["a", "b", "c", "d", "e", "cover", "thumbnail"].map((name) => file(name))
  const photo = (media) => ({ type: "photo", media })
  await send("media_group", { media: [photo(a), { type: "video", media: b, cover, thumbnail }] })
  const album = await send("media_group", {
    media: [{ type: "video", media: b, thumbnail }, photo(c), photo(cover), photo(a)]
  })
  expect(album.map(contentOf)).toEqual(["b", "c", "cover", "a"])
  await send("paid_media", { star_count: 1, media: [photo(a), photo(d)] })
  await chat.run(
    client.execute("edit_message_media", { chat_id: ann.id, message_id: album[1].message_id, media: photo(e) })
  )
  expect((await send("media_group", { media: [photo(e), photo(d), photo(c)] })).map(contentOf)).toEqual(["e", "d", "c"])
  expect(uploads).toEqual(["a", "b", "cover", "thumbnail", "thumbnail", "c", "d", "e"])
})

it("first sends at once share one upload, even if the first of them fails, and crossed albums do not wait for ever", async () => {
  const { chat, telegram, ann, bob, eve, uploads, file, send, contentOf } = await setUp()
  const [a, b] = [file("a"), file("b")].map((media) => ({ type: "photo", media }))
  ann.block()
  telegram.fault({ kind: "latency", duration: 100, times: 2 })
  const sends = [
    send("media_group", { media: [a, b] }),
    send("media_group", { media: [b, a] }, bob),
    send("media_group", { media: [a, b] }, eve)
  ]
  await chat.advance(200)
  const [refused, ...albums] = await Promise.all(sends)
  expect([refused.reason._tag, ...albums.map((album) => album.map(contentOf).join(""))]).toEqual([
    "Blocked",
    "ba",
    "ab"
  ])
  expect(uploads).toEqual(["a", "b", "b", "a"])
})

it("a first send that waits out a 429 holds up no other chat, and then uses that chat's id", async () => {
  const { chat, telegram, ann, bob, uploads, file, send } = await setUp()
  const photo = file("logo")
  telegram.fault({ kind: "flood", retry_after: 120, chat_id: ann.id })
  const held = send("photo", { photo })
  const sent = await send("photo", { photo }, bob)
  await chat.advance("2 minutes")
  expect([(await held).photo, uploads.length]).toEqual([sent.photo, 2])
})

it("a first send that is interrupted lets the next one upload", async () => {
  const { chat, telegram, client, ann, bob, file, send, contentOf } = await setUp()
  const photo = file("logo")
  telegram.fault({ kind: "stall" })
  void chat.run(Effect.timeoutOption(client.execute("send_photo", { chat_id: ann.id, photo }), "1 second"))
  await chat.advance(1)
  const second = send("photo", { photo }, bob)
  await chat.advance("1 second")
  expect(contentOf(await second)).toBe("logo")
})

it("an id that Telegram refuses is replaced by one new upload, and no other error costs the id", async () => {
  const { chat, telegram, ann, bob, eve, uploads, file, send, contentOf } = await setUp()
  const photo = file("logo")
  const first = await send("photo", { photo })
  eve.block()
  expect([(await send("photo", { photo }, eve)).reason._tag, uploads.length]).toEqual(["Blocked", 1])

  // Both are under way with the old id, and the second is refused only after the first has got a new one.
  telegram.fault({ kind: "latency", duration: 10, chat_id: ann.id })
  telegram.fault({ kind: "latency", duration: 20, chat_id: bob.id })
  for (const { id } of [ann, bob]) telegram.fault({ ...BAD_ID, chat_id: id })
  const sends = Promise.all([send("photo", { photo }), send("photo", { photo }, bob)])
  await chat.advance(20)
  const [second, third] = await sends
  expect([contentOf(second), third.photo, uploads.length]).toEqual(["logo", second.photo, 2])
  expect(second.photo).not.toEqual(first.photo)

  telegram.fault({ ...BAD_ID, times: Infinity })
  expect([(await send("photo", { photo })).reason._tag, uploads.length]).toEqual(["BadFileId", 3])
})

it.each([
  ["cat.jpg", "must be a file to upload"],
  [{ file_content: new Blob([bytes(1)]).stream(), file_name: "a" }, "Pass a function that opens it"]
])("reusableFile refuses what it could not upload again: %#", (file, message) => {
  expect(() => reusableFile(file)).toThrow(message)
})
