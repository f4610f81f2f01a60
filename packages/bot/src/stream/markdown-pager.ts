import { isBlank, MAX_TEXT_LENGTH, type TextPart } from "@telefect/content"
import { cutMarkdown, type IsClean, type Passage } from "./markdown-cut.ts"
import { outdented } from "./markdown-lines.ts"
import { type Finished, NOTHING, type Pager, pagesOf } from "./page.ts"
import { PlainPager } from "./plain-pager.ts"

/** Turns Markdown into text with entities, and never fails. */
export type Parse = (source: string) => TextPart

/** The most Markdown that is parsed for one page. Link targets take none of a message's room. */
const MAX_SOURCE = 3 * MAX_TEXT_LENGTH
/** Less Markdown than this is not cut, even if its text is too long: that text is split instead. */
const MIN_SOURCE = 256
const START: Passage = { source: "", in_list: false }

const joined = (...pieces: ReadonlyArray<string | TextPart>): Array<TextPart> => {
  const pages: Array<TextPart> = []
  const pager = new PlainPager((page) => pages.push(page as TextPart))
  for (const piece of pieces) pager.write(piece)
  pager.flush()
  return pages
}

/**
 * Pages of Markdown. The source is cut, rather than its text, since what is still to come can change how the text reads.
 * A finished page is never parsed again, so the work grows linearly with the stream.
 */
export class MarkdownPager implements Pager {
  readonly #finished: Finished
  readonly #parse: Parse
  /** The page up to the end of its last formatted piece. */
  readonly #settled: PlainPager
  #open = START

  constructor(finished: Finished, parse: Parse) {
    this.#finished = finished
    this.#parse = parse
    this.#settled = new PlainPager(finished)
  }

  write(piece: string | TextPart): void {
    if (typeof piece === "string") {
      this.#open = { ...this.#open, source: this.#open.source + piece }
      if (this.#open.source.length > MAX_SOURCE) this.current()
      return
    }
    if (this.#open.source !== "") {
      const page = this.current()
      const { source } = this.#open
      this.#restart(page)
      // The parser drops the spaces around its text, and here they stand between words.
      if (!isBlank(source)) this.#settled.write(source.slice(source.trimEnd().length))
    }
    this.#settled.write(piece)
  }

  current(): TextPart {
    for (;;) {
      const settled = this.#settled.current()
      const { room, pages } = this.#fit(settled)
      const is_whole = room === this.#open.source.length
      if (is_whole && pages.length <= 1) return pages[0] ?? NOTHING
      if (settled.text !== "" && room <= MIN_SOURCE) {
        this.#settled.flush()
        continue
      }
      const [head, rest] = is_whole ? [this.#open, START] : cutMarkdown(this.#open, room, this.#isClean)
      for (const page of this.#render(this.#settled.take(), head)) this.#finished(page)
      this.#open = rest
    }
  }

  flush(): void {
    this.#finished(this.current())
    this.#restart(NOTHING)
  }

  #restart(settled: TextPart): void {
    this.#settled.take()
    this.#settled.write(settled)
    this.#open = START
  }

  /** How much of the source fits on the page. Its text may be shorter than it, or longer, or have too many entities. */
  #fit(settled: TextPart): { readonly room: number; readonly pages: ReadonlyArray<TextPart> } {
    const { source, in_list } = this.#open
    for (let room = Math.min(source.length, MAX_SOURCE); ;) {
      const pages = this.#render(settled, { source: source.slice(0, room), in_list })
      if (pages.length <= 1 || room <= MIN_SOURCE) return { room, pages }
      const length = pages.reduce((sum, { text }) => sum + text.length, 0)
      const share = (length > MAX_TEXT_LENGTH ? MAX_TEXT_LENGTH : pages[0]!.text.length) / length
      room = Math.max(MIN_SOURCE, Math.floor(room * Math.min(share, 0.9)))
    }
  }

  #render(settled: TextPart, { source, in_list }: Passage): Array<TextPart> {
    if (settled.text === "") return pagesOf(this.#parse(in_list ? outdented(source) : source))
    const words = source.trimStart()
    return joined(settled, source.slice(0, source.length - words.length), this.#parse(words))
  }

  readonly #isClean: IsClean = (before, after) => {
    const gap = before.lastIndexOf("\n\n")
    const paragraph = before.slice(Math.max(0, gap)).trimStart()
    const words = (source: string): string => this.#parse(source).text.replace(/\s+/g, "")
    return words(paragraph) + words(after) === words(paragraph + after)
  }
}
