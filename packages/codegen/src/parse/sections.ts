import { HTMLElement, type Node, parse } from "node-html-parser"
import { API_PAGE } from "../spec.ts"
import { CodegenError } from "../error.ts"

/** A table, as the prose of its cells. */
export interface Table {
  readonly columns: ReadonlyArray<string>
  readonly rows: ReadonlyArray<ReadonlyArray<string>>
}

/**
 * A heading and what follows it. In its prose, emphasised words and links to definitions are marked `⟨so⟩`:
 * the markup is what tells a value or a type from an ordinary word.
 */
export interface Section {
  readonly title: string
  readonly level: 3 | 4
  readonly paragraphs: Array<string>
  readonly lists: Array<ReadonlyArray<string>>
  readonly tables: Array<Table>
}

/** Cuts the page at its headings. */
export function readSections(html: string): Array<Section> {
  const content = parse(html).querySelector("#dev_page_content")
  // An HTML parser closes whatever was left open, so a cut-off page would pass for a smaller API.
  if (html.includes("dev_page_content") && !/<\/html>/i.test(html)) {
    throw new CodegenError("The page is cut off: it has no closing </html>. Download it again.")
  }
  if (content === null) throw notTheApiPage("it has no #dev_page_content element")

  const sections: Array<Section> = []
  for (const element of content.children) {
    const section = sections.at(-1)
    if (element.tagName === "H3" || element.tagName === "H4") {
      const level = element.tagName === "H3" ? 3 : 4
      sections.push({ title: plain(prose(element)), level, paragraphs: [], lists: [], tables: [] })
    } else if (element.tagName === "P") {
      section?.paragraphs.push(prose(element))
    } else if (element.tagName === "UL") {
      section?.lists.push(element.children.map(prose))
    } else {
      const tables = element.tagName === "TABLE" ? [element] : element.querySelectorAll("table")
      section?.tables.push(...tables.map(readTable))
    }
  }
  return sections
}

/** The error for a page that is something else. */
export function notTheApiPage(evidence: string): CodegenError {
  return new CodegenError(`This is not the Bot API page: ${evidence}. Pass ${API_PAGE}, or a saved copy of it.`)
}

/** Prose without its marks. */
export function plain(text: string): string {
  return text.replace(/[⟨⟩]/g, "")
}

/** The sentences of some prose. */
export function sentences(text: string): Array<string> {
  return text.split(/(?<=\.) (?=[A-Z])/)
}

function readTable(table: HTMLElement): Table {
  const [columns = [], ...rows] = table.querySelectorAll("tr").map((row) => row.children.map(prose))
  return { columns, rows }
}

function prose(element: HTMLElement): string {
  return inline(element).replace(/\s+/g, " ").trim()
}

function inline(node: Node): string {
  if (!(node instanceof HTMLElement)) return node.text
  // The page draws emoji as images.
  if (node.tagName === "IMG") return node.getAttribute("alt") ?? ""
  if (node.tagName === "BR") return " "
  const text = node.childNodes.map(inline).join("")
  if (node.tagName === "EM") return `⟨${text}⟩`
  const anchor = node.getAttribute("href")?.match(/#(\w+)$/)?.[1]
  if (anchor === undefined || !text.toLowerCase().startsWith(anchor)) return text
  // A link may read as a plural: the name ends where the anchor does.
  return `⟨${text.slice(0, anchor.length)}⟩${text.slice(anchor.length)}`
}
