import { describe, expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { bytes, setUp } from "../../../test/driver.ts"

const file = bytes("x")
const point = { latitude: 1, longitude: 2 }

describe("sending", () => {
  it.effect("every kind of message reaches the bot as it was returned", () =>
    Effect.gen(function* () {
      const { call, ann } = yield* setUp()
      const sent = [
        ann.send("*hot* tea", { parse_mode: "MarkdownV2" }),
        ann.sendPhoto(
          { file_content: "x", width: 10 },
          { caption: "<i>Hi</i>", parse_mode: "HTML", has_spoiler: true }
        ),
        ann.sendLivePhoto({ photo: file, video: file }),
        ann.sendVideo(file),
        ann.sendAnimation(file),
        ann.sendAudio({ file_content: file, title: "Song" }),
        ann.sendVoice({ file_content: file, duration: 3 }),
        ann.sendVideoNote(file),
        ann.sendSticker({ file_content: file, emoji: "🐱" }),
        ann.sendContact({ phone_number: "+100", first_name: "Shop", user_id: 7 }),
        ann.sendVenue({ location: point, title: "Shop", address: "1 High St" }),
        ann.sendDice({ emoji: "🎰", value: 64 })
      ]
      expect((yield* call("get_updates")).map(({ message }) => message)).toEqual(sent)
      expect(sent).toMatchObject([
        { text: "hot tea", entities: [{ type: "bold" }] },
        { photo: [{ width: 10 }], caption_entities: [{ type: "italic" }], has_media_spoiler: true },
        { live_photo: {}, photo: [{}] },
        { video: {} },
        { animation: {}, document: {} },
        { audio: { title: "Song" } },
        { voice: { duration: 3 } },
        { video_note: {} },
        { sticker: { emoji: "🐱" } },
        { contact: { user_id: 7 } },
        { venue: { title: "Shop" }, location: point },
        { dice: { value: 64 } }
      ])
    })
  )

  it.effect("what no app would send throws, and leaves nothing", () =>
    Effect.gen(function* () {
      const { ann } = yield* setUp()
      expect(() => ann.send(" ")).toThrow("Ann cannot send that (text must be non-empty)")
      expect(() => ann.sendDocument(new Uint8Array())).toThrow("an empty file")
      expect(() => ann.sendDocument(file, { has_spoiler: true })).toThrow("has a spoiler")
      expect(() => ann.sendLocation({ latitude: 100, longitude: 0 })).toThrow("invalid location")
      expect(() => ann.sendDice({ value: 7 })).toThrow("from 1 to 6")
      expect(() =>
        ann.sendAlbum([
          { type: "photo", file },
          { type: "audio", file }
        ])
      ).toThrow("An album holds photos")
      expect(() => ann.sendAlbum(Array(11).fill({ type: "photo", file }))).toThrow("10 files at most")
      expect(ann.history()).toEqual([])
    })
  )

  it.effect("an album is separate updates, all at once or with time in between", () =>
    Effect.gen(function* () {
      const { call, ann } = yield* setUp()
      const [{ media_group_id } = {}] = ann.sendAlbum([
        { type: "photo", file },
        { type: "video", file, caption: "Two" }
      ])
      ann.sendPhoto(file, { media_group_id: "slow" })
      yield* TestClock.adjust("5 seconds")
      ann.sendVideo(file, { media_group_id: "slow" })
      expect(() => ann.sendDocument(file, { media_group_id: "slow" })).toThrow("An album holds photos")
      expect((yield* call("get_updates")).map(({ message }) => message)).toMatchObject([
        { media_group_id: expect.any(String) },
        { media_group_id, caption: "Two" },
        { media_group_id: "slow", date: 1 },
        { media_group_id: "slow", date: 5 }
      ])
    })
  )

  it.effect("a reply quotes part of a message, in its chat or from another", () =>
    Effect.gen(function* () {
      const { emulator, call, ann } = yield* setUp()
      const chat = emulator.group({ title: "Club", members: [ann] })
      const reply_to = ann.send("tea and *cake*", { chat, parse_mode: "MarkdownV2" })
      const quote = { text: "cake", position: 8, is_manual: true, entities: [{ type: "bold", offset: 0, length: 4 }] }
      expect(ann.send("Yes", { reply_to, quote: "cake" })).toMatchObject({ reply_to_message: reply_to, quote })
      ann.send("See", { reply_to, quote: "cake", chat: ann.chat })
      expect(yield* call("get_updates")).toMatchObject([{ message: { external_reply: { chat: chat.chat }, quote } }])
      expect(() => ann.send("No", { reply_to, quote: "coffee" })).toThrow("no such text to quote")
    })
  )

  it.effect("a forward names its first sender, or hides them", () =>
    Effect.gen(function* () {
      const { emulator, call, ann, chat_id } = yield* setUp()
      const bob = emulator.user({ first_name: "Bob", last_name: "Lee" })
      const message = bob.send("Hi", { chat: emulator.group({ title: "Club", members: [ann, bob] }) })
      ann.forward(message)
      ann.forward(message, { hidden_sender: true })
      expect((yield* call("get_updates")).map((update) => update.message?.forward_origin)).toEqual([
        { type: "user", date: 1, sender_user: bob.user },
        { type: "hidden_user", date: 1, sender_user_name: "Bob Lee" }
      ])
      const secret = yield* call("send_message", { chat_id, text: "x", protect_content: true })
      expect(() => ann.forward(secret)).toThrow("is protected")
    })
  )
})

describe("editing and deleting", () => {
  it.effect("a user edits their own caption, in the chat where it is, for 48 hours", () =>
    Effect.gen(function* () {
      const { emulator, call, ann, chat_id } = yield* setUp()
      const bot = emulator.addBot()
      const theirs = yield* call("send_message", { chat_id, text: "x" })
      const message = ann.sendPhoto(file, { caption: "/old", bot })
      ann.edit(message, "new")
      expect(() => ann.edit(message, "new")).toThrow("changes nothing")
      expect(() => ann.edit(theirs, "new")).toThrow("did not write")
      expect(emulator.pendingUpdates({ bot })[1]?.edited_message).toEqual({
        ...message,
        caption: "new",
        caption_entities: undefined,
        edit_date: 1
      })
      yield* TestClock.adjust("49 hours")
      expect(() => ann.edit(message, "late")).toThrow("too old to edit")
    })
  )

  it.effect("a live location arrives as edits, the last with no period", () =>
    Effect.gen(function* () {
      const { call, ann } = yield* setUp()
      const moved = { latitude: 3, longitude: 4 }
      const message = ann.sendLocation({ ...point, live_period: 900 })
      ann.moveLocation(message, moved)
      ann.stopLocation(message)
      const edits = (yield* call("get_updates")).slice(1).map((update) => update.edited_message?.location)
      expect(edits).toEqual([{ ...moved, live_period: 900 }, moved])
      expect(() => ann.moveLocation(message, point)).toThrow("not a live location")
    })
  )

  it.effect("a deletion takes the right in a group, and reaches a bot only through a business connection", () =>
    Effect.gen(function* () {
      const { emulator, call, refusal, ann, chat_id } = yield* setUp()
      const bob = emulator.user({ first_name: "Bob" })
      const chat = emulator.group({ title: "Club", members: [ann, bob] })
      expect(() => bob.delete(ann.send("hers", { chat }))).toThrow("can_delete_messages")
      ann.delete(bob.send("his", { chat }))
      expect(bob.history({ chat })).toMatchObject([{ text: "hers" }])
      const sent = yield* call("send_message", { chat_id, text: "x" })
      ann.delete(sent)
      expect(yield* refusal("edit_message_text", { chat_id, message_id: sent.message_id, text: "y" })).toContain(
        "not found"
      )
      expect(emulator.pendingUpdates()).toEqual([])

      const asked = ann.send("Oops", { chat: emulator.business({ owner: bob }) })
      ann.delete(asked)
      expect((yield* call("get_updates"))[1]?.deleted_business_messages?.message_ids).toEqual([asked.message_id])
    })
  )
})
