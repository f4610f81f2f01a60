import type { FileContent, InputFile } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import { fromWebStream } from "../transport/web-streams.ts"
import { openReadStream } from "./disk.ts"
import { type Opened, type Opener, originOf } from "./origin.ts"

// Reading a stream a second time would send an empty or a partial file without any error.
const spent = new WeakSet<object>()

const isBytes = (value: unknown): value is ArrayBufferView | ArrayBuffer =>
  ArrayBuffer.isView(value) || value instanceof ArrayBuffer

/** Whether a value is a stream, which can be read only once. */
export const isStream = (value: unknown): value is ReadableStream<unknown> | AsyncIterable<unknown> =>
  Predicate.hasProperty(value, Symbol.asyncIterator) || value instanceof ReadableStream

/** Whether a value is bytes, a Blob or a stream. */
export const isBinary = (value: unknown): boolean => isBytes(value) || value instanceof Blob || isStream(value)

/** Whether a value can be a `file_content`. */
export const isContent = (value: unknown): value is FileContent => typeof value === "function" || isBinary(value)

/** Whether a value is a file to upload. Nothing that came from JSON is one. */
export const isInputFile = (value: unknown): value is InputFile =>
  Predicate.isObject(value) && isContent(value.file_content) && typeof value.file_name === "string"

const lengthOf = (source: unknown): number | undefined =>
  isBytes(source) ? source.byteLength : source instanceof Blob ? source.size : undefined

/** The size in bytes, if it is known without opening. */
export const sizeOf = (content: FileContent): number | undefined => originOf(content)?.size ?? lengthOf(content)

/** Whether the content is a stream that an earlier attempt has begun to read. */
export const isSpent = (content: FileContent): boolean => spent.has(content)

/** Keeps a Node stream that fails before it is read (a missing file) from ending the process. Reading reports it. */
export const holdErrors = (content: unknown): void => {
  if (Predicate.hasProperty(content, "on") && typeof content.on === "function") content.on("error", () => {})
}

const toBytes = (chunk: unknown): Uint8Array => {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
  if (chunk instanceof ArrayBuffer) return new Uint8Array(chunk)
  if (typeof chunk === "string") return new TextEncoder().encode(chunk)
  throw new Error(`it gave ${chunk === null ? "null" : typeof chunk} where bytes were expected`)
}

async function* read(source: unknown): AsyncGenerator<Uint8Array> {
  if (source instanceof Blob) {
    for await (const chunk of fromWebStream(source.stream())) yield toBytes(chunk)
  } else if (isBytes(source) || !(isStream(source) || (typeof source === "object" && Predicate.isIterable(source)))) {
    yield toBytes(source)
  } else {
    for await (const chunk of source instanceof ReadableStream ? fromWebStream(source) : source) yield toBytes(chunk)
  }
}

/** Opens the content anew. */
export const open = async (content: FileContent, opener: Opener): Promise<Opened> => {
  const origin = originOf(content)
  if (origin !== undefined) return origin.open(opener)
  const source: unknown = typeof content === "function" ? await content() : content
  holdErrors(source)
  // An array can be read again; a stream or a generator cannot.
  if (isStream(source) || Predicate.hasProperty(source, "next")) {
    if (spent.has(source)) throw new Error("its stream has been read already. Open a new one each time")
    spent.add(source)
  }
  return openReadStream(source) ?? { size: lengthOf(source), chunks: read(source), is_lent: false }
}
