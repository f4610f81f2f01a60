import { describe, expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { driverFor, setUp } from "../../test/driver.ts"

const TOO_OLD = "Bad Request: query is too old and response timeout expired or query ID is invalid"

const withButtons = Effect.tap(setUp(), ({ call, chat_id }) =>
  Effect.forEach([{ Buy: "old", Help: "help" }, { Buy: "new" }], (buttons) => {
    const row = Object.entries(buttons).map(([text, callback_data]) => ({ text, callback_data }))
    return call("send_message", { chat_id, text: "Shop", reply_markup: { inline_keyboard: [row] } })
  })
)

describe("writing", () => {
  it.effect("a message and its edit are separate updates, and neither has the date 0", () =>
    Effect.gen(function* () {
      const { call, ann } = yield* setUp()
      ann.edit(ann.send("/start"), "plain")
      const [sent, edited] = yield* call("get_updates")
      expect(sent?.message).toMatchObject({ from: ann.user, chat: ann.chat, date: 1, entities: [{ length: 6 }] })
      expect(edited?.edited_message).toEqual({ ...sent?.message, text: "plain", entities: undefined, edit_date: 1 })
    })
  )

  it.effect("every bot in a group hears its members, but no bot hears a bot or another's private chat", () =>
    Effect.gen(function* () {
      const { emulator, call, ann } = yield* setUp({ privacy_mode: false })
      const bot = emulator.addBot({ privacy_mode: false })
      const group = emulator.group({ title: "Club", members: [ann], bots: [emulator.bot, bot] })
      ann.send("all", { chat: group })
      ann.send("you", { bot })
      yield* call("send_message", { chat_id: group.id, text: "from a bot" })
      expect(emulator.pendingUpdates().map(({ message }) => message?.text)).toEqual(["all"])
      expect(emulator.pendingUpdates({ bot }).map(({ message }) => message?.text)).toEqual(["all", "you"])
      expect(() => emulator.user({ first_name: "Bob" }).send("hi", { chat: group })).toThrow('Bob is not in "Club"')
    })
  )
})

describe("tapping", () => {
  it.effect("a tap presses the newest such button, and is answered once", () =>
    Effect.gen(function* () {
      const { call, refusal, ann } = yield* withButtons
      const tap = ann.tap("Buy")
      ann.tap("Help")
      expect((yield* call("get_updates")).map((update) => update.callback_query)).toMatchObject([
        { id: tap.id, data: "new", from: ann.user, message: { message_id: 2 } },
        { data: "help", message: { message_id: 1 } }
      ])
      const answer = { callback_query_id: tap.id, text: "Done", show_alert: true }
      expect(yield* refusal("answer_callback_query", { ...answer, text: "x".repeat(201) })).toContain(
        "MESSAGE_TOO_LONG"
      )
      expect(tap.answer).toBeUndefined()
      yield* call("answer_callback_query", answer)
      expect(tap.answer).toEqual({ text: "Done", show_alert: true })
      expect(yield* refusal("answer_callback_query", answer)).toBe(TOO_OLD)
    })
  )

  it.effect("only the bot that was asked can answer, and only in time", () =>
    Effect.gen(function* () {
      const { emulator, call, refusal, ann } = yield* withButtons
      const answer = { callback_query_id: ann.tap("Buy").id }
      emulator.pushUpdate({ callback_query: { id: "raw" } })
      expect(yield* driverFor(emulator, emulator.addBot().token).refusal("answer_callback_query", answer)).toBe(TOO_OLD)
      yield* TestClock.adjust(15_000)
      yield* call("answer_callback_query", { callback_query_id: "raw" })
      yield* TestClock.adjust(1)
      expect(yield* refusal("answer_callback_query", answer)).toBe(TOO_OLD)
    })
  )

  it.effect("a label that is not on screen lists those that are", () =>
    Effect.gen(function* () {
      const { emulator, ann } = yield* withButtons
      expect(() => ann.tap("Sell")).toThrow('Ann sees no button "Sell". On screen: "Buy", "Help".')
      expect(() => emulator.user({ first_name: "Bob" }).tap("Buy")).toThrow("On screen: no buttons.")
    })
  )
})
