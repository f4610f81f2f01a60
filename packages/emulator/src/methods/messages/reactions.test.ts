import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { bytes, setUp } from "../../../test/driver.ts"

const emoji = (sign: string) => ({ type: "emoji", emoji: sign })
const allowed_updates = ["message_reaction", "message_reaction_count"]
const listening = Effect.tap(setUp(), ({ call }) => call("get_updates", { allowed_updates }))

it.effect("a user's reaction reaches a bot in private, or where it is an administrator", () =>
  Effect.gen(function* () {
    const { emulator, call, ann } = yield* listening
    const message = ann.send("x")
    ann.react(message, "❤️")
    ann.react(message, "❤")
    ann.react(message, [])
    const groups = [[], [emulator.bot]].map((admins) => emulator.group({ title: "Club", members: [ann], admins }))
    for (const chat of groups) ann.react(ann.send("x", { chat }), "👍")
    expect((yield* call("get_updates", { offset: 100 })).map((update) => update.message_reaction)).toMatchObject([
      { user: ann.user, message_id: 1, old_reaction: [], new_reaction: [emoji("❤")] },
      { old_reaction: [emoji("❤")], new_reaction: [] },
      { chat: groups[1]!.chat }
    ])
  })
)

it.effect("a channel tells only the totals", () =>
  Effect.gen(function* () {
    const { emulator, call, ann } = yield* listening
    const bob = emulator.user({ first_name: "Bob", is_premium: true })
    const post = ann.send("x", { chat: emulator.channel({ title: "News", members: [ann, bob] }) })
    bob.react(post, ["👍", "🔥"])
    ann.react(post, "🔥")
    const reactions = [
      { type: emoji("🔥"), total_count: 2 },
      { type: emoji("👍"), total_count: 1 }
    ]
    expect(yield* call("get_updates", { offset: 100 })).toMatchObject([{}, { message_reaction_count: { reactions } }])
    expect(ann.reactions(post)).toEqual(reactions)
    expect(() => ann.react(post, ["👍", "🔥"])).toThrow("is_premium")
    expect(() => ann.react(post, "🍎")).toThrow("is not a reaction")
  })
)

it.effect("a bot sets one reaction, on the first item of an album, and hears nothing of it", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann, chat_id } = yield* listening
    const [first, second] = ann.sendAlbum(Array(2).fill({ type: "photo", file: bytes("x") }))
    const target = { chat_id, message_id: second?.message_id }
    for (const [reaction, error] of [
      [[emoji("🍎")], "REACTION_INVALID"],
      [[{ type: "custom_emoji", custom_emoji_id: "1" }], "REACTION_INVALID"],
      [[emoji("👍"), emoji("🔥")], "REACTIONS_TOO_MANY"]
    ] as const) {
      expect(yield* refusal("set_message_reaction", { ...target, reaction })).toBe(`Bad Request: ${error}`)
    }
    yield* call("set_message_reaction", { ...target, reaction: [emoji("👍")] })
    expect(ann.reactions(first!)).toEqual([{ type: emoji("👍"), total_count: 1 }])
    yield* call("set_message_reaction", target)
    expect([ann.reactions(first!), emulator.pendingUpdates()]).toEqual([[], []])
  })
)

it.effect("a moderator removes a user's reactions, from one message or from all", () =>
  Effect.gen(function* () {
    const { emulator, call, refusal, ann } = yield* listening
    const chat = emulator.group({ title: "Club", members: [ann] })
    const messages = [ann.send("one", { chat }), ann.send("two", { chat })]
    const counts = () => messages.map((message) => ann.reactions(message).length)
    for (const message of messages) ann.react(message, "💩")
    const target = { chat_id: chat.id, user_id: ann.id }
    expect(yield* refusal("delete_all_message_reactions", target)).toBe("Bad Request: CHAT_ADMIN_REQUIRED")
    ann.promote(chat, emulator.bot)
    yield* call("delete_message_reaction", { ...target, message_id: messages[0]?.message_id })
    expect(counts()).toEqual([0, 1])
    yield* call("delete_all_message_reactions", target)
    expect([counts(), emulator.pendingUpdates()]).toEqual([[0, 0], []])
  })
)
