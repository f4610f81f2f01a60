import type { FileContent } from "@telefect/api"
import * as Predicate from "effect/Predicate"

// Reading a stream a second time would send an empty or a partial file without any error.
const spent = new WeakSet<object>()

const isBytes = (value: unknown): value is ArrayBufferView | ArrayBuffer =>
  ArrayBuffer.isView(value) || value instanceof ArrayBuffer

const isStream = (value: unknown): value is ReadableStream<unknown> | AsyncIterable<unknown> =>
  Predicate.hasProperty(value, Symbol.asyncIterator) || value instanceof ReadableStream

/** Whether a value is bytes, a Blob or a stream. */
export const isBinary = (value: unknown): boolean => isBytes(value) || value instanceof Blob || isStream(value)

/** The size in bytes, if it is known without reading. */
export const sizeOf = (content: FileContent): number | undefined =>
  isBytes(content) ? content.byteLength : content instanceof Blob ? content.size : undefined

/** Whether the content is a stream that an earlier attempt has begun to read. */
export const isSpent = (content: FileContent): boolean => spent.has(content)

/** Keeps a Node stream that fails before it is read (a missing file) from ending the process. Reading reports it. */
export const holdErrors = (content: FileContent): void => {
  if (Predicate.hasProperty(content, "on") && typeof content.on === "function") content.on("error", () => {})
}

const toBytes = (chunk: unknown): Uint8Array => {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
  if (chunk instanceof ArrayBuffer) return new Uint8Array(chunk)
  if (typeof chunk === "string") return new TextEncoder().encode(chunk)
  throw new Error(`it gave ${chunk === null ? "null" : typeof chunk} where bytes were expected`)
}

// Safari's streams are not async iterables.
async function* readStream(stream: ReadableStream<unknown>): AsyncGenerator<unknown> {
  const reader = stream.getReader()
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
  } finally {
    await reader.cancel().catch(() => {})
  }
}

/** Opens the content and reads it piece by piece. */
export async function* read(content: FileContent): AsyncGenerator<Uint8Array> {
  const source: unknown = typeof content === "function" ? await content() : content
  if (source instanceof Blob) {
    for await (const chunk of readStream(source.stream())) yield toBytes(chunk)
  } else if (isBytes(source) || !(isStream(source) || (typeof source === "object" && Predicate.isIterable(source)))) {
    yield toBytes(source)
  } else {
    if (spent.has(source)) throw new Error("its stream has been read already. Open a new one each time")
    // An array can be read again; a stream or a generator cannot.
    if (isStream(source) || "next" in source) spent.add(source)
    for await (const chunk of source instanceof ReadableStream ? readStream(source) : source) yield toBytes(chunk)
  }
}
