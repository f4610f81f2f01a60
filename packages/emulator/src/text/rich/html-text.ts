import type { RichText } from "@telefect/api"
import { embeddedMark, linkMark } from "../links.ts"
import { Unmodelled } from "./budget.ts"
import { type Element, isTag, type Node, rawText } from "./html-tree.ts"

const STYLES = new Map(
  Object.entries({
    b: "bold",
    strong: "bold",
    i: "italic",
    em: "italic",
    u: "underline",
    ins: "underline",
    s: "strikethrough",
    strike: "strikethrough",
    del: "strikethrough",
    code: "code",
    mark: "marked",
    sub: "subscript",
    sup: "superscript",
    "tg-spoiler": "spoiler"
  } as const)
)

const link = (address: string, text: RichText): RichText => {
  if (address.startsWith("#")) return { type: "anchor_link", text, anchor_name: address.slice(1) }
  if (/^mailto:/i.test(address)) return { type: "email_address", text, email_address: address.slice(7) }
  if (/^tel:/i.test(address)) return { type: "phone_number", text, phone_number: address.slice(4) }
  const user = linkMark(address)?.user
  return user === undefined ? { type: "url", text, url: address } : { type: "text_mention", text, user }
}

const image = (source: string, alt: string): RichText => {
  const { custom_emoji_id, unix_time, date_time_format = "" } = embeddedMark(source) ?? {}
  if (custom_emoji_id !== undefined) return { type: "custom_emoji", custom_emoji_id, alternative_text: alt }
  if (unix_time !== undefined) return { type: "date_time", text: alt, unix_time, date_time_format }
  throw new Unmodelled("media")
}

const elementText = ({ tag, attributes, children }: Element): RichText => {
  const attribute = (name: string): string => attributes.get(name) ?? ""
  const style = STYLES.get(tag)
  if (style !== undefined) return { type: style, text: inline(children) }
  switch (tag) {
    case "br":
      return "\n"
    case "a":
      if (attributes.has("href")) return link(attribute("href"), inline(children))
      return [{ type: "anchor", name: attribute("name") }, inline(children)]
    case "img":
      return image(attribute("src"), attribute("alt"))
    case "tg-emoji":
      return { type: "custom_emoji", custom_emoji_id: attribute("emoji-id"), alternative_text: rawText(children) }
    case "tg-time": {
      const unix_time = Number(attribute("unix"))
      return { type: "date_time", text: inline(children), unix_time, date_time_format: attribute("format") }
    }
    case "tg-math":
      return { type: "mathematical_expression", expression: rawText(children) }
    default:
      throw new Unmodelled(`<${tag}> at this place`)
  }
}

/** As in a browser, a run of blanks is one space, and none is left beside a line break or at an end that is `trimmed`. */
const inline = (nodes: ReadonlyArray<Node>, trimmed = false): RichText => {
  const isEdge = (node: Node | undefined): boolean => (node === undefined ? trimmed : isTag(node, "br"))
  return nodes.map((node, index) => {
    if (typeof node !== "string") return elementText(node)
    const spaced = node.replace(/[ \t\r\n]+/g, " ")
    const opened = isEdge(nodes[index - 1]) ? spaced.replace(/^ /, "") : spaced
    return isEdge(nodes[index + 1]) ? opened.replace(/ $/, "") : opened
  })
}

/** The text of one block. */
export const textOf = (nodes: ReadonlyArray<Node>): RichText => inline(nodes, true)
