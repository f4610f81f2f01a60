import { isInputFile } from "@telefect/client"

const MAX_TEXT = 20_000
const MAX_ITEMS = 200
const MAX_DEPTH = 16
const MAX_VALUES = 10_000

/** Hides tokens in a text. */
export type Hide = (text: string) => string

const describeFile = (file: object): string => {
  const { file_name, file_content } = file as { readonly file_name?: unknown; readonly file_content?: unknown }
  const size = file_content instanceof Uint8Array ? `, ${file_content.length} bytes` : ""
  return `(file${typeof file_name === "string" ? ` ${file_name}` : ""}${size})`
}

/** Any value as JSON of a bounded size, with files only described. Tokens are hidden before a text is cut. */
export const plain = (root: unknown, hide: Hide): unknown => {
  let budget = MAX_VALUES
  const copy = (value: unknown, depth: number): unknown => {
    if (--budget < 0 || depth > MAX_DEPTH) return "…"
    if (typeof value === "string") return shortened(hide(value), MAX_TEXT)
    if (typeof value === "bigint" || typeof value === "symbol") return hide(String(value))
    if (typeof value === "function") return "(function)"
    if (typeof value !== "object" || value === null) return value
    if (value instanceof Uint8Array) return `(${value.length} bytes)`
    if (isInputFile(value) || "file_content" in value) return hide(describeFile(value))
    if ("toJSON" in value && typeof value.toJSON === "function") return copy(value.toJSON(), depth + 1)
    if (Array.isArray(value)) {
      const more = value.length > MAX_ITEMS ? [`(${value.length - MAX_ITEMS} more)`] : []
      return [...value.slice(0, MAX_ITEMS).map((item) => copy(item, depth + 1) ?? null), ...more]
    }
    const fields = Object.entries(value).filter(([, item]) => item !== undefined)
    return Object.fromEntries(fields.slice(0, MAX_ITEMS).map(([key, item]) => [hide(key), copy(item, depth + 1)]))
  }
  try {
    return copy(root, 0)
  } catch {
    // A getter of the user's has thrown, which must not fail their turn.
    return "(unreadable)"
  }
}

/** A text of at most `length` characters, cut between them. */
export const shortened = (text: string, length: number): string =>
  text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`
