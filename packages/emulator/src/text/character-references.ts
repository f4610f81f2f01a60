import type { Source } from "./markup.ts"

/** The named references that ordinary HTML messages may use. */
export const BASIC_NAMES: ReadonlyMap<string, string> = new Map([
  ["lt", "<"],
  ["gt", ">"],
  ["amp", "&"],
  ["quot", '"']
])

const REFERENCE = /^&(?:#x([\da-fA-F]+)|#(\d+)|([a-zA-Z]+));?/
const LONGEST = 10

/** What the character at a position stands for, and where the next one starts. An unknown `&…` is plain text. */
export const readCharacter = (
  source: Source,
  at: number,
  names: ReadonlyMap<string, string> = BASIC_NAMES
): readonly [text: string, next: number] => {
  const char = source.charAt(at)
  const match = char === "&" ? REFERENCE.exec(source.slice(at, at + LONGEST)) : null
  if (match === null) return [char, at + 1]
  const [whole, hex, decimal, name] = match
  const code = hex === undefined ? Number(decimal) : Number.parseInt(hex, 16)
  const in_range = code > 0 && code < 0x10ffff && (whole.length < LONGEST || whole.endsWith(";"))
  const text = name === undefined ? in_range && String.fromCodePoint(code) : names.get(name)
  return text ? [text, at + whole.length] : [char, at + 1]
}

export const decodeReferences = (text: string, names: ReadonlyMap<string, string> = BASIC_NAMES): string => {
  let decoded = ""
  for (let at = 0; at < text.length;) {
    const [char, next] = readCharacter(text, at, names)
    decoded += char
    at = next
  }
  return decoded
}
