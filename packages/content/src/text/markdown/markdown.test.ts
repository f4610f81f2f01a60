import { execFileSync } from "node:child_process"
import { createBot, markdown } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"

const read = (source) => {
  const { text, entities } = markdown(source)
  const spans = entities.map(
    ({ type, offset, length, url, language }) => `${url ?? language ?? type}|${text.slice(offset, offset + length)}`
  )
  return [text, ...spans]
}
const url = "https://example.com/"

describe.each<[string, Array<[source: string, text: string, ...spans: Array<string>]>]>([
  [
    "text",
    [
      ["**a *b*** ~~c~~ `*d*`", "a b c *d*", "bold|a b", "italic|b", "strikethrough|c", "code|*d*"],
      ["a\nb  \nc\n\n\n\nd", "a\nb\nc\n\nd"],
      ["back_door_1, 2 * 3 * 4, ~5, \\*a\\* &amp; **open", "back_door_1, 2 * 3 * 4, ~5, *a* & **open"],
      ["**注意：**这是**“重点”**的", "注意：这是“重点”的", "bold|注意：", "bold|“重点”"],
      ["<b>a</b> <script>\n<!-- b --> <std::vector>", "<b>a</b> <script>\n<!-- b --> <std::vector>"],
      ["a[^1]\n\n[^1]: Source", "a[^1]\n\n[^1]: Source"]
    ]
  ],
  [
    "blocks",
    [
      ["# A `b` c\nd\n\nE\n==", "A b c\n\nd\n\nE", "bold|A ", "code|b", "bold| c", "bold|E"],
      ["a\n\n***\nb", "a\n\n──────────\n\nb"],
      ["```go title=a\nif a {\n\t**b**\n}\n```\nc", "if a {\n    **b**\n}\n\nc", "go|if a {\n    **b**\n}"],
      ["```\n  unfinished", "  unfinished", "pre|  unfinished"],
      ["a\n\n```\n```\n\n#\n\nb", "a\n\nb"],
      ["> a\nb\n> > c\n\nd", "a\nb\n\n    c\n\nd", "blockquote|a\nb\n\n    c"],
      ["> [!WARNING]\n> Hot", "Warning\nHot", "blockquote|Warning\nHot", "bold|Warning"],
      ["```", "```"],
      [" \n", ""]
    ]
  ],
  [
    "lists",
    [
      ["9. a\n9. b\n   - c\n     d\n     * e\n9. f\n\ng", "9. a\n10. b\n    ◦ c\n        d\n        • e\n11. f\n\ng"],
      ["- a\n\n  b\n\n- c", "• a\n\n    b\n\n• c"],
      ["- [ ] a\n- [x] **b**\n- \\[x] c\n1. [X] d", "☐ a\n☑ b\n• [x] c\n\n1. ☑ d", "bold|b"],
      ["1. Run:\n   ```sh\n   ls\n   ```\n2. Done", "1. Run:\nls\n2. Done", "sh|ls"]
    ]
  ],
  [
    "links",
    [
      [`[\`a\` **b**](${url} "title") <${url}>`, `a b ${url}`, `${url}|a b`, "bold|b", `${url}|${url}`],
      [
        "[a][1] [](www.example.com)\n\n[1]: https://example.com/я",
        "a https://www.example.com/",
        `${url}%D1%8F|a`,
        "https://www.example.com/|https://www.example.com/"
      ],
      [`**${url}__init__.py** _${url}a_`, `${url}__init__.py ${url}a`, `bold|${url}__init__.py`, `italic|${url}a`],
      [
        `![a cat](${url}) ![](${url}) [![b](${url}b)](${url}c)`,
        "🖼 a cat 🖼 🖼 b",
        `${url}|🖼 a cat`,
        `${url}|🖼`,
        `${url}c|🖼 b`
      ],
      [
        "[a](javascript:alert(1)) [b](tg://user?id=1) [c](https://a.com@b.com) [d](#top) ![e](data:image/png,x)",
        "a b c d 🖼 e"
      ],
      [
        "[a](mailto:a@example.com) <b@example.com> [c](src/c.md) [`d.ts`](d.ts)",
        "a (a@example.com) b@example.com c (src/c.md) d.ts",
        "code|d.ts"
      ]
    ]
  ]
])("%s", (_, cases) => {
  it.each(cases)("%j", (source, ...expected) => {
    expect(read(source)).toEqual(expected)
  })
})

describe("tables", () => {
  it("are aligned, counting wide characters twice", () => {
    const grid = [
      "Name | Qty |  Ok",
      "-----+-----+-----",
      "绿茶 |   2 |  ✅",
      "a|b  |  10 | x  y",
      "e\u0301    |     |"
    ].join("\n")
    const source = "| Name | Qty | Ok |\n|---|--:|:-:|\n| **绿茶** | 2 | ✅ |\n| a\\|b | 10 | x <br>y |\n| e\u0301 |"
    expect(read(source)).toEqual([grid, `pre|${grid}`])
  })

  it("become records when they are too wide, or have links", () => {
    const long = "b".repeat(80)
    expect(read(`A | B\n-|-\n1 | *${long}*\n2 |`)).toEqual([
      `A: 1\nB: ${long}\n\nA: 2`,
      "bold|A: 1",
      `italic|${long}`,
      "bold|A: 2"
    ])
    expect(read(`A | B\n-|-\n1 | [b](${url})`)).toEqual(["A: 1\nB: b", "bold|A: 1", `${url}|b`])
  })
})

it("every prefix of an answer is a message that Telegram accepts", async () => {
  const answer = `# Plan 😀\n\n1. **Mix** [it](${url})\n   - [x] \`a\`\n\n> ![b](${url})\n\n| a | b |\n|--|--|\n| 1 | 2 |\n\n\`\`\`ts\nc\n\`\`\`\n---\n**unclosed`
  const prefixes = Array.from({ length: answer.length }, (_, index) => markdown(answer.slice(0, index + 1)))
  const chat = await testBot(
    createBot().onMessage([{ handle: ({ ctx }) => prefixes.map((prefix) => ctx.reply(prefix)) }])
  )
  const ann = chat.user()
  await ann.send("go")
  await chat.idle()
  expect(ann.unread().map(({ text }) => text)).toEqual(prefixes.map(({ text }) => text.trimEnd()))
  await chat.stop()
})

// In quadratic time or space, each of these would run for minutes or exhaust the memory.
describe("hostile input keeps its last words, and stays in proportion", () => {
  const n = 30_000
  it.each(
    Object.entries({
      "nested emphasis": `${"*a **a ".repeat(n)}b${" a** a*".repeat(n)}`,
      "nested brackets": `${"![".repeat(n)}a${"](b)".repeat(n)}`,
      "unclosed links": "[a](<b".repeat(n),
      "nested quotes": "> ".repeat(n),
      "nested lists": "- ".repeat(n) + "a",
      "quotes that are broken off": "> # a\nb\n".repeat(n),
      "bare addresses": "http://_".repeat(n),
      "one long definition": `[a]: ${"b".repeat(n)}\n\n${"[a] ".repeat(n)}`,
      "wide tables of tiny rows": `${"|a".repeat(250)}\n${"|-".repeat(250)}\n${"a\n".repeat(250)}\n`.repeat(200),
      "a long heading over many rows": `${"a".repeat(n)}|b\n-|-\n${"c|d\n".repeat(n)}`
    })
  )("%s", (_, source) => {
    const { text } = markdown(`${source}\n\nThe end`)
    expect(text.slice(-7)).toBe("The end")
    expect(text.length).toBeLessThan(2 * source.length)
  })
})

it("names what is not a string", () => {
  expect(() => markdown(undefined)).toThrow("markdown takes a string, not a value of type undefined")
  expect(() => markdown`**${"a"}**`).toThrow("To put values into a template, use fmt")
})

it("on Node, loads the parser only when first called", () => {
  const program = `
    const { markdown } = await import(${JSON.stringify(new URL("../index.ts", import.meta.url))})
    const { cache } = (await import("node:module")).createRequire(process.cwd() + "/")
    const isLoaded = () => Object.keys(cache).some((file) => file.includes("markdown-it"))
    console.log([isLoaded(), markdown("*a*"), isLoaded()].join())`
  expect(String(execFileSync(process.execPath, ["--input-type=module", "--eval", program]))).toBe("false,a,true\n")
})
