import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { club } from "../../../test/club.ts"

it.effect("a bot reads members, and sees other bots among the administrators only if it asks", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann, bob, eve, bot, group, chat_id, about } = yield* club("all")
    const other = emulator.addBot()
    ann.promote(group, other)
    const ids = (params: object) =>
      Effect.map(call("get_chat_administrators", params), (all) => all.map(({ user }) => user.id))
    expect(yield* ids({ chat_id })).toEqual([ann.id, bot.me.id])
    expect(yield* ids({ chat_id, return_bots: true })).toEqual([ann.id, bot.me.id, other.me.id])
    expect(yield* call("get_chat_member_count", { chat_id })).toBe(4)
    expect(yield* call("get_chat_member", about(bob))).toEqual({ status: "member", user: bob.user })
    expect(yield* call("get_chat_member", about(eve))).toEqual({ status: "left", user: eve.user })
    expect(yield* refusal("get_chat_member", about({ id: 9 }))).toBe("Bad Request: user not found")
    expect(yield* refusal("get_chat_member", { chat_id })).toBe("Bad Request: invalid user_id specified")
    expect(yield* refusal("get_chat_administrators", { chat_id: ann.id })).toContain(
      "no administrators in the private chat"
    )
  })
)

it.effect("a bot that leaves is told so, and hears and says no more", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, group, chat_id, news } = yield* club("all")
    yield* call("leave_chat", { chat_id })
    ann.send("gone?", { chat: group })
    expect(yield* news).toMatchObject([{ my_chat_member: { new_chat_member: { status: "left" } } }])
    expect(yield* refusal("send_dice", { chat_id })).toBe("Forbidden: bot is not a member of the supergroup chat")
  })
)
