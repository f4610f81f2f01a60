import { describe, expect, it } from "@effect/vitest"
import type { MethodName } from "@telefect/api"
import { METHODS } from "@telefect/api/table"
import * as Effect from "effect/Effect"
import { bytes, setUp } from "../../../test/driver.ts"
import { sampleFields } from "./sample.ts"

type Case = [MethodName, object, string?]

const STICKER = { sticker: "id", format: "static", emoji_list: ["👍"] }
const SET = { user_id: 1, name: "a", title: "A", stickers: [STICKER] }
const STORY = { business_connection_id: "b", content: { type: "photo", photo: "id" }, active_period: 21_600 }
const FILES = { part: { name: "a.png", content: bytes("x") } }

describe("a stub does not excuse a call from the spec", () => {
  it.effect.each<Case>([
    ["get_sticker_set", {}, 'parameter "name" is required'],
    ["verify_chat", {}, "chat_id is empty"],
    ["verify_user", {}, "invalid user_id specified"],
    ["verify_user", { user_id: "me" }, 'parameter "user_id" must be of type Number'],
    [
      "upload_sticker_file",
      { user_id: 1, sticker: "id", sticker_format: "static" },
      "there is no sticker in the request"
    ],
    [
      "create_new_sticker_set",
      { ...SET, title: "😀".repeat(65) },
      'parameter "title" must have 1-64 characters, not 65'
    ],
    [
      "create_new_sticker_set",
      { ...SET, sticker_type: "big" },
      'parameter "sticker_type" has the unsupported value "big"'
    ],
    ["create_new_sticker_set", { ...SET, stickers: "[" }, "can't parse stickers JSON object"],
    ["create_new_sticker_set", { ...SET, stickers: STICKER }, 'parameter "stickers" must be of type Array'],
    ["create_new_sticker_set", { ...SET, stickers: [] }, 'parameter "stickers" must have 1-50 items, not 0'],
    ["create_new_sticker_set", { ...SET, stickers: [null] }, 'parameter "stickers" item must be of type Object'],
    [
      "create_new_sticker_set",
      { ...SET, stickers: [{ sticker: "id" }] },
      `can't parse InputSticker: Can't find field "format"`
    ],
    [
      "create_new_sticker_set",
      { ...SET, stickers: [{ ...STICKER, keywords: null }] },
      `can't parse InputSticker: Field "keywords" must be of type Array`
    ],
    ["post_story", { ...STORY, content: {} }, `can't parse InputStoryContent: Can't find field "type"`],
    ["post_story", { ...STORY, content: { type: "gif" } }, `can't parse InputStoryContent: type "gif" is unsupported`],
    [
      "post_story",
      { ...STORY, content: { type: "video" } },
      `can't parse InputStoryContentVideo: Can't find field "video"`
    ],
    [
      "transfer_business_account_stars",
      { business_connection_id: "b", star_count: 10_001 },
      'parameter "star_count" must be from 1 to 10000, not 10001'
    ]
  ])("%s (%#)", ([method, params, error]) =>
    Effect.gen(function* () {
      const { emulator, refusal } = yield* setUp()
      expect(yield* refusal(method, params)).toBe(`Bad Request: ${error}`)
      emulator.stub(method, () => expect.unreachable())
      expect(yield* refusal(method, params)).toBe(`Bad Request: ${error}`)
    })
  )
})

it.effect.each<Case>([
  [
    "create_new_sticker_set",
    { ...SET, user_id: "1", title: 7, sticker_type: "", needs_repainting: "maybe", extra: [] }
  ],
  ["create_new_sticker_set", { ...SET, stickers: JSON.stringify([{ ...STICKER, sticker: 7, extra: null }]) }],
  ["upload_sticker_file", { user_id: 1, sticker: "attach://part", sticker_format: "static" }],
  ["get_updates", { limit: 1000, offset: null, allowed_updates: "{" }],
  ["post_story", { ...STORY, caption_entities: "{", parse_mode: "none" }],
  ["post_story", { ...STORY, caption: `<b>${"x".repeat(2048)}</b>`, parse_mode: "html" }],
  ["send_message", { chat_id: "@name", text: "a", reply_markup: {} }],
  ["send_message", { chat_id: 1, text: "a", reply_markup: { keyboard: [["Yes", { text: 7 }]] } }],
  ["send_location", { chat_id: 1, latitude: 0, longitude: -0.5, heading: 0, live_period: 0x7f_ff_ff_ff }],
  ["set_my_commands", {}]
])("what the real server forgives is let through: %s (%#)", ([method, params]) =>
  Effect.gen(function* () {
    const { emulator, attempt } = yield* setUp()
    emulator.stub(method, true)
    expect(yield* attempt(method, params, FILES)).toEqual({ ok: true, result: true })
  })
)

it.effect("every method takes the least that the spec allows, and misses each parameter that it needs", () =>
  Effect.gen(function* () {
    const { emulator, attempt } = yield* setUp()
    const forgiven: Array<string> = []
    for (const [method, { params }] of Object.entries(METHODS) as Array<[MethodName, typeof METHODS.close]>) {
      emulator.stub(method, true)
      const least = sampleFields(params)
      const uploadsFor = (sent: object) =>
        Object.fromEntries(Object.keys(sent).flatMap((name) => (params[name]?.takes_file ? [[name, FILES.part]] : [])))
      expect([method, (yield* attempt(method, least, uploadsFor(least))).description]).toEqual([method, undefined])
      for (const name of Object.keys(least)) {
        const { [name]: _, ...rest } = least
        if ((yield* attempt(method, rest, uploadsFor(rest))).ok) forgiven.push(`${method}.${name}`)
      }
    }
    expect(forgiven).toEqual([
      "set_webhook.url",
      "set_chat_administrator_custom_title.custom_title",
      "set_my_commands.commands"
    ])
  })
)

describe("a modelled method", () => {
  it.effect("has the last word on the wording, even when it is stubbed", () =>
    Effect.gen(function* () {
      const { emulator, refusal, chat_id } = yield* setUp()
      const reply_markup = { inline_keyboard: [[{ text: "a", callback_data: "x".repeat(65) }]] }
      expect(yield* refusal("send_message", { chat_id, text: "a", reply_markup })).toBe(
        "Bad Request: BUTTON_DATA_INVALID"
      )
      expect(yield* refusal("send_message")).toBe("Bad Request: message text is empty")
      expect(yield* refusal("answer_callback_query")).toContain("query is too old")
      emulator.stub("send_message", true)
      expect(yield* refusal("send_message", { chat_id, text: "x".repeat(4097) })).toBe(
        "Bad Request: message is too long"
      )
    })
  )

  it.effect("changes nothing when it would have passed over the fault", () =>
    Effect.gen(function* () {
      const { emulator, refusal, call, ann, chat_id } = yield* setUp()
      const events: Array<string> = []
      emulator.subscribe(({ type }) => void events.push(type))
      const commands = [{ command: "go", description: "Go", is_ephemeral: "yes" }]
      expect(yield* refusal("set_my_commands", { commands })).toContain('Field "is_ephemeral" must be of type Boolean')
      const entities = [{ type: "bold", offset: 0, length: 1, unix_time: [] }]
      expect(yield* refusal("send_message", { chat_id, text: "a", entities })).toContain('Field "unix_time" must be')
      expect([events, ann.commands(), ann.messages()]).toEqual([["call_finished", "call_finished"], [], []])
      expect((yield* call("send_message", { chat_id, text: "a" })).message_id).toBe(1)
    })
  )

  it.effect("does not hide the fault behind a refusal about something else", () =>
    Effect.gen(function* () {
      const { refusal } = yield* setUp()
      const entities = [{ type: "bold", offset: 0, length: 1, unix_time: [] }]
      expect(yield* refusal("send_message", { chat_id: 1, text: "a", entities })).toContain('Field "unix_time" must be')
    })
  )
})
