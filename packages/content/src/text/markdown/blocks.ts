import type { Token } from "markdown-it"
import type { TextPart } from "../entity.ts"
import { preMark } from "../marks.ts"
import { Inlines } from "./inline.ts"
import { Page } from "./page.ts"
import { writeTable } from "./table.ts"

const BULLETS = ["•", "◦"]
const INDENT = "    "
const RULE = "──────────"
const TASK = /^\[([ xX])\](?:\s+|$)/
const ALERT = /^\[!(note|tip|important|warning|caution)\](?=\n|$)/i

/** Telegram would make one space of a tab. */
const codeOf = ({ content }: Token): string => content.trimEnd().replaceAll("\t", INDENT)

/** Takes a marker such as `[x]` off the start of the paragraph that opens at `index`, and gives what it holds. */
const takeMarker = (tokens: ReadonlyArray<Token>, index: number, marker: RegExp): string | undefined => {
  const inline = tokens[index]?.type === "paragraph_open" ? tokens[index + 1] : undefined
  const first = inline?.children?.[0]
  // The source must have it too, or it was escaped.
  const found = first?.type === "text" && marker.test(inline!.content) ? marker.exec(first.content) : null
  if (found !== null) first!.content = first!.content.slice(found[0].length)
  return found?.[1]
}

/** Writes a document's tokens out as a message. The entities may still clash. */
export const render = (tokens: ReadonlyArray<Token>): TextPart => {
  const page = new Page()
  const inlines = new Inlines()
  /** For each list that is open, the number of its next item, if it has numbers. */
  const lists: Array<number | undefined> = []
  const indents: Array<string> = []
  let quotes = 0

  const enter = (indent: string): void => {
    indents.push(page.indent)
    page.indent = indent
  }
  const endBlock = (): void => page.separate(lists.length > 0 ? 1 : 2)

  const openItem = (index: number): void => {
    const number = lists.at(-1)
    if (number !== undefined) lists[lists.length - 1] = number + 1
    const task = takeMarker(tokens, index + 1, TASK)
    const box = task === undefined ? undefined : task === " " ? "☐" : "☑"
    const bullet = box ?? BULLETS[(lists.length - 1) % BULLETS.length]
    page.separate(1)
    page.write(number === undefined ? `${bullet} ` : `${number}. ${box === undefined ? "" : `${box} `}`)
    enter(page.indent + INDENT)
  }

  const openQuote = (index: number): void => {
    page.separate(1)
    // Telegram indents a quote by itself, but has no quote within a quote.
    enter(quotes++ === 0 ? "" : page.indent + INDENT)
    page.open({ type: "blockquote" })
    const alert = takeMarker(tokens, index + 1, ALERT)
    if (alert === undefined) return
    page.open({ type: "bold" })
    page.write(alert[0]!.toUpperCase() + alert.slice(1).toLowerCase())
    page.close()
  }

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!
    switch (token.type) {
      case "inline":
        inlines.write(page, token.children ?? [])
        break
      case "paragraph_close":
        // The paragraphs of a list without blank lines are hidden.
        page.separate(token.hidden ? 1 : 2)
        break
      case "heading_open":
        page.open({ type: "bold" })
        break
      case "heading_close":
        page.close()
        endBlock()
        break
      case "bullet_list_open":
      case "ordered_list_open":
        lists.push(token.tag === "ol" ? Number(token.attrGet("start") ?? 1) : undefined)
        break
      case "bullet_list_close":
      case "ordered_list_close":
        lists.pop()
        endBlock()
        break
      case "list_item_open":
        openItem(index)
        break
      case "list_item_close":
        page.indent = indents.pop()!
        break
      case "blockquote_open":
        openQuote(index)
        break
      case "blockquote_close":
        quotes--
        page.close()
        page.indent = indents.pop()!
        endBlock()
        break
      case "fence":
      case "code_block":
        page.writeBlock(codeOf(token), preMark(/[^\s,:{}]+/.exec(token.info)?.[0]))
        endBlock()
        break
      case "hr":
        page.write(RULE)
        endBlock()
        break
      case "table_open": {
        const start = index
        while (tokens[index]!.type !== "table_close") index++
        writeTable(page, tokens.slice(start, index), inlines)
        endBlock()
      }
    }
  }
  return page.finish()
}
