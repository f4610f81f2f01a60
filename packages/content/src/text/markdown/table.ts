import type { Token } from "markdown-it"
import type { TextPart } from "../entity.ts"
import { graphemesOf } from "../graphemes.ts"
import type { Inlines } from "./inline.ts"
import { Page } from "./page.ts"

/** Lines much longer than this wrap on any screen, and the columns are lost. */
const MAX_WIDTH = 80

/** A heading is repeated in every record. */
const MAX_LABEL = 60

const WIDE =
  /\p{Emoji_Presentation}|\ufe0f|[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u
const INVISIBLE = /^[\p{Cf}\p{Mn}\r\u2028\u2029]+$/u

/** How many columns of a fixed-width font a text takes. */
const widthOf = (text: string): number => {
  if (text.length > 4 * MAX_WIDTH || /^[ -~]*$/.test(text)) return text.length
  let width = 0
  for (const { segment } of graphemesOf(text)) width += INVISIBLE.test(segment) ? 0 : WIDE.test(segment) ? 2 : 1
  return width
}

const padded = (text: string, width: number, align: string): string => {
  const spare = width - widthOf(text)
  const before = align.endsWith("right") ? spare : align.endsWith("center") ? spare >> 1 : 0
  return " ".repeat(before) + text + " ".repeat(spare - before)
}

type Rows = ReadonlyArray<ReadonlyArray<TextPart>>

/** The table in columns, unless it is too wide for that, or has links, which a block of code cannot hold. */
const gridOf = (rows: Rows, aligns: ReadonlyArray<string>): string | undefined => {
  if (rows.flat().some(({ entities }) => entities.some(({ url }) => url !== undefined))) return undefined
  const widths = aligns.map((_, column) => rows.reduce((most, row) => Math.max(most, widthOf(row[column]!.text)), 1))
  if (widths.reduce((sum, width) => sum + width + 3, -3) > MAX_WIDTH) return undefined
  const lines = rows.map((row) =>
    row
      .map(({ text }, column) => padded(text, widths[column]!, aligns[column]!))
      .join(" | ")
      .trimEnd()
  )
  return lines.toSpliced(1, 0, widths.map((width) => "-".repeat(width)).join("-+-")).join("\n")
}

/** Each row as a paragraph of "Heading: value" lines, the first in bold. */
const writeRecords = (page: Page, [headings = [], ...body]: Rows): void => {
  const isLabel = ({ text, entities }: TextPart): boolean =>
    text.length <= MAX_LABEL && entities.every(({ url }) => url === undefined)
  // Headings that cannot all be repeated are given once, as a record of their own.
  const records = body.length > 0 && headings.every(isLabel) ? body : [headings, ...body]
  records.forEach((row, index) => {
    page.separate(index > 0 ? 2 : 1)
    row.forEach((cell, column) => {
      if (cell.text === "") return
      const heading = headings[column]!
      page.open(column === 0 ? { type: "bold" } : undefined)
      if (row !== headings && heading.text !== "" && isLabel(heading)) page.write(`${heading.text}: `)
      page.insert(cell)
      page.close()
      page.separate(1)
    })
  })
}

/** Writes the table that these tokens make up. */
export const writeTable = (page: Page, tokens: ReadonlyArray<Token>, inlines: Inlines): void => {
  const rows: Array<Array<TextPart>> = []
  const aligns: Array<string> = []
  for (const token of tokens) {
    if (token.type === "tr_open") rows.push([])
    else if (token.type === "th_open") aligns.push(String(token.attrGet("style")))
    else if (token.type === "inline") {
      const children = token.children ?? []
      // A cell has no other way to break a line, so models write this one tag there.
      for (const child of children) if (child.type === "text") child.content = child.content.replace(/<br ?\/?>/gi, " ")
      const cell = new Page()
      inlines.write(cell, children)
      rows.at(-1)!.push(cell.finish())
    }
  }
  const grid = gridOf(rows, aligns)
  if (grid === undefined) writeRecords(page, rows)
  else page.writeBlock(grid, { type: "pre" })
}
