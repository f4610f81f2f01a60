import { loadMarkdownIt } from "#markdown"
import type { MarkdownIt, StateBlock, StateInline, Token } from "markdown-it"

/** Ten lists or twenty quotes deep. Past its own `maxNesting`, markdown-it would drop the rest of the text. */
const MAX_LEVEL = 20

const startOf = (state: StateBlock, line: number): number => state.bMarks[line]! + state.tShift[line]!

/** Blocks that are nested too deeply stay as written, and so does a footnote, which would pass for a link's definition. */
const keepAsText = (parser: MarkdownIt): void => {
  const paragraph = parser.block.ruler.getRules("").at(-1)!
  parser.block.ruler.before(
    "table",
    "too_deep",
    (state, line, end, silent) => state.level >= MAX_LEVEL && paragraph(state, line, end, silent)
  )
  parser.block.ruler.before(
    "reference",
    "footnote",
    (state, line, end, silent) =>
      state.src.startsWith("[^", startOf(state, line)) && paragraph(state, line, end, silent)
  )
}

/** A short row is filled up with empty cells, so a wide table of tiny rows would cost its width times its height. */
const isFarTooShort = (state: StateBlock, line: number): boolean => {
  const { tokens } = state
  const cells = (tokens.length - tokens.findLastIndex(({ type }) => type === "tr_open")) / 3
  return cells > 8 + 2 * (state.eMarks[line]! - startOf(state, line))
}

/** A quote reads ahead over lines without a `>`, and when they turn out not to be its own, the next quote does again. */
const isReadTooOften = (state: StateBlock, line: number): boolean => {
  const reads = (state.env.reads ??= new Uint8Array(state.bMarks.length)) as Uint8Array
  if (reads[line]! > MAX_LEVEL) return true
  reads[line]!++
  return false
}

/** Ends a table or a quote where going on would take markdown-it quadratic time. */
const stayLinear = (parser: MarkdownIt): void =>
  parser.block.ruler.before(
    "paragraph",
    "too_costly",
    (state, line, _end, silent) =>
      silent && (state.parentType === "table" ? isFarTooShort : isReadTooOften)(state, line),
    { alt: ["blockquote"] }
  )

const REST_OF_ADDRESS = /(?<=https?):\/\/[\w#%&+./:=?@~-]*[a-z\d/=]/iy

/** The `_` and `~` in a bare address are not emphasis. Telegram makes it a link by itself. */
const bareAddress = (state: StateInline, silent: boolean): boolean => {
  if (state.src[state.pos] !== ":") return false
  REST_OF_ADDRESS.lastIndex = state.pos
  const rest = REST_OF_ADDRESS.exec(state.src)?.[0]
  if (rest === undefined) return false
  if (!silent) state.pending += rest
  state.pos += rest.length
  return true
}

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u

/** CommonMark wants a space after `**Note:**`, which Chinese, Japanese, Korean and Thai do not put there. */
const allowUnspacedEmphasis = (parser: MarkdownIt): void => {
  parser.inline.State = class extends parser.inline.State {
    override scanDelims(start: number, can_split_word: boolean): ReturnType<StateInline["scanDelims"]> {
      const run = super.scanDelims(start, can_split_word)
      const sides = (this.src[start - 1] ?? " ") + (this.src[start + run.length] ?? " ")
      const is_unspaced = can_split_word && UNSPACED.test(sides) && !/\s/.test(sides)
      return is_unspaced && !run.can_open !== !run.can_close ? { ...run, can_open: true, can_close: true } : run
    }
  }
}

const makeParser = (): MarkdownIt => {
  const parser = new (loadMarkdownIt())({ html: false, linkify: false, maxNesting: MAX_LEVEL + 3 })
  // Addresses are judged when they are written out, where a bad one can still leave its text.
  parser.validateLink = () => true
  parser.normalizeLink = parser.normalizeLinkText = (address) => address
  parser.inline.ruler.after("text", "bare_address", bareAddress)
  return parser.use(keepAsText).use(stayLinear).use(allowUnspacedEmphasis)
}

let parser: MarkdownIt | undefined

/** The tokens of a document. The first call loads the parser. */
export const parse = (source: string): Array<Token> => (parser ??= makeParser()).parse(source, {})
