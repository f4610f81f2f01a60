import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { setUp } from "../../test/driver.ts"

const one = (button: object) => ({ inline_keyboard: [[{ text: "Go", ...button }]] })

const shownFor = (reply_markup: unknown) =>
  Effect.flatMap(setUp(), ({ call, chat_id }) => call("send_message", { chat_id, text: "x", reply_markup })).pipe(
    Effect.map((message) => message.reply_markup)
  )

it.effect.each([
  [one({ callback_data: "я".repeat(33) }), "BUTTON_DATA_INVALID"],
  [one({ callback_data: "" }), "can't parse inline keyboard button: Text buttons are unallowed in the inline keyboard"],
  [one({ callback_data: "x", text: "" }), "inline keyboard button text must be non-empty"],
  [one({ callback_data: "\ud83d" }), "strings must be encoded in UTF-8"],
  [one({ url: "not a link" }), "BUTTON_URL_INVALID"],
  ["{oops", "can't parse reply keyboard markup JSON object"],
  [null, "object expected as reply markup"]
] as const)("bad markup is refused (%#)", ([reply_markup, error]) =>
  Effect.gen(function* () {
    const { refusal, chat_id } = yield* setUp()
    expect(yield* refusal("send_message", { chat_id, text: "x", reply_markup })).toBe(`Bad Request: ${error}`)
  })
)

it.effect("a message shows its inline keyboard, one action to a button, and no other markup", () =>
  Effect.gen(function* () {
    const longest = one({ callback_data: "я".repeat(32) })
    expect(yield* shownFor(JSON.stringify(longest))).toEqual(longest)
    const url = "https://shop.example"
    expect(yield* shownFor(one({ callback_data: "x", url }))).toEqual(one({ url }))
    expect(yield* shownFor({ inline_keyboard: [[]] })).toBeUndefined()
    expect(yield* shownFor({ keyboard: [["Yes"]] })).toBeUndefined()
  })
)

it.effect("buttons past 12 in a row or 300 in all are cut", () =>
  Effect.gen(function* () {
    const shown = yield* shownFor({
      inline_keyboard: Array(30).fill(Array(13).fill({ text: "x", callback_data: "x" }))
    })
    expect(shown?.inline_keyboard.map((row) => row.length)).toEqual(Array(25).fill(12))
  })
)
