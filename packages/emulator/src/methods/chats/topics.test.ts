import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { club } from "../../../test/club.ts"

it.effect("a topic is made, edited, closed, reopened and deleted with its messages", () =>
  Effect.gen(function* () {
    const { call, refusal, group, chat_id, news } = yield* club("all", { forum: true })
    const { message_thread_id } = yield* call("create_forum_topic", {
      chat_id,
      name: "Bugs",
      icon_custom_emoji_id: "7"
    })
    const topic = { chat_id, message_thread_id }
    yield* call("edit_forum_topic", { ...topic, name: "Faults" })
    yield* call("edit_forum_topic", { ...topic, icon_custom_emoji_id: "" })
    expect(yield* refusal("edit_forum_topic", { ...topic, name: "Faults" })).toContain("TOPIC_NOT_MODIFIED")
    yield* call("close_forum_topic", topic)
    expect(yield* refusal("close_forum_topic", topic)).toContain("TOPIC_NOT_MODIFIED")
    yield* call("reopen_forum_topic", topic)
    expect((yield* news).map(({ message }) => message)).toMatchObject(
      [
        { forum_topic_created: { name: "Bugs", icon_custom_emoji_id: "7" } },
        { forum_topic_edited: { name: "Faults" } },
        { forum_topic_edited: { icon_custom_emoji_id: "" } },
        { forum_topic_closed: {} },
        { forum_topic_reopened: {} }
      ].map((notice) => ({ ...notice, message_thread_id, is_topic_message: true }))
    )
    yield* call("delete_forum_topic", topic)
    expect(group.history()).toEqual([])
    expect(yield* refusal("send_dice", topic)).toBe("Bad Request: message thread not found")
    expect(yield* refusal("close_forum_topic", topic)).toBe("Bad Request: TOPIC_ID_INVALID")
  })
)

it.effect("a closed topic takes messages only from its creator and from those who manage topics", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, bob, eve, bot, group, chat_id } = yield* club("none", { forum: true })
    ann.add(group, eve)
    const message_thread_id = bob.openTopic("Bob's", { chat: group })
    const topic = { chat_id, message_thread_id }
    expect(yield* refusal("create_forum_topic", { chat_id, name: "Mine" })).toBe(
      "Bad Request: not enough rights to create a topic"
    )
    expect(yield* refusal("close_forum_topic", topic)).toContain("not enough rights to close or open")
    expect(yield* refusal("delete_forum_topic", topic)).toContain("not enough rights to delete")
    expect(() => eve.closeTopic(group, message_thread_id)).toThrow("can_manage_topics")
    bob.closeTopic(group, message_thread_id)
    const last = bob.send("last word", { chat: group, message_thread_id })
    expect(() => eve.send("but", { reply_to: last })).toThrow("is closed")
    expect(yield* refusal("send_dice", topic)).toBe("Bad Request: TOPIC_CLOSED")
    expect(yield* refusal("send_dice", { chat_id, reply_parameters: { message_id: last.message_id } })).toBe(
      "Bad Request: TOPIC_CLOSED"
    )
    ann.promote(group, bot, { rights: ["can_manage_topics"] })
    expect(yield* call("send_dice", topic)).toMatchObject({ message_thread_id })
  })
)

it.effect("hiding General closes it, and only reopening opens it", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, bob, bot, group, chat_id } = yield* club("all", { forum: true })
    const general = () => group.topics()[0]
    yield* call("edit_general_forum_topic", { chat_id, name: "Lobby" })
    yield* call("hide_general_forum_topic", { chat_id })
    yield* call("unhide_general_forum_topic", { chat_id })
    expect(general()).toMatchObject({ name: "Lobby", is_closed: true, is_hidden: false })
    expect(() => bob.send("hi", { chat: group })).toThrow("is closed")
    yield* call("hide_general_forum_topic", { chat_id })
    yield* call("reopen_general_forum_topic", { chat_id })
    expect(general()).toMatchObject({ is_closed: false, is_hidden: false })
    yield* call("close_general_forum_topic", { chat_id })
    expect(group.history().filter((message) => "message_thread_id" in message)).toEqual([])
    ann.demote(group, bot)
    expect(yield* refusal("send_dice", { chat_id })).toBe("Bad Request: TOPIC_CLOSED")
    yield* call("send_dice", { chat_id, message_thread_id: group.topic("Open") })
  })
)

it.effect("unpinning a topic leaves the pins of the others", () =>
  Effect.gen(function* () {
    const { call, ann, group, chat_id } = yield* club("all", { forum: true })
    const message_thread_id = group.topic("Bugs")
    const pinned = [ann.send("general", { chat: group }), ann.send("topic", { chat: group, message_thread_id })]
    for (const { message_id } of pinned) yield* call("pin_chat_message", { chat_id, message_id })
    yield* call("unpin_all_forum_topic_messages", { chat_id, message_thread_id })
    expect((yield* call("get_chat", { chat_id })).pinned_message?.text).toBe("general")
    yield* call("unpin_all_general_forum_topic_messages", { chat_id })
    expect(yield* call("get_chat", { chat_id })).not.toHaveProperty("pinned_message")
  })
)

it.effect("a private chat has topics that cannot be closed, and a plain group has none", () =>
  Effect.gen(function* () {
    const { call, refusal, ann, chat_id } = yield* club("all")
    expect(yield* refusal("create_forum_topic", { chat_id, name: "A" })).toBe("Bad Request: the chat is not a forum")
    const named = { chat_id: ann.id, name: "A" }
    expect(yield* refusal("create_forum_topic", { ...named, icon_color: 1 })).toContain("invalid icon color")
    const { message_thread_id } = yield* call("create_forum_topic", named)
    expect(ann.send("hi", { message_thread_id }).is_topic_message).toBe(true)
    expect(yield* refusal("close_forum_topic", { ...named, message_thread_id })).toContain("not a forum")
  })
)
