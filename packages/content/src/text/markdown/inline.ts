import type { Token } from "markdown-it"
import { webAddress } from "../address.ts"
import type { Mark } from "../entity.ts"
import type { Page } from "./page.ts"

const STYLE_OF: Readonly<Record<string, Mark["type"]>> = { strong: "bold", em: "italic", s: "strikethrough" }

/** One definition can serve any number of links, so what each of them repeats of it must be short. */
const MAX_SHOWN_ADDRESS = 100

/** Only web addresses: the text may be a stranger's, and a `tg:` link can act in the reader's app. */
const linkTo = (address: string): Mark | undefined => {
  const url = webAddress(address.startsWith("www.") ? `https://${address}` : address)
  return url === undefined ? undefined : { type: "text_link", url }
}

/** What a reader can use of an address that is no link: a mailbox, a phone number or a path. */
const readable = (address: string): string => {
  if (address.length > MAX_SHOWN_ADDRESS) return ""
  return /^(?:mailto|tel):([^?]*)/i.exec(address)?.[1] ?? (/^#|:/.test(address) ? "" : address)
}

/** Writes the text within blocks, for one document. */
export class Inlines {
  readonly #links = new Map<string, Mark | undefined>()

  write(page: Page, tokens: ReadonlyArray<Token>): void {
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index]!
      if (token.type === "link_open") {
        const start = index + 1
        for (let depth = 1; depth > 0;) if (tokens[++index]!.tag === "a") depth += tokens[index]!.nesting
        this.#link(page, token, String(token.attrGet("href")), tokens.slice(start, index))
      } else if (token.type === "image") {
        this.#link(page, token, String(token.attrGet("src")), token.children ?? [])
      } else if (token.type === "code_inline") {
        page.open({ type: "code" })
        page.write(token.content)
        page.close()
      } else if (token.nesting > 0) page.open({ type: STYLE_OF[token.tag]! })
      else if (token.nesting < 0) page.close()
      // In a chat, a line break is meant as one.
      else if (token.tag === "br") page.separate(1)
      else page.write(token.content)
    }
  }

  #link(page: Page, token: Token, address: string, label: ReadonlyArray<Token>): void {
    if (!this.#links.has(address)) this.#links.set(address, linkTo(address))
    const mark = this.#links.get(address)
    if (mark === undefined && token.markup === "autolink") {
      // Not an address, most likely, but something like <std::vector>.
      const text = label[0]?.content ?? ""
      return page.write(address === `mailto:${text}` ? text : `<${text}>`)
    }
    page.open(mark)
    if (token.type === "image") page.write(label.length > 0 ? "🖼 " : "🖼")
    const start = page.length
    this.write(page, label)
    const has_label = page.length > start
    if (!has_label && token.type !== "image") page.write(mark?.url?.slice(0, MAX_SHOWN_ADDRESS) ?? "")
    page.close()
    const shown = mark === undefined ? readable(address) : ""
    if (shown === "" || label.some(({ content }) => content === shown)) return
    page.write(has_label || token.type === "image" ? ` (${shown})` : shown)
  }
}
