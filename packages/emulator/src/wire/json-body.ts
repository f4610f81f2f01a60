import type { Field } from "./form.ts"

/** Where the JSON value that starts at `start` ends: at the first `:`, `,` or closing bracket outside it. */
const endOfValue = (text: string, start: number): number => {
  let depth = 0
  let quoted = false
  for (let at = start; at < text.length; at++) {
    const char = text[at]
    if (quoted) {
      if (char === "\\") at++
      else if (char === '"') {
        quoted = false
        if (depth === 0) return at + 1
      }
    } else if (char === '"') quoted = true
    else if (char === "{" || char === "[") depth++
    else if (char === "}" || char === "]") {
      if (depth === 0) return at
      if (--depth === 0) return at + 1
    } else if (depth === 0 && (char === "," || char === ":")) return at
  }
  return text.length
}

/**
 * Reads a JSON body as Telegram does: top-level strings are decoded, and every other value stays JSON text, so `null`
 * becomes the word "null". A syntax error is swallowed, keeping the fields before it.
 */
export const parseJsonBody = (text: string): Array<Field> => {
  const fields: Array<Field> = []
  let at = 0
  const skip = (mark: string): boolean => {
    while (at < text.length && text.charCodeAt(at) <= 32) at++
    return text[at++] === mark
  }
  const take = (): string => text.slice(at, (at = endOfValue(text, at))).trim()

  if (!skip("{")) return fields
  try {
    do {
      const name: unknown = JSON.parse(take())
      if (typeof name !== "string" || !skip(":")) break
      const raw = take()
      const value: unknown = JSON.parse(raw)
      fields.push([name, typeof value === "string" ? value : raw])
    } while (skip(","))
  } catch {
    return fields
  }
  return fields
}
