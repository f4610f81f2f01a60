import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { club } from "../../../test/club.ts"

it.effect("a bot is told when it is connected, given other rights and disconnected", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann, bob, news } = yield* club("none")
    const business = ann.connectBot({ rights: [] })
    const reply = { business_connection_id: business.id, chat_id: bob.id, text: "Hello" }
    bob.send("open?", { chat: business })
    expect(yield* refusal("send_message", reply)).toBe("Bad Request: BOT_ACCESS_FORBIDDEN")
    expect(ann.connectBot().id).toBe(business.id)
    expect(() => ann.connectBot({ bot: emulator.addBot() })).toThrow("disconnectBot()")
    yield* call("send_message", reply)
    ann.disconnectBot()
    bob.send("anyone?", { chat: business })
    expect(yield* news).toMatchObject([
      { business_connection: { id: business.id, user: ann.user, is_enabled: true } },
      { business_message: { text: "open?" } },
      { business_connection: { rights: { can_reply: true } } },
      { business_connection: { is_enabled: false } }
    ])
    expect(yield* refusal("send_message", reply)).toBe("Bad Request: BUSINESS_CONNECTION_INVALID")
    expect(yield* call("get_business_connection", reply)).toMatchObject({ is_enabled: false })
  })
)

it.effect("the bot hears the owner too, but only the customer keeps a chat open for a day", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann, bob, eve, news } = yield* club("none")
    const business = emulator.business({ owner: ann })
    const reply = { business_connection_id: business.id, chat_id: bob.id, text: "Hello" }
    const question = bob.send("open?", { chat: business })
    ann.send("sale!", { chat: business, customer: eve })
    expect(() => ann.send("who?", { chat: business })).toThrow("{ customer }")
    expect((yield* news)[1]?.business_message).toMatchObject({ from: ann.user, chat: eve.chat })
    expect(yield* refusal("send_message", { ...reply, chat_id: eve.id })).toContain("BUSINESS_PEER_USAGE_MISSING")
    yield* TestClock.adjust("24 hours")
    yield* call("send_message", reply)
    expect(ann.send("yes", { reply_to: question }).chat).toEqual(bob.chat)
    yield* TestClock.adjust(2000)
    expect(yield* refusal("send_message", reply)).toContain("BUSINESS_PEER_USAGE_MISSING")
  })
)

it.effect("reading and deleting each take their right, and a refused deletion deletes nothing", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, bob, eve, news } = yield* club("none")
    const business = ann.connectBot({ rights: ["can_reply", "can_delete_sent_messages"] })
    const to_bob = { business_connection_id: business.id, chat_id: bob.id }
    const { message_id } = bob.send("one", { chat: business })
    const second = bob.send("two", { chat: business })
    const elsewhere = eve.send("three", { chat: business })
    const answer = yield* call("send_message", { ...to_bob, text: "Hello" })
    const both = { ...to_bob, message_ids: [answer.message_id, message_id] }
    expect(yield* refusal("read_business_message", { ...to_bob, message_id })).toContain("BOT_ACCESS_FORBIDDEN")
    expect(yield* refusal("delete_business_messages", both)).toContain("BOT_ACCESS_FORBIDDEN")
    expect(yield* refusal("delete_message", { ...to_bob, message_id })).toContain("message to delete not found")
    expect(business.messages()).toEqual([answer])
    ann.connectBot()
    yield* call("read_business_message", { ...to_bob, message_id })
    expect(business.unread(bob)).toEqual([second])
    expect(
      yield* refusal("delete_business_messages", { ...to_bob, message_ids: [message_id, elsewhere.message_id] })
    ).toContain("MESSAGE_ID_INVALID")
    yield* call("delete_business_messages", both)
    expect(business.messages()).toEqual([])
    expect((yield* news).at(-1)?.deleted_business_messages).toMatchObject({
      chat: bob.chat,
      message_ids: both.message_ids
    })
  })
)
