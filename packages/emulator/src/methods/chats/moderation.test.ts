import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { club } from "../../../test/club.ts"

it.effect("a ban needs the right, and spares the owner, the bot and others' administrators", () =>
  Effect.gen(function* () {
    const { refusal, ann, bob, bot, group, about } = yield* club([])
    const ban = (who: { id: number }) => refusal("ban_chat_member", about(who))
    expect(yield* ban(bob)).toBe("Bad Request: not enough rights to restrict/unrestrict chat member")
    ann.promote(group, bot)
    ann.promote(group, bob)
    expect(yield* ban(ann)).toBe("Bad Request: can't remove chat owner")
    expect(yield* ban(bot.me)).toBe("Bad Request: can't restrict self")
    expect(yield* ban(bob)).toBe("Bad Request: user is an administrator of the chat")
    expect(bob.statusIn(group)).toBe("administrator")
  })
)

it.effect("a ban runs out on the clock with no update, unless its date is too near or too far", () =>
  Effect.gen(function* () {
    const { call, ann, bob, eve, bot, group, about, news } = yield* club("all")
    yield* TestClock.setTime(1_000_000)
    yield* call("ban_chat_member", about(bob, { until_date: 1060 }))
    expect(yield* news).toMatchObject([
      { chat_member: { from: { id: bot.me.id }, new_chat_member: { status: "kicked", until_date: 1060 } } },
      { message: { left_chat_member: bob.user } }
    ])
    yield* TestClock.adjust(59_999)
    expect(bob.statusIn(group)).toBe("kicked")
    yield* TestClock.adjust(1)
    expect(bob.statusIn(group)).toBe("left")
    expect(yield* news).toEqual([])
    expect(bob.join(ann.createInviteLink(group))).toBe("joined")
    for (const until_date of [1089, 1061 + 366 * 86_400]) {
      yield* call("ban_chat_member", about(eve, { until_date }))
      expect(group.member(eve)).toMatchObject({ status: "kicked", until_date: 0 })
    }
  })
)

it.effect("unbanning a member removes them, unless only_if_banned is set", () =>
  Effect.gen(function* () {
    const { call, bob, group, about } = yield* club("all")
    yield* call("unban_chat_member", about(bob, { only_if_banned: true }))
    expect(bob.statusIn(group)).toBe("member")
    yield* call("unban_chat_member", about(bob))
    expect(bob.statusIn(group)).toBe("left")
  })
)

it.effect("a basic group only removes, and a bot hears of its own removal there", () =>
  Effect.gen(function* () {
    const { call, refusal, bob, bot, group, chat_id, about, news } = yield* club("all", { type: "group" })
    expect(yield* refusal("restrict_chat_member", about(bob, { permissions: {} }))).toBe(
      "Bad Request: method is available only for supergroups"
    )
    expect(yield* refusal("promote_chat_member", about(bob))).toContain("supergroup and channel chats only")
    yield* call("ban_chat_member", about(bob))
    expect(bob.statusIn(group)).toBe("left")
    group.kick()
    expect((yield* news).at(-1)?.message?.left_chat_member?.id).toBe(bot.me.id)
    expect(yield* refusal("send_dice", { chat_id })).toBe("Forbidden: bot was kicked from the group chat")
  })
)

it.effect("a muted member writes again when the time is up", () =>
  Effect.gen(function* () {
    const { call, bob, group, about } = yield* club("all")
    yield* call("restrict_chat_member", about(bob, { permissions: {}, until_date: 60 }))
    expect(yield* call("get_chat_member", about(bob))).toMatchObject({
      status: "restricted",
      is_member: true,
      can_send_messages: false
    })
    expect(() => bob.send("hi", { chat: group })).toThrow("can_send_messages")
    yield* TestClock.adjust(60_000)
    expect(bob.send("hi", { chat: group }).text).toBe("hi")
    expect(bob.statusIn(group)).toBe("member")
  })
)

it.effect("permissions imply one another unless they are independent, and all of them lift a restriction", () =>
  Effect.gen(function* () {
    const { call, refusal, bob, group, chat_id, about } = yield* club("all")
    const permissions = { can_send_other_messages: true, can_pin_messages: true }
    yield* call("restrict_chat_member", about(bob, { permissions }))
    expect(group.member(bob)).toMatchObject({
      can_send_messages: true,
      can_send_photos: true,
      can_manage_topics: true,
      can_send_polls: false
    })
    yield* call("restrict_chat_member", about(bob, { permissions, use_independent_chat_permissions: true }))
    expect(group.member(bob)).toMatchObject({ can_send_messages: false, can_send_photos: false })
    expect(yield* refusal("restrict_chat_member", about(bob, { permissions: { can_send_polls: 1 } }))).toContain(
      "must be of type Boolean"
    )
    yield* call("restrict_chat_member", about(bob, { permissions: (yield* call("get_chat", { chat_id })).permissions }))
    expect(bob.statusIn(group)).toBe("member")
  })
)

it.effect("a bot hands on only rights that it has, and may then title and demote that administrator", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, bob, eve, group, about } = yield* club(["can_promote_members", "can_pin_messages"])
    const title = (custom_title: string) => about(bob, { custom_title })
    expect(yield* refusal("promote_chat_member", about(bob, { can_change_info: true }))).toBe(
      "Bad Request: RIGHT_FORBIDDEN"
    )
    expect(yield* refusal("promote_chat_member", about(eve, { can_pin_messages: true }))).toContain(
      "can't add new chat members"
    )
    expect(yield* refusal("set_chat_administrator_custom_title", title("Mod"))).toContain("not an administrator")
    yield* call("promote_chat_member", about(bob, { can_manage_chat: true }))
    yield* call("set_chat_administrator_custom_title", title("Mod"))
    yield* call("promote_chat_member", about(bob, { can_pin_messages: true }))
    expect(yield* call("get_chat_member", about(bob))).toMatchObject({
      can_be_edited: true,
      can_manage_chat: true,
      can_pin_messages: true,
      custom_title: "Mod"
    })
    expect(yield* refusal("set_chat_administrator_custom_title", title("👍"))).toContain("EMOJI_NOT_ALLOWED")
    expect(yield* refusal("set_chat_administrator_custom_title", title("x".repeat(17)))).toContain("INVALID")
    yield* call("promote_chat_member", about(bob))
    expect(bob.statusIn(group)).toBe("member")
    ann.promote(group, bob)
    expect(yield* refusal("promote_chat_member", about(bob))).toBe("Bad Request: CHAT_ADMIN_REQUIRED")
  })
)

it.effect("a member's tag shows on their messages", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, bob, group, about, news } = yield* club("all")
    yield* call("set_chat_member_tag", about(bob, { tag: "Regular" }))
    bob.send("hi", { chat: group })
    expect(yield* news).toMatchObject([{ message: { sender_tag: "Regular" } }])
    expect(yield* call("get_chat_member", about(bob))).toMatchObject({ tag: "Regular" })
    expect(yield* refusal("set_chat_member_tag", about(ann, { tag: "Boss" }))).toContain("CHAT_ADMIN_REQUIRED")
  })
)
