import { describe, expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { bytes, setUp } from "../../../test/driver.ts"

const withGroup = Effect.map(setUp(), (test) => {
  const chat = test.emulator.group({ title: "Club", members: [test.ann] })
  return { ...test, chat, route: { from_chat_id: test.chat_id, chat_id: chat.id } }
})

describe("forwards", () => {
  it.effect("name the first sender, however often they are passed on", () =>
    Effect.gen(function* () {
      const { emulator, call, ann, chat, chat_id, route } = yield* withGroup
      const { message_id, entities } = ann.send("/tea")
      yield* TestClock.adjust("1 minute")
      const first = yield* call("forward_message", { ...route, message_id })
      const second = yield* call("forward_message", { from_chat_id: chat.id, chat_id, message_id: first.message_id })
      const forward_origin = { type: "user", date: 1, sender_user: ann.user }
      expect(second).toMatchObject({ forward_origin, from: { is_bot: true }, date: 60, text: "/tea", entities })

      const channel = emulator.channel({ title: "News", members: [ann] })
      const post = { message_id: ann.send("Post", { chat: channel }).message_id }
      const sent = yield* call("forward_message", { from_chat_id: channel.id, chat_id, ...post })
      expect(sent.forward_origin).toEqual({ type: "channel", date: 60, chat: channel.chat, ...post })
    })
  )

  it.effect("keep a keyboard only if all its buttons are links", () =>
    Effect.gen(function* () {
      const { call, chat_id, route } = yield* withGroup
      const link = { text: "Shop", url: "https://shop.example/" }
      for (const [row, is_kept] of [
        [[link], true],
        [[link, { text: "Go", callback_data: "go" }], false]
      ] as const) {
        const { message_id } = yield* call("send_message", {
          chat_id,
          text: "x",
          reply_markup: { inline_keyboard: [row] }
        })
        expect("reply_markup" in (yield* call("forward_message", { ...route, message_id }))).toBe(is_kept)
      }
    })
  )

  it.effect("are refused for protected and service messages, though a protected one can be copied", () =>
    Effect.gen(function* () {
      const { call, refusal, ann, chat_id, route } = yield* withGroup
      const secret = yield* call("send_message", { chat_id, text: "x", protect_content: true })
      const service = ann.pin(secret)
      for (const [method, { message_id }, error] of [
        ["forward_message", secret, "message has protected content and can't be forwarded"],
        ["forward_message", service, "the message can't be forwarded"],
        ["copy_message", service, "the message can't be copied"],
        ["copy_message", { message_id: 99 }, "message to copy not found"]
      ] as const) {
        expect(yield* refusal(method, { ...route, message_id })).toBe(`Bad Request: ${error}`)
      }
      expect(yield* call("copy_message", { ...route, message_id: secret.message_id })).toEqual({ message_id: 2 })
    })
  )
})

describe("copies", () => {
  it.effect("have no origin, and keep, replace or drop the caption", () =>
    Effect.gen(function* () {
      const { call, ann, chat, route } = yield* withGroup
      const { message_id, photo } = ann.sendPhoto(bytes("x"), { caption: "/old" })
      for (const caption of [undefined, "new", ""]) yield* call("copy_message", { ...route, message_id, caption })
      expect(
        chat.messages().map((copy) => [copy.photo, copy.caption, copy.caption_entities?.length, copy.forward_origin])
      ).toEqual([
        [photo, "/old", 1, undefined],
        [photo, "new", undefined, undefined],
        [photo, undefined, undefined, undefined]
      ])
    })
  )

  it.effect("of a poll start afresh, while its forwards share its votes", () =>
    Effect.gen(function* () {
      const { call, ann, chat, chat_id, route } = yield* withGroup
      const poll = yield* call("send_poll", { chat_id, question: "Tea?", options: [{ text: "Yes" }] })
      for (const method of ["forward_message", "copy_message"] as const) {
        yield* call(method, { ...route, message_id: poll.message_id })
      }
      ann.vote(poll, "Yes")
      expect(chat.messages().map((message) => message.poll?.total_voter_count)).toEqual([1, 0])
    })
  )

  it.effect("of a quiz need its solution", () =>
    Effect.gen(function* () {
      const { call, refusal, ann, chat, chat_id } = yield* withGroup
      const quiz = ann.sendPoll("2+2?", ["4", "5"], { chat, type: "quiz", correct_option_ids: [0] })
      const params = { from_chat_id: chat.id, chat_id, message_id: quiz.message_id }
      expect(yield* refusal("copy_message", params)).toBe("Bad Request: the message can't be copied")
      ann.stopPoll(quiz)
      yield* call("copy_message", params)
      expect(ann.messages()).toMatchObject([{ poll: { correct_option_ids: [0], is_closed: false } }])
    })
  )
})

describe("many at once", () => {
  it.effect.each(["forward_messages", "copy_messages"] as const)(
    "%s keeps albums, and skips what is missing",
    (method) =>
      Effect.gen(function* () {
        const { call, ann, chat, route } = yield* withGroup
        const item = { type: "photo", file: bytes("x"), caption: "Look" } as const
        const [first] = [...ann.sendAlbum([item, item]), ...ann.sendAlbum([item, item])]
        const sent = yield* call(method, { ...route, message_ids: [1, 2, 3, 99], remove_caption: true })
        expect(sent).toEqual([{ message_id: 2 }, { message_id: 3 }, { message_id: 4 }])
        const [one, two, alone] = chat.messages()
        expect([two?.media_group_id, alone?.media_group_id]).toEqual([one?.media_group_id, undefined])
        expect([undefined, first?.media_group_id]).not.toContain(one?.media_group_id)
        expect(one?.caption).toBe(method === "copy_messages" ? undefined : "Look")
      })
  )

  it.effect("need ids in order, of which one at least can go", () =>
    Effect.gen(function* () {
      const { call, refusal, chat_id, route } = yield* withGroup
      yield* call("send_message", { chat_id, text: "x", protect_content: true })
      for (const [message_ids, error] of [
        [[2, 1], "message identifiers must be in a strictly increasing order"],
        [[99], "there are no messages to forward"],
        [[1], "messages can't be forwarded"]
      ]) {
        expect(yield* refusal("forward_messages", { ...route, message_ids })).toBe(`Bad Request: ${error}`)
      }
    })
  )
})
