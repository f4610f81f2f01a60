// Node's own parser takes a BOM into the first name, cannot read UTF-16, and passes over a bad line in silence.
import { CommandError } from "../failure.ts"

const ASSIGNMENT = /^\s*(?:(?:export|set)\s+|\$env:)?([a-z_][\w.-]*)\s*=(.*)$/is
const COMMENT = /^\s*(?:#.*)?$/s
/** Word processors and phones curl the quotes. */
const CLOSING: Readonly<Record<string, string>> = { '"': '"', "'": "'", "`": "`", "“": "”", "‘": "’" }
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", '"': '"' }

const encodingOf = (bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" => {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le"
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : "utf-8"
}

const decode = (bytes: Uint8Array, file: string): string => {
  try {
    // PowerShell's `>>` appends UTF-16 to a file in UTF-8, which shows as zero bytes.
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes)
    if (!text.includes("\0")) return text
  } catch {
    // Refused below: a guess at the code page would change a password without a word.
  }
  throw new CommandError(`${file} is in neither UTF-8 nor UTF-16, or mixes the two. Save it again as UTF-8.`)
}

/** The first quote that is not escaped. One that ends its line never is, as after a Windows path. */
const endOf = (line: string, quote: string): number => {
  let at = line.indexOf(quote)
  while (quote === '"' && line[at - 1] === "\\" && line.includes(quote, at + 1)) at = line.indexOf(quote, at + 1)
  return quote === '"' && line[at - 1] === "\\" && !COMMENT.test(line.slice(at + 1)) ? -1 : at
}

/** The variables in a `.env` file. Its errors quote no value, since any may be a secret. */
export const parseEnv = (bytes: Uint8Array, file: string): Map<string, string> => {
  const lines = decode(bytes, file).split(/\r*\n|\r/)
  const variables = new Map<string, string>()
  for (let index = 0; index < lines.length; index++) {
    const where = `${file}, line ${index + 1}`
    if (COMMENT.test(lines[index]!)) continue
    const [, name, rest = ""] = ASSIGNMENT.exec(lines[index]!) ?? []
    if (name === undefined) throw new CommandError(`${where}: write NAME=value, or start a comment with #.`)
    const start = rest.trimStart()
    const quote = CLOSING[start.charAt(0)]
    if (quote === undefined) {
      // A # with no space before it belongs to the value, as in a password.
      variables.set(name, rest.split(/\s#/, 1)[0]!.trim())
      continue
    }
    const parts = [start.slice(1)]
    while (endOf(parts.at(-1)!, quote) === -1 && index + 1 < lines.length) parts.push(lines[++index]!)
    const last = parts.pop()!
    const end = endOf(last, quote)
    if (end === -1 || !COMMENT.test(last.slice(end + 1)))
      throw new CommandError(`${where}: the value of ${name} starts with a quote, so it must end with ${quote}.`)
    const value = [...parts, last.slice(0, end)].join("\n")
    variables.set(name, quote === '"' ? value.replace(/\\([n"])/g, (_, char: string) => ESCAPES[char]!) : value)
  }
  return variables
}
