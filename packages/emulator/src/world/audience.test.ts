import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { club } from "../../test/club.ts"
import { driverFor } from "../../test/driver.ts"

it.effect(
  "in privacy mode a bot hears its own commands, replies meant for it and service messages, and no chatter",
  () =>
    Effect.gen(function* () {
      const { call, ann, eve, group, chat_id, news } = yield* club("none")
      const chat = group
      ann.send("chatter", { chat })
      ann.send("/help", { chat })
      ann.send("/help@other_bot", { chat })
      ann.send("try /help@demo_bot", { chat })
      const command = ann.send("/help@demo_bot", { chat })
      ann.send("and this", { reply_to: command })
      const answer = yield* call("send_message", { chat_id, text: "Yes?" })
      ann.send("/more", { chat })
      ann.send("thanks", { reply_to: answer })
      ann.add(group, eve)
      expect((yield* news).map(({ message }) => message?.text ?? message?.new_chat_members)).toEqual([
        "/help@demo_bot",
        "and this",
        "/more",
        "thanks",
        [eve.user]
      ])
    })
)

it.effect("one message reaches one bot in privacy mode: the one replied to, or named, or last to speak", () =>
  Effect.gen(function* () {
    const { emulator, call, ann, group, chat_id, news } = yield* club("none")
    const other = emulator.addBot({ username: "other_bot" })
    ann.add(group, other)
    const first = yield* call("send_message", { chat_id, text: "first" })
    yield* driverFor(emulator, other.token).call("send_message", { chat_id, text: "last" })
    ann.send("/a@other_bot", { reply_to: first })
    ann.send("/b", { chat: group })
    ann.send("/c@demo_bot", { chat: group })
    expect((yield* news).flatMap(({ message }) => message?.text ?? [])).toEqual(["/a@other_bot", "/c@demo_bot"])
    expect(emulator.pendingUpdates({ bot: other }).flatMap(({ message }) => message?.text ?? [])).toEqual(["/b"])
  })
)

it.effect("an administrator hears everything but other bots, until it is demoted", () =>
  Effect.gen(function* () {
    const { emulator, call, ann, bot, group, chat_id, news } = yield* club([])
    const other = emulator.addBot({ privacy_mode: false, inline_mode: false })
    ann.add(group, other)
    yield* driverFor(emulator, other.token).call("send_message", { chat_id, text: "beep" })
    ann.send("heard", { chat: group })
    ann.demote(group, bot)
    ann.send("unheard", { chat: group })
    expect((yield* news).flatMap(({ message }) => message?.text ?? [])).toEqual(["heard"])
    expect(yield* call("get_me")).toMatchObject({ can_read_all_group_messages: false, supports_inline_queries: true })
    expect(other.me).toMatchObject({ can_read_all_group_messages: true, supports_inline_queries: false })
  })
)
