import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { article, KEYBOARD, setUpInline } from "../../../test/inline.ts"
import type { EmulatorEvent } from "../../index.ts"

const TOO_OLD = "Bad Request: query is too old and response timeout expired or query ID is invalid"

it.effect("a user sees the answer, and the result they choose is posted as their own message", () =>
  Effect.gen(function* () {
    const { ann, emulator, call } = yield* setUpInline
    const events: Array<EmulatorEvent> = []
    emulator.subscribe((event) => event.type === "inline_answered" && events.push(event))
    const query = ann.inlineQuery("tea", { offset: "10" })
    expect(query.answer).toBeUndefined()
    const button = { text: "Sign in", start_parameter: "in" }
    const answer = { results: [article("a"), article("b")], next_offset: "20", button }
    yield* call("answer_inline_query", { inline_query_id: query.id, ...answer })
    expect(query.answer).toEqual(answer)
    expect(events).toMatchObject([{ id: query.id, answer }])

    const message = ann.chooseResult(query, "b")
    expect(message).toMatchObject({ from: ann.user, via_bot: { id: emulator.bot.me.id }, text: "Text b" })
    expect(yield* call("get_updates")).toEqual([
      {
        update_id: 100,
        inline_query: { id: query.id, from: ann.user, chat_type: "sender", query: "tea", offset: "10" }
      },
      { update_id: 101, message },
      { update_id: 102, chosen_inline_result: { result_id: "b", from: ann.user, query: "tea" } }
    ])
  })
)

it.effect("in a chat that the bot is not in, a result with a keyboard is known by its inline_message_id", () =>
  Effect.gen(function* () {
    const { ann, emulator, call, attempt, answered } = yield* setUpInline
    const chat = emulator.group({ title: "Club", members: [ann], bots: [] })
    ann.chooseResult(yield* answered([article("a", { reply_markup: KEYBOARD })], {}, { chat }), 0)
    ann.tap("Again")
    const [asked, chosen, tapped, ...others] = yield* call("get_updates")
    const { inline_message_id } = chosen!.chosen_inline_result!
    expect([asked?.inline_query?.chat_type, others]).toEqual([chat.chat.type, []])
    expect(tapped?.callback_query).toMatchObject({ inline_message_id: inline_message_id!, data: "again" })
    expect((yield* attempt("edit_message_text", { inline_message_id, text: "Changed" })).result).toBe(true)
    expect(ann.history({ chat }).at(-1)).toMatchObject({ from: ann.user, text: "Changed" })
  })
)

it.effect("a query takes one answer within 10 s, and a refused one does not count", () =>
  Effect.gen(function* () {
    const { ann, call, refusal } = yield* setUpInline
    const [prompt, late] = ["a", "b"].map((text) => ({ inline_query_id: ann.inlineQuery(text).id, results: [] }))
    yield* TestClock.adjust(10_000)
    expect(yield* refusal("answer_inline_query", { ...prompt, results: [article("")] })).toContain("RESULT_ID")
    yield* call("answer_inline_query", prompt)
    expect(yield* refusal("answer_inline_query", prompt)).toBe(TOO_OLD)
    yield* TestClock.adjust(1)
    expect(yield* refusal("answer_inline_query", late)).toBe(TOO_OLD)
  })
)

it.effect("a query that a test pushed can be answered", () =>
  Effect.gen(function* () {
    const { ann, emulator, call } = yield* setUpInline
    emulator.pushUpdate({ inline_query: { id: "7", from: ann.user, query: "", offset: "" } })
    expect(yield* call("answer_inline_query", { inline_query_id: "7", results: [] })).toBe(true)
  })
)

it.effect.each([false, true])("an answer is cached for five minutes (is_personal: %s)", (is_personal) =>
  Effect.gen(function* () {
    const { ann, emulator, answered } = yield* setUpInline
    yield* answered([article("a")], { cache_time: undefined, is_personal })
    yield* TestClock.adjust(299_999)
    const again = ann.inlineQuery("tea")
    expect([again.from_cache, emulator.pendingUpdates()]).toEqual([true, []])
    expect(ann.chooseResult(again, "a").text).toBe("Text a")
    expect(emulator.user({ first_name: "Bob" }).inlineQuery("tea").from_cache).toBe(!is_personal)
    expect(ann.inlineQuery("tea", { offset: "1" }).from_cache).toBe(false)
    yield* TestClock.adjust(1)
    expect(ann.inlineQuery("tea").answer).toBeUndefined()
  })
)

const many = (count: number) => Array.from({ length: count }, (_, n) => article(String(n)))

it.effect("50 results, and an id and an offset of 64 bytes, are within the limits", () =>
  Effect.gen(function* () {
    const { answered } = yield* setUpInline
    const query = yield* answered([...many(49), article("я".repeat(32))], { next_offset: "я".repeat(32) })
    expect(query.answer?.results).toHaveLength(50)
  })
)

it.effect.each([
  ["too many inline query results specified", { results: many(51) }],
  ["RESULT_ID_DUPLICATE", { results: [article("a"), article("b"), article("a")] }],
  ["RESULT_ID_INVALID", { results: [article("я".repeat(33))] }],
  ["NEXT_OFFSET_INVALID", { next_offset: "я".repeat(33) }],
  ["expected an Array of inline query results", { results: {} }],
  ["unallowed characters in start_parameter are used", { button: { text: "Go", start_parameter: "a b" } }],
  ["too long start_parameter specified", { switch_pm_text: "Go", switch_pm_parameter: "a".repeat(65) }],
  ["must have exactly one optional field", { button: { text: "Go" } }],
  ["Only HTTPS links are allowed", { button: { text: "Go", web_app: { url: "http://app.example" } } }]
] as const)("an answer is refused: %s", ([error, params]) =>
  Effect.gen(function* () {
    const { ann, refusal } = yield* setUpInline
    const query = ann.inlineQuery("tea")
    expect(yield* refusal("answer_inline_query", { inline_query_id: query.id, results: [], ...params })).toContain(
      error
    )
    expect(query.answer).toBeUndefined()
  })
)

it.effect("a user is told what they cannot do", () =>
  Effect.gen(function* () {
    const { ann, emulator, answered } = yield* setUpInline
    expect(() => ann.inlineQuery("", { bot: emulator.addBot({ inline_mode: false }) })).toThrow(
      "takes no inline queries"
    )
    expect(() => ann.inlineQuery("x".repeat(257))).toThrow("at most 256 characters")
    const chat = emulator.channel({ title: "News", members: [emulator.user({ first_name: "Owner" }), ann] })
    expect(() => ann.inlineQuery("", { chat })).toThrow('may not use inline bots in "News"')
    expect(() => ann.chooseResult(ann.inlineQuery("early"), 0)).toThrow('has not answered the inline query "early"')
    const query = yield* answered([article("a"), article("b")])
    expect(() => ann.chooseResult(query, 2)).toThrow('sees no result 2. The results are: "a", "b".')
    expect(() => emulator.user({ first_name: "Bob" }).chooseResult(query, 0)).toThrow("Bob did not type that query")
  })
)

it.effect("a Mini App's query is answered once, with a message from the user", () =>
  Effect.gen(function* () {
    const { ann, call, refusal } = yield* setUpInline
    const [plain, keyed, blocked] = [ann.openMiniApp(), ann.openMiniApp(), ann.openMiniApp()]
    const answer = { web_app_query_id: plain.id, result: article("a") }
    expect(yield* call("answer_web_app_query", answer)).toEqual({})
    expect(plain.message).toMatchObject({ from: ann.user, via_bot: { is_bot: true }, text: "Text a" })
    expect(yield* refusal("answer_web_app_query", answer)).toBe(TOO_OLD)
    const result = article("b", { reply_markup: KEYBOARD })
    expect(yield* call("answer_web_app_query", { web_app_query_id: keyed.id, result })).toHaveProperty(
      "inline_message_id"
    )
    ann.block()
    const late = yield* refusal("answer_web_app_query", { web_app_query_id: blocked.id, result })
    expect(late).toBe("Bad Request: CHAT_WRITE_FORBIDDEN")
  })
)

it.effect("a prepared message is for one user and some kinds of chat, until it expires", () =>
  Effect.gen(function* () {
    const { ann, emulator, call, refusal } = yield* setUpInline
    const chat = emulator.group({ title: "Club", members: [ann] })
    const params = { user_id: ann.id, result: article("a") }
    expect(yield* refusal("save_prepared_inline_message", params)).toContain("at least one chat type must be allowed")
    const { id, expiration_date } = yield* call("save_prepared_inline_message", { ...params, allow_group_chats: true })
    expect(() => ann.sharePrepared(id)).toThrow("allow_bot_chats")
    expect(() => emulator.user({ first_name: "Bob" }).sharePrepared(id)).toThrow("was prepared for Bob")
    expect(ann.sharePrepared(id, { chat })).toMatchObject({ chat: { id: chat.id }, text: "Text a" })
    yield* TestClock.setTime((expiration_date + 1) * 1000)
    expect(() => ann.sharePrepared(id, { chat })).toThrow("has expired")
  })
)

it.effect("a guest bot answers once in a chat that it cannot otherwise write to", () =>
  Effect.gen(function* () {
    const { ann, emulator, call, attempt, refusal } = yield* setUpInline
    const chat = emulator.group({ title: "Club", members: [ann], bots: [] })
    expect(() => ann.summon("Hi", {})).toThrow("is no guest in that chat")
    const query = ann.summon("@Demo_Bot tea?", { chat })
    const updates = yield* call("get_updates")
    expect(updates).toMatchObject([{ guest_message: { text: "@Demo_Bot tea?", guest_query_id: query.id } }])
    const answer = { guest_query_id: query.id, result: article("a") }
    const { inline_message_id } = yield* call("answer_guest_query", answer)
    expect(query.message).toMatchObject({ guest_bot_caller_user: ann.user, reply_to_message: { from: ann.user } })
    yield* attempt("edit_message_text", { inline_message_id, text: "Green" })
    expect(ann.messages({ chat })).toMatchObject([{ text: "Green" }])
    expect(yield* refusal("answer_guest_query", answer)).toBe(TOO_OLD)
    expect(yield* refusal("send_message", { chat_id: chat.id, text: "More" })).toBe("Bad Request: chat not found")
  })
)
