import { testBot } from "telefect/testing"
import * as Effect from "effect/Effect"
import { BotResponse } from "telefect"
import { expect, it } from "vitest"

const reply_markup = { inline_keyboard: [[{ text: "Buy", callback_data: "buy" }]] }
const toast = ({ id }, text) => BotResponse.call("answer_callback_query", { callback_query_id: id, text })

const setUp = async (on_callback_query) => {
  const on_message = ({ text }, ctx) =>
    text === "slow" ? Effect.sleep("1 minute") : ctx.reply("Menu", { reply_markup })
  const chat = await testBot({ on_message, on_callback_query, poll: { on_error: "continue" } })
  const { telegram } = chat
  const ann = telegram.user({ first_name: "Ann" })
  ann.send("/menu")
  await chat.advance(10)
  const answers = () =>
    telegram.calls.filter(({ method }) => method === "answerCallbackQuery").map(({ params }) => params.text)
  const warnings = () => chat.logs.filter(({ level }) => level === "warn").map(({ message }) => message)
  return { chat, telegram, ann, answers, warnings }
}

it.each([
  ["replies", (_, ctx) => ctx.reply("Ordered"), undefined],
  ["matches nothing", { match: () => false, handle: () => {} }, undefined],
  ["returns an answer", (tap) => toast(tap, "Done"), "Done"],
  ["sends an answer", async (tap, ctx) => void (await ctx.send(toast(tap, "Done"))), "Done"],
  [
    "answers through the client",
    async ({ id }, ctx) =>
      void (await ctx.api.execute("answer_callback_query", { callback_query_id: id, text: "Done" })),
    "Done"
  ],
  ["fails", () => Effect.fail("no"), "Sorry, something went wrong. Please try again."]
])("a tap is answered exactly once when the rule %s", async (_, rule, text) => {
  const { chat, ann, answers } = await setUp(rule)
  const tap = ann.tap("Buy")
  await chat.advance(10)
  expect(tap.answer).toBeDefined()
  await chat.advance("1 minute")
  expect(answers()).toEqual([text])
})

it("a tap is answered though its own answer was refused", async () => {
  const { chat, ann } = await setUp((tap) => toast(tap, "x".repeat(201)))
  const tap = ann.tap("Buy")
  await chat.advance(10)
  expect(tap.answer).toBeDefined()
})

it("a tap behind a slow handler is answered in time, and still handled in its turn", async () => {
  const { chat, ann, answers, warnings } = await setUp((tap, ctx) => [toast(tap, "Done"), ctx.reply("Ordered")])
  ann.send("slow")
  const tap = ann.tap("Buy")
  await chat.advance("9 seconds")
  expect([tap.answer !== undefined, ann.messages().length]).toEqual([true, 1])
  await chat.advance("1 minute")
  expect([answers(), ann.messages().at(-1).text]).toEqual([[undefined], "Ordered"])
  expect(warnings()).toEqual([expect.stringContaining("the handler's own answer was not shown")])
})

it("a toast goes ahead of a reply that waits out a 429", async () => {
  const { chat, telegram, ann, answers, warnings } = await setUp((tap, ctx) => [
    ctx.reply("Ordered"),
    toast(tap, "Done")
  ])
  telegram.fault({ kind: "flood", retry_after: 60, method: "sendMessage" })
  const tap = ann.tap("Buy")
  await chat.advance("9 seconds")
  expect(tap.answer.text).toBe("Done")
  await chat.advance("1 minute")
  expect([answers(), warnings().length]).toEqual([["Done"], 1])
})

it("two taps 80 ms apart run in order, and an edit that changes nothing is no error", async () => {
  const { chat, ann, answers, warnings } = await setUp(({ message }) =>
    Effect.delay(
      Effect.succeed(
        BotResponse.call("edit_message_text", { message_id: message.message_id, text: "Paid", reply_markup })
      ),
      200
    )
  )
  ann.tap("Buy")
  await chat.advance(80)
  ann.tap("Buy")
  await chat.advance("1 second")
  expect([ann.messages()[0].text, answers().length, warnings()]).toEqual(["Paid", 2, []])
})
