import { describe, expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { driverFor, setUp } from "../../test/driver.ts"

const world = Effect.map(setUp({ privacy_mode: false }), (base) => ({
  ...base,
  say: (params: object) => base.call("send_message", { text: "hi", ...params }),
  refused: (params: object) => base.refusal("send_message", { text: "hi", ...params }),
  updates: base.call("get_updates", { offset: 1 })
}))

describe("access", () => {
  it.effect("a bot writes only to users who have started it and have not blocked it", () =>
    Effect.gen(function* () {
      const { emulator, say, refused, updates } = yield* world
      const bob = emulator.user({ first_name: "Bob", started: false })
      const to_bob = { chat_id: bob.id }
      expect(yield* refused(to_bob)).toBe("Forbidden: bot can't initiate conversation with a user")
      bob.send("/start")
      yield* say(to_bob)
      bob.block()
      expect(yield* refused(to_bob)).toBe("Forbidden: bot was blocked by the user")
      expect(() => bob.send("hi")).toThrow("unblock()")
      bob.unblock()
      yield* say(to_bob)
      bob.deactivate()
      expect(yield* refused(to_bob)).toBe("Forbidden: user is deactivated")
      const statuses = (yield* updates).map((update) => update.my_chat_member?.new_chat_member.status)
      expect(statuses).toEqual([undefined, "kicked", "member"])
    })
  )

  it.effect("a bot writes only to groups that it is in", () =>
    Effect.gen(function* () {
      const { emulator, ann, refused } = yield* world
      const other = emulator.addBot()
      const group = emulator.group({ title: "Club", members: [ann] })
      const outsider = driverFor(emulator, other.token)
      expect(yield* outsider.refusal("send_dice", { chat_id: group.id })).toBe("Bad Request: chat not found")
      group.kick()
      expect(yield* refused({ chat_id: group.id })).toBe("Forbidden: bot was kicked from the supergroup chat")
      expect(yield* refused({ chat_id: other.me.id })).toBe("Forbidden: the bot can't send messages to the bot")
      expect(yield* refused({ chat_id: "@nobody" })).toBe("Bad Request: chat not found")
      expect(yield* refused({})).toBe("Bad Request: chat_id is empty")
    })
  )

  it.effect("an upgraded group names its successor", () =>
    Effect.gen(function* () {
      const { emulator, ann, attempt, say, updates } = yield* world
      const old = emulator.group({ title: "Club", type: "group", members: [ann] })
      const next = old.upgrade()
      expect(yield* attempt("send_dice", { chat_id: old.id })).toMatchObject({
        description: "Bad Request: group chat was upgraded to a supergroup chat",
        parameters: { migrate_to_chat_id: next.id }
      })
      expect([yield* say({ chat_id: next.id })]).toEqual(next.messages())
      expect((yield* updates).map(({ message }) => message)).toMatchObject([
        { chat: { id: old.id }, migrate_to_chat_id: next.id },
        { chat: { id: next.id, type: "supergroup" }, migrate_from_chat_id: old.id }
      ])
    })
  )
})

describe("topics", () => {
  it.effect("a forum looks the topic up, refuses General's id, and puts a reply in its parent's topic", () =>
    Effect.gen(function* () {
      const { emulator, ann, say, refused, updates } = yield* world
      const forum = emulator.group({ title: "Help", forum: true, members: [ann] })
      const chat_id = forum.id
      const message_thread_id = forum.topic("Billing")
      const in_topic = { message_thread_id, is_topic_message: true }
      const { message_id } = ann.send("help", { chat: forum, message_thread_id })
      expect(yield* updates).toMatchObject([
        { message: { ...in_topic, reply_to_message: { forum_topic_created: {} } } }
      ])
      expect(yield* say({ chat_id, message_thread_id })).toMatchObject(in_topic)
      expect(yield* say({ chat_id, reply_parameters: { message_id } })).toMatchObject(in_topic)
      expect(yield* say({ chat_id })).not.toHaveProperty("message_thread_id")
      for (const id of [1, 999]) {
        expect(yield* refused({ chat_id, message_thread_id: id })).toBe("Bad Request: message thread not found")
      }
    })
  )

  it.effect("a private chat looks the topic up too, but a chat action does not", () =>
    Effect.gen(function* () {
      const { ann, chat_id, say, refused, call } = yield* world
      expect(yield* say({ chat_id, message_thread_id: ann.topic("Trip") })).toHaveProperty("is_topic_message")
      expect(yield* refused({ chat_id, message_thread_id: 9 })).toBe("Bad Request: message thread not found")
      yield* call("send_chat_action", { chat_id, message_thread_id: 9, action: "typing" })
    })
  )

  it.effect("a reply thread in a plain supergroup has an id but is no topic", () =>
    Effect.gen(function* () {
      const { emulator, ann, say } = yield* world
      const group = emulator.group({ title: "Club", members: [ann] })
      const root = ann.send("root", { chat: group })
      const reply = ann.send("deeper", { reply_to: ann.send("deep", { reply_to: root }) })
      expect(reply.message_thread_id).toBe(root.message_id)
      expect(reply).not.toHaveProperty("is_topic_message")
      expect(reply.reply_to_message).not.toHaveProperty("reply_to_message")
      expect(yield* say({ chat_id: group.id, message_thread_id: root.message_id })).not.toHaveProperty(
        "message_thread_id"
      )
    })
  )

  it.effect("a channel's direct messages need the topic of a user who has written", () =>
    Effect.gen(function* () {
      const { emulator, ann, say, refused, refusal, updates } = yield* world
      const direct = emulator.directMessages({ title: "News" })
      const to_ann = { chat_id: direct.id, direct_messages_topic_id: ann.id }
      expect(yield* refused(to_ann)).toBe("Bad Request: wrong direct messages topic identifier specified")
      ann.send("hello", { chat: direct })
      expect(yield* updates).toMatchObject([{ message: { direct_messages_topic: { topic_id: ann.id } } }])
      expect([yield* say(to_ann)]).toEqual(direct.messages(ann))
      expect(yield* refused({ chat_id: direct.id, message_thread_id: ann.id })).toBe(
        "Bad Request: channel direct messages topic must be specified"
      )
      expect(yield* refusal("send_chat_action", { ...to_ann, action: "typing" })).toBe(
        "Bad Request: chat actions can't be sent to channel direct messages chats"
      )
    })
  )

  it.effect("a business chat is not the bot's own chat with the same id", () =>
    Effect.gen(function* () {
      const { emulator, ann, chat_id, say, refused, refusal, updates } = yield* world
      const owner = emulator.user({ first_name: "Olga" })
      const business = emulator.business({ owner })
      const to_ann = { chat_id, business_connection_id: business.id }
      expect(yield* refused(to_ann)).toBe("Bad Request: BUSINESS_PEER_INVALID")
      ann.edit(ann.send("open?", { chat: business }), "open today?")
      expect(yield* updates).toMatchObject([
        { business_message: { business_connection_id: business.id, chat: ann.chat } },
        { edited_business_message: { text: "open today?" } }
      ])

      const answer = yield* say({ ...to_ann, message_thread_id: 9 })
      expect(answer).toMatchObject({ from: owner.user, sender_business_bot: { id: emulator.bot.me.id } })
      expect([yield* say({ chat_id })]).toEqual(ann.messages())
      expect(business.messages(ann)).toEqual([answer])
      expect(yield* refusal("edit_message_text", { chat_id, message_id: answer.message_id, text: "x" })).toBe(
        "Bad Request: message to edit not found"
      )
      expect(yield* refused({ chat_id, business_connection_id: "x" })).toBe(
        "Bad Request: business connection not found"
      )
      expect(yield* refused({ ...to_ann, reply_markup: { keyboard: [["Yes"]] } })).toContain("inline keyboard expected")
    })
  )
})

it.effect("a reply needs its message, unless it may go without", () =>
  Effect.gen(function* () {
    const { ann, chat_id, say, refused } = yield* world
    const question = ann.send("why?")
    expect((yield* say({ chat_id, reply_to_message_id: question.message_id })).reply_to_message).toEqual(question)
    expect(yield* refused({ chat_id, reply_parameters: { message_id: 99 } })).toBe(
      "Bad Request: message to be replied not found"
    )
    const reply_parameters = { message_id: 99, allow_sending_without_reply: true }
    expect(yield* say({ chat_id, reply_parameters })).not.toHaveProperty("reply_to_message")
  })
)
