import * as fc from "fast-check"
import { bold, markdown } from "telefect"
import { describe, expect, it } from "vitest"
import { MarkdownPager } from "./markdown-pager.ts"

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("")
const chunks = (text, size) => text.match(new RegExp(`[^]{1,${size}}`, "gu")) ?? []
const marked = ({ text, entities }, type) =>
  entities.filter((entity) => entity.type === type).map(({ offset, length }) => text.slice(offset, offset + length))

/** The pages of some pieces, with a preview after each, and how many characters were parsed for them. */
const layOut = (pieces) => {
  const pages = []
  let parsed = 0
  const pager = new MarkdownPager(
    (page) => pages.push(page),
    (source) => ((parsed += source.length), markdown(source))
  )
  for (const piece of pieces) {
    pager.write(piece)
    pager.current()
  }
  pager.flush()
  return { pages, parsed, texts: pages.map(({ text }) => text) }
}

describe.each([200, 100_000])("in pieces of %i characters", (size) => {
  const pagesOf = (source) => layOut(chunks(source, size))

  it("a message ends between blocks, and not after a heading", () => {
    const source = repeat(60, (n) => `## Part ${n}\n\n${"Some more words here. ".repeat(8 + (n % 5))}End.\n\n`)
    const { texts } = pagesOf(source)
    expect(texts.length).toBe(4)
    expect(texts.join("\n\n")).toBe(markdown(source).text)
    for (const text of texts) expect(text).toMatch(/^Part \d+\n[^]*End\.$/)
  })

  it.each([
    ["at the margin", "Look:\n\n", "", "```"],
    ["with a longer fence", "Look:\n\n", "", "````"],
    ["with tildes", "Look:\n", "", "~~~"],
    ["in a quote", "> Look:\n", "> ", "```"],
    ["in a nested list", "1. Step\n   - Look:\n\n", "     ", "```"]
  ])("a code block %s stays one across messages", (_, intro, margin, fence) => {
    const inner = fence === "```" ? "# no heading" : "```"
    const lines = Array.from({ length: 500 }, (_, n) => (n % 50 === 7 ? inner : `    a${n} = b * c * d_${n}_`))
    const block = [`${fence}python`, ...lines, fence].map((line) => `${margin}${line}\n`).join("")
    const { pages } = pagesOf(`${intro}${block}\nThat is **all**.`)
    expect(pages.length).toBeGreaterThan(2)
    expect(pages.flatMap((page) => marked(page, "pre")).join("\n")).toBe(lines.join("\n"))
    for (const { entities } of pages) expect(entities.find(({ type }) => type === "pre").language).toBe("python")
    expect(marked(pages.at(-1), "bold")).toEqual(["all"])
  })

  it("one endless line of code stays code", () => {
    const code = "a*b*c ".repeat(2000).trim()
    const { pages } = pagesOf(`\`\`\`\n${code}\n\`\`\``)
    expect(pages.flatMap((page) => marked(page, "pre")).join(" ")).toBe(code)
  })

  it("a table gets its header again", () => {
    const { texts } = pagesOf(`| Name | Size |\n|---|--:|\n${repeat(700, (n) => `| row${n}x | ${n} |\n`)}`)
    expect(texts.length).toBeGreaterThan(1)
    for (const text of texts) expect(text).toMatch(/^Name.*Size\n/)
    expect(
      texts
        .join()
        .match(/row\d+x/g)
        .join("")
    ).toBe(repeat(700, (n) => `row${n}x`))
  })

  it("a list goes on counting, and an item keeps its details", () => {
    const source = repeat(300, (n) => `${n + 1}. Item\n     - a detail of it\n`)
    expect(pagesOf(source).texts.join("\n")).toBe(markdown(source).text)
  })

  it("a long paragraph is not cut inside a span", () => {
    const { pages, texts } = pagesOf(
      repeat(200, (n) => `So **one. Two ${n} three** and [a b](https://example.com/${n}). `)
    )
    expect(texts.join("")).not.toMatch(/[*[\]]/)
    expect(pages.flatMap((page) => marked(page, "bold")).length).toBe(200)
    for (const { entities } of pages) expect(entities.length).toBeLessThanOrEqual(100)
  })

  it("link targets take none of a message's room", () => {
    const source = repeat(30, (n) => `${"word ".repeat(20)}[link](https://example.com/${"x".repeat(80)}${n})\n\n`)
    expect([source.length > 6000, pagesOf(source).texts]).toEqual([true, [markdown(source).text]])
  })
})

it("formatted pieces stay literal between Markdown, with the spaces around them", () => {
  const { pages } = layOut(["*Dear* ", bold("a_b_*c*"), " and ", "`you`", "\n\n", bold("x"), bold("y")])
  expect(pages.map(({ text }) => text)).toEqual(["Dear a_b_*c* and you\n\nxy"])
  expect(["italic", "bold", "code"].map((type) => marked(pages[0], type))).toEqual([
    ["Dear"],
    ["a_b_*c*", "xy"],
    ["you"]
  ])
})

it("every page is within the limits, and every word is on exactly one, whatever the Markdown", () => {
  const mark = fc.constantFrom(..."\n|\n\n| |**|`|\n```\n|\n> |\n- |\n    |\n# | 😀 |[|\n~~~\n|\n1. |\\".split("|"))
  const run = fc.tuple(mark, fc.integer({ min: 1, max: 400 }), fc.constantFrom("", " ", "\n", " *a* "), fc.boolean())
  return fc.assert(
    fc.property(fc.array(run, { maxLength: 12, size: "max" }), fc.integer({ min: 300, max: 9000 }), (runs, size) => {
      let count = 0
      const pieces = runs.flatMap(([mark, length, gap, is_literal], index) => {
        const text = repeat(length, () => `w${count++}x${gap}`)
        return is_literal && index % 3 === 0 ? [mark, bold(text)] : chunks(mark + text, size)
      })
      const { pages, texts } = layOut(pieces)
      expect(texts.join("").replace(/[^w\dx]|1(?=\.)|\d(?=\. )/g, "")).toBe(repeat(count, (n) => `w${n}x`))
      for (const { text, entities } of pages) {
        expect([text.length <= 4096, entities.length <= 100, text.isWellFormed()]).toEqual([true, true, true])
      }
    }),
    { seed: 4, numRuns: 60 }
  )
})

it.each([
  ["prose", "", "A sentence with **bold** words in it, and some more of them.\n\n"],
  ["one code block", "```js\n", "const answer = compute(question)\n"],
  ["one paragraph", "**", "words and words without end "],
  ["one word", "", "x"],
  ["one table", "| a | b |\n|---|---|\n", "| some cell | another cell |\n"]
])("ten times as much of %s is about ten times the parsing", (_, start, unit) => {
  for (const size of [400, Infinity]) {
    const parsed = (length) => {
      const source = start + unit.repeat(length / unit.length)
      return layOut(size === Infinity ? [source] : chunks(source, size)).parsed
    }
    // Parsing all that has come, for each preview or each page, would give a hundred.
    expect(parsed(400_000) / parsed(40_000)).toBeLessThan(12.5)
  }
})
