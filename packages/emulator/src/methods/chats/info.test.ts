import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { club } from "../../../test/club.ts"
import { bytes } from "../../../test/driver.ts"

it.effect("a bot changes a chat, and hears the service messages that it caused", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann, group, chat_id, news } = yield* club("all")
    const earlier = ann.send("before", { chat: group })
    yield* call("set_chat_title", { chat_id, title: " New\nname " })
    yield* call("set_chat_description", { chat_id, description: "About" })
    yield* call("set_chat_photo", { chat_id }, { photo: { name: "a.jpg", content: bytes("logo") } })
    const full = yield* call("get_chat", { chat_id })
    expect(full).toMatchObject({ title: "New name", description: "About" })
    expect(emulator.fileContent(full.photo!.big_file_id)).toEqual(bytes("logo"))
    expect([earlier.chat.title, group.chat.title]).toEqual(["Club", "New name"])
    expect(yield* refusal("set_chat_description", { chat_id, description: "About" })).toBe(
      "Bad Request: chat description is not modified"
    )
    expect(yield* refusal("set_chat_title", { chat_id, title: " " })).toBe("Bad Request: title must be non-empty")
    expect(yield* refusal("set_chat_photo", { chat_id, photo: full.photo!.big_file_id })).toContain(
      "should be uploaded"
    )
    yield* call("delete_chat_photo", { chat_id })
    expect(yield* refusal("delete_chat_photo", { chat_id })).toBe("Bad Request: CHAT_NOT_MODIFIED")
    expect((yield* news).slice(1).map(({ message }) => message)).toMatchObject([
      { new_chat_title: "New name" },
      { new_chat_photo: [{}] },
      { delete_chat_photo: true }
    ])
  })
)

it.effect("a bot that is a plain member may not change what any user may", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, bob, group, chat_id, news } = yield* club("none")
    expect(yield* refusal("set_chat_title", { chat_id, title: "Mine" })).toBe(
      "Bad Request: not enough rights to change chat title"
    )
    expect(yield* refusal("set_chat_title", { chat_id: ann.id, title: "Mine" })).toBe(
      "Bad Request: can't change private chat title"
    )
    expect(yield* refusal("set_chat_permissions", { chat_id, permissions: {} })).toContain("not enough rights")
    expect(yield* call("get_chat", { chat_id })).not.toHaveProperty("invite_link")
    bob.setChatTitle(group, "Bob's")
    bob.setChatPhoto(group, bytes("logo"))
    expect(yield* news).toMatchObject([{ message: { new_chat_title: "Bob's" } }, { message: { new_chat_photo: [{}] } }])
  })
)

it.effect("default permissions bind members, bots among them, and no administrator", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, bob, bot, group, chat_id } = yield* club("all")
    yield* call("set_chat_permissions", { chat_id, permissions: { can_send_messages: true } })
    expect(() => bob.sendPhoto(bytes("cat"), { chat: group })).toThrow("can_send_photos")
    yield* call("send_dice", { chat_id })
    ann.demote(group, bot)
    yield* call("send_message", { chat_id, text: "words" })
    expect(yield* refusal("send_dice", { chat_id })).toBe("Bad Request: not enough rights to send dice to the chat")
    ann.setPermissions(group, { can_send_messages: false })
    expect(yield* refusal("send_message", { chat_id, text: "words" })).toBe(
      "Bad Request: not enough rights to send text messages to the chat"
    )
  })
)

it.effect("a private chat shows the pin and the newest photo, even after a block", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, eve } = yield* club("none")
    const chat_id = ann.id
    for (const photo of ["old", "newer"]) ann.setProfilePhoto(bytes(photo))
    const { message_id } = ann.send("keep")
    yield* call("pin_chat_message", { chat_id, message_id })
    ann.block()
    const { photos } = yield* call("get_user_profile_photos", { user_id: ann.id })
    expect(yield* call("get_chat", { chat_id })).toMatchObject({
      ...ann.chat,
      pinned_message: { message_id },
      photo: { big_file_id: photos[0]![0]!.file_id }
    })
    expect(yield* call("get_user_profile_photos", { user_id: ann.id, offset: 1 })).toMatchObject({
      total_count: 2,
      photos: [[{ file_size: 3 }]]
    })
    expect(yield* refusal("get_chat", { chat_id: eve.id })).toBe("Bad Request: chat not found")
  })
)
