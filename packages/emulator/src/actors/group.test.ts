import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { club } from "../../test/club.ts"

it.effect("an upgrade carries members, rights, permissions and the description over", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, bob, group, chat_id } = yield* club(["can_pin_messages"], {
      type: "group",
      description: "Ours",
      permissions: { can_send_polls: false }
    })
    const next = group.upgrade()
    expect(next.members()).toMatchObject([
      { status: "creator", user: ann.user },
      { status: "member", user: bob.user },
      { status: "administrator", can_pin_messages: true, can_manage_topics: false }
    ])
    expect(yield* call("get_chat", { chat_id: next.id })).toMatchObject({
      description: "Ours",
      permissions: { can_send_polls: false, can_send_photos: true }
    })
    expect(yield* call("get_chat", { chat_id })).toMatchObject({ type: "group" })
    expect(yield* refusal("get_chat_member_count", { chat_id })).toContain("upgraded to a supergroup")
    expect(bob.chats()).toEqual([next.chat])
    expect(() => bob.leave(group)).toThrow("upgrade() returned")
  })
)

it.effect("a group that Telegram could not have is refused, and leaves nothing behind", () =>
  Effect.gen(function* () {
    const { emulator, ann, bot } = yield* club("none", { username: "club" })
    const before = ann.chats()
    const make = (options: object) => () => emulator.group({ title: "New", members: [ann], ...options })
    expect(make({ username: "CLUB" })).toThrow("Pick another username")
    expect(make({ username: "a b" })).toThrow("is no username")
    expect(make({ type: "group", username: "basic" })).toThrow("only a supergroup")
    expect(make({ join_by_request: true })).toThrow("Give it a username")
    expect(make({ permissions: { can_fly: false } })).toThrow('no permission "can_fly"')
    expect(make({ admins: [{ member: bot, rights: ["can_post_messages"] }] })).toThrow('no right "can_post_messages"')
    expect(ann.chats()).toEqual(before)
  })
)
