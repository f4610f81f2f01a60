import * as fc from "fast-check"
import { Button, replyKeyboard } from "telefect"
import { expect, it } from "vitest"
import { labelWidth } from "./label-width.ts"

const rows = (items, layout) =>
  replyKeyboard(items, layout).keyboard.map((row) => row.map(({ text }) => text).join(" "))
const letters = (text) => text.split("")

it("keeps rows as given, and lays out the buttons between them", () => {
  expect(rows([["a"], ...letters("bcd"), ["e", "f", "g"], "h"], { columns: 2 })).toEqual([
    "a",
    "b c",
    "d",
    "e f g",
    "h"
  ])
})

it("skips absent buttons and empty rows", () => {
  expect(rows(["a", false, null, "b", [undefined], ["c", false]])).toEqual(["a b", "c"])
})

it("takes a number of columns for each row, and repeats the last", () => {
  expect(rows(letters("abcdefgh"), { columns: [1, 3] })).toEqual(["a", "b c d", "e f g", "h"])
})

it("can fill the columns downwards", () => {
  expect(rows(letters("abcdefg"), { columns: 3, direction: "down" })).toEqual(["a d f", "b e g", "c"])
})

it("gives a long label a row of its own, and short ones a shared row", () => {
  expect(rows(["Yes", "No", "Ask me again tomorrow morning", "Help", "Quit"])).toEqual([
    "Yes No",
    "Ask me again tomorrow morning",
    "Help Quit"
  ])
})

it("evens the rows out", () => {
  expect(rows(letters("0123456789"))).toEqual(["0 1 2 3 4", "5 6 7 8 9"])
})

it("fits fewer wide labels, and fewer with icons, in a row", () => {
  const four = (button) => rows(Array(4).fill(button)).length
  const icon = Button.text("abcd", { icon_custom_emoji_id: "1" })
  expect(["abcd", "e\u0301".repeat(4), "緑茶紅茶", "🍵🍵🍵🍵", icon].map(four)).toEqual([1, 1, 2, 2, 2])
})

it.each([
  ["Tea", 3],
  ["Чай", 3],
  ["e\u0301", 1],
  ["茶", 2],
  ["한글".normalize("NFD"), 4],
  ["ＡＢ", 4],
  ["ｶﾀ", 2],
  ["𠮷", 2],
  ["👨‍👩‍👧‍👦", 2],
  ["👍🏽", 2],
  ["🇳🇴", 2],
  ["1️⃣", 2],
  ["❤️ 1", 4],
  ["©", 1],
  ["a\u200Bb\u200E", 2]
])("%s is %i wide", (label, width) => {
  expect(labelWidth(label)).toBe(width)
})

it("keeps every button, in order, and lets no shared row overflow", () => {
  const labels = fc.array(fc.string({ unit: "grapheme", minLength: 1, maxLength: 12 }), { minLength: 1, maxLength: 40 })
  return fc.assert(
    fc.property(labels, fc.integer({ min: 1, max: 80 }), (texts, width) => {
      const laid = replyKeyboard(texts, { width }).keyboard.map((row) => row.map(({ text }) => text))
      expect(laid.flat()).toEqual(texts)
      for (const row of laid.filter(({ length }) => length > 1)) {
        expect(row.length).toBeLessThanOrEqual(8)
        expect(row.length * Math.max(...row.map(labelWidth))).toBeLessThan(width)
      }
    }),
    { seed: 1 }
  )
})

it.each([
  [{ columns: 0 }, "columns must be a whole number, 1 or more"],
  [{ columns: [] }, "columns must be"],
  [{ width: 1.5 }, "width must be"],
  [{ columns: 2, width: 20 }, "two layouts"],
  [{ direction: "down" }, "needs columns"],
  [{ columns: 2, direction: "up" }, '"across" or "down"']
])("refuses the layout %j", (layout, message) => {
  expect(() => rows(["a"], layout)).toThrow(message)
})
