import type { Method } from "../method.ts"
import type { Attachment } from "./attachment.ts"
import { FileFault } from "./fault.ts"
import { originOf } from "./origin.ts"

/** The most that a file may hold. */
export interface Limit {
  readonly bytes: number
  /** Completes "The file is 12,000,000 bytes, and …". */
  readonly rule: string
  readonly fix: string
}

const MB = 1_048_576
const GO_LOCAL = "use a local Bot API server and set local_server"

const telegramsLimit = (method: Method, role: string, is_local: boolean): Limit => {
  if (role === "thumbnail") {
    // Telegram would send the message, and drop the thumbnail without a word.
    return { bytes: 200 * 1024 - 1, rule: "a thumbnail must be under 200 kB", fix: "Scale it down to 320 pixels" }
  }
  if (role === "photo" || role === "live_photo" || role === "cover") {
    return { bytes: 10 * MB, rule: "a photo may have 10 MB", fix: "Scale it down, or send it as a document" }
  }
  if (/^(post|edit)Story$/.test(method.wire_name)) {
    return { bytes: 30 * MB, rule: "a story's video may have 30 MB", fix: "Shorten or compress it" }
  }
  return is_local
    ? { bytes: 2000 * MB, rule: "a local server takes 2000 MB", fix: "Split or compress it" }
    : { bytes: 50 * MB, rule: "a bot may upload 50 MB", fix: `Split or compress it, or ${GO_LOCAL}` }
}

/** The limit of an upload: Telegram's, or the file's own if that is lower. */
export const uploadLimit = (method: Method, { role, file }: Attachment, is_local: boolean): Limit => {
  const usual = telegramsLimit(method, role, is_local)
  const own = originOf(file.file_content)?.limit
  return own !== undefined && own.bytes < usual.bytes ? own : usual
}

/** The limit of a download. */
export const downloadLimit = (is_local: boolean): Limit => ({
  bytes: is_local ? Infinity : 20 * MB,
  rule: "a bot may download 20 MB",
  fix: `Its file_id can still be sent on. To download it, ${GO_LOCAL}`
})

const digits = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",")

/** The fault of a file that is past its limit. Without `is_whole`, `size` is only what has been read so far. */
export const excess = (
  file_name: string | undefined,
  size: number | undefined,
  limit: Limit,
  is_whole: boolean = true
): FileFault | undefined => {
  if (size === undefined || !(size > limit.bytes)) return undefined
  const file = file_name === undefined ? "The file" : `The file ${JSON.stringify(file_name)}`
  const amount = is_whole ? digits(size) : `over ${digits(limit.bytes)}`
  return new FileFault("TooLarge", `${file} is ${amount} bytes, and ${limit.rule}`, limit.fix)
}
