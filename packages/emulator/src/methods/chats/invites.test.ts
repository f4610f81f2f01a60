import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { club } from "../../../test/club.ts"

it.effect("a new primary link revokes the old one", () =>
  Effect.gen(function* () {
    const { call, refusal, eve, chat_id, news } = yield* club("all")
    const old = (yield* call("get_chat", { chat_id })).invite_link!
    const invite_link = yield* call("export_chat_invite_link", { chat_id })
    expect(() => eve.join(old)).toThrow("was revoked")
    expect(yield* refusal("edit_chat_invite_link", { chat_id, invite_link })).toContain("CHAT_INVITE_PERMANENT")
    eve.join(invite_link)
    expect((yield* news)[0]?.chat_member?.invite_link).toMatchObject({ invite_link, is_primary: true })
    expect(yield* call("revoke_chat_invite_link", { chat_id, invite_link })).toMatchObject({ is_revoked: true })
    expect([old, invite_link, undefined]).not.toContain((yield* call("get_chat", { chat_id })).invite_link)
  })
)

it.effect("a link keeps to its limit and its date, until an edit replaces them", () =>
  Effect.gen(function* () {
    const { call, bob, eve, group, chat_id } = yield* club("all")
    const link = yield* call("create_chat_invite_link", { chat_id, name: "One", member_limit: 1, expire_date: 60 })
    bob.leave(group)
    eve.join(link)
    expect(() => bob.join(link)).toThrow("member limit")
    eve.leave(group)
    yield* TestClock.adjust(60_000)
    expect(() => bob.join(link)).toThrow("has expired")
    expect(yield* call("edit_chat_invite_link", { chat_id, invite_link: link.invite_link })).not.toHaveProperty("name")
    expect(bob.join(link)).toBe("joined")
  })
)

it.effect("links take the right, sound terms, and their own creator", () =>
  Effect.gen(function* () {
    const { refusal, ann, bot, group, chat_id } = yield* club([])
    const create = (terms: object) => refusal("create_chat_invite_link", { chat_id, ...terms })
    expect(yield* create({})).toBe("Bad Request: not enough rights to manage chat invite link")
    ann.promote(group, bot)
    expect(yield* create({ member_limit: 1, creates_join_request: true })).toContain("member limit can't be specified")
    expect(yield* create({ expire_date: 1.8e12 })).toContain("EXPIRE_DATE_INVALID")
    expect(yield* create({ member_limit: 100_000 })).toContain("USAGE_LIMIT_INVALID")
    expect(yield* refusal("revoke_chat_invite_link", { chat_id, invite_link: ann.createInviteLink(group) })).toContain(
      "CHAT_ADMIN_REQUIRED"
    )
  })
)

it.effect("a join request lets the bot write to a stranger for five minutes, and an approval lets them in", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, eve, bot, group, about, news } = yield* club("all")
    const link = ann.createInviteLink(group, { creates_join_request: true })
    expect([eve.join(link), eve.join(link)]).toEqual(["requested", "requested"])
    const invite_link = { invite_link: expect.stringMatching(/\.\.\.$/), creator: ann.user }
    expect(yield* news).toMatchObject([{ chat_join_request: { from: eve.user, user_chat_id: eve.id, invite_link } }])
    yield* call("send_message", { chat_id: eve.id, text: "Are you human?" })
    yield* TestClock.adjust(302_000)
    expect(yield* refusal("send_dice", { chat_id: eve.id })).toContain("can't initiate conversation")
    yield* call("approve_chat_join_request", about(eve))
    expect(yield* news).toMatchObject([
      { chat_member: { from: { id: bot.me.id }, invite_link, new_chat_member: { status: "member" } } },
      { message: { from: eve.user, new_chat_members: [eve.user] } }
    ])
    expect(yield* refusal("approve_chat_join_request", about(eve))).toBe("Bad Request: USER_ALREADY_PARTICIPANT")
  })
)

it.effect("a declined request is gone, and the user may ask again", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, eve, group, about, news } = yield* club("all", {
      username: "club",
      join_by_request: true
    })
    eve.join(group)
    expect(group.joinRequests()).toEqual([eve.user])
    yield* call("decline_chat_join_request", about(eve))
    expect(yield* refusal("approve_chat_join_request", about(eve))).toBe("Bad Request: HIDE_REQUESTER_MISSING")
    expect(yield* refusal("send_dice", { chat_id: eve.id })).toContain("can't initiate conversation")
    eve.join(group)
    ann.approveJoinRequest(group, eve)
    expect((yield* news)[2]?.chat_member).toMatchObject({ from: ann.user, via_join_request: true })
  })
)
