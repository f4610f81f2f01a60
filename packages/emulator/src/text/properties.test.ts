import type { MessageEntity } from "@telefect/api"
import * as fc from "fast-check"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { cleanText } from "../sending/clean-text.ts"
import { Refusal } from "../wire/refusal.ts"
import { type FormattedText, Output, type Source } from "./markup.ts"
import { parseHtml } from "./parse-html.ts"
import { parseMarkdownV2 } from "./parse-markdown-v2.ts"
import { parseMarkdown } from "./parse-markdown.ts"
import { repair } from "./repair.ts"

type Parser = (source: Source) => FormattedText

const RUNS = { seed: 1, numRuns: 1500 }
const STYLES = ["bold", "italic", "underline", "strikethrough", "spoiler"] as const
const isStyle = (type: string) => STYLES.some((style) => style === type)
const isQuote = (type: string) => type.endsWith("blockquote")
const isVerbatim = (type: string) => ["code", "pre", "date_time"].includes(type)
const endOf = ({ offset, length }: MessageEntity) => offset + length

const mayHold = ({ type: outer }: MessageEntity, { type: inner }: MessageEntity): boolean => {
  if (isQuote(inner) || isVerbatim(outer) || outer === inner) return false
  return isQuote(outer) || (!isVerbatim(inner) && (isStyle(outer) || isStyle(inner)))
}

/** The rules of "Formatting options", checked pair by pair. */
const faultsOf = ({ text, entities }: FormattedText): Array<string> =>
  entities.flatMap((entity, index) => {
    const in_range = entity.offset >= 0 && entity.length > 0 && endOf(entity) <= text.length
    if (!in_range || !text.slice(entity.offset, endOf(entity)).isWellFormed()) return `${entity.type} is out of range`
    const fits = (later: MessageEntity) =>
      later.offset >= endOf(entity) ||
      (later.offset >= entity.offset && endOf(later) <= endOf(entity) && mayHold(entity, later))
    return entities.slice(index + 1).flatMap((later) => (fits(later) ? [] : `${later.type} in ${entity.type}`))
  })

const outcomeOf = (parse: Parser, source: Source): FormattedText | Refusal => {
  try {
    return parse(source)
  } catch (error) {
    if (error instanceof Refusal) return error
    throw error
  }
}

const COMMON = ["a", "я", "😀", " ", "\n", "\r", "/go", "t.me", "@name", "tg://user?id=1"]
const TAGS = ["b", "i", "code", "pre", "blockquote", "a", "a href='t.me'", "tg-emoji emoji-id=1", "tg-time unix=1"]
const MARKS = ["*", "_", "__", "~", "||", "`", "```", "[", "![", "]", "](t.me)", "](tg://emoji?id=1)", ">", "\n>", "\\"]

describe.each<[string, Parser, Array<string>]>([
  ["HTML", parseHtml, [...TAGS.map((tag) => `<${tag}>`), "</>", "</>", "</>", "</b>", "<", ">", "&lt", "&#", "'"]],
  ["MarkdownV2", parseMarkdownV2, MARKS],
  ["Markdown", parseMarkdown, MARKS]
])("%s", (_, parse, marks) => {
  it("any input is parsed into well-nested entities, or refused as Telegram would", async () => {
    const piece = fc.oneof(fc.constantFrom(...COMMON), fc.constantFrom(...marks))
    const source = fc.oneof(
      { weight: 9, arbitrary: fc.string({ unit: piece, maxLength: 9 }) },
      { weight: 1, arbitrary: fc.string({ unit: "binary" }) }
    )
    const refusals: Array<string> = []
    let formatted = 0
    const holds = (sent: string): void => {
      const outcome = outcomeOf(parse, sent)
      if (outcome instanceof Refusal) return void refusals.push(outcome.message)
      if (outcome.entities.length > 0) formatted++
      expect(outcome.entities.filter((entity) => endOf(entity) > outcome.text.length)).toEqual([])
      expect(faultsOf(cleanText(outcome.text, outcome.entities))).toEqual([])
    }
    await fc.assert(fc.property(source, holds), { ...RUNS, numRuns: 5000 })
    expect(refusals.filter((message) => !/^Bad Request: can't parse entities: [A-Z]/.test(message))).toEqual([])
    expect(Math.min(formatted, refusals.length)).toBeGreaterThan(10)
  })
})

describe("the reads of hostile input grow no faster than its length", () => {
  it.each<[string, Parser, string, string]>([
    ["HTML", parseHtml, "<b>", "</b>"],
    ["HTML", parseHtml, "<a>x", "</a>"],
    ["HTML", parseHtml, "&aaaaaaaaaaaa", "&#1111111111"],
    ["HTML", parseHtml, "<b x ", "y='&' "],
    ["HTML", parseHtml, "<pre><code class=language-c>x", "</></>"],
    ["MarkdownV2", parseMarkdownV2, "*_", "x"],
    ["MarkdownV2", parseMarkdownV2, "[x", "]"],
    ["MarkdownV2", parseMarkdownV2, "[x", "](\\))"],
    ["MarkdownV2", parseMarkdownV2, "```xxxxxxxx", "`x"],
    ["MarkdownV2", parseMarkdownV2, ">x||\n\n", ">||x\n"],
    ["Markdown", parseMarkdown, "[x]", "[x]("],
    ["Markdown", parseMarkdown, "```x``", "\\["]
  ])("%s (%#)", (_, parse, head, tail) => {
    const link_text = vi.spyOn(Output.prototype, "linkText")
    onTestFinished(() => link_text.mockRestore())
    // Deep enough to overflow the stack of a parser that recursed.
    const text = head.repeat(20_000) + tail.repeat(20_000)
    let reads = 0
    const counted = (part: string): string => ((reads += Math.max(1, part.length)), part)
    outcomeOf(parse, {
      length: text.length,
      charAt: (at) => counted(text.charAt(at)),
      slice: (start, end) => counted(text.slice(start, end))
    })
    for (const { value } of link_text.mock.results) counted(value)
    expect(reads / text.length).toSatisfy((per_character: number) => per_character > 0.4 && per_character < 12)
  })
})

describe("text that is written as markup comes back", () => {
  const span = fc.record({
    text: fc.string({ unit: fc.constantFrom(...'ab я😀\n<>&"_*[]()~`#+-=|{}.!\\'), minLength: 1, maxLength: 4 }),
    styles: fc.subarray([...STYLES]),
    wrapper: fc.constantFrom("none", "code", "text_link")
  })
  type Span = typeof span extends fc.Arbitrary<infer Value> ? Value : never
  const URL = "https://t.me/(a)&b"

  const expected = (spans: Array<Span>): FormattedText => {
    let text = ""
    const entities = spans.flatMap(({ text: piece, styles, wrapper }): Array<MessageEntity> => {
      const place = { offset: text.length, length: piece.length }
      text += piece
      const outer =
        wrapper === "none" ? [] : [{ type: wrapper, ...place, ...(wrapper === "text_link" && { url: URL }) }]
      return [...outer, ...styles.map((type) => ({ type, ...place }))]
    })
    return { text, entities: repair(entities) }
  }

  const HTML = { bold: "b", italic: "i", underline: "u", strikethrough: "s", spoiler: "tg-spoiler" }
  const html = ({ text, styles, wrapper }: Span): string => {
    const safe = (raw: string) => raw.replaceAll("&", "&amp;").replaceAll("<", "&lt;")
    const inner = {
      none: safe(text),
      code: `<code>${safe(text)}</code>`,
      text_link: `<a href="${safe(URL)}">${safe(text)}</a>`
    }
    return styles.reduce((markup, style) => `<${HTML[style]}>${markup}</${HTML[style]}>`, inner[wrapper])
  }

  const V2 = { bold: "*", italic: "_", underline: "__", strikethrough: "~", spoiler: "||" }
  const markdownV2 = ({ text, styles, wrapper }: Span): string => {
    const safe = (raw: string) => raw.replace(/[!-/:-@[-`{-~]/g, "\\$&")
    const inner = { none: safe(text), code: `\`${safe(text)}\``, text_link: `[${safe(text)}](${safe(URL)})` }
    // An empty bold entity keeps the underscores of italic and underline apart.
    const styled = styles.reduce(
      (markup, style) => `${V2[style]}${markup}${V2[style]}${style === "italic" ? "**" : ""}`,
      inner[wrapper]
    )
    return `${styled}**`
  }

  it.each([
    ["HTML", parseHtml, html],
    ["MarkdownV2", parseMarkdownV2, markdownV2]
  ])("%s", (_, parse, render) =>
    fc.assert(
      fc.property(fc.array(span, { maxLength: 6 }), (spans) => {
        const { text, entities } = parse(spans.map(render).join(""))
        expect({ text, entities: repair(entities) }).toEqual(expected(spans))
      }),
      RUNS
    )
  )

  it("Markdown", () =>
    fc.assert(
      fc.property(fc.array(span, { maxLength: 6 }), (any) => {
        const spans = any.map(({ text, styles }): Span => {
          const is_bold = styles.includes("bold") && !text.includes("*")
          return { text: text.replaceAll("\\", "/"), styles: is_bold ? ["bold"] : [], wrapper: "none" }
        })
        const markup = spans.map(({ text, styles }) =>
          styles.length > 0 ? `*${text}*` : text.replace(/[_*`[]/g, "\\$&")
        )
        const { text, entities } = parseMarkdown(markup.join(""))
        expect({ text, entities: repair(entities) }).toEqual(expected(spans))
      }),
      RUNS
    ))
})

describe("repair", () => {
  const entity = fc.record({
    type: fc.constantFrom(...STYLES, "code", "pre", "text_link", "custom_emoji", "blockquote", "expandable_blockquote"),
    offset: fc.nat(12),
    length: fc.integer({ min: 1, max: 8 })
  })
  const covers = (entities: Array<MessageEntity>, at: number, test: (type: string) => boolean) =>
    entities.some((found) => test(found.type) && found.offset <= at && at < endOf(found))

  it("makes any entities nest, keeps every style outside code, and has nothing to do a second time", () =>
    fc.assert(
      fc.property(fc.array(entity), (given) => {
        const entities = repair(given)
        expect(faultsOf({ text: "x".repeat(20), entities })).toEqual([])
        expect(repair(entities)).toEqual(entities)
        const styled = (list: Array<MessageEntity>) =>
          Array.from({ length: 20 }, (_, at) => STYLES.filter((style) => covers(list, at, (type) => type === style)))
        expect(styled(entities)).toEqual(
          styled(given).map((styles, at) => (covers(entities, at, isVerbatim) ? [] : styles))
        )
      }),
      RUNS
    ))
})
