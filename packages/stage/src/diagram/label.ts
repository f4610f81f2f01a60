/** The size, in pixels, of the monospace font that labels are measured for. */
export const FONT_SIZE = 12

// Text is measured by counting, so that a diagram is the same in a browser and on a server that has no fonts.
const COLUMN = FONT_SIZE * 0.61
const MAX_COLUMNS = 24
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Extended_Pictographic}\p{RI}\u3000-\u30ff\uff01-\uff60]/u
const NARROW = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Common}]/u

const segmenter = new Intl.Segmenter("en")

// Monospace fonts lack most other scripts, and the fonts that stand in for them are wider.
const columnsOf = (grapheme: string): number => (WIDE.test(grapheme) || !NARROW.test(grapheme) ? 2 : 1)

const total = (graphemes: ReadonlyArray<string>): number => graphemes.reduce((sum, each) => sum + columnsOf(each), 0)

const take = (graphemes: ReadonlyArray<string>, columns: number): Array<string> => {
  let used = 0
  return graphemes.slice(0, columns).filter((each) => (used += columnsOf(each)) <= columns)
}

/** A name on one line, and its width. A long one loses its middle, since names tend to differ at their ends. */
export const labelOf = (name: string): { readonly text: string; readonly width: number } => {
  const all = Array.from(segmenter.segment(name.replace(/[\s\p{Cc}]+/gu, " ")), ({ segment }) => segment)
  const kept = total(all) <= MAX_COLUMNS ? all : [...take(all, 14), "…", ...take(all.toReversed(), 9).toReversed()]
  return { text: kept.join(""), width: Math.ceil(total(kept) * COLUMN) }
}
