import * as fc from "fast-check"
import { expect, it } from "vitest"
import { isBlank, splitText } from "./split.ts"

const texts = (text, limit, first_limit?) => splitText(text, [], limit, first_limit).map((part) => part.text)

it("prefers a paragraph break, then a line break, then a space", () => {
  expect(texts("one two\n\nthree\nfour five", 16)).toEqual(["one two\n\n", "three\nfour five"])
  expect(texts("one two three\nfo ur five", 18)).toEqual(["one two three\n", "fo ur five"])
  expect(texts("one two three four", 10)).toEqual(["one two ", "three four"])
})

it("passes over a break that would leave a tiny part", () => {
  expect(texts(`a\n\n${"b".repeat(12)}`, 10)).toEqual(["a\n\nbbbbbbb", "bbbbb"])
})

it("gives the first part its own limit", () => {
  expect(texts("x".repeat(14), 6, 3)).toEqual(["xxx", "xxxxxx", "xxxxx"])
})

it("cuts a grapheme that is longer than the limit, but never a surrogate pair", () => {
  expect(texts("👨‍👩‍👧", 4)).toEqual(["👨‍", "👩‍", "👧"])
})

it("carries an entity across a cut", () => {
  expect(splitText("aaaa bbbb", [{ type: "bold", offset: 2, length: 5 }], 5)).toEqual([
    { text: "aaaa ", entities: [{ type: "bold", offset: 2, length: 3 }] },
    { text: "bbbb", entities: [{ type: "bold", offset: 0, length: 2 }] }
  ])
})

it("keeps every part within the limit, every grapheme whole, and the sum equal to the text", () => {
  const piece = fc.constantFrom("a", "я", " ", "\n", "\n\n", "\r\n", "😀", "👨‍👩‍👧", "🇳🇴", "e\u0301", "👍🏽")
  const graphemes = (text) => [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment)
  return fc.assert(
    fc.property(fc.array(piece, { maxLength: 80, size: "max" }), fc.integer({ min: 9, max: 30 }), (pieces, limit) => {
      const text = pieces.join("")
      const parts = texts(text, limit)
      expect(parts.flatMap(graphemes)).toEqual(graphemes(text))
      expect(parts.filter((part) => part.length === 0 || part.length > limit)).toEqual([])
    }),
    { seed: 1, numRuns: 300 }
  )
})

it("knows the text that Telegram finds empty", () => {
  expect([" \n\t", "\u200b\u2800\ufeff\u00a0", " . "].map(isBlank)).toEqual([true, true, false])
})
