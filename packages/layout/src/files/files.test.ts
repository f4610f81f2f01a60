import { describe, expect, it } from "vitest"
import { FileError, parseYaml, plainValue } from "./index.ts"

const read = (content: string | Uint8Array) => plainValue(parseYaml(content, "bot.yaml"))
const utf16 = (text: string) => Buffer.from(text, "utf16le")
const TEXT = "hi: Привет 👋\nlong: |\n  一\n  二\n"

describe("a file as Notepad saves it", () => {
  it.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["a BOM", Buffer.from(`\uFEFF${TEXT}`)],
    ["a string with a BOM", `\uFEFF${TEXT}`],
    ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
    ["UTF-16 LE", utf16(`\uFEFF${TEXT}`)],
    ["UTF-16 BE", utf16(`\uFEFF${TEXT}`).swap16()],
    ["UTF-16 LE with no BOM", utf16(TEXT)],
    ["UTF-16 BE with no BOM", utf16(TEXT).swap16()]
  ])("reads the same in %s", (_, content) => {
    expect(read(content)).toEqual({ hi: "Привет 👋", long: "一\n二\n" })
  })

  it("names the line that is in a Windows code page", () => {
    const bytes = Buffer.from("a: tea\r\nb: milk\r\nc: café\r\nd: x\r\n", "latin1")
    expect(() => read(bytes)).toThrow(/^bot.yaml:3: This line is not valid UTF-8.*Save the file as UTF-8/)
  })

  it("refuses what is not text", () => {
    expect(() => read("a: 1\nb: \0")).toThrow("bot.yaml:2: This line has a zero byte")
    expect(() => read(utf16("\uFEFFa: 1\nb: 2").subarray(0, -1))).toThrow("bot.yaml:2: This line is not valid UTF-16")
  })
})

describe("YAML", () => {
  it("knows the line of each key and item", () => {
    const root = parseYaml("# note\na:\n  - 1\n\n  - 2\n", "bot.yaml")
    expect(root.kind === "map" && root.entries.get("a")).toMatchObject({
      file: "bot.yaml",
      line: 2,
      value: { items: [{ line: 3 }, { line: 5 }] }
    })
  })

  it("reads JSON, even indented with tabs", () => {
    expect(read(JSON.stringify({ a: { b: [1, "x", null] } }, null, "\t"))).toEqual({ a: { b: [1, "x", null] } })
  })

  it("merges maps: own keys win, and then the earlier map", () => {
    const text = "a: &a { x: 1, y: 1 }\nb: &b { y: 2, z: 2 }\nc: { x: 0, <<: [*a, *b] }\nd: { <<: *a, x: 9 }"
    expect(read(text)).toMatchObject({ c: { x: 0, y: 1, z: 2 }, d: { x: 9, y: 1 } })
  })

  it("keeps no as a word, and a long id exact", () => {
    expect(read("no: yes\nid: 5368324170671202286")).toEqual({ no: "yes", id: "5368324170671202286" })
  })

  it("takes __proto__ as a key like any other", () => {
    const value = read("__proto__: { admin: true }") as object
    expect(Object.keys(value)).toEqual(["__proto__"])
    expect("admin" in value).toBe(false)
  })

  const laughs = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`)
  const chain = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}]`)

  it.each([
    ["a duplicate key", "a: 1\nb: 2\na: 3", ':3: The key "a" is already on line 1'],
    ["a tab", "a:\n\tb: 1", ":2: This line is indented with a tab"],
    ["a colon in a value", "a: 1\nb: Total: 5", ':2: A value has ": " in it'],
    ["an alias with no anchor", "a: 1\nb: *bold*", ":2: *bold* has no anchor"],
    ["an alias in its own anchor", "a: &a\n  b: *a", ":2: *a is inside"],
    ["a merge of a text", "a:\n  <<: tea", ":2: << takes a map"],
    ["an unknown tag", "a: !help me", ':1: A value that starts with "!"'],
    ["indentation by no-break spaces", "a:\n\u00A0\u00A0b: 1", ":2: This line has a no-break"],
    ["a no-break space after a key", "a:\u00A01\nb: 2", ":1: This line has a no-break"],
    ["a Markdown fence", '```json\n{ "a": 1 }\n```', ":1: This line is a Markdown fence"],
    ["a comment as in JavaScript", '// note\n{ "a": 1 }', ':1: A comment starts with "#"'],
    ["a second document", "a: 1\n---\nb: 2", ":2: A second document"],
    ["a huge file", `a: ${"x".repeat(2 ** 20)}`, ": It is larger than 1 MiB"],
    ["deep brackets", "[".repeat(500_000), ":1: It is nested more than 32"],
    ["deep dashes", "- ".repeat(400_000), ":1: It is nested more than 32"],
    ["depth made of aliases", ["a0: &a0 x", ...chain].join("\n"), ":34: It is nested more than 32"],
    ["an explosion of aliases", ["a0: &a0 x", ...laughs].join("\n"), ":7: The aliases up to here"],
    ["many aliases of a long text", `a: &a ${"x".repeat(500_000)}\nb: [${Array(9).fill("*a")}]`, ":2: The aliases"]
  ])("refuses %s", (_, text, message) => {
    expect(() => read(text)).toThrow(FileError)
    expect(() => read(text)).toThrow(`bot.yaml${message}`)
  })

  it("takes nesting up to the limit", () => {
    const nested = (depth: number) => `${"[".repeat(depth)}1${"]".repeat(depth)}`
    expect(JSON.stringify(read(nested(32)))).toBe(nested(32))
    expect(() => read(nested(33))).toThrow("nested more than 32")
  })
})
