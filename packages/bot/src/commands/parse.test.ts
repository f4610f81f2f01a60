import * as fc from "fast-check"
import { expect, it } from "vitest"
import { checkArguments } from "./arguments.ts"
import { commandOf, typedCommandOf } from "./parse.ts"
import { splitWords } from "./words.ts"

const piece = fc.constantFrom(..."aZ_9я²😀/<>-.@ \n", "@Demo_Bot", "@demo_bot", "@other_bot", "@ab", "x".repeat(31))
const texts = fc.string({ unit: piece, maxLength: 7 }).map((rest) => `/${rest}`)

/** Telegram's rule, followed one character at a time and with no going back. */
const detected = (text) => {
  const chars = [...text]
  const endOfWord = (at) => (/^\w$/.test(chars[at] ?? "") ? endOfWord(at + 1) : at)
  const name_end = endOfWord(1)
  const end = chars[name_end] === "@" ? endOfWord(name_end + 1) : name_end
  const addressee = chars.slice(name_end + 1, end).join("")
  if (name_end === 1 || name_end > 65 || /[\p{L}\p{N}_/<>]/u.test(chars[end] ?? "")) return undefined
  if (end > name_end && addressee.toLowerCase() !== "demo_bot") return undefined
  return { name: chars.slice(0, name_end).join("").toLowerCase(), args: chars.slice(end).join("").trim() }
}

it("a command is what Telegram takes for one, and a typed one agrees with it", async () => {
  let commands = 0
  const property = fc.property(texts, (text) => {
    const command = detected(text)
    expect(commandOf({ text }, "Demo_Bot")).toEqual(command)
    if (command === undefined) return
    commands++
    expect(typedCommandOf({ text }, ["/"], "Demo_Bot")).toMatchObject({ ...command, name: command.name.slice(1) })
  })
  await fc.assert(property, { seed: 1, numRuns: 2000 })
  expect(commands).toBeGreaterThan(50)
})

const typed = fc.string({ unit: fc.constantFrom(..."a1-.e😀 \n\u00a0\"“”„'‘’«»", "tea", "__proto__"), maxLength: 20 })

it("splitting loses nothing but spaces and quotes, and gives no more words than asked for", () =>
  fc.assert(
    fc.property(typed, fc.integer({ min: 1, max: 5 }), (text, count) => {
      const bare = (each) => each.replace(/[\s"“”„'‘’«»]/g, "")
      const words = splitWords(text, count)
      expect(words.length).toBeLessThanOrEqual(count)
      expect(bare(words.join(""))).toBe(bare(text))
      expect(words.filter((word) => !text.includes(word))).toEqual([])
    }),
    { seed: 2, numRuns: 1000 }
  ))

it("any arguments come to values of the declared types, or to a phrase that names one", async () => {
  const { read } = checkArguments({ count: Number, "kind?": ["tea"], "note?": String }, "args")
  const fits = ({ phrase, values, value }) =>
    phrase === undefined
      ? Number.isFinite(value.count) && (value.kind ?? "tea") === "tea" && typeof (value.note ?? "") === "string"
      : ["missing count", "not_a_number count", "not_a_choice kind"].includes(`${phrase} ${values.name}`)
  const property = fc.asyncProperty(fc.constantFrom("", "1 ", "1 tea "), typed, async (start, rest) => {
    expect(await read(start + rest)).toSatisfy(fits)
  })
  await fc.assert(property, { seed: 3, numRuns: 1000 })
})
