import * as fc from "fast-check"
import { describe, expect, it } from "vitest"
import { readNumber, showNumber } from "./read-number.ts"

const LOCALES = ["en", "en-IN", "de", "de-CH", "fr", "ru", "sv", "es-ES", "es-MX", "pt-BR", "ar-EG", "fa", "bn", "my"]
const numbers = fc.tuple(fc.integer(), fc.constantFrom(1, 10, 100, 1000)).map(([whole, scale]) => whole / scale)
const written = (value, locale) => new Intl.NumberFormat(locale).format(value)

describe("reading a number", () => {
  it.each([
    [" 42 ", undefined, [42]],
    ["1 000", undefined, [1000]],
    ["3,5", "en", [3.5]],
    ["3.5", "de", [3.5]],
    [".5", undefined, [0.5]],
    ["0,125", "en", [0.125]],
    ["1.234,5", "en", [1234.5]],
    ["1,000,000", "de", [1_000_000]],
    ["12,34,567", undefined, [1_234_567]],
    ["−７", undefined, [-7]],
    ["-0", undefined, [0]],
    ["٣٫٥", undefined, [3.5]],
    ["𝟡", undefined, [9]],
    ["1,000", "en", [1000]],
    ["1,000", "de", [1]],
    ["1,000", "pt_br", [1]],
    ["1,000", "es", [1000, 1]],
    ["1,000", undefined, [1000, 1]],
    ["1,000", "not a locale", [1000, 1]],
    ["1,000", "zz", [1000, 1]]
  ])("%j in %s is %j", (text, locale, readings) => expect(readNumber(text, locale)).toEqual(readings))

  it.each(["", ".", "-", "1 2", "1,2,3", "2²", "½", "1e3", "0x10", "Infinity", "5 kg", "3-5", "9007199254740993"])(
    "%j is none",
    (text) => expect(readNumber(text, "en")).toEqual([])
  )

  it("reads back what a locale writes", async () => {
    const property = fc.property(numbers, fc.constantFrom(...LOCALES), (value, locale) => {
      expect(readNumber(written(value, locale), locale)).toEqual([value])
      expect(readNumber(showNumber(value, locale), locale)).toEqual([value])
    })
    await fc.assert(property, { seed: 1, numRuns: 1000 })
  })

  it("has the right value among its readings when it knows no locale", async () => {
    const property = fc.property(numbers, fc.constantFrom(...LOCALES), (value, locale) => {
      expect(readNumber(written(value, locale))).toContain(value)
    })
    await fc.assert(property, { seed: 2, numRuns: 1000 })
  })

  it("gives finite numbers or nothing, for any text and locale", async () => {
    const texts = fc.string({ unit: fc.constantFrom(..."019,. '-+٫٬e") })
    const property = fc.property(texts, fc.string(), (text, locale) => {
      expect(readNumber(text, locale).filter((value) => !Number.isFinite(value))).toEqual([])
    })
    await fc.assert(property, { seed: 3, numRuns: 1000 })
  })
})
