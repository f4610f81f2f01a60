import { FENCE, readFenceHead } from "./code-fence.ts"
import { embeddedMark, linkMark } from "./links.ts"
import { atByte, cannotParse, type FormattedText, type Mark, Output, type Source, startsAt } from "./markup.ts"

interface Syntax {
  /** What errors call it. */
  readonly name: string
  readonly opener: string
  readonly closer: string
  readonly mark: Mark
}

interface Open extends Syntax {
  /** Where it opened: in the source, and in the output. */
  readonly at: number
  readonly offset: number
}

const paired = (name: string, delimiter: string, type: Mark["type"]): Syntax => ({
  name,
  opener: delimiter,
  closer: delimiter,
  mark: { type }
})

/** Longer openers come first. */
const SYNTAXES: ReadonlyArray<Syntax> = [
  paired("Pre", FENCE, "pre"),
  paired("Underline", "__", "underline"),
  paired("Spoiler", "||", "spoiler"),
  paired("Bold", "*", "bold"),
  paired("Italic", "_", "italic"),
  paired("Strikethrough", "~", "strikethrough"),
  paired("Code", "`", "code"),
  { name: "CustomEmoji", opener: "![", closer: "]", mark: { type: "custom_emoji" } },
  { name: "TextUrl", opener: "[", closer: "]", mark: { type: "text_link" } }
]

const QUOTE: Syntax = { name: "BlockQuote", opener: ">", closer: "\n", mark: { type: "blockquote" } }
const RESERVED = "_*[]()~`>#+-=|{}.!"

class Parser {
  readonly #source: Source
  readonly #output = new Output()
  readonly #open: Array<Open> = []
  #at = 0
  #in_quote = false
  /** Markup does not count, which is how `**>` starts a quote right after another. */
  #at_line_start = true

  constructor(source: Source) {
    this.#source = source
  }

  parse(): FormattedText {
    while (this.#at < this.#source.length) this.#step()
    if (this.#in_quote) this.#endQuote("")
    const unclosed = this.#open.at(-1)
    if (unclosed !== undefined) throw this.#unclosed(unclosed)
    return this.#output.finish()
  }

  #step(): void {
    const char = this.#source.charAt(this.#at)
    const innermost = this.#open.at(-1)
    const in_code = innermost?.mark.type === "code" || innermost?.mark.type === "pre"
    if (char === "\n" && this.#in_quote && !in_code && !this.#sees("\n>")) this.#endQuote("\n")
    else if (in_code ? char !== "`" : !RESERVED.includes(char)) this.#write(this.#takeCharacter())
    else if (innermost !== undefined && this.#closes(innermost)) this.#close(innermost)
    else if (char === ">" && this.#at_line_start) this.#continueQuote()
    else this.#begin(char)
  }

  #sees(mark: string): boolean {
    return startsAt(this.#source, this.#at, mark)
  }

  #takeCharacter(): string {
    const char = this.#source.charAt(this.#at++)
    if (char !== "\\") return char
    const escaped = this.#source.charAt(this.#at)
    if (escaped < "\x01" || escaped > "~") return char
    this.#at++
    return escaped
  }

  #write(char: string): void {
    this.#output.write(char)
    if (char !== "\r") this.#at_line_start = char === "\n"
  }

  #push(syntax: Syntax, next: number): void {
    this.#open.push({ ...syntax, at: this.#at, offset: this.#output.length })
    this.#at = next
  }

  #begin(char: string): void {
    const syntax = SYNTAXES.find(({ opener }) => opener.startsWith(char) && this.#sees(opener))
    if (syntax === undefined) {
      throw cannotParse(`Character '${char}' is reserved and must be escaped with the preceding '\\'`)
    }
    if (syntax.opener !== FENCE) return this.#push(syntax, this.#at + syntax.opener.length)
    const [mark, content] = readFenceHead(this.#source, this.#at)
    this.#push({ ...syntax, mark, name: mark.language === undefined ? "Pre" : "PreCode" }, content)
  }

  #closes({ closer }: Open): boolean {
    return this.#sees(closer) && !(closer === "_" && this.#sees("__"))
  }

  #close({ closer, mark, offset }: Open): void {
    this.#open.pop()
    this.#at += closer.length
    if (mark.type === "text_link") {
      this.#output.mark(offset, linkMark(this.#takeAddress() ?? this.#output.linkText(offset)))
    } else {
      this.#output.mark(offset, mark.type === "custom_emoji" ? this.#takeEmbedded() : mark)
    }
  }

  #takeAddress(): string | undefined {
    if (!this.#sees("(")) return undefined
    const start = ++this.#at
    let address = ""
    while (!this.#sees(")")) {
      if (this.#at >= this.#source.length) throw cannotParse(`Can't find end of a URL ${atByte(this.#source, start)}`)
      address += this.#takeCharacter()
    }
    this.#at++
    return address
  }

  #takeEmbedded(): Mark {
    const address = this.#takeAddress()
    if (address === undefined) throw cannotParse("The entity must contain a tg://emoji or tg://time URL")
    const mark = embeddedMark(address)
    if (mark === undefined) throw cannotParse("Invalid tg://emoji or tg://time URL specified")
    return mark
  }

  #continueQuote(): void {
    if (this.#in_quote) this.#at++
    else this.#push(QUOTE, this.#at + 1)
    this.#in_quote = true
  }

  /** A quote keeps the line break that ends it. A `||` just before that has opened a spoiler, which is taken back. */
  #endQuote(line_break: string): void {
    const last = this.#open.at(-1)!
    const is_expandable = last.opener === "||" && /^\|\|\r?$/.test(this.#source.slice(last.at, this.#at))
    if (is_expandable) this.#open.pop()
    const quote = this.#open.pop()!
    if (quote.name !== QUOTE.name) throw this.#unclosed(quote)
    this.#write(line_break)
    this.#at += line_break.length
    this.#in_quote = false
    this.#output.mark(quote.offset, is_expandable ? { type: "expandable_blockquote" } : quote.mark)
  }

  #unclosed({ name, at }: Open): Error {
    return cannotParse(`Can't find end of ${name} entity ${atByte(this.#source, at)}`)
  }
}

/** Parses `parse_mode: "MarkdownV2"`, or throws Telegram's refusal. The entities are yet to be repaired. */
export const parseMarkdownV2 = (source: Source): FormattedText => new Parser(source).parse()
