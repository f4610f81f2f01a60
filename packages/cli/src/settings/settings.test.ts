import { writeFileSync } from "node:fs"
import { join, resolve } from "node:path"
import * as fc from "fast-check"
import { describe, expect, it } from "vitest"
import { emulated, scratch, telefect } from "../../test/operating.ts"
import { parseEnv } from "./env-text.ts"
import { tidyToken } from "./env.ts"
import { placeOf } from "./store-url.ts"

const ENCODINGS: Array<(text: string) => Buffer> = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  (text) => Buffer.from(text, "utf16le")
]

const read = (text: string | Buffer) => Object.fromEntries(parseEnv(Buffer.from(text), ".env"))

describe(".env", () => {
  it("gives the same values however it is written and saved", () => {
    const space = fc.constantFrom("", " ", "\t", "\u00A0")
    const line = fc.record({
      value: fc.string({ unit: fc.constantFrom(..."aZ09:_-=#$ /@é😀") }),
      lead: fc.constantFrom("", "  ", "export ", "# note\n\n", "$env:"),
      gaps: fc.tuple(space, space),
      quotes: fc.constantFrom("", '""', "''", "“”"),
      tail: fc.constantFrom("", "  ", " # note", ' # it\'s "so"')
    })
    const newline = fc.constantFrom("\n", "\r\n", "\r", "\r\r\n")
    return fc.assert(
      fc.property(fc.array(line), newline, fc.constantFrom(...ENCODINGS), (lines, end, encode) => {
        const text = lines.map(({ value, lead, gaps, quotes, tail }, index) => {
          const [open = "", close = ""] = quotes === "" && /^[ #]| $| #/.test(value) ? '""' : quotes
          return `${lead}V${index}${gaps[0]}=${gaps[1]}${open}${value}${close}${tail}`
        })
        const wanted = Object.fromEntries(lines.map(({ value }, index) => [`V${index}`, value]))
        expect(read(encode(text.join("\n").replaceAll("\n", end)))).toEqual(wanted)
      }),
      { seed: 8, numRuns: 500 }
    )
  })

  it("keeps a value of several lines, a # in a password and a Windows path", () => {
    expect(read('A="x\r\ny"\nB=p#ss\nC=C:\\new\nD="a\\nb \\"c\\""\nE=\'C:\\new\'\nF="C:\\data\\"')).toEqual({
      A: "x\ny",
      B: "p#ss",
      C: "C:\\new",
      D: 'a\nb "c"',
      E: "C:\\new",
      F: "C:\\data\\"
    })
  })

  it.each([
    ["A=1\n123:secret", /^\.env, line 2: write NAME=value, or start a comment with #\.$/],
    ['A="secret\nB=2', /line 1: the value of A starts with a quote/],
    ['A="secret\nB="2"', /line 1: the value of A starts with a quote/],
    [Buffer.from("A=é", "latin1"), /Save it again as UTF-8/],
    [Buffer.concat([Buffer.from("A=1\n"), Buffer.from("B=2", "utf16le")]), /mixes the two/]
  ])("refuses %j, naming the fix", (text, message) => expect(() => read(text)).toThrow(message))

  it.each(["bot1:a-b", "Bot 1:a-b", '"1:a-b"', "bot<1:a-b>", "\u200B1:a-b "])(
    "takes %j for the token in it",
    (pasted) => expect(tidyToken(pasted)).toBe("1:a-b")
  )

  it("reaches Telegram from a file that PowerShell wrote, and yields to a variable that is set", async () => {
    const { env } = await emulated()
    const file = join(scratch(), "bot.env")
    writeFileSync(file, ENCODINGS[2]!(`export BOT_TOKEN = "bot${env.BOT_TOKEN}"\r\nBOT_API_URL=no address\r\n`))
    const { code, out } = await telefect({ BOT_API_URL: env.BOT_API_URL! }, "webhook", "info", "--env-file", file)
    expect([code, out]).toEqual([0, expect.stringContaining("so the bot can poll")])
  })
})

describe("a store's URL", () => {
  it.each([
    ["data/bot.db", { kind: "sqlite", location: resolve("data/bot.db") }],
    ["sqlite:///var/bot.db?table=a", { kind: "sqlite", location: "/var/bot.db", table: "a" }],
    ["files:state", { kind: "files", location: resolve("state") }],
    ["postgres://u:p@h/d?table=a&ssl=1", { location: "postgres://u:p@h/d?ssl=1", table: "a", shown: "postgres://h/d" }],
    ["rediss://:1/x@h", { kind: "redis", shown: "rediss://…" }]
  ])("%s", (url, place) => expect(placeOf(url)).toMatchObject(place))

  it.each(["mongodb://u:p@h", "state", "sqlite:", ""])("refuses %j", (url) =>
    expect(() => placeOf(url)).toThrow("is not one of")
  )
})
