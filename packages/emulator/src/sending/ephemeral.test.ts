import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { bytes, setUp } from "../../test/driver.ts"

const reply_markup = { inline_keyboard: [[{ text: "Go", callback_data: "go" }]] }

const inGroup = (is_admin: boolean) =>
  Effect.map(setUp(), (test) => {
    const { emulator, ann } = test
    const bob = emulator.user({ first_name: "Bob" })
    const chat = emulator.group({ title: "Club", members: [ann, bob], admins: is_admin ? [emulator.bot] : [] })
    return { ...test, bob, chat, to_ann: { chat_id: chat.id, receiver_user_id: ann.id } }
  })

it.effect("an administrator writes to one member, who alone sees it, its buttons and its edits", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, bob, chat, to_ann } = yield* inGroup(true)
    const sent = yield* call("send_message", { ...to_ann, text: "Psst", reply_markup })
    expect(sent).toMatchObject({ message_id: 0, ephemeral_message_id: 1, receiver_user: ann.user })
    expect([ann.messages({ chat }), bob.history({ chat }), bob.buttons()]).toEqual([[sent], [], []])
    ann.tap("Go")
    expect((yield* call("get_updates"))[0]?.callback_query?.message).toEqual(sent)

    const target = { ...to_ann, ephemeral_message_id: 1 }
    expect(yield* call("edit_ephemeral_message_text", { ...target, text: "Hush" })).toBe(true)
    expect(ann.messages({ chat })).toMatchObject([{ text: "Hush" }])
    const media = { type: "photo", media: "attach://a" }
    const upload = { a: { name: "a.jpg", content: bytes("a") } }
    expect(yield* refusal("edit_ephemeral_message_media", { ...target, media }, upload)).toContain(
      "invalid message content"
    )
    expect(yield* refusal("delete_ephemeral_message", { ...target, receiver_user_id: bob.id })).toContain("not found")
    yield* call("delete_ephemeral_message", target)
    expect(ann.messages({ chat })).toEqual([])
  })
)

it.effect("any other bot may only answer a tap or an ephemeral command, to its user, for 15 seconds", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, bob, chat, to_ann } = yield* inGroup(false)
    const params = { ...to_ann, text: "Psst" }
    expect(yield* refusal("send_message", params)).toBe("Bad Request: CHAT_ADMIN_REQUIRED")
    yield* call("send_message", { chat_id: chat.id, text: "Menu", reply_markup })
    const after_tap = { ...params, callback_query_id: ann.tap("Go").id }
    yield* call("set_my_commands", { commands: [{ command: "secret", description: "Psst", is_ephemeral: true }] })
    const command = ann.send("/secret", { chat })
    const after_command = { ...params, reply_parameters: { ephemeral_message_id: command.ephemeral_message_id } }
    expect((yield* call("get_updates"))[1]?.message).toEqual(command)
    expect(yield* refusal("send_message", { ...after_tap, receiver_user_id: bob.id })).toContain("query is too old")
    expect(yield* refusal("send_message", { ...after_command, receiver_user_id: undefined })).toContain("not found")

    yield* TestClock.adjust(15_000)
    for (const answer of [after_tap, after_command]) yield* call("send_message", answer)
    yield* TestClock.adjust(1)
    expect(yield* refusal("send_message", after_tap)).toContain("query is too old")
    expect(yield* refusal("send_message", after_command)).toContain("message to be replied not found")
    expect([ann, bob].map((user) => user.history({ chat }).length)).toEqual([4, 1])
  })
)

it.effect("an ephemeral message is for a member of a group, and is never a live location", () =>
  Effect.gen(function* () {
    const { emulator, refusal, ann, to_ann } = yield* inGroup(true)
    const receiver_user_id = emulator.user({ first_name: "Eve" }).id
    expect(yield* refusal("send_message", { ...to_ann, text: "x", chat_id: ann.id })).toContain("PEER_ID_INVALID")
    expect(yield* refusal("send_message", { ...to_ann, text: "x", receiver_user_id })).toContain("USER_NOT_PARTICIPANT")
    const live = { ...to_ann, latitude: 1, longitude: 1, live_period: 60 }
    expect(yield* refusal("send_location", live)).toContain("wrong live location period")
  })
)
