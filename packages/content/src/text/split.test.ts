import * as fc from "fast-check"
import { expect, it } from "vitest"
import { exceeds, isBlank, splitText } from "./split.ts"

const texts = (text, limit, first_limit?) => splitText(text, [], limit, first_limit).map((part) => part.text)
const graphemes = (text) => [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment)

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

it("moves a short link or date to the next part, rather than cut it", () => {
  const date = { type: "date_time", unix_time: 5, offset: 8, length: 5 }
  expect(splitText("aaaa bb 1 May", [date], 11)).toEqual([
    { text: "aaaa bb ", entities: [] },
    { text: "1 May", entities: [{ ...date, offset: 0 }] }
  ])
})

it("gives every character the entities that it had, with every grapheme whole, however many entities there are", () => {
  const types = ["bold", "italic", "code", "text_link", "blockquote"]
  const stretch = fc.tuple(fc.constantFrom(...types), fc.nat(300), fc.integer({ min: 1, max: 12 }))
  const under = ({ text, entities }) =>
    Array.from({ length: text.length }, (_, at) =>
      entities
        .flatMap(({ id, offset, length }) => (offset <= at && at < offset + length ? id : []))
        .sort()
        .join()
    )
  const text = "ab 🇳🇴e\u0301\n".repeat(32)
  return fc.assert(
    fc.property(
      fc.array(stretch, { maxLength: 250, size: "max" }),
      fc.integer({ min: 9, max: 400 }),
      (stretches, limit) => {
        const entities = stretches.map(([type, offset, length], id) => ({ type, offset, length, id }))
        const parts = splitText(text, entities, limit)
        expect(parts.flatMap((part) => graphemes(part.text))).toEqual(graphemes(text))
        expect(parts.flatMap(under)).toEqual(under({ text, entities }))
        expect(parts.filter((part) => exceeds(part.text, part.entities, limit))).toEqual([])
      }
    ),
    { seed: 1, numRuns: 60 }
  )
})

it("counts entities as Telegram does: touching runs of a style are one, and what it detects is none", () => {
  const each = (type) => Array.from({ length: 101 }, (_, offset) => ({ type, offset, length: 1 }))
  expect(["code", "bold", "hashtag"].map((type) => exceeds("a".repeat(101), each(type), 4096))).toEqual([
    true,
    false,
    false
  ])
})

it("passes over entities that are not entities, and leaves one that no cut can help to Telegram", () => {
  for (const junk of [null, "[]", [null, 1, {}, { offset: 0, length: 1, url: 5 }]])
    expect(exceeds("a", junk, 9)).toBe(false)
  const entities = [{ type: "text_link", offset: 0, length: 3, url: "a".repeat(9999) }]
  expect(splitText("abc", entities)).toEqual([{ text: "abc", entities }])
  expect(texts("😀😀", 1)).toEqual(["😀", "😀"])
})

it("knows the text that Telegram finds empty", () => {
  expect([" \n\t", "\u200b\u2800\ufeff\u00a0\u030a", " . "].map(isBlank)).toEqual([true, true, false])
})
