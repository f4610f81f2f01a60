import type { Call } from "../methods/method.ts"
import { readFile, readPlacedCaption } from "../sending/media.ts"
import { nested } from "../sending/nested.ts"
import type { Params } from "../wire/params.ts"
import { badRequest } from "../wire/refusal.ts"
import type { Content } from "../world/content.ts"
import type { MediaKind } from "../world/stored-file.ts"
import { RESULT } from "./content.ts"

/** A type of result that holds a file: what the file is sent as, and how the names of its fields start. */
export type MediaType = readonly [kind: MediaKind, prefix: string]

export const MEDIA_TYPES: ReadonlyMap<string, MediaType> = new Map<string, MediaType>([
  ["audio", ["audio", "audio"]],
  ["document", ["document", "document"]],
  ["gif", ["animation", "gif"]],
  ["mpeg4_gif", ["animation", "mpeg4"]],
  ["photo", ["photo", "photo"]],
  ["sticker", ["sticker", "sticker"]],
  ["video", ["video", "video"]],
  ["voice", ["voice", "voice"]]
])

export const checkWebUrl = (url: string): void => {
  if (!/^https?:\/\/[^\s/]+\S*$/i.test(url)) throw badRequest("WEBDOCUMENT_URL_INVALID")
}

const checkLink = (params: Params, kind: MediaKind, url: string): void => {
  const isOneOf = (...types: Array<string>): boolean => types.some((type) => params.raw("mime_type").startsWith(type))
  if (kind === "sticker") throw badRequest("wrong sticker_file_id specified")
  if (kind === "document" && !isOneOf("application/pdf", "application/zip")) {
    throw badRequest("unallowed document MIME type")
  }
  if (kind === "video" && !isOneOf("video/mp4", "text/html")) throw badRequest("unallowed video MIME type")
  checkWebUrl(url)
  if (kind === "photo" && !params.has("thumbnail_url")) throw badRequest("PHOTO_THUMB_URL_EMPTY")
  // An embedded player is a page, which cannot be sent as a video.
  if (kind === "video" && isOneOf("text/html") && !params.has("input_message_content")) {
    throw badRequest("VIDEO_CONTENT_TYPE_INVALID")
  }
}

/** Checks a result's file and caption. A linked file is not fetched until the function that this gives is called. */
export const readResultMedia = (call: Call, [kind, prefix]: MediaType): (() => Content) => {
  const { params } = call
  // Either field takes either kind of reference, and a dot tells them apart.
  const file = params.string(`${prefix}_url`) || params.string(`${prefix}_file_id`)
  if (file === "") throw badRequest(`can't parse ${RESULT}: Can't find field "${prefix}_file_id"`)
  const caption = readPlacedCaption(call, kind)
  const details = ["width", "height", "duration"].map((name) => [name, params.raw(`${prefix}_${name}`)])
  const as_sent = { ...Object.fromEntries([...params.fields, ...details]), file, cover: "", start_timestamp: "" }
  const read = (): Content => ({ ...readFile({ ...call, params: nested(as_sent, RESULT) }, kind, "file"), ...caption })

  if (file.includes(".")) checkLink(params, kind, file)
  else read()
  return read
}
