import { FileError } from "./file-error.ts"
import { MAX_FILE_SIZE, TOO_LARGE } from "./limits.ts"

type Encoding = "utf-8" | "utf-16le" | "utf-16be"

const RESAVE = "Save the file as UTF-8."

const encodingOf = (bytes: Uint8Array): Encoding => {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le"
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be"
  // UTF-8 text has no zero bytes. In UTF-16, every colon, space and line break has one, and all on the same side.
  let [little, big] = [0, 0]
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    if (bytes[at + 1] === 0 && bytes[at] !== 0) little++
    if (bytes[at] === 0 && bytes[at + 1] !== 0) big++
  }
  if (Math.max(little, big) < Math.max(2, bytes.length / 100)) return "utf-8"
  return little > big ? "utf-16le" : "utf-16be"
}

const lineAtEnd = (text: string): number => text.split(/\r\n?|\n/).length

/** The text before the first bad byte. A streaming decoder forgives a character that is only cut short. */
const soundStart = (bytes: Uint8Array, encoding: Encoding): string => {
  let [good, bad, text] = [0, bytes.length + 1, ""]
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1
    try {
      text = new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, middle), { stream: true })
      good = middle
    } catch {
      bad = middle
    }
  }
  return text
}

const decoded = (bytes: Uint8Array, file: string): string => {
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    const reason =
      encoding === "utf-8"
        ? 'This line is not valid UTF-8. The file may be in a Windows code page, which Notepad calls "ANSI".'
        : "This line is not valid UTF-16."
    throw new FileError({ file, line: lineAtEnd(soundStart(bytes, encoding)) }, `${reason} ${RESAVE}`, { cause })
  }
}

/** The text of a file however Notepad saved it: with no BOM, and with `\n` for every line break. */
export const decodeText = (content: string | Uint8Array, file: string): string => {
  if (content.length > MAX_FILE_SIZE) throw new FileError({ file }, TOO_LARGE)
  const text = (typeof content === "string" ? content : decoded(content, file))
    .replace(/^\uFEFF+/, "")
    .replace(/\r\n?/g, "\n")
  const zero = text.indexOf("\0")
  if (zero === -1) return text
  const line = lineAtEnd(text.slice(0, zero))
  throw new FileError({ file, line }, `This line has a zero byte, so it is not text in UTF-8 or UTF-16. ${RESAVE}`)
}
