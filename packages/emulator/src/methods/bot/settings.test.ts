import { describe, expect, it } from "@effect/vitest"
import type { MethodName } from "@telefect/api"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as TestClock from "effect/testing/TestClock"
import { inBackground, setUp } from "../../../test/driver.ts"

const one = (command: string, description = "Does it") => ({ commands: [{ command, description }] })
const webApp = (url: string, text = "Shop") => ({ type: "web_app", text, web_app: { url } })

it.effect.each<[MethodName, object, string]>([
  ["set_my_commands", one("/"), "command must be non-empty"],
  ["set_my_commands", one("c".repeat(33)), "command length must not exceed 32"],
  ["set_my_commands", one("go", ""), "command description must be non-empty"],
  ["set_my_commands", one("go", "😀".repeat(257)), "command description length must not exceed 256"],
  ["set_my_commands", one("Go"), "BOT_COMMAND_INVALID"],
  ["set_my_commands", { commands: Array(101).fill(one("go").commands[0]) }, "BOT_COMMANDS_TOO_MUCH"],
  ["set_my_commands", { commands: [{ command: "go" }] }, `can't parse BotCommand: Can't find field "description"`],
  ["get_my_commands", { language_code: "en-US" }, "invalid language code specified"],
  ["get_my_commands", { scope: { type: "all" } }, `can't parse BotCommandScope: type "all" is unsupported`],
  ["delete_my_commands", { scope: { type: "chat", chat_id: -5 } }, "chat not found"],
  ["set_my_name", {}, "BOT_TITLE_INVALID"],
  ["set_my_description", { description: "x".repeat(513) }, "BOT_DESC_INVALID"],
  ["set_my_short_description", { short_description: "x".repeat(121) }, "BOT_SHARETEXT_INVALID"],
  ["set_chat_menu_button", { chat_id: -1 }, "invalid chat_id specified"],
  ["set_chat_menu_button", { menu_button: webApp("https://t.me", "") }, "menu button text must be non-empty"],
  [
    "set_chat_menu_button",
    { menu_button: webApp("http://t.me") },
    "menu button Web App URL 'http://t.me' is invalid: Only HTTPS links are allowed"
  ]
])("%s is refused (%#)", ([method, params, error]) =>
  Effect.gen(function* () {
    const { refusal } = yield* setUp()
    expect(yield* refusal(method, params)).toBe(`Bad Request: ${error}`)
  })
)

describe("commands", () => {
  it.effect("are tidied, kept for one scope and language, and cleared by a call with none", () =>
    Effect.gen(function* () {
      const { call } = yield* setUp()
      yield* call("set_my_commands", one(` /${"c".repeat(32)} `, " Goes "))
      expect(yield* call("get_my_commands")).toEqual(one("c".repeat(32), "Goes").commands)
      expect(yield* call("get_my_commands", { language_code: "de" })).toEqual([])
      yield* call("set_my_commands")
      expect(yield* call("get_my_commands")).toEqual([])
    })
  )

  it.effect("a user sees the narrowest list that is set, in their language if it has one", () =>
    Effect.gen(function* () {
      const { emulator, call, ann } = yield* setUp()
      const owner = emulator.user({ first_name: "Bo", language_code: "pt-BR" })
      const chat = emulator.group({ title: "Club", members: [owner, ann] })
      const scopes = [
        { type: "chat_member", chat_id: chat.id, user_id: owner.id },
        { type: "chat_administrators", chat_id: chat.id },
        { type: "chat", chat_id: chat.id },
        { type: "all_chat_administrators" },
        { type: "all_group_chats" },
        { type: "default" }
      ]
      const lists = scopes.flatMap((scope) => ["pt", ""].map((language_code) => ({ scope, language_code })))
      for (const [rank, list] of lists.entries()) yield* call("set_my_commands", { ...list, ...one(String(rank)) })
      const seen = []
      for (const list of lists) {
        seen.push([owner, ann].map((user) => user.commands({ chat })[0]?.command).join())
        yield* call("delete_my_commands", list)
      }
      expect(seen.join(" ")).toBe("0,5 1,5 2,5 3,5 4,5 5,5 6,9 7,9 8,9 9,9 10,11 11,11")
      expect(owner.commands({ chat })).toEqual([])
    })
  )

  it.effect("a private chat has scopes of its own, and a channel has none", () =>
    Effect.gen(function* () {
      const { emulator, call, refusal, ann, chat_id } = yield* setUp()
      const bo = emulator.user({ first_name: "Bo" })
      yield* call("set_my_commands", { ...one("all"), scope: { type: "all_private_chats" } })
      yield* call("set_my_commands", { ...one("mine"), scope: { type: "chat", chat_id } })
      expect([ann.commands(), bo.commands()]).toEqual([one("mine").commands, one("all").commands])
      expect(ann.commands({ bot: emulator.addBot() })).toEqual([])
      const scoped = (type: string, id: number) => refusal("get_my_commands", { scope: { type, chat_id: id } })
      expect(yield* scoped("chat_administrators", chat_id)).toContain("can't use specified scope in private chats")
      const channel = emulator.channel({ title: "News", members: [ann] })
      expect(yield* scoped("chat", channel.id)).toContain("can't change commands in channel chats")
    })
  )
})

it.effect("a name and the descriptions go by language, and older messages keep the old name", () =>
  Effect.gen(function* () {
    const { emulator, call, ann, chat_id } = yield* setUp()
    yield* call("send_message", { chat_id, text: "before" })
    yield* call("set_my_name", { name: "Shop" })
    yield* call("set_my_name", { name: "Laden", language_code: "de" })
    yield* call("set_my_description", { description: "Sells tea" })
    yield* call("set_my_short_description", { short_description: "Tee", language_code: "de" })
    yield* call("send_message", { chat_id, text: "after" })
    expect(ann.messages().map(({ from }) => from?.first_name)).toEqual(["Demo", "Shop"])
    const german = emulator.user({ first_name: "Bo", language_code: "de" })
    expect(german.botProfile()).toEqual({ name: "Laden", description: "Sells tea", short_description: "Tee" })
    expect(yield* call("get_my_description")).toEqual({ description: "Sells tea" })
    expect(yield* call("get_my_short_description")).toEqual({ short_description: "" })
    yield* call("set_my_name", { language_code: "de" })
    expect(yield* call("get_my_name", { language_code: "de" })).toEqual({ name: "Shop" })
  })
)

it.effect("a chat's own menu button outranks the bot's", () =>
  Effect.gen(function* () {
    const { call, ann, chat_id } = yield* setUp()
    const shop = webApp("https://example.com/")
    expect(yield* call("get_chat_menu_button")).toEqual({ type: "commands" })
    yield* call("set_chat_menu_button", { menu_button: shop })
    yield* call("set_chat_menu_button", { chat_id, menu_button: { type: "commands" } })
    expect(ann.menuButton()).toEqual({ type: "commands" })
    yield* call("set_chat_menu_button", { chat_id })
    expect([ann.menuButton(), yield* call("get_chat_menu_button", { chat_id })]).toEqual([shop, { type: "default" }])
  })
)

it.effect("default rights are kept apart for groups and channels", () =>
  Effect.gen(function* () {
    const { call } = yield* setUp()
    const granted = (for_channels: boolean) =>
      Effect.map(call("get_my_default_administrator_rights", { for_channels }), (rights) =>
        Object.entries(rights).flatMap(([name, has]) => (has ? name : []))
      )
    const rights = { can_post_messages: true, can_pin_messages: true }
    yield* call("set_my_default_administrator_rights", { rights, for_channels: true })
    expect([yield* granted(true), yield* granted(false)]).toEqual([["can_manage_chat", "can_post_messages"], []])
    yield* call("set_my_default_administrator_rights", { for_channels: true })
    expect(yield* granted(true)).toEqual([])
  })
)

it.effect("logOut empties the queue and shuts the bot out for ten minutes", () =>
  Effect.gen(function* () {
    const { call, refusal, ann } = yield* setUp()
    ann.send("lost")
    yield* call("log_out")
    yield* TestClock.adjust(599_999)
    expect(yield* refusal("get_me")).toBe("Logged out")
    yield* TestClock.adjust(1)
    expect(yield* call("get_updates")).toEqual([])
  })
)

it.effect("close has to wait ten minutes from the bot's first call, and ends a waiting poll", () =>
  Effect.gen(function* () {
    const { call, refusal } = yield* setUp()
    yield* call("get_me")
    yield* TestClock.adjust(590_000)
    expect(yield* refusal("close")).toBe("Too Many Requests: retry after 10")
    const poll = yield* inBackground(refusal("get_updates", { timeout: 50 }))
    yield* TestClock.adjust(10_000)
    yield* call("close")
    expect(yield* Fiber.join(poll)).toBe("Internal Server Error: restart")
    expect(yield* refusal("close")).toBe("Too Many Requests: retry after 600")
  })
)
