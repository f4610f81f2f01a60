import * as Effect from "effect/Effect"
import { truncateSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileFromPath, makeTgBotClient, reusableFile } from "telefect"
import { testTelegram } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { failure, MB, serve, site, tempFolder, TRANSPORTS } from "../../test/servers.ts"

const sized = (size) => ({ file_content: new Uint8Array(size), file_name: "big.bin" })

/** A client whose transport takes anything, and notes the size of each body. */
const counting = (more?) => {
  const sizes = []
  const request = ({ body }) =>
    Effect.sync(() => sizes.push(body.size) && { status: 200, body: Buffer.from('{"ok":true,"result":true}') })
  return {
    sizes,
    client: makeTgBotClient({ bot_token: "1:a", base_url: "http://127.0.0.1", transport: { request }, ...more })
  }
}

it.each([
  ["send_photo", (photo) => ({ photo }), 10 * MB, "a photo may have 10 MB. Scale it down, or send it as a document."],
  ["send_media_group", (media) => ({ media: [{ type: "photo", media }] }), 10 * MB, "a photo may have 10 MB"],
  ["send_media_group", (media) => ({ media: [{ type: "video", media }] }), 50 * MB, "a bot may upload 50 MB"],
  ["send_video", (cover) => ({ video: "id", cover }), 10 * MB, "a photo may have 10 MB"],
  ["send_video", (thumbnail) => ({ video: sized(1), thumbnail }), 200 * 1024 - 1, "a thumbnail must be under 200 kB"],
  ["post_story", (video) => ({ content: { type: "video", video } }), 30 * MB, "a story's video may have 30 MB"],
  [
    "send_document",
    (file) => ({ document: reusableFile(file) }),
    50 * MB,
    "use a local Bot API server and set local_server"
  ]
])("%s takes a file at its limit, and makes no request for one byte more: %#", async (method, params, limit, rule) => {
  const { client, sizes } = counting()
  const error = await failure(client.executeUntyped(method, params(sized(limit + 1))))
  expect([error.reason._tag, error.method, sizes]).toEqual(["TooLarge", method, []])
  expect(error.message).toContain(`The file "big.bin" is ${(limit + 1).toLocaleString("en-US")} bytes, and `)
  expect(error.message).toContain(rule)
  expect(await client.executeUntyped(method, params(sized(limit)))).toBe(true)
})

it("a file on disk is measured first, and a local server takes 2000 MB, though no larger a photo", async () => {
  const path = join(tempFolder(), "sparse.bin")
  writeFileSync(path, "")
  const outcome = (more, size, kind = "document") => {
    truncateSync(path, size)
    const call = counting(more).client.executeUntyped(`send_${kind}`, { [kind]: fileFromPath(path) })
    return call.catch(({ reason }) => reason._tag)
  }
  const local = { local_server: true }
  expect(await outcome({}, 50 * MB + 1)).toBe("TooLarge")
  expect(await outcome(local, 2000 * MB)).toBe(true)
  expect(await outcome(local, 2000 * MB + 1)).toBe("TooLarge")
  expect(await outcome(local, 10 * MB + 1, "photo")).toBe("TooLarge")
})

it("nothing is sent of a function's Blob that is too large", async () => {
  let requests = 0
  const client = makeTgBotClient({ bot_token: "1:a", base_url: await site(() => requests++) })
  const photo = { file_content: () => new Blob([new Uint8Array(10 * MB + 1)]), file_name: "a.jpg" }
  expect([(await failure(client.execute("send_photo", { chat_id: 1, photo }))).reason._tag, requests]).toEqual([
    "TooLarge",
    0
  ])
})

describe.each(TRANSPORTS)("over the %s transport", (_, transport) => {
  it("an endless source is closed at the chunk that passes the limit, and not tried again", async () => {
    const { config, ann } = await serve()
    const log = []
    function* file_content() {
      try {
        for (;;) yield (log.push("chunk"), new Uint8Array(MB))
      } finally {
        log.push("closed")
      }
    }
    const client = makeTgBotClient({ ...config, transport, retry: { outcome_unknown: true } })
    const error = await failure(
      client.execute("send_photo", { chat_id: ann.id, photo: { file_content, file_name: "a" } })
    )
    expect(error.message).toContain('"a" is over 10,485,760 bytes, and a photo may have 10 MB')
    expect([error.reason._tag, log, ann.messages()]).toEqual(["TooLarge", [...Array(11).fill("chunk"), "closed"], []])
  })
})

it("a download past 20 MB is refused with the fix, and Telegram is not asked if the size is known", async () => {
  const chat = testTelegram()
  const client = await chat.client()
  const { document } = chat.telegram.user({ first_name: "Ann" }).sendDocument(sized(20 * MB + 1))
  const refusal = (file) => chat.run(Effect.flip(client.getFile(file)))
  const fix = /file_id can still be sent on\. To download it, use a local Bot API server/
  expect(await refusal(document)).toMatchObject({ reason: { _tag: "TooLarge" }, message: expect.stringMatching(fix) })
  expect(chat.telegram.calls).toEqual([])
  expect(await refusal(document.file_id)).toMatchObject({ error_code: 400, message: expect.stringMatching(fix) })
})
