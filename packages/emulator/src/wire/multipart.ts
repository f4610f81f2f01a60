import { HttpFailure } from "./http.ts"
import { decodeUtf8, encodeUtf8, percentDecode } from "./utf8.ts"

/** One part of a multipart body. It is a file only if it has a `file_name`. */
export interface Part {
  readonly name: string
  readonly file_name: string | undefined
  readonly content: Uint8Array
}

const MAX_BOUNDARY_BYTES = 70
const MAX_HEADER_BYTES = 256 * 1024
const CRLF = encodeUtf8("\r\n")
const BLANK_LINE = encodeUtf8("\r\n\r\n")
const DASHES = encodeUtf8("--")

const malformed = (): HttpFailure => new HttpFailure(400)

const startsAt = (bytes: Uint8Array, needle: Uint8Array, at: number): boolean =>
  needle.every((byte, index) => bytes[at + index] === byte)

/** Finds a needle that starts with CR. */
const find = (bytes: Uint8Array, needle: Uint8Array, from: number): number => {
  for (let at = bytes.indexOf(13, from); at >= 0; at = bytes.indexOf(13, at + 1)) {
    if (startsAt(bytes, needle, at)) return at
  }
  throw malformed()
}

const readDisposition = (header: string): Map<string, string> => {
  if (!header.startsWith("form-data")) throw malformed()
  const attributes = new Map<string, string>()
  const attribute = /;[ \t]*(?:([^=; \t]+)=(?:"((?:[^"\\]|\\.)*)"|([^";]*)))?/sy
  attribute.lastIndex = "form-data".length
  while (attribute.lastIndex < header.length) {
    const match = attribute.exec(header)
    if (match === null) throw malformed()
    const [, key, quoted, bare] = match
    if (key !== undefined) attributes.set(key, percentDecode(quoted?.replace(/\\(.)/gs, "$1") ?? bare ?? ""))
  }
  return attributes
}

const readPart = (head: Uint8Array, content: Uint8Array): Part => {
  if (head.length > MAX_HEADER_BYTES) throw new HttpFailure(431)
  let attributes = new Map<string, string>()
  for (const line of decodeUtf8(head).split("\r\n")) {
    const colon = line.indexOf(":")
    if (colon < 0 || /[\r\n]/.test(line)) throw malformed()
    if (line.slice(0, colon).toLowerCase() === "content-disposition") {
      attributes = readDisposition(line.slice(colon + 1).trim())
    }
  }
  const name = attributes.get("name")
  if (!name) throw malformed()
  return { name, file_name: attributes.get("filename"), content }
}

/** Splits a `multipart/form-data` body, or throws the `HttpFailure` that Telegram would answer with. */
export const parseMultipart = (body: Uint8Array, content_type: string): Array<Part> => {
  const declared = /boundary=(?:"([^"]+)"|([^";\s]+))/i.exec(content_type)
  if (declared === null) throw malformed()
  const delimiter = encodeUtf8(`\r\n--${declared[1] ?? declared[2]}`)
  if (delimiter.length - 4 > MAX_BOUNDARY_BYTES) throw malformed()

  const parts: Array<Part> = []
  const opening = delimiter.subarray(CRLF.length)
  let at = startsAt(body, opening, 0) ? opening.length : find(body, delimiter, 0) + delimiter.length
  while (!startsAt(body, DASHES, at)) {
    if (!startsAt(body, CRLF, at)) throw malformed()
    const head_end = find(body, BLANK_LINE, at)
    const end = find(body, delimiter, head_end + BLANK_LINE.length)
    parts.push(readPart(body.subarray(at + CRLF.length, head_end), body.subarray(head_end + BLANK_LINE.length, end)))
    at = end + delimiter.length
  }
  return parts
}
