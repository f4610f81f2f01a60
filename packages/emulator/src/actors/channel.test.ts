import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { club } from "../../test/club.ts"

it.effect("a post has no sender but the channel, and reaches every bot there but its author", () =>
  Effect.gen(function* () {
    const { emulator, call, ann, bob, bot, news } = yield* club("none")
    const other = emulator.addBot()
    const channel = emulator.channel({ title: "News", username: "the_news", members: [ann, bob], bots: [bot, other] })
    const post = ann.send("one", { chat: channel })
    ann.edit(post, "two")
    const own = yield* call("send_message", { chat_id: "@The_News", text: "three" })
    for (const message of [post, own]) {
      expect(message).not.toHaveProperty("from")
      expect(message.sender_chat).toEqual(channel.chat)
    }
    expect(yield* news).toMatchObject([{ channel_post: post }, { edited_channel_post: { text: "two" } }])
    expect(emulator.pendingUpdates({ bot: other }).at(-1)?.channel_post).toEqual(own)
    expect(() => bob.send("me too", { chat: channel })).toThrow("can_post_messages")
  })
)

it.effect("a bot is in a channel only as an administrator, and posts only with the right", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann, bot, news } = yield* club("none")
    const channel = emulator.channel({ title: "News", username: "the_news", members: [ann], bots: [] })
    const post = { chat_id: channel.id, text: "hi" }
    expect(yield* call("get_chat_member_count", post)).toBe(1)
    expect(yield* refusal("get_chat_member", { ...post, user_id: ann.id })).toBe(
      "Bad Request: member list is inaccessible"
    )
    expect(yield* refusal("send_message", post)).toBe("Forbidden: bot is not a member of the channel chat")
    expect(() => ann.add(channel, bot)).toThrow("promote()")
    ann.promote(channel, bot, { rights: ["can_invite_users"] })
    expect(yield* refusal("send_message", post)).toBe("Bad Request: need administrator rights in the channel chat")
    ann.demote(channel, bot)
    expect((yield* news).map((update) => update.my_chat_member?.new_chat_member.status)).toEqual([
      "administrator",
      "left"
    ])
  })
)

it.effect("Telegram forwards each post to the discussion group, where comments form its thread", () =>
  Effect.gen(function* () {
    const { emulator, call, ann, bob, group, chat_id, news } = yield* club("all")
    const channel = emulator.channel({
      title: "News",
      members: [ann],
      bots: [],
      discussion: group,
      sign_messages: true
    })
    const post = ann.send("one", { chat: channel })
    const copy = (yield* news)[0]!.message!
    expect(copy).toMatchObject({
      text: "one",
      chat: group.chat,
      from: { id: 777000 },
      sender_chat: channel.chat,
      is_automatic_forward: true,
      forward_origin: { type: "channel", message_id: post.message_id, author_signature: "Ann" }
    })
    ann.edit(post, "two")
    expect(yield* news).toMatchObject([{ edited_message: { message_id: copy.message_id, text: "two" } }])
    expect(bob.send("nice", { reply_to: copy }).message_thread_id).toBe(copy.message_id)
    expect(yield* call("get_chat", { chat_id })).toMatchObject({ linked_chat_id: channel.id })
    expect(() => emulator.channel({ title: "More", members: [ann], discussion: group })).toThrow("no other channel")
  })
)

it.effect("an anonymous administrator and a channel write behind Telegram's placeholders", () =>
  Effect.gen(function* () {
    const { emulator, call, ann, bob, group, chat_id, news } = yield* club("all")
    const [blog, shop] = ["blog", "shop"].map((title) =>
      emulator.channel({ title, username: title, members: [bob], bots: [] })
    )
    bob.send("as a channel", { chat: group, send_as: blog })
    expect(() => ann.send("not hers", { chat: group, send_as: blog })).toThrow("that they own")
    yield* call("ban_chat_sender_chat", { chat_id, sender_chat_id: blog!.id })
    expect(() => bob.send("again", { chat: group, send_as: shop })).toThrow("banned")
    yield* call("unban_chat_sender_chat", { chat_id, sender_chat_id: blog!.id })
    bob.send("again", { chat: group, send_as: shop })
    ann.promote(group, bob, { is_anonymous: true, custom_title: "Mod" })
    bob.send("as the group", { chat: group })
    expect((yield* news).flatMap(({ message }) => message ?? [])).toMatchObject([
      { from: { id: 136817688 }, sender_chat: blog!.chat },
      { from: { id: 136817688 }, sender_chat: shop!.chat },
      { from: { id: 1087968824 }, sender_chat: group.chat, author_signature: "Mod" }
    ])
  })
)
