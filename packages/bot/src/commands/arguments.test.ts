import * as Schema from "effect/Schema"
import * as fc from "fast-check"
import { helpersFor } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { splitWords } from "./words.ts"

const { command } = helpersFor("message")
const standard = (validate, more?) => ({ "~standard": { version: 1, vendor: "test", validate }, ...more })

/** Sends `/go <text>`, and gives the handler's `args`, or else the bot's answer. */
const outcome = async (options, text: string, user?) => {
  let got
  const handle = ({ args, ctx }) => ((got = args), ctx.reply("ran"))
  const chat = await testBot({ on_message: [command("/go", options, handle)], defaults: { parse_mode: "HTML" } })
  const ann = chat.user(user)
  await ann.send(`/go ${text}`)
  const answer = await ann.nextMessage()
  return got ?? answer.text
}

describe("words", () => {
  it.each([
    ["a  b\nc  d", ["a", "b", "c  d"]],
    [`"a b" 'c d' "e f"`, ["a b", "c d", "e f"]],
    ["“a b” „c d“ «e f»", ["a b", "c d", "e f"]],
    [`‘it’s here’ “mixed up" x`, ["it’s here", "mixed up", "x"]],
    [`don't "open x`, ["don't", '"open', "x"]],
    [`"" a "b" and "c"`, ["", "a", '"b" and "c"']],
    ['"', ['"']],
    [" ", []]
  ])("%j is split into %j", (text, words) => {
    expect(splitWords(text, 3)).toEqual(words)
  })

  it("any words come back from their quotes", () =>
    fc.assert(
      fc.property(fc.array(fc.stringMatching(/^[a-z '\n«]*$/), { minLength: 1 }), (words) => {
        expect(splitWords(words.map((word) => `“${word}”`).join(" "), words.length)).toEqual(words)
      }),
      { seed: 1 }
    ))
})

describe("plain arguments", () => {
  const args = { size: ["Small", "large"], count: Number, "note?": String }
  const usage = "\nUsage: /go <size> <count> [note]"

  it.each([
    ["small 2", { size: "Small", count: 2 }],
    ["LARGE -1.5 no <b>sugar", { size: "large", count: -1.5, note: "no <b>sugar" }],
    ["", `<size> is missing.${usage}`],
    ["small", `<count> is missing.${usage}`],
    ["huge 2", `<size> must be one of: Small, large.${usage}`],
    ...["two", '""', "0x10", "Infinity", "9007199254740993"].map((word) => [
      `small ${word}`,
      `<count> must be a number.${usage}`
    ])
  ])("%j gives %j", async (text, expected) => {
    expect(await outcome({ args }, text)).toEqual(expected)
  })
})

describe("schemas", () => {
  const Cups = Schema.Int.check(Schema.isBetween({ minimum: 1, maximum: 9 }))

  it("an Effect Schema gets the type that it asks for", async () => {
    const args = {
      cups: Cups,
      code: Schema.String,
      price: Schema.FiniteFromString,
      id: Schema.BigInt,
      limit: Schema.Literals([10, "all"]),
      hot: Schema.optional(Schema.Boolean)
    }
    const value = { cups: 2, code: "007", price: 1.5, id: 5n, limit: 10 }
    expect(await outcome({ args }, "2 007 1.5 5 10 True")).toEqual({ ...value, hot: true })
    expect(await outcome({ args }, "2 007 1.5 5 all")).toEqual({ ...value, limit: "all" })
    expect(await outcome({ args }, "12")).toBe(
      "<cups>: Expected a value between 1 and 9\nUsage: /go <cups> <code> <price> <id> <limit> [hot]"
    )
  })

  it("a Struct is decoded as a whole", async () => {
    const args = Schema.Struct({ from: Cups, to: Schema.optionalKey(Cups) }).check(
      Schema.makeFilter(({ from, to = 9 }) => from < to || "The range is empty.")
    )
    expect([await outcome({ args }, "1 2"), await outcome({ args }, "1")]).toEqual([{ from: 1, to: 2 }, { from: 1 }])
    expect(await outcome({ args }, "1 x")).toBe("<to>: Expected number\nUsage: /go <from> [to]")
    expect(await outcome({ args }, "3 2")).toBe("The range is empty.\nUsage: /go <from> [to]")
  })

  it("a Standard Schema may be async, have a default, or be an object's", async () => {
    const user = standard(async (word) =>
      word.startsWith("@") ? { value: word.slice(1) } : { issues: [{ message: `${word} is nobody` }] }
    )
    const days = standard((word = "7") => ({ value: Number(word) }))
    expect(await outcome({ args: { user, days } }, "@bob")).toEqual({ user: "bob", days: 7 })
    expect(await outcome({ args: { user, days } }, "<b>{name}$&")).toBe(
      "<user>: <b>{name}$& is nobody\nUsage: /go <user> [days]"
    )
    const whole = standard((value) => ({ value: Object.entries(value) }), { shape: { user, days } })
    expect(await outcome({ args: whole }, "a")).toEqual([["user", "a"]])
  })
})

it("the usage reply can be translated", async () => {
  const options = {
    args: { count: Number },
    languages: { de: { usage: "<Anzahl>" } },
    phrases: {
      missing: async (ctx, { name }) => `${ctx.sender.name}, {usage} ${name} fehlt.`,
      not_a_number: "",
      usage: "So: {command} {usage} {constructor}"
    }
  }
  const jan = { first_name: "Jan", language_code: "de-AT" }
  expect(await outcome(options, "", jan)).toBe("Jan, {usage} count fehlt.\nSo: /go <Anzahl> {constructor}")
  expect(await outcome(options, "x")).toBe("So: /go <count> {constructor}")
})

it.each([
  [{}, "args must be arguments by name"],
  [Schema.Int, "args must be arguments by name"],
  [[Number], "args must be arguments by name"],
  [{ a: Date }, "args.a must be String, Number, a list of words or a schema"],
  [{ a: String, 1: String }, "must be a word"],
  [{ "a?": String, b: String }, 'args.b is required, so it cannot follow "a"']
])("refuses arguments that cannot be read: %#", (args, message) => {
  expect(() => command("/go", { args })).toThrow(message)
})
