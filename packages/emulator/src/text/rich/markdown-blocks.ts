import { Budget, checkColumns, deeper, Unmodelled } from "./budget.ts"
import { isBlockTag } from "./html-blocks.ts"
import { escapeHtml, markdownText } from "./markdown-text.ts"

type Lines = ReadonlyArray<string>

interface Nest {
  readonly depth: number
  readonly budget: Budget
}

const inside = ({ depth, budget }: Nest): Nest => ({ depth: deeper(depth), budget })

/** Reads the block that starts at a line, if it is of its kind, and gives its HTML and the line after it. */
type Reader = (lines: Lines, start: number, nest: Nest) => readonly [html: string, end: number] | undefined

const FENCE = /^( {0,3})(`{3,}(?!`)(?=[^`]*$)|~{3,}) *(\S*)/
const HEADING = /^ {0,3}(#{1,6})(?: |$)/
const QUOTE = /^ {0,3}> ?/
const ITEM = /^ {0,3}(?:([-*+])|(\d{1,9})([.)]))(?: {1,4}(?! )| |$)/
const HTML = /^ {0,3}<\/?([a-z][a-z\d-]*)/i

const isBlank = (line: string): boolean => line.trim() === ""
const indentOf = (line: string): number => line.length - line.trimStart().length
const isDivider = (line: string): boolean => /^(?:-{3,}|\*{3,}|_{3,})$/.test(line.replaceAll(" ", ""))
const htmlTag = (line: string): string => HTML.exec(line)?.[1]?.toLowerCase() ?? ""

/** The first line from `start` on that fails the test. */
const endOf = (lines: Lines, start: number, test: (line: string, at: number) => boolean): number => {
  let end = start
  while (end < lines.length && test(lines[end]!, end)) end++
  return end
}

const cellsOf = (line: string): Array<string> =>
  line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim().replaceAll("\\|", "|"))

const startsTable = (lines: Lines, at: number): boolean => {
  const rule = lines[at + 1]?.includes("|") ? cellsOf(lines[at + 1]!) : []
  return rule.length > 0 && rule.every((cell) => /^:?-+:?$/.test(cell)) && rule.length === cellsOf(lines[at]!).length
}

const continuesText = (line: string): boolean =>
  !isBlank(line) &&
  !isDivider(line) &&
  ![FENCE, HEADING, QUOTE, ITEM, /^ {0,3}\$\$/].some((start) => start.test(line)) &&
  !isBlockTag(htmlTag(line))

const code = (text: string, language: string): string =>
  language === "math"
    ? `<tg-math-block>${escapeHtml(text)}</tg-math-block>`
    : `<pre><code class="language-${escapeHtml(language)}">${escapeHtml(text)}</code></pre>`

const fenced: Reader = (lines, start) => {
  const [, indent = "", fence, language = ""] = FENCE.exec(lines[start]!) ?? []
  if (fence === undefined) return undefined
  const end = endOf(lines, start + 1, (line) => !(line.trim().startsWith(fence) && /^(?:`+|~+)$/.test(line.trim())))
  const content = lines.slice(start + 1, end).map((line) => line.slice(Math.min(indent.length, indentOf(line))))
  return [code(content.join("\n"), language), end + 1]
}

const indented: Reader = (lines, start) => {
  let end = endOf(lines, start, (line) => line.startsWith("    ") || isBlank(line))
  while (end > start && isBlank(lines[end - 1]!)) end--
  const content = lines.slice(start, end).map((line) => line.slice(4))
  return end === start ? undefined : [code(content.join("\n"), ""), end]
}

const formula: Reader = (lines, start) => {
  if (!lines[start]!.trimStart().startsWith("$$")) return undefined
  const last = endOf(lines, start, (line, at) => !line.trimStart().includes("$$", at === start ? 2 : 0))
  const text = lines
    .slice(start, last + 1)
    .join("\n")
    .trim()
  const is_closed = last < lines.length && text.endsWith("$$")
  return is_closed ? [code(text.slice(2, -2).trim(), "math"), last + 1] : undefined
}

const heading: Reader = (lines, start) => {
  const [mark, hashes] = HEADING.exec(lines[start]!) ?? []
  if (mark === undefined || hashes === undefined) return undefined
  const text = lines[start]!.slice(mark.length).trimEnd().replace(/ #+$/, "")
  return [`<h${hashes.length}>${markdownText(text)}</h${hashes.length}>`, start + 1]
}

const divider: Reader = (lines, start) => (isDivider(lines[start]!) ? ["<hr>", start + 1] : undefined)

/** A line of plain text goes on with the paragraph above it, even without the marks of what holds that paragraph. */
const isLazy = (lines: Lines, at: number): boolean =>
  continuesText(lines[at]!) && !isBlank(lines[at - 1]!.replace(QUOTE, ""))

const quote: Reader = (lines, start, nest) => {
  if (!QUOTE.test(lines[start]!)) return undefined
  const end = endOf(lines, start, (line, at) => QUOTE.test(line) || isLazy(lines, at))
  const inner = lines.slice(start, end).map((line) => line.replace(QUOTE, ""))
  return [`<blockquote>${blocks(inner, inside(nest))}</blockquote>`, end]
}

const list: Reader = (lines, start, nest) => {
  const first = ITEM.exec(lines[start]!)
  if (first === null) return undefined
  let items = ""
  let at = start
  for (let item: RegExpExecArray | null = first; item !== null; item = ITEM.exec(lines[at] ?? "")) {
    if (item[1] !== first[1] || item[3] !== first[3] || isDivider(lines[at]!)) break
    const width = Math.max(2, item[0].length)
    const end = endOf(lines, at + 1, (line, index) => isBlank(line) || indentOf(line) >= width || isLazy(lines, index))
    const opening = lines[at]!.slice(width)
    const [task = "", tick] = /^\[([ x])\] /i.exec(opening) ?? []
    const checkbox = tick === undefined ? "" : tick === " " ? "<input>" : "<input checked>"
    const rest = lines.slice(at + 1, end).map((line) => line.slice(Math.min(width, indentOf(line))))
    items += `<li>${checkbox}${blocks([opening.slice(task.length), ...rest], inside(nest))}</li>`
    at = end
  }
  return [first[2] === undefined ? `<ul>${items}</ul>` : `<ol start="${first[2]}">${items}</ol>`, at]
}

const table: Reader = (lines, start, { budget }) => {
  if (!startsTable(lines, start)) return undefined
  const aligns = cellsOf(lines[start + 1]!).map((rule) =>
    !rule.endsWith(":") ? "left" : rule.startsWith(":") ? "center" : "right"
  )
  checkColumns(aligns.length)
  const row = (line: string, tag: string): string => {
    const cells = cellsOf(line)
    return `<tr>${aligns.map((align, at) => `<${tag} align="${align}">${markdownText(cells[at] ?? "")}</${tag}>`).join("")}</tr>`
  }
  const end = endOf(lines, start + 2, continuesText)
  // Short rows are padded, so they are counted before they are written.
  budget.blocks(end - start - 1)
  const body = lines.slice(start + 2, end).map((line) => row(line, "td"))
  return [`<table>${row(lines[start]!, "th")}${body.join("")}</table>`, end]
}

/** Markdown goes on inside `<details>`, but not inside any other block of HTML. */
const html: Reader = (lines, start) => {
  const tag = htmlTag(lines[start]!)
  if (tag === "details" || tag === "summary") return [markdownText(lines[start]!), start + 1]
  if (!isBlockTag(tag)) return undefined
  const end =
    tag === "pre"
      ? endOf(lines, start, (line) => !/<\/pre>/i.test(line)) + 1
      : endOf(lines, start, (line) => !isBlank(line))
  return [lines.slice(start, end).join("\n"), end]
}

const paragraph: Reader = (lines, start) => {
  if (/^ {0,3}\[[^\]]+\]: *\S+$/.test(lines[start]!)) throw new Unmodelled("a footnote or a link definition")
  const underlineAt = (at: number) => /^ {0,3}(?:(=+)|-+) *$/.exec(lines[at] ?? "")
  const end = endOf(lines, start + 1, (line, at) => continuesText(line) && !underlineAt(at) && !startsTable(lines, at))
  const underline = underlineAt(end)
  const tag = underline === null ? "p" : underline[1] === undefined ? "h2" : "h1"
  const text = markdownText(lines.slice(start, end).join("\n").trim())
  return [`<${tag}>${text}</${tag}>`, underline === null ? end : end + 1]
}

const READERS = [indented, fenced, formula, heading, divider, quote, list, html, table, paragraph]

const blocks = (lines: Lines, nest: Nest): string => {
  let written = ""
  for (let at = endOf(lines, 0, isBlank); at < lines.length; at = endOf(lines, at, isBlank)) {
    for (const reader of READERS) {
      const block = reader(lines, at, nest)
      if (block === undefined) continue
      written += block[0]
      at = block[1]
      break
    }
  }
  return written
}

/** Rich Markdown as rich HTML, which it may contain anyway. It follows GitHub's dialect, but not into every corner. */
export const markdownToHtml = (markdown: string): string =>
  blocks(
    markdown.split(/\r\n?|\n/).map((line) => line.replace(/^\t+/, (tabs) => "    ".repeat(tabs.length))),
    { depth: 0, budget: new Budget() }
  )
