import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { setUp } from "../../../test/driver.ts"

it.effect("an action lasts five seconds, or until the bot's message or a cancel", () =>
  Effect.gen(function* () {
    const { call, ann, chat_id } = yield* setUp()
    const typing = call("send_chat_action", { chat_id, action: "typing" })
    yield* typing
    ann.send("Are you there?")
    yield* TestClock.adjust(4999)
    expect(ann.chatAction()).toBe("typing")
    yield* TestClock.adjust(1)
    expect(ann.chatAction()).toBeUndefined()

    yield* typing
    const { message_id } = yield* call("send_message", { chat_id, text: "Yes" })
    expect(ann.chatAction()).toBeUndefined()
    yield* call("delete_message", { chat_id, message_id })
    expect(ann.chatAction()).toBeUndefined()

    yield* typing
    yield* call("send_chat_action", { chat_id, action: "cancel" })
    expect(ann.chatAction()).toBeUndefined()
  })
)

it.effect("an action belongs to its topic", () =>
  Effect.gen(function* () {
    const { emulator, call, ann } = yield* setUp()
    const chat = emulator.group({ title: "Club", forum: true, members: [ann] })
    const message_thread_id = chat.topic("Tea")
    yield* call("send_chat_action", { chat_id: chat.id, message_thread_id, action: "upload_photo" })
    yield* call("send_message", { chat_id: chat.id, text: "In General" })
    expect([ann.chatAction({ chat }), ann.chatAction({ chat, message_thread_id })]).toEqual([undefined, "upload_photo"])
  })
)

it.effect("a draft is replaced by the next, lasts thirty seconds, and is never a message", () =>
  Effect.gen(function* () {
    const { emulator, call, ann, chat_id } = yield* setUp()
    const shown: Array<object> = []
    emulator.subscribe((event) => void (event.type === "draft_shown" && shown.push(event.draft)))
    yield* call("send_message_draft", { chat_id, draft_id: 1 })
    yield* call("send_message_draft", { chat_id, draft_id: 1, text: "*Te*", parse_mode: "Markdown" })
    expect(shown).toEqual([
      { draft_id: 1 },
      { draft_id: 1, text: "Te", entities: [{ type: "bold", offset: 0, length: 2 }] }
    ])
    yield* TestClock.adjust(29_999)
    expect([ann.draft(), ann.messages()]).toEqual([shown[1], []])
    yield* TestClock.adjust(1)
    expect(ann.draft()).toBeUndefined()

    yield* call("send_rich_message_draft", {
      chat_id,
      draft_id: 2,
      rich_message: { markdown: "<tg-thinking>Hm</tg-thinking>" }
    })
    expect(ann.draft()).toEqual({ draft_id: 2, rich_message: { blocks: [{ type: "thinking", text: "Hm" }] } })
    yield* call("send_rich_message", { chat_id, rich_message: { markdown: "Tea" } })
    expect(ann.draft()).toBeUndefined()
  })
)

it.effect("bad drafts and actions are refused", () =>
  Effect.gen(function* () {
    const { emulator, refusal, ann, chat_id } = yield* setUp()
    const channel = emulator.channel({ title: "News", members: [ann] })
    const draft = (params: object) => refusal("send_message_draft", { chat_id, draft_id: 1, ...params })
    expect(yield* draft({ chat_id: channel.id })).toBe("Bad Request: TEXTDRAFT_PEER_INVALID")
    expect(yield* draft({ draft_id: 0 })).toBe("Bad Request: RANDOM_ID_INVALID")
    expect(yield* draft({ text: "x".repeat(4097) })).toBe("Bad Request: MESSAGE_TOO_LONG")
    expect(yield* draft({ text: "*half", parse_mode: "MarkdownV2" })).toContain("Can't find end of Bold")
    expect(yield* refusal("send_chat_action", { chat_id })).toBe("Bad Request: wrong parameter action in request")
    expect(yield* refusal("send_chat_action", { chat_id: channel.id, action: "typing" })).toContain("PEER_ID_INVALID")
    expect([ann.draft(), ann.chatAction()]).toEqual([undefined, undefined])
  })
)
