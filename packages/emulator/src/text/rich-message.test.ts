import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as fc from "fast-check"
import { setUp } from "../../test/driver.ts"

const p = (text: unknown) => ({ type: "paragraph", text })
const as = (type: string, text: unknown) => ({ type, text })
const cell = (text: unknown, align: string) => ({ text, align, valign: "middle" })

const blocksOf = (rich_message: object) =>
  Effect.gen(function* () {
    const { call, chat_id } = yield* setUp()
    return (yield* call("send_rich_message", { chat_id, rich_message })).rich_message?.blocks
  })

it.effect.each<[markdown: string, html: string, blocks: Array<object>]>([
  [
    "## Tea\none\nline  \ntwo\n\n---",
    "<h2>Tea</h2>one\n line<br>two<hr/>",
    [{ type: "heading", text: "Tea", size: 2 }, p("one line\ntwo"), { type: "divider" }]
  ],
  [
    "**a _b_** ~~c~~==d==||e|| <u>*f*</u>",
    "<b>a <em>b</em></b> <s>c</s><mark>d</mark><tg-spoiler>e</tg-spoiler> <u><i>f</i></u>",
    [
      p([
        as("bold", ["a ", as("italic", "b")]),
        " ",
        as("strikethrough", "c"),
        as("marked", "d"),
        as("spoiler", "e"),
        " ",
        as("underline", as("italic", "f"))
      ])
    ]
  ],
  ["*a**b**c*", "<i>a<b>b</b>c</i>", [p(as("italic", ["a", as("bold", "b"), "c"]))]],
  [
    "a_b_c \\*d* 1 < 2 [e] $5, $6 **open",
    "a_b_c *d* 1 &lt; 2 [e] $5, $6 **open",
    [p("a_b_c *d* 1 < 2 [e] $5, $6 **open")]
  ],
  [
    "`` /a`<b> `` $x^2$ /go",
    "<code>/a`&lt;b&gt;</code> <tg-math>x^2</tg-math> /go",
    [
      p([
        as("code", "/a`<b>"),
        " ",
        { type: "mathematical_expression", expression: "x^2" },
        " ",
        { ...as("bot_command", "/go"), bot_command: "go" }
      ])
    ]
  ],
  [
    "[a](https://t.me/(b))[c](tel:+1)![👍](tg://emoji?id=5)",
    '<a href="https://t.me/(b)">a</a><a href="tel:+1">c</a><tg-emoji emoji-id="5">👍</tg-emoji>',
    [
      p([
        { ...as("url", "a"), url: "https://t.me/(b)" },
        { ...as("phone_number", "c"), phone_number: "+1" },
        { type: "custom_emoji", custom_emoji_id: "5", alternative_text: "👍" }
      ])
    ]
  ],
  [
    "```py\n  a < b\n\n*c*\n```\n$$\nE\n$$",
    '<pre><code class="language-py">  a &lt; b\n\n*c*</code></pre><tg-math-block>E</tg-math-block>',
    [
      { type: "pre", text: "  a < b\n\n*c*", language: "py" },
      { type: "mathematical_expression", expression: "E" }
    ]
  ],
  [
    "3. a\n   - [x] b\n4. c",
    '<ol start="3"><li>a<ul><li><input type="checkbox" checked>b</li></ul></li><li>c</li></ol>',
    [
      {
        type: "list",
        items: [
          {
            label: "3.",
            value: 3,
            type: "1",
            blocks: [
              p("a"),
              { type: "list", items: [{ label: "•", blocks: [p("b")], has_checkbox: true, is_checked: true }] }
            ]
          },
          { label: "4.", value: 4, type: "1", blocks: [p("c")] }
        ]
      }
    ]
  ],
  [">a\n>\n>b\nc", "<blockquote><p>a</p><p>b c</p></blockquote>", [{ type: "blockquote", blocks: [p("a"), p("b c")] }]],
  [
    "| a | b |\n|:--|--:|\n| *c* | d\\|e |",
    '<table><tr><th>a</th><th align="right">b</th></tr><tr><td><i>c</i></td><td align=right>d|e</td></tr></table>',
    [
      {
        type: "table",
        cells: [
          [
            { ...cell("a", "left"), is_header: true },
            { ...cell("b", "right"), is_header: true }
          ],
          [cell(as("italic", "c"), "left"), cell("d|e", "right")]
        ]
      }
    ]
  ],
  [
    '<details open><summary>**a**</summary>\n\nb\n\n</details>\n\n<a name="c"></a>\n\n<aside>*d*<cite>e</cite></aside>',
    '<details open><summary><b>a</b></summary>b</details><a name="c"></a><aside>*d*<cite>e</cite></aside>',
    [
      { type: "details", summary: as("bold", "a"), blocks: [p("b")], is_open: true },
      { type: "anchor", name: "c" },
      { type: "pullquote", text: "*d*", credit: "e" }
    ]
  ]
])("all three sources come to the same blocks (%#)", ([markdown, html, blocks]) =>
  Effect.gen(function* () {
    for (const source of [{ markdown }, { html }, { blocks }]) expect(yield* blocksOf(source)).toEqual(blocks)
  })
)

it.effect("a list is labelled as it asks, and detection can be turned off", () =>
  Effect.gen(function* () {
    const html = '<ol type="I" start="14" reversed><li>/a</li><li></li><li value="28" type="a"></li></ol>'
    expect(yield* blocksOf({ html, skip_entity_detection: true })).toMatchObject([
      { items: [{ label: "XIV.", blocks: [p("/a")] }, { label: "XIII." }, { label: "ab." }] }
    ])
  })
)

it.effect.each<[string, (size: number) => object, number]>([
  ["TEXT_TOO_LONG", (size) => ({ markdown: `**${"😀".repeat(size - 1)}**\n\nx` }), 32_768],
  ["BLOCKS_TOO_MANY", (size) => ({ markdown: "x\n\n".repeat(size) }), 500],
  ["BLOCKS_TOO_MANY", (size) => ({ html: `<ul>${"<li></li>".repeat(size - 1)}</ul>` }), 500],
  ["TABLE_COLS_TOO_MANY", (size) => ({ html: `<table><tr><td colspan="${size}"></td></tr></table>` }), 20],
  ["DEPTH_INVALID", (size) => ({ markdown: `${"> ".repeat(size - 1)}x` }), 16],
  ["DEPTH_INVALID", (size) => ({ html: `${"<b>".repeat(size - 1)}x${"</b>".repeat(size - 1)}` }), 16]
])("RICH_MESSAGE_%s comes one past the limit (%#)", ([code, message, limit]) =>
  Effect.gen(function* () {
    const { refusal, chat_id } = yield* setUp()
    const send = (size: number) => refusal("send_rich_message", { chat_id, rich_message: message(size) })
    expect(yield* send(limit)).toBe("not refused")
    for (const size of [limit + 1, 40_000]) expect(yield* send(size)).toBe(`Bad Request: RICH_MESSAGE_${code}`)
  })
)

it.effect.each<[object, string]>([
  [{}, "RICH_MESSAGE_CONTENT_REQUIRED"],
  [{ markdown: " \n" }, "RICH_MESSAGE_CONTENT_REQUIRED"],
  [{ markdown: "a", html: "a" }, "exactly one of the fields"],
  [{ markdown: "[a](file:///b)" }, "RICH_MESSAGE_URL_INVALID"],
  [{ blocks: [as("thinking", "a")] }, "a thinking block can be used only in a draft"],
  [{ blocks: [p([as("blink", "a")])] }, `can't parse RichText: type "blink" is unsupported`],
  [{ blocks: [{ ...as("heading", "a"), size: 7 }] }, 'Field "size" must be from 1 to 6'],
  [{ markdown: "![](https://example.com/a.jpg)" }, "media in a rich message is not modelled"],
  [{ markdown: "a[^1]" }, "a footnote in a rich message is not modelled"],
  [{ html: "<b>a" }, "an unclosed <b> in a rich message is not modelled"],
  [{ blocks: [{ type: "collage", blocks: [] }] }, 'a block of type "collage" in a rich message is not modelled']
])("a rich message is refused (%#)", ([rich_message, error]) =>
  Effect.gen(function* () {
    const { refusal, chat_id } = yield* setUp()
    expect(yield* refusal("send_rich_message", { chat_id, rich_message })).toContain(error)
  })
)

it.effect("any Markdown without tags or links converts, and keeps its letters", () =>
  Effect.gen(function* () {
    const { call, chat_id } = yield* setUp()
    const marks = [
      "я",
      "я",
      " ",
      "\n",
      "\n\n",
      "*",
      "**",
      "_",
      "~~",
      "==",
      "||",
      "`",
      "$",
      "[",
      "]",
      "> ",
      "- ",
      "# ",
      "\\",
      "<"
    ]
    const sources = fc
      .string({ unit: fc.constantFrom(...marks), maxLength: 14 })
      .filter((text) => !text.includes("```"))
    for (const text of yield* Effect.promise(() => fc.sample(sources, { seed: 1, numRuns: 600 }))) {
      const { rich_message } = yield* call("send_rich_message", { chat_id, rich_message: { markdown: `я\n\n${text}` } })
      expect([text, JSON.stringify(rich_message).split("я").length]).toEqual([text, text.split("я").length + 1])
    }
  })
)
