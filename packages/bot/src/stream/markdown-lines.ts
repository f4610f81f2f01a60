/** A line of Markdown, with as much of its surroundings as a cut before it needs. */
export interface Line {
  readonly start: number
  readonly text: string
  /** The block that it continues, and the lines that would open that block again. */
  readonly within: { readonly kind: "code" | "table"; readonly opening: string } | undefined
  /** Whether a list item has begun above it, and not ended. */
  readonly in_list: boolean
  /** Whether it opens or closes a code block. */
  readonly is_fence: boolean
}

interface Fence {
  readonly marker: string
  readonly column: number
  readonly is_quoted: boolean
  readonly opening: string
}

const FENCE = /^([ \t>]*)((?:[-*+]|\d{1,9}[.)]) {1,4})?(`{3,}(?=[^`]*$)|~{3,})/
const ITEM = /^[ \t]*(?:[-*+]|\d{1,9}[.)])[ \t]/

/** Whether a line starts a list item. */
export const isItem = (text: string): boolean => ITEM.test(text)

/** The width of the spaces that a line starts with. */
export const indentOf = (text: string): number => text.length - text.trimStart().length

const isTableRule = (text: string): boolean => /^[\s>|:-]+$/.test(text) && text.includes("|") && text.includes("-")

const fenceOf = (text: string): Fence | undefined => {
  const [found, margin = "", bullet = "", marker = ""] = FENCE.exec(text) ?? []
  if (found === undefined) return undefined
  const column = margin.length + bullet.length
  return { marker, column, is_quoted: margin.includes(">"), opening: `${margin.padEnd(column)}${text.slice(column)}\n` }
}

const closes = (fence: Fence, text: string): boolean => {
  const column = text.search(fence.is_quoted ? /[^ \t>]/ : /[^ \t]/)
  const marker = text.slice(column).trimEnd()
  return column < fence.column + 4 && marker.startsWith(fence.marker) && /^(?:`+|~+)$/.test(marker)
}

/** A code block also ends with the quotation or the list item that it is in. */
const leaves = (fence: Fence, text: string, in_list: boolean): boolean =>
  fence.is_quoted ? !text.trimStart().startsWith(">") : in_list && fence.column > 0 && /^\S/.test(text)

/**
 * Reads the lines of Markdown for code blocks, tables and lists. This only guides where a message ends: what the text
 * means is up to the parser, which does not tell where in the source a piece of its result came from.
 */
export const linesOf = (source: string, in_list: boolean): Array<Line> => {
  const lines: Array<Line> = []
  let fence: Fence | undefined
  let header: string | undefined
  let start = 0
  for (const text of source.split("\n")) {
    if (fence !== undefined && leaves(fence, text, in_list)) fence = undefined
    if (fence !== undefined) {
      const is_fence = closes(fence, text)
      lines.push({ start, text, within: { kind: "code", opening: fence.opening }, in_list, is_fence })
      if (is_fence) fence = undefined
    } else {
      const above = lines.at(-1)?.text ?? ""
      fence = indentOf(text) < 4 || in_list ? fenceOf(text) : undefined
      if (fence !== undefined || !text.includes("|")) header = undefined
      if (/^\S/.test(text) && (above.trim() === "" || fence !== undefined)) in_list = false
      const within = header === undefined ? undefined : ({ kind: "table", opening: header } as const)
      lines.push({ start, text, within, in_list, is_fence: fence !== undefined })
      if (header === undefined && above.includes("|") && isTableRule(text)) header = `${above}\n${text}\n`
      in_list ||= isItem(text)
    }
    start += text.length + 1
  }
  return lines
}

/** Moves the rest of a list item to the margin. Without its item, the indentation would make it a code block. */
export const outdented = (source: string): string => {
  let indent = Infinity
  const moved = source.split("\n").map((text) => {
    if (text.trim() !== "") indent = Math.min(indent, indentOf(text))
    return text.slice(indent)
  })
  return moved.join("\n")
}
