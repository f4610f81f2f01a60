import type { TextPart } from "@telefect/content"
import { cutMarkdown, type Passage } from "./markdown-cut.ts"
import { isItem, linesOf, outdented } from "./markdown-lines.ts"
import type { Parse } from "./markdown-pager.ts"
import type { Finished, Pager, RichPage } from "./page.ts"

const MAX_RICH_LENGTH = 32_768
/** Telegram allows 500. They are only estimated here, line by line. */
const MAX_BLOCKS = 450
const START: Passage = { source: "", in_list: false }

/** How much of a passage fits in one rich message. */
const roomIn = ({ source, in_list }: Passage): number => {
  const window = source.slice(0, MAX_RICH_LENGTH)
  let blocks = 0
  for (const { start, text, within } of linesOf(window, in_list)) {
    // An item is a block, and so is the paragraph in it.
    if (within?.kind !== "code" && text.trim() !== "") blocks += isItem(text) ? 2 : 1
    if (blocks > MAX_BLOCKS) return start
  }
  return window.length
}

/** Pages of Markdown that Telegram parses itself, as rich messages. */
export class RichPager implements Pager {
  readonly #finished: Finished
  readonly #parse: Parse
  #open = START

  constructor(finished: Finished, parse: Parse) {
    this.#finished = finished
    this.#parse = parse
  }

  write(piece: string | TextPart): void {
    if (typeof piece !== "string") {
      throw new TypeError(
        'A stream with format: "rich" takes strings of Markdown, but got formatted text. Use format: "markdown" to mix the two.'
      )
    }
    this.#open = { ...this.#open, source: this.#open.source + piece }
    if (this.#open.source.length > MAX_RICH_LENGTH) this.current()
  }

  current(): RichPage {
    for (let room = roomIn(this.#open); room < this.#open.source.length; room = roomIn(this.#open)) {
      const [head, rest] = cutMarkdown(this.#open, room, () => true)
      this.#finished(this.#pageOf(head))
      this.#open = rest
    }
    return this.#pageOf(this.#open)
  }

  flush(): void {
    this.#finished(this.current())
    this.#open = START
  }

  #pageOf({ source, in_list }: Passage): RichPage {
    const markdown = in_list ? outdented(source) : source
    return { markdown, asText: () => this.#parse(markdown) }
  }
}
