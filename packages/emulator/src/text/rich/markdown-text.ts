import { Unmodelled } from "./budget.ts"

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`)

/** A run of `*`, `_`, `~`, `=` or `|`, or a `[`, that may yet be closed. Until then it is text. */
interface Opener {
  readonly char: string
  /** Its place among the pieces. */
  readonly piece: number
  readonly length: number
  left: number
  tags: string
}

/** No alternative reads past the next character that could start it again, which keeps the search linear. */
const TOKEN = new RegExp(
  [
    String.raw`(?<hard_break>\\\n|(?<! ) {2,}\n)`,
    String.raw`\\(?<escaped>[!-/:-@[-\x60{-~])`,
    String.raw`(?<ticks>\x60+)`,
    String.raw`\$(?<math>[^\s$][^$\n]*)(?<!\s)\$(?!\d)`,
    String.raw`<(?<autolink>https?:\/\/[^\s<>]*)>`,
    String.raw`(?<tag><\/?[a-z][a-z\d-]*(?:[\s/][^<>]*)?>)`,
    String.raw`(?<footnote>\[\^\w+\])`,
    String.raw`(?<bracket>!?\[)`,
    String.raw`\](?:\((?<address>(?:[^\s()]|\([^\s()]*\))*)(?: "[^"]*")?\))?`,
    String.raw`(?<run>\*+|_+|~+|=+|\|+)`,
    "<"
  ].join("|"),
  "gi"
)

const PAIR_TAGS: Readonly<Record<string, string>> = { "*": "b", _: "b", "~": "s", "=": "mark", "|": "tg-spoiler" }

const isBlank = (char: string): boolean => char.trim() === ""
const isPunctuation = (char: string): boolean => /[\p{P}\p{S}]/u.test(char)

/** CommonMark's test for a run that leans on the text `ahead` of it. */
const leans = (ahead: string, behind: string): boolean =>
  !isBlank(ahead) && (!isPunctuation(ahead) || isBlank(behind) || isPunctuation(behind))

class Writer {
  readonly pieces: Array<string> = []
  /** Openers by their character. Closing one abandons all that are later, of any character. */
  readonly #open = new Map<string, Array<Opener>>()

  push(char: string, text: string): void {
    const opener = { char, piece: this.pieces.push(text) - 1, length: text.length, left: text.length, tags: "" }
    if (!this.#open.has(char)) this.#open.set(char, [])
    this.#open.get(char)!.push(opener)
  }

  #abandonFrom(piece: number): void {
    for (const openers of this.#open.values()) while ((openers.at(-1)?.piece ?? -1) >= piece) openers.pop()
  }

  run(text: string, before: string, after: string): void {
    const char = text.charAt(0)
    const is_emphasis = char === "*" || char === "_"
    if (!is_emphasis && text.length !== 2) return void this.pieces.push(text)
    const [opens, closes] = [leans(after, before), leans(before, after)]
    const inside_word = char === "_" && opens && closes
    let left = text.length
    while (left > 0 && closes && !(inside_word && !isPunctuation(after))) {
      const opener = this.#open.get(char)?.at(-1)
      // In `*a**b**c*` the second run opens, and does not close the first.
      if (opener === undefined || (opens && (opener.length + text.length) % 3 === 0 && text.length % 3 !== 0)) break
      const used = Math.min(2, left, opener.left)
      const tag = used === 2 ? PAIR_TAGS[char] : "i"
      left -= used
      opener.left -= used
      opener.tags = `<${tag}>${opener.tags}`
      this.pieces[opener.piece] = char.repeat(opener.left) + opener.tags
      this.pieces.push(`</${tag}>`)
      this.#abandonFrom(opener.left === 0 ? opener.piece : opener.piece + 1)
    }
    if (left > 0 && opens && !(inside_word && !isPunctuation(before))) this.push(char, char.repeat(left))
    else this.pieces.push(char.repeat(left))
  }

  closeBracket(whole: string, address: string | undefined): void {
    const opener = this.#open.get("[")?.pop()
    if (opener === undefined || address === undefined) return void this.pieces.push(escapeHtml(whole))
    this.#abandonFrom(opener.piece)
    const url = escapeHtml(address.replace(/\\([!-/:-@[-`{-~])/g, "$1"))
    if (opener.length === 1) {
      this.pieces[opener.piece] = `<a href="${url}">`
      this.pieces.push("</a>")
    } else {
      const alt = this.pieces.splice(opener.piece).slice(1).join("")
      if (alt.includes("<")) throw new Unmodelled("formatting inside ![…]")
      this.pieces.push(`<img src="${url}" alt="${alt.replaceAll('"', "&quot;").replaceAll(">", "&gt;")}">`)
    }
  }
}

/** Gives where the next run of so many backticks starts. Positions must be asked about in order. */
const tickFinder = (text: string): ((length: number, from: number) => number | undefined) => {
  const starts = new Map<number, Array<number>>()
  for (const { 0: run, index } of Array.from(text.matchAll(/`+/g)).reverse()) {
    if (!starts.has(run.length)) starts.set(run.length, [])
    starts.get(run.length)!.push(index)
  }
  return (length, from) => {
    const latest_first = starts.get(length) ?? []
    while ((latest_first.at(-1) ?? Infinity) < from) latest_first.pop()
    return latest_first.at(-1)
  }
}

/** The text of one Markdown block, as rich HTML. Markup that is never closed stays text. */
export const markdownText = (text: string): string => {
  const writer = new Writer()
  const { pieces } = writer
  const findTicks = tickFinder(text)
  let at = 0
  for (TOKEN.lastIndex = 0; ; TOKEN.lastIndex = at) {
    const match = TOKEN.exec(text)
    pieces.push(text.slice(at, match?.index))
    if (match === null) return pieces.join("")
    const { hard_break, escaped, ticks, math, autolink, tag, footnote, bracket, address, run } = match.groups!
    at = TOKEN.lastIndex
    const code_end = ticks && findTicks(ticks.length, at)
    if (footnote) throw new Unmodelled("a footnote")
    else if (code_end) {
      const code = text.slice(at, code_end).replace(/^ (.+) $/s, "$1")
      pieces.push(`<code>${escapeHtml(code)}</code>`)
      at = code_end + ticks.length
    } else if (hard_break) pieces.push("<br>")
    else if (math) pieces.push(`<tg-math>${escapeHtml(math)}</tg-math>`)
    else if (autolink) pieces.push(`<a href="${escapeHtml(autolink)}">${escapeHtml(autolink)}</a>`)
    else if (bracket) writer.push("[", bracket)
    else if (run) writer.run(run, text.charAt(match.index - 1), text.charAt(at))
    else if (match[0].startsWith("]")) writer.closeBracket(match[0], address)
    else pieces.push(tag ?? escapeHtml(escaped ?? match[0]))
  }
}
