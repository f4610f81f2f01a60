import type { InputFile } from "@telefect/api"
import { type Attachment, type Form, takesFileUri } from "./files/attachment.ts"
import { holdErrors, isBinary, isContent } from "./files/content.ts"
import type { Params } from "./method.ts"

const MAX_DEPTH = 100

const isFileUri = (text: string): boolean => text[4] === ":" && /^file:/i.test(text)

/** Whether `JSON.stringify` alone gives what Telegram should get, as it does for most calls. */
const isPlain = (value: unknown, depth: number): boolean => {
  if (typeof value === "string") return value.isWellFormed() && !isFileUri(value)
  if (typeof value === "number") return Number.isFinite(value)
  if (typeof value !== "object") return typeof value === "boolean" || value === undefined
  if (value === null || depth > MAX_DEPTH) return false
  if (Array.isArray(value)) return value.every((item) => isPlain(item, depth + 1))
  if (Object.getPrototypeOf(value) !== Object.prototype || "file_content" in value) return false
  for (const key in value) if (!isPlain((value as Params)[key], depth + 1)) return false
  return true
}

const isFile = (value: unknown): value is InputFile =>
  typeof value === "object" && value !== null && "file_content" in value

const checked = (file: InputFile, path: string): InputFile => {
  if (!isContent(file.file_content)) {
    throw new Error(
      `${path}.file_content must be bytes, a Blob, a stream or a function that opens one. For text, use new TextEncoder().encode(text); for a path, fileFromPath(path)`
    )
  }
  holdErrors(file.file_content)
  if (typeof file.file_name !== "string" || file.file_name === "") {
    throw new Error(`${path}.file_name is missing. Give the file a name, such as "cat.jpg"`)
  }
  return file
}

/** The files found so far, and the strings that go in place of some, by their paths. */
interface Files {
  readonly attachments: Array<Attachment>
  readonly substitutes: ReadonlyMap<string, string> | undefined
}

/** Copies a value as Telegram should get it, moving its files into `files`. `role` is what a file here would be. */
const prepare = (value: unknown, path: string, role: string, files: Files, depth: number): unknown => {
  if (typeof value === "string") {
    // A local server would send whichever of its files a user's text names.
    if (isFileUri(value) && takesFileUri(role)) {
      throw new Error(`${path} is a file: URI, and a string is never taken for a path. Use fileFromPath(path)`)
    }
    // Telegram refuses half a surrogate pair, which is what `text.slice(0, n)` leaves of an emoji.
    return value.toWellFormed()
  }
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`${path} is ${value}. Pass a real number`)
  if (typeof value === "function") throw new Error(`${path} is a function. Pass its result`)
  // Telegram would read null as the word "null".
  if (typeof value !== "object" || value === null) return value ?? undefined
  if (depth > MAX_DEPTH) throw new Error(`${path.slice(0, 60)}… contains itself, or is nested too deeply`)
  if (Array.isArray(value)) return value.map((item, index) => prepare(item, `${path}[${index}]`, "", files, depth + 1))
  if (isFile(value)) {
    const substitute = files.substitutes?.get(path)
    if (substitute !== undefined) return substitute
    const name = depth === 1 ? path : `attachment_${files.attachments.length}`
    files.attachments.push({ file: checked(value, path), name, path, role })
    // A part that is named after a parameter is that parameter.
    return depth === 1 ? undefined : `attach://${name}`
  }
  if (isBinary(value)) throw new Error(`${path} is bare file content. Wrap it as { file_content, file_name }`)
  if (value instanceof Promise) throw new Error(`${path} is a Promise. Await it first`)
  // Telegram would read "2026-…" as second 2026, which makes a day's ban one for good.
  if (value instanceof Date) throw new Error(`${path} is a Date. Pass Unix time in seconds: Math.floor(date / 1000)`)
  if ("toJSON" in value && typeof value.toJSON === "function") {
    return prepare(value.toJSON(), path, role, files, depth + 1)
  }
  const kind = "type" in value && typeof value.type === "string" && takesFileUri(value.type) ? value.type : "media"
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key,
      prepare(item, `${path}.${key}`, key === "media" ? kind : key, files, depth + 1)
    ])
  )
}

/** Encodes parameters as JSON, or as a form if there is a file at any depth. Throws on what cannot be sent. */
export const encode = (params: Params, substitutes?: ReadonlyMap<string, string>): string | Form => {
  if (isPlain(params, 0)) return JSON.stringify(params)
  const attachments: Array<Attachment> = []
  const fields = Object.entries(params)
    .map(([key, value]) => [key, prepare(value, key, key, { attachments, substitutes }, 1)] as const)
    .filter(([, value]) => value !== undefined)
  if (attachments.length === 0) return JSON.stringify(Object.fromEntries(fields))
  const texts = fields.map(([key, value]) => [key, typeof value === "string" ? value : JSON.stringify(value)] as const)
  return { fields: new Map(texts), attachments }
}
