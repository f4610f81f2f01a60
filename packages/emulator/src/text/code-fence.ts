import { isSpace, type Mark, skipWhile, type Source } from "./markup.ts"

export const FENCE = "```"

const LINE_BREAK = /^(?:\r\n|\n\r|\r|\n)/

/** Reads what follows three backticks, in either Markdown: a word before a blank is the language, and one line break goes. */
export const readFenceHead = (source: Source, fence: number): readonly [mark: Mark, content: number] => {
  const start = fence + FENCE.length
  const word_end = skipWhile(source, start, (char) => !isSpace(char) && char !== "`")
  const language = isSpace(source.charAt(word_end)) ? source.slice(start, word_end) : ""
  const at = start + language.length
  const line_break = LINE_BREAK.exec(source.slice(at, at + 2))?.[0] ?? ""
  return [{ type: "pre", ...(language !== "" && { language }) }, at + line_break.length]
}
