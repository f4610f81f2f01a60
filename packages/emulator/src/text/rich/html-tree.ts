import { BASIC_NAMES, decodeReferences } from "../character-references.ts"
import { MAX_DEPTH, tooDeep, Unmodelled } from "./budget.ts"

export interface Element {
  readonly tag: string
  readonly attributes: ReadonlyMap<string, string>
  readonly children: Array<Node>
}

export type Node = Element | string

const NAMES: ReadonlyMap<string, string> = new Map([
  ...BASIC_NAMES,
  ...Object.entries({ apos: "'", nbsp: "\u00a0", hellip: "…", mdash: "—", ndash: "–" }),
  ...Object.entries({ lsquo: "‘", rsquo: "’", ldquo: "“", rdquo: "”" })
])

/** A tag holds no `<`, so a search that fails stops at the next one. */
const TAG = /<(\/?)([a-z][a-z\d-]*)((?:[\s/][^<>]*)?)>/gi
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g
const VOID = ["br", "hr", "img", "input"]

/** Items, rows and cells are elements but not levels, so this is well above any message that is allowed. */
const MAX_OPEN = MAX_DEPTH * 4

const readAttributes = (text: string): Map<string, string> =>
  new Map(
    Array.from(text.matchAll(ATTRIBUTE), ([, name = "", double, single, bare]) => [
      name.toLowerCase(),
      decodeReferences(double ?? single ?? bare ?? "", NAMES)
    ])
  )

/** Telegram does not say how it mends tags that do not balance, so the emulator does not guess. */
export const parseTree = (html: string): Array<Node> => {
  const root: Element = { tag: "", attributes: new Map(), children: [] }
  const open = [root]
  let at = 0
  const addText = (end: number): void => {
    if (end > at) open.at(-1)!.children.push(decodeReferences(html.slice(at, end), NAMES))
  }
  for (const { 0: whole, 1: slash, 2: name = "", 3: rest = "", index } of html.matchAll(TAG)) {
    addText(index)
    at = index + whole.length
    const tag = name.toLowerCase()
    if (slash === "/") {
      if (open.pop()?.tag !== tag) throw new Unmodelled(`an unmatched </${tag}>`)
      continue
    }
    const element: Element = { tag, attributes: readAttributes(rest.replace(/\/$/, "")), children: [] }
    open.at(-1)!.children.push(element)
    if (!VOID.includes(tag) && !rest.endsWith("/") && open.push(element) > MAX_OPEN) throw tooDeep()
  }
  addText(html.length)
  if (open.length > 1) throw new Unmodelled(`an unclosed <${open.at(-1)!.tag}>`)
  return root.children
}

export const isTag = (node: Node, ...tags: Array<string>): node is Element =>
  typeof node !== "string" && tags.includes(node.tag)

/** The text of some nodes, exactly as it was written. */
export const rawText = (nodes: ReadonlyArray<Node>): string =>
  nodes.map((node) => (typeof node === "string" ? node : node.tag === "br" ? "\n" : rawText(node.children))).join("")
