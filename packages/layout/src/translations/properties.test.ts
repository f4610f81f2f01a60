import * as fc from "fast-check"
import { expect, it } from "vitest"
import { FileError } from "../files/index.ts"
import { translations } from "./index.ts"

const load = (message) => translations({ default_locale: "en", locales: { en: { message } } })

const value = fc.string({ unit: fc.constantFrom(..."a'{}<>#*_ 😀", "<b>", "</b>", "{x}") })

const OPENINGS = [
  ...["b", "i", "code", "pre", "blockquote", "url", "language"].map((tag) => [`<${tag}>`, `</${tag}>`]),
  ["<a>a<url>", "</url></a>"],
  ["<a>", "<url>https://example.com/{x}</url></a>"],
  ["<pre>a<language>", "</language></pre>"],
  ["<mention>a<id>", "</id></mention>"],
  ["<emoji>😀", "<id>{n}</id></emoji>"],
  ["{n, plural, other {", "}}"],
  ["{x, select, other {", "}}"]
]

const { message } = fc.letrec((tie) => ({
  message: fc.array(tie("piece"), { maxLength: 4 }).map((pieces) => pieces.join("")),
  piece: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(..."a 😀'#>\n", "{x}", "{n}", "{n, number}", "{n, date}", "'{'", "''"),
    fc.constantFrom("a", "{x}", "{n}", "<", "}", "<b/>"),
    fc.tuple(fc.constantFrom(...OPENINGS), tie("message")).map(([[open, close], inner]) => open + inner + close)
  )
}))

it("any message is refused at load, or gives entities within its text whatever the values", async () => {
  let formatted = 0
  const property = fc.property(message, value, (source, x) => {
    let loaded
    try {
      loaded = load(`.${source}`)
    } catch (error) {
      if (error instanceof FileError) return
      throw error
    }
    const { text, entities } = loaded.t("en", "message", { x, n: 5 })
    if (entities.length > 0) formatted++
    const isWhole = ({ offset, length }) =>
      length > 0 && offset + length <= text.length && text.slice(offset, offset + length).isWellFormed()
    expect(entities.filter((entity) => !isWhole(entity))).toEqual([])
  })
  await fc.assert(property, { seed: 1, numRuns: 1000 })
  expect(formatted).toBeGreaterThan(10)
})

it("an apostrophe takes no value and no tag away, and a value stays as it is", () => {
  const word = fc.constantFrom("", "l'", "a", "it's ", " ")
  return fc.assert(
    fc.property(word, word, word, value, (before, inside, after, x) => {
      const { text, entities } = load(`.${before}<b>.${inside}{x}.${after}</b>.`).t("en", "message", { x })
      const bold = `.${inside}${x}.${after}`
      expect(text).toBe(`.${before}${bold}.`)
      expect(entities).toEqual([{ type: "bold", offset: before.length + 1, length: bold.length }])
    }),
    { seed: 2, numRuns: 300 }
  )
})
