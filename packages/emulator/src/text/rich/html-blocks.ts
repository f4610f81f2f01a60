import type { InputRichBlock, InputRichBlockListItem, RichBlockTableCell, RichText } from "@telefect/api"
import { Unmodelled } from "./budget.ts"
import { textOf } from "./html-text.ts"
import { type Element, isTag, type Node, parseTree, rawText } from "./html-tree.ts"

const isBlank = (node: Node): boolean => typeof node === "string" && node.trim() === ""

/** The children of an element that may hold only these. */
const only = (nodes: ReadonlyArray<Node>, ...tags: Array<string>): Array<Element> => {
  if (nodes.some((node) => !isBlank(node) && !isTag(node, ...tags))) throw new Unmodelled(`text beside <${tags[0]}>`)
  return nodes.filter((node) => isTag(node, ...tags))
}

/** Takes out a child with a part of its own, such as a quotation's `cite`. */
const split = (nodes: ReadonlyArray<Node>, tag: string): [part: RichText | undefined, rest: Array<Node>] => {
  const part = nodes.find((node) => isTag(node, tag))
  return [part && textOf(part.children), nodes.filter((node) => node !== part)]
}

const integer = ({ attributes }: Element, name: string): number | undefined => {
  const text = attributes.get(name) ?? ""
  return /^-?\d{1,9}$/.test(text) ? Number(text) : undefined
}

const choice = <const A extends string>({ attributes }: Element, name: string, choices: ReadonlyArray<A>) =>
  choices.find((known) => known === attributes.get(name))

const LABELS = ["1", "a", "A", "i", "I"] as const

const list = (element: Element): InputRichBlock => {
  const entries = only(element.children, "li")
  const step = element.attributes.has("reversed") ? -1 : 1
  let value = (integer(element, "start") ?? (step < 0 ? entries.length : 1)) - step
  const items = entries.map((entry): InputRichBlockListItem => {
    const checkbox = entry.children.find((node) => isTag(node, "input"))
    value = integer(entry, "value") ?? value + step
    return {
      blocks: blocksOf(entry.children.filter((node) => node !== checkbox)),
      ...(checkbox && { has_checkbox: true }),
      ...(checkbox?.attributes.has("checked") && { is_checked: true }),
      ...(element.tag === "ol" && {
        value,
        type: choice(entry, "type", LABELS) ?? choice(element, "type", LABELS) ?? "1"
      })
    }
  })
  return { type: "list", items }
}

const cell = (element: Element): RichBlockTableCell => ({
  text: textOf(element.children),
  ...(element.tag === "th" && { is_header: true }),
  colspan: integer(element, "colspan") ?? 1,
  rowspan: integer(element, "rowspan") ?? 1,
  align: choice(element, "align", ["center", "right"]) ?? "left",
  valign: choice(element, "valign", ["top", "bottom"]) ?? "middle"
})

const table = ({ attributes, children }: Element): InputRichBlock => {
  const [caption, rest] = split(children, "caption")
  return {
    type: "table",
    cells: only(rest, "tr").map((row) => only(row.children, "td", "th").map(cell)),
    ...(attributes.has("bordered") && { is_bordered: true }),
    ...(attributes.has("striped") && { is_striped: true }),
    ...(caption && { caption })
  }
}

const pre = ({ children }: Element): InputRichBlock => {
  const code = children.find((node) => isTag(node, "code"))
  const language = /^language-(.+)/.exec(code?.attributes.get("class") ?? "")?.[1]
  return { type: "pre", text: rawText(children), ...(language !== undefined && { language }) }
}

const quotation = ({ tag, children }: Element): InputRichBlock => {
  const [credit, rest] = split(children, "cite")
  return tag === "aside"
    ? { type: "pullquote", text: textOf(rest), ...(credit && { credit }) }
    : { type: "blockquote", blocks: blocksOf(rest), ...(credit && { credit }) }
}

const details = ({ attributes, children }: Element): InputRichBlock => {
  const [summary = "", rest] = split(children, "summary")
  return { type: "details", summary, blocks: blocksOf(rest), ...(attributes.has("open") && { is_open: true }) }
}

/** An empty named link on its own is an anchor. */
const paragraph = (nodes: ReadonlyArray<Node>): InputRichBlock => {
  const [first = "", ...others] = nodes.filter((node) => !isBlank(node))
  const name =
    isTag(first, "a") && first.children.length + others.length === 0 ? first.attributes.get("name") : undefined
  return name === undefined ? { type: "paragraph", text: textOf(nodes) } : { type: "anchor", name }
}

const heading = ({ tag, children }: Element): InputRichBlock => ({
  type: "heading",
  text: textOf(children),
  size: Number(tag.slice(1))
})

const BLOCKS = new Map<string, (element: Element) => InputRichBlock>([
  ...[1, 2, 3, 4, 5, 6].map((size) => [`h${size}`, heading] as const),
  ["p", ({ children }) => paragraph(children)],
  ["pre", pre],
  ["footer", ({ children }) => ({ type: "footer", text: textOf(children) })],
  ["hr", () => ({ type: "divider" })],
  ["ul", list],
  ["ol", list],
  ["blockquote", quotation],
  ["aside", quotation],
  ["table", table],
  ["details", details],
  ["tg-math-block", ({ children }) => ({ type: "mathematical_expression", expression: rawText(children) })],
  ["tg-thinking", ({ children }) => ({ type: "thinking", text: textOf(children) })]
])

export const isBlockTag = (tag: string): boolean => BLOCKS.has(tag.toLowerCase())

/** Text between blocks makes a paragraph. */
const blocksOf = (nodes: ReadonlyArray<Node>): Array<InputRichBlock> => {
  const blocks: Array<InputRichBlock> = []
  let loose: Array<Node> = []
  const endParagraph = (): void => {
    if (!loose.every(isBlank)) blocks.push(paragraph(loose))
    loose = []
  }
  for (const node of nodes) {
    if (typeof node === "string" || !BLOCKS.has(node.tag)) {
      loose.push(node)
    } else {
      endParagraph()
      blocks.push(BLOCKS.get(node.tag)!(node))
    }
  }
  endParagraph()
  return blocks
}

/** Rich HTML as the blocks that a bot could have sent in its place. */
export const htmlBlocks = (html: string): Array<InputRichBlock> => blocksOf(parseTree(html))
