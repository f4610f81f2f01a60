import { decodeReferences } from "./character-references.ts"
import { atByte, cannotParse, isSpace, skipWhile, type Source } from "./markup.ts"

export interface Tag {
  /** In lower case. */
  readonly name: string
  /** The position after its `>`. */
  readonly end: number
}

export interface StartTag extends Tag {
  readonly attributes: ReadonlyMap<string, string>
}

const inTagName = (char: string): boolean => !isSpace(char) && char !== ">"
const inAttributeName = (char: string): boolean => !isSpace(char) && !`=>/"'`.includes(char)

const readValue = (source: Source, start: number): readonly [value: string, end: number] => {
  const quote = source.charAt(start)
  if (quote === '"' || quote === "'") {
    const end = skipWhile(source, start + 1, (char) => char !== quote)
    return [decodeReferences(source.slice(start + 1, end)), end + 1]
  }
  const end = skipWhile(source, start, (char) => /[a-zA-Z\d.-]/.test(char))
  if (end < source.length && inTagName(source.charAt(end))) {
    throw cannotParse(`Unexpected end of name token ${atByte(source, start)}`)
  }
  return [source.slice(start, end).toLowerCase(), end]
}

/** Reads the start tag whose `<` is at `start`. Every `<` opens a tag, so `a < b` fails here. */
export const readStartTag = (source: Source, start: number, isSupported: (name: string) => boolean): StartTag => {
  const refuse = (problem: string) => cannotParse(`${problem} ${atByte(source, start)}`)
  let at = skipWhile(source, start + 1, inTagName)
  if (at === source.length) throw refuse("Unclosed start tag")
  const name = source.slice(start + 1, at).toLowerCase()
  if (!isSupported(name)) throw refuse(`Unsupported start tag "${name}"`)

  const attributes = new Map<string, string>()
  while (source.charAt((at = skipWhile(source, at, isSpace))) !== ">") {
    const attribute = source.slice(at, (at = skipWhile(source, at, inAttributeName)))
    if (attribute === "") throw refuse(`Empty attribute name in the tag "${name}"`)
    at = skipWhile(source, at, isSpace)
    const has_value = source.charAt(at) === "="
    if (has_value) at = skipWhile(source, at + 1, isSpace)
    if (at === source.length) throw refuse(`Unclosed start tag "${name}"`)
    const [value, end] = has_value ? readValue(source, at) : ["", at]
    if (end >= source.length) throw refuse("Unclosed start tag")
    attributes.set(attribute, value)
    at = end
  }
  return { name, attributes, end: at + 1 }
}

/** Reads the end tag whose `<` is at `start`. The name of `</>` is empty. */
export const readEndTag = (source: Source, start: number): Tag => {
  const name_end = skipWhile(source, start + 2, inTagName)
  const close = skipWhile(source, name_end, isSpace)
  if (source.charAt(close) !== ">") throw cannotParse(`Unclosed end tag ${atByte(source, start)}`)
  return { name: source.slice(start + 2, name_end).toLowerCase(), end: close + 1 }
}
