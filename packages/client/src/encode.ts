import type { InputFile } from "@telefect/api"
import { holdErrors, isBinary } from "./file-content.ts"
import type { Params } from "./method.ts"
import { Multipart } from "./multipart.ts"

const MAX_DEPTH = 100

/** Whether `JSON.stringify` alone gives what Telegram should get, as it does for most calls. */
const isPlain = (value: unknown, depth: number): boolean => {
  if (typeof value === "string") return value.isWellFormed()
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
  if (typeof file.file_content !== "function" && !isBinary(file.file_content)) {
    throw new Error(
      `${path}.file_content must be bytes, a Blob, a stream or a function that opens one. For text, use new TextEncoder().encode(text)`
    )
  }
  holdErrors(file.file_content)
  if (typeof file.file_name !== "string" || file.file_name === "") {
    throw new Error(`${path}.file_name is missing. Give the file a name, such as "cat.jpg"`)
  }
  return file
}

/** Copies a value as Telegram should get it, moving its files into `files`. */
const prepare = (value: unknown, path: string, files: Map<string, InputFile>, depth: number): unknown => {
  // Telegram refuses half a surrogate pair, which is what `text.slice(0, n)` leaves of an emoji.
  if (typeof value === "string") return value.toWellFormed()
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`${path} is ${value}. Pass a real number`)
  if (typeof value === "function") throw new Error(`${path} is a function. Pass its result`)
  // Telegram would read null as the word "null".
  if (typeof value !== "object" || value === null) return value ?? undefined
  if (depth > MAX_DEPTH) throw new Error(`${path.slice(0, 60)}… contains itself, or is nested too deeply`)
  if (Array.isArray(value)) return value.map((item, index) => prepare(item, `${path}[${index}]`, files, depth + 1))
  if (isFile(value)) {
    const name = `attachment_${files.size}`
    files.set(name, checked(value, path))
    return `attach://${name}`
  }
  if (isBinary(value)) throw new Error(`${path} is bare file content. Wrap it as { file_content, file_name }`)
  if (value instanceof Promise) throw new Error(`${path} is a Promise. Await it first`)
  if ("toJSON" in value && typeof value.toJSON === "function") return prepare(value.toJSON(), path, files, depth + 1)
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, prepare(item, `${path}.${key}`, files, depth + 1)])
  )
}

/** Encodes parameters as JSON, or as multipart if there is a file at any depth. Throws on what cannot be sent. */
export const encode = (params: Params): string | Multipart => {
  if (isPlain(params, 0)) return JSON.stringify(params)
  const files = new Map<string, InputFile>()
  const fields: Array<[string, unknown]> = []
  for (const [key, value] of Object.entries(params)) {
    if (isFile(value)) files.set(key, checked(value, key))
    else if (value != null) fields.push([key, prepare(value, key, files, 1)])
  }
  if (files.size === 0) return JSON.stringify(Object.fromEntries(fields))
  const texts = fields.map(([key, value]) => [key, typeof value === "string" ? value : JSON.stringify(value)] as const)
  return new Multipart(new Map(texts), files)
}
