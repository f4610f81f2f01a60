import { describe, expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { bytes, setUp } from "../../../test/driver.ts"

const options = [{ text: "Tea" }, { text: "Coffee" }, { text: "Milk" }]
const quiz = { type: "quiz", correct_option_ids: [1] }

const withPoll = (settings: object) =>
  Effect.flatMap(setUp(), (test) =>
    Effect.map(
      test.call("send_poll", { chat_id: test.chat_id, question: "Which?", options, ...settings }),
      (message) => ({
        ...test,
        message,
        target: { chat_id: test.chat_id, message_id: message.message_id }
      })
    )
  )

describe("voting", () => {
  it.effect("a public poll tells its bot who chose what, and who took it back", () =>
    Effect.gen(function* () {
      const { call, ann, message } = yield* withPoll({ is_anonymous: false, allows_multiple_answers: true })
      ann.vote(message, ["Milk", 0])
      expect(ann.messages()[0]?.poll?.options.map(({ voter_count }) => voter_count)).toEqual([1, 0, 1])
      ann.retractVote(message)
      expect(yield* call("get_updates")).toMatchObject([
        { poll_answer: { poll_id: message.poll?.id, user: ann.user, option_ids: [0, 2] } },
        { poll: { total_voter_count: 1 } },
        { poll_answer: { option_ids: [], option_persistent_ids: [] } },
        { poll: { total_voter_count: 0 } }
      ])
    })
  )

  it.effect("an anonymous quiz tells only the totals, and takes one final answer", () =>
    Effect.gen(function* () {
      const { call, ann, message } = yield* withPoll({ ...quiz, explanation: "Beans" })
      expect(() => ann.vote(message, "Gin")).toThrow('Choose from: "Tea", "Coffee", "Milk".')
      expect(() => ann.vote(message, [0, 1])).toThrow("takes one answer")
      ann.vote(message, "Tea")
      expect(() => ann.vote(message, "Coffee")).toThrow("that is final")
      expect(() => ann.retractVote(message)).toThrow("that is final")
      expect(yield* call("get_updates")).toMatchObject([{ poll: { correct_option_ids: [1], explanation: "Beans" } }])
    })
  )

  it.effect("a user adds an option where that is allowed", () =>
    Effect.gen(function* () {
      const { call, ann, message } = yield* withPoll({ is_anonymous: false, allow_adding_options: true })
      ann.addPollOption(message, "Cocoa")
      ann.vote(message, "Cocoa")
      expect((yield* call("get_updates")).slice(1, 3)).toMatchObject([
        { message: { poll_option_added: { option_text: "Cocoa" } } },
        { poll_answer: { option_ids: [3] } }
      ])
      expect(() => ann.addPollOption(ann.sendPoll("Tea?", ["Yes"]), "No")).toThrow("allow_adding_options")
    })
  )

  it.effect("of a user's quiz in a group, a bot hears no votes, and the solution only once it is stopped", () =>
    Effect.gen(function* () {
      const { emulator, call, ann } = yield* setUp()
      const chat = emulator.group({ title: "Club", members: [ann], admins: [emulator.bot] })
      const message = ann.sendPoll("2+2?", ["4", "5"], {
        chat,
        type: "quiz",
        correct_option_ids: [0],
        is_anonymous: false
      })
      ann.vote(message, 0)
      ann.stopPoll(message)
      const [sent, ...others] = yield* call("get_updates")
      expect(sent?.message?.poll).not.toHaveProperty("correct_option_ids")
      expect(others).toMatchObject([{ poll: { is_closed: true, correct_option_ids: [0] } }])
    })
  )
})

describe("closing", () => {
  it.effect("stopPoll gives the result once, and reveals what was hidden", () =>
    Effect.gen(function* () {
      const { call, refusal, ann, message, target } = yield* withPoll({
        hide_results_until_closes: true,
        description: "Pick"
      })
      const shown = () => ann.messages()[0]?.poll?.options[0]?.voter_count
      ann.vote(message, 0)
      expect(shown()).toBe(0)
      const poll = yield* call("stop_poll", target)
      expect(poll).toMatchObject({ is_closed: true, total_voter_count: 1 })
      expect(poll).not.toHaveProperty("description")
      expect([shown(), (yield* call("get_updates")).at(-1)?.poll]).toEqual([1, poll])
      expect(yield* refusal("stop_poll", target)).toBe("Bad Request: poll has already been closed")
      const hers = { ...target, message_id: ann.sendPoll("Mine?", ["Yes"]).message_id }
      expect(yield* refusal("stop_poll", hers)).toBe("Bad Request: poll can't be stopped")
    })
  )

  it.effect("a poll closes on the clock, with no update", () =>
    Effect.gen(function* () {
      const { emulator, ann, message } = yield* withPoll({ open_period: 60 })
      expect(message.poll).toMatchObject({ open_period: 60, close_date: 61 })
      yield* TestClock.adjust("60 seconds")
      expect(ann.messages()).toEqual([message])
      yield* TestClock.adjust("1 second")
      expect(ann.messages()[0]?.poll?.is_closed).toBe(true)
      expect(() => ann.vote(message, 0)).toThrow("is closed")
      expect(emulator.pendingUpdates()).toEqual([])
    })
  )
})

it.effect("a poll and its options carry media", () =>
  Effect.gen(function* () {
    const { call, chat_id } = yield* setUp()
    const url = "https://shop.example/tea"
    const params = {
      chat_id,
      question: "Which?",
      media: { type: "location", latitude: 1, longitude: 2 },
      options: [
        { text: "A", media: { type: "photo", media: "attach://a" } },
        { text: "B", media: { type: "link", url } }
      ]
    }
    expect((yield* call("send_poll", params, { a: { name: "a.jpg", content: bytes("a") } })).poll).toMatchObject({
      media: { location: { longitude: 2 } },
      options: [{ media: { photo: [{ file_size: 1 }] } }, { media: { link: { url } } }]
    })
  })
)

it.effect("a bad poll is refused", () =>
  Effect.gen(function* () {
    const { emulator, refusal, ann, chat_id } = yield* setUp()
    const channel = emulator.channel({ title: "News", members: [ann] })
    for (const [params, error] of [
      [{ question: "x".repeat(301) }, "poll question length must not exceed 300"],
      [{ options: [] }, "poll must have at least one answer option"],
      [{ options: Array(13).fill({ text: "x" }) }, "poll can't have more than 12 options"],
      [{ options: [{ text: "x".repeat(101) }] }, "poll options length must not exceed 100"],
      [{ type: "survey" }, "unsupported poll type specified"],
      [{ type: "quiz" }, "correct quiz option list must be non-empty"],
      [{ ...quiz, correct_option_ids: [1, 1] }, "correct quiz option list must be increasing"],
      [{ ...quiz, correct_option_ids: [3] }, "wrong quiz correct_option_id"],
      [{ open_period: 4 }, "POLL_CLOSE_DATE_INVALID"],
      [{ chat_id: channel.id, is_anonymous: false }, "non-anonymous polls can't be sent to channel chats"],
      [{ chat_id: channel.id, members_only: true }, "members_only is not modelled"]
    ] as const) {
      expect(yield* refusal("send_poll", { chat_id, question: "Which?", options, ...params })).toContain(error)
    }
  })
)
