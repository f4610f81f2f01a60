import { FENCE, readFenceHead } from "./code-fence.ts"
import { linkMark } from "./links.ts"
import {
  atByte,
  cannotParse,
  type FormattedText,
  type Mark,
  Output,
  skipWhile,
  type Source,
  startsAt
} from "./markup.ts"

const OPENERS: ReadonlyMap<string, readonly [closer: string, mark: Mark]> = new Map([
  ["*", ["*", { type: "bold" }]],
  ["_", ["_", { type: "italic" }]],
  ["`", ["`", { type: "code" }]],
  ["[", ["]", { type: "text_link" }]]
])

/** Copies the entity that opens at `start`, and gives the position after it. Nothing nests or is escaped inside. */
const copyEntity = (source: Source, start: number, output: Output): number => {
  const is_block = startsAt(source, start, FENCE)
  const [single_closer, single_mark] = OPENERS.get(source.charAt(start))!
  const [mark, content] = is_block ? readFenceHead(source, start) : [single_mark, start + 1]
  const closer = is_block ? FENCE : single_closer

  let end = content
  while (end < source.length && !startsAt(source, end, closer)) end++
  if (end === source.length) throw cannotParse(`Can't find end of the entity starting ${atByte(source, start)}`)

  const offset = output.length
  const text = source.slice(content, end)
  output.write(text)
  const next = end + closer.length
  // The address of a link with no text is left in the message, and one with no `)` runs to the end.
  if (mark.type === "text_link" && text !== "" && source.charAt(next) === "(") {
    const address_end = skipWhile(source, next, (char) => char !== ")")
    output.mark(offset, linkMark(source.slice(next + 1, address_end)))
    return address_end + 1
  }
  output.mark(offset, mark.type === "text_link" ? linkMark(text) : mark)
  return next
}

/** Parses the legacy `parse_mode: "Markdown"`, or throws Telegram's refusal. */
export const parseMarkdown = (source: Source): FormattedText => {
  const output = new Output()
  for (let at = 0; at < source.length;) {
    const char = source.charAt(at)
    if (OPENERS.has(char)) {
      at = copyEntity(source, at, output)
    } else {
      const is_escape = char === "\\" && OPENERS.has(source.charAt(at + 1))
      output.write(is_escape ? source.charAt(at + 1) : char)
      at += is_escape ? 2 : 1
    }
  }
  return output.finish()
}
