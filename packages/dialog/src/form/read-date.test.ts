import * as fc from "fast-check"
import { describe, expect, it } from "vitest"
import { isDay, readDate } from "./read-date.ts"

const TODAY = "2026-12-31"
const LOCALES = "en-US en-GB de fr es pt-BR it ca nl pl cs fi hu ru uk tr el he ar-EG hi bn id vi ja ko zh".split(" ")
const dates = fc.integer({ min: -20_000, max: 40_000 }).map((days) => new Date(days * 86_400_000))
const written = (date, locale, options) => date.toLocaleDateString(locale, { ...options, timeZone: "UTC" })

describe("reading a date", () => {
  it.each([
    ["2026-04-03", undefined, "2026-04-03"],
    ["2026/4/3", "de", "2026-04-03"],
    [" 3rd of APRIL, 2026 ", undefined, "2026-04-03"],
    ["Apr. 3 2026", "ru", "2026-04-03"],
    ["3-Sept-2026", undefined, "2026-09-03"],
    ["Friday, 3 April 2026", "en", "2026-04-03"],
    ["1er fevrier 2026", "fr", "2026-02-01"],
    ["3 апреля 2026 г.", "ru", "2026-04-03"],
    ["03/04/2026", "en-US", "2026-03-04"],
    ["03/04/2026", "de", "2026-04-03"],
    ["13/04/2026", undefined, "2026-04-13"],
    ["04/13/2026", "de", "2026-04-13"],
    ["4.4.2026", undefined, "2026-04-04"],
    ["Tomorrow", undefined, "2027-01-01"],
    ["gestern", "de", "2026-12-30"]
  ])("%j in %s is %s", (text, locale, day) => {
    expect(readDate(text, TODAY, locale)).toEqual({ days: [day], is_sure: true })
  })

  it.each([
    ["03/04/2026", undefined, ["2026-04-03", "2026-03-04"]],
    ["03/04/2026", "en", ["2026-04-03", "2026-03-04"]],
    ["03/04/2026", "ja", ["2026-04-03", "2026-03-04"]],
    ["03/04/2026", "!!", ["2026-04-03", "2026-03-04"]],
    ["3.4.26", "de", ["2026-04-03", "1926-04-03"]],
    ["3 April", "en", ["2026-04-03", "2027-04-03"]],
    ["1405/01/14", "fa", ["1405-01-14"]]
  ])("%j in %s must be asked about", (text, locale, days) => {
    expect(readDate(text, TODAY, locale)).toEqual({ days, is_sure: false })
  })

  it.each(["", "3", "soon", "2026-02-29", "31 April 2026", "April 2026", "Monday 3 April 2026", "3 May June 2026"])(
    "%j is none",
    (text) => expect(readDate(text, TODAY, "en").days).toEqual([])
  )

  it("reads back what a locale writes", async () => {
    const styles = fc.constantFrom({}, { dateStyle: "medium" }, { dateStyle: "long" }, { dateStyle: "full" })
    const property = fc.property(dates, fc.constantFrom(...LOCALES), styles, (date, locale, style) => {
      const text = written(date, locale, style)
      expect(readDate(text, TODAY, locale)).toEqual({ days: [date.toJSON().slice(0, 10)], is_sure: true })
    })
    await fc.assert(property, { seed: 1, numRuns: 1500 })
  })

  it("has the right day among its readings when it knows no locale", async () => {
    const property = fc.property(dates, fc.constantFrom("en-US", "en-GB", "de", "ja"), (date, locale) => {
      const text = written(date, locale, { dateStyle: "short" })
      const is_in_reach = date.getUTCFullYear() < 2100
      expect(readDate(text, TODAY).days.includes(date.toJSON().slice(0, 10))).toBe(is_in_reach)
    })
    await fc.assert(property, { seed: 2, numRuns: 500 })
  })

  it("gives real days or nothing, for any text and locale", async () => {
    const texts = fc.array(fc.constantFrom("0", "2", "30", "2026", "/", " ", "feb", "(")).map((all) => all.join(""))
    const property = fc.property(texts, fc.string(), (text, locale) => {
      expect(readDate(text, TODAY, locale).days.filter((day) => !isDay(day))).toEqual([])
    })
    await fc.assert(property, { seed: 3, numRuns: 500 })
  })
})
