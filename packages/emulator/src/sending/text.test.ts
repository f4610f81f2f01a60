import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { setUp } from "../../test/driver.ts"
import { cleanText } from "./clean-text.ts"

const bold = (offset: number, length: number) => ({ type: "bold", offset, length }) as const

it.effect.each([
  [{ text: "" }, "message text is empty"],
  [{ text: " \n\u00a0\u200b\u2800\ufeff" }, "text must be non-empty"],
  [{ text: "x".repeat(4097) }, "message is too long"],
  [{ text: "я".repeat(16_385) }, "text is too long"],
  [{ text: "x", parse_mode: "rtf" }, "unsupported parse_mode"],
  [{ text: "\ud83d", parse_mode: "html" }, "text must be encoded in UTF-8"],
  [{ text: "x", parse_mode: "HTML" }, "parse_mode is not modelled"],
  [{ text: "x", receiver_user_id: 1 }, "an ephemeral message is not modelled"],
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

it.each([
  ["/start now", ["/start"]],
  ["😀 try /a-b or /Go@Demo_Bot.", ["/a", "/Go@Demo_Bot"]],
  [`/${"c".repeat(64)} /${"c".repeat(65)}`, [`/${"c".repeat(64)}`]],
  ["/startя /a/b /cmd@ab x/y </b> /", []]
])("finds the commands in %j", (sent, commands) => {
  const { text, entities } = cleanText(sent)
  expect(entities.map(({ offset, length }) => text.slice(offset, offset + length))).toEqual(commands)
})
