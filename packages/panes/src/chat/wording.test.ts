import { expect, it } from "vitest"
import { excerpt, price, serviceText } from "./wording.ts"

it("counts each currency in its own smallest unit", () => {
  const prices = ["USD", "JPY", "XTR"].map((currency) => price({ currency, total_amount: 250 }))
  expect(prices).toEqual(["$2.50", "¥250", "⭐ 250"])
})

it("does not give a spoiler away in a quoted reply", () => {
  expect(excerpt({ text: "It was\nBob!", entities: [{ type: "spoiler", offset: 7, length: 3 }] })).toBe("It was ░░░!")
})

it("names a service message that it has no sentence for", () => {
  expect(serviceText({ message_id: 1, chat: {}, date: 1, video_chat_started: {} })).toBe("Video chat started")
})
