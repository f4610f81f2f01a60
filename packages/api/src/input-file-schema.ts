import * as Schema from "effect/Schema"
import type * as Upload from "./input-file.ts"
import { openStruct } from "./open-struct.ts"

function isFileContent(value: unknown): value is Upload.FileContent {
  if (typeof value === "function") return true
  if (typeof value !== "object" || value === null) return false
  // Not every browser's ReadableStream is async iterable.
  return (
    value instanceof Uint8Array ||
    value instanceof ArrayBuffer ||
    value instanceof Blob ||
    value instanceof ReadableStream ||
    Symbol.asyncIterator in value
  )
}

/** A file to upload. Its content is passed on as it is, never read. */
export const InputFile: Schema.Codec<Upload.InputFile> = openStruct("InputFile", {
  file_content: Schema.declare(isFileContent, { expected: "bytes, a Blob, a stream, or a function that gives one" }),
  file_name: Schema.String
})
