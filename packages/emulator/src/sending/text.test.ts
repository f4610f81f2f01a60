import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { setUp } from "../../test/driver.ts"
import { cleanText } from "./clean-text.ts"
import { userText } from "./text.ts"

const bold = (offset: number, length: number) => ({ type: "bold", offset, length }) as const

it.effect.each([
  [{ text: "" }, "message text is empty"],
  [{ text: " \n\u00a0\u200b\u2800\ufeff" }, "text must be non-empty"],
  [{ text: "x".repeat(4097) }, "message is too long"],
  [{ text: "я".repeat(16_385) }, "text is too long"],
  [{ text: "x", parse_mode: "rtf" }, "unsupported parse_mode"],
  [{ text: "\ud83d", parse_mode: "html" }, "text must be encoded in UTF-8"],
  [{ text: "<b>x", parse_mode: "HTML" }, "can't parse entities: Can't find end tag"],
  [{ text: "<b> </b>", parse_mode: "HTML" }, "text must be non-empty"],
  [{ text: `<b>${"x".repeat(4097)}</b>`, parse_mode: "HTML" }, "message is too long"],
  [{ text: `[x](t.me/${"x".repeat(200)}) `.repeat(50), parse_mode: "MarkdownV2" }, "ENTITIES_TOO_LONG"],
  [
    { text: "x", entities: [{ ...bold(0, 1), type: "blink" }] },
    "can't parse MessageEntity: Unsupported type specified"
  ],
  [
    { text: "x", entities: [{ ...bold(0, 1), type: "text_link" }] },
    `can't parse MessageEntity: Can't find field "url"`
  ],
  [
    { text: "x", entities: [{ ...bold(0, 1), type: "text_link", url: "http://localhost" }] },
    "entity URL 'http://localhost' is invalid: Wrong HTTP URL"
  ],
  [
    { text: "x", entities: [{ ...bold(0, 1), type: "custom_emoji", custom_emoji_id: "0" }] },
    "invalid custom emoji identifier specified"
  ],
  [{ text: "😀", entities: [bold(1, 1)] }, "entity begins in a middle of a UTF-16 symbol at byte offset 4"],
  [{ text: "😀", entities: [bold(0, 1)] }, "entity beginning at UTF-16 offset 0 ends in a middle of a UTF-16 symbol"],
  [{ text: "ab", entities: [bold(3, 1)] }, "entity begins after the end of the text at UTF-16 offset 3"],
  [{ text: "ab", entities: [bold(1, 2)] }, "entity beginning at UTF-16 offset 1 ends after the end of the text"]
] as const)("bad text is refused (%#)", ([params, error]) =>
  Effect.gen(function* () {
    const { refusal, chat_id } = yield* setUp()
    expect(yield* refusal("send_message", { chat_id, ...params })).toContain(`Bad Request: ${error}`)
  })
)

it.effect("the limit counts code points, after trimming", () =>
  Effect.gen(function* () {
    const { call, chat_id } = yield* setUp()
    const text = "😀".repeat(4096)
    expect((yield* call("send_message", { chat_id, text: ` ${text}\r\n`, parse_mode: "None" })).text).toBe(text)
  })
)

it.effect("supplied commands and empty entities are discarded, and code hides a command", () =>
  Effect.gen(function* () {
    const { call, chat_id } = yield* setUp()
    const code = { type: "code", offset: 3, length: 2 }
    const entities = [{ type: "bot_command", offset: 0, length: 2 }, bold(1, 0), code]
    const message = yield* call("send_message", { chat_id, text: "no /a /b", entities })
    expect(message.entities).toEqual([code, { type: "bot_command", offset: 6, length: 2 }])
  })
)

it("clean-up and trimming move the entities, and trimming stops at the first of them", () => {
  expect(cleanText("\n a\r\n\tb\u202ec \n", [bold(5, 6)])).toEqual({ text: "a\n bc", entities: [bold(2, 3)] })
  expect(cleanText("   a", [bold(1, 3)])).toEqual({ text: "  a", entities: [bold(0, 3)] })
})

it.effect("a parse mode, in any case, overrides entities, and the limit counts what is left of the markup", () =>
  Effect.gen(function* () {
    const { call, chat_id } = yield* setUp()
    const text = `<i>${"&lt;".repeat(4096)}</i>`
    const message = yield* call("send_message", { chat_id, text, parse_mode: "hTmL", entities: [bold(0, 1)] })
    expect(message).toMatchObject({ text: "<".repeat(4096), entities: [{ type: "italic", offset: 0, length: 4096 }] })
  })
)

it.effect("formatting past the hundredth entity is dropped without a word, but commands are still found", () =>
  Effect.gen(function* () {
    const { call, chat_id } = yield* setUp()
    const { entities } = yield* call("send_message", {
      chat_id,
      text: `${"*a* ".repeat(150)}/go`,
      parse_mode: "Markdown"
    })
    expect(entities).toHaveLength(101)
    expect(entities?.slice(-2)).toEqual([bold(198, 1), { type: "bot_command", offset: 300, length: 3 }])
  })
)

it.effect("a mention gets the user as Telegram knows them, and one of a stranger is plain text", () =>
  Effect.gen(function* () {
    const { call, ann, chat_id } = yield* setUp()
    const mention = { type: "text_mention", offset: 0, length: 1, user: ann.user }
    const text = `[a](tg://user?id=${ann.id}) [b](tg://user?id=1)`
    expect((yield* call("send_message", { chat_id, text, parse_mode: "MarkdownV2" })).entities).toEqual([mention])
    const entities = [{ ...mention, user: { id: ann.id, first_name: "Someone else" }, extra: 1 }]
    expect((yield* call("send_message", { chat_id, text: "a", entities })).entities).toEqual([mention])
  })
)

it.effect("an album's captions are parsed too", () =>
  Effect.gen(function* () {
    const { call, ann, chat_id } = yield* setUp()
    const item = {
      type: "photo",
      media: "attach://a",
      caption: `<a href="tg://user?id=${ann.id}">x</a>`,
      parse_mode: "HTML"
    }
    const files = { a: { name: "a.jpg", content: Uint8Array.of(1) } }
    const [first] = yield* call("send_media_group", { chat_id, media: [item, item] }, files)
    expect(first).toMatchObject({ caption: "x", caption_entities: [{ type: "text_mention", user: ann.user }] })
  })
)

it("a user's text may be formatted either way, and bad markup is the test's mistake", () => {
  const user = { id: 7, is_bot: false, first_name: "Bo" }
  const mention = { type: "text_mention", offset: 0, length: 2, user } as const
  expect(userText("*hi*", { parse_mode: "MarkdownV2" })).toEqual({ text: "hi", entities: [bold(0, 2)] })
  expect(userText("Bo #1st", { entities: [mention] }).entities).toEqual([
    mention,
    { type: "hashtag", offset: 3, length: 4 }
  ])
  expect(() => userText("*hi", { parse_mode: "MarkdownV2" })).toThrow(/A user cannot send.*end of Bold/)
  expect(() => userText("[a](tg://user?id=7)", { parse_mode: "Markdown" })).toThrow("text_mention")
})
