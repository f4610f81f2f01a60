import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { club } from "../../../test/club.ts"
import { bytes } from "../../../test/driver.ts"

it.effect("Start carries a deep link's payload, and lifts a block", () =>
  Effect.gen(function* () {
    const { call, eve, news } = yield* club("none")
    expect(eve.chats()).toEqual([])
    expect(() => eve.start("a b")).toThrow("No deep link")
    expect(eve.start("ref_1")).toMatchObject({ text: "/start ref_1", entities: [{ type: "bot_command", length: 6 }] })
    eve.block()
    eve.start()
    yield* call("send_message", { chat_id: eve.id, text: "Welcome back" })
    expect(
      (yield* news).map((update) => update.message?.text ?? update.my_chat_member?.new_chat_member.status)
    ).toEqual(["/start ref_1", "kicked", "member", "/start"])
    expect(eve.chats()).toEqual([eve.chat])
  })
)

it.effect("starting a bot in a group adds it first", () =>
  Effect.gen(function* () {
    const { bob, bot, group, news } = yield* club("none", { bots: [] })
    bob.start("x", { chat: group })
    expect(yield* news).toMatchObject([
      {
        my_chat_member: { from: bob.user, old_chat_member: { status: "left" }, new_chat_member: { status: "member" } }
      },
      { message: { from: bob.user, new_chat_members: [{ id: bot.me.id }] } },
      { message: { text: "/start@Demo_Bot x" } }
    ])
  })
)

it.effect("every bot sees people come and go, and only an administrator gets chat_member", () =>
  Effect.gen(function* () {
    const { ann, eve, bot, group, news } = yield* club("none", { username: "club" })
    expect(eve.join("@club")).toBe("joined")
    expect(yield* news).toMatchObject([{ message: { from: eve.user, new_chat_members: [eve.user] } }])
    ann.promote(group, bot)
    eve.leave(group)
    expect(yield* news).toMatchObject([
      {
        my_chat_member: { new_chat_member: { status: "administrator", can_promote_members: true, is_anonymous: false } }
      },
      { chat_member: { from: eve.user, old_chat_member: { status: "member" }, new_chat_member: { status: "left" } } },
      { message: { left_chat_member: eve.user } }
    ])
    expect(() => eve.send("hi", { chat: group })).toThrow("call join()")
  })
)

it.effect("leaving sheds neither a restriction nor ownership", () =>
  Effect.gen(function* () {
    const { ann, bob, group } = yield* club("none", { username: "club" })
    ann.restrict(group, bob, { can_send_photos: false })
    for (const user of [ann, bob]) user.leave(group)
    expect(group.member(bob)).toMatchObject({ status: "restricted", is_member: false })
    for (const user of [ann, bob]) user.join(group)
    expect(ann.statusIn(group)).toBe("creator")
    expect(bob.send("words", { chat: group }).text).toBe("words")
    expect(() => bob.sendPhoto(bytes("cat"), { chat: group })).toThrow("can_send_photos")
    ann.restrict(group, bob, {})
    expect(bob.statusIn(group)).toBe("member")
  })
)

it.effect("a user cannot do what they have no right to", () =>
  Effect.gen(function* () {
    const { ann, bob, eve, bot, group } = yield* club("all")
    expect(() => eve.join(group)).toThrow("is private")
    expect(() => bob.ban(group, eve)).toThrow("Bob lacks can_restrict_members")
    ann.ban(group, eve)
    expect(() => bob.add(group, eve)).toThrow("Eve is banned")
    expect(() => eve.join(ann.createInviteLink(group))).toThrow("Eve is banned")
    ann.unban(group, eve)
    ann.setPermissions(group, { can_invite_users: false, can_change_info: false })
    expect(() => bob.add(group, eve)).toThrow("can_invite_users")
    expect(() => bob.setChatTitle(group, "Mine")).toThrow("can_change_info")
    ann.add(group, eve)
    ann.promote(group, bob, { rights: ["can_promote_members", "can_restrict_members"] })
    expect(() => bob.remove(group, ann)).toThrow('Ann owns "Club"')
    expect(() => bob.demote(group, bot)).toThrow("did not promote")
    expect(() => bob.promote(group, eve, { rights: ["can_pin_messages"] })).toThrow("lacks can_pin_messages")
    bob.promote(group, eve)
    expect(group.member(eve)).toMatchObject({ can_restrict_members: true, can_pin_messages: false })
    bob.remove(group, eve)
    expect(eve.statusIn(group)).toBe("left")
  })
)

it.effect("a premium user's boost is told to administrators, and can be taken back", () =>
  Effect.gen(function* () {
    const { emulator, call, ann, group, about, news } = yield* club("all")
    const fan = emulator.user({ first_name: "Fay", is_premium: true })
    expect(() => ann.boost(group)).toThrow("is_premium")
    ann.add(group, fan)
    yield* news
    fan.boost(group)
    const { boosts } = yield* call("get_user_chat_boosts", about(fan))
    fan.unboost(group)
    expect(yield* news).toMatchObject([
      { chat_boost: { boost: boosts[0]! } },
      { message: { boost_added: { boost_count: 1 } } },
      { removed_chat_boost: { boost_id: boosts[0]!.boost_id } }
    ])
    expect(yield* call("get_user_chat_boosts", about(fan))).toEqual({ boosts: [] })
  })
)
