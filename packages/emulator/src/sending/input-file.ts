import { cleanFileName } from "../wire/file-name.ts"
import type { Params, Upload } from "../wire/params.ts"
import { badRequest, Refusal } from "../wire/refusal.ts"
import { type FileDetails, type MediaKind, type StoredFile, storeFile } from "../world/files.ts"
import type { World } from "../world/world.ts"

const MAX_UPLOAD_BYTES = 50 * 1024 * 1024
const MAX_PHOTO_BYTES = 10 * 1024 * 1024
const MAX_THUMBNAIL_BYTES = 200 * 1024
const ATTACH = "attach://"

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

const uploadOf = (params: Params, field: string): Upload | undefined => {
  const value = params.raw(field)
  if (value === "") return params.uploads.get(field)
  return value.startsWith(ATTACH) ? params.uploads.get(value.slice(ATTACH.length)) : undefined
}

const fetched = (world: World, url: string): Upload => {
  const file_content = world.web.get(url)
  if (file_content !== undefined) return { file_name: cleanFileName(url.split(/[?#]/, 1)[0] ?? ""), file_content }
  throw badRequest(/^https?:\/\//i.test(url) ? "failed to get HTTP URL content" : "wrong HTTP URL specified")
}

const reused = (world: World, kind: MediaKind, file_id: string): StoredFile => {
  if (!/^[\w-]+$/.test(file_id))
    throw badRequest("wrong remote file identifier specified: Wrong character in the string")
  const file = world.files.get(file_id)
  if (file === undefined) throw badRequest("wrong file identifier/HTTP URL specified")
  if (file.kind !== kind) throw badRequest(`can't use file of type ${capitalised(file.kind)} as ${capitalised(kind)}`)
  return file
}

const checkSize = (kind: MediaKind, { file_content: { length } }: Upload): void => {
  if (length === 0) throw badRequest("file must be non-empty")
  if (length > MAX_UPLOAD_BYTES) throw new Refusal(413, "Request Entity Too Large")
  if (kind === "photo" && length > MAX_PHOTO_BYTES) {
    throw badRequest(
      `file of size ${length} bytes is too big for a photo; the maximum size is ${MAX_PHOTO_BYTES} bytes`
    )
  }
}

const readDetails = (world: World, params: Params): FileDetails => {
  // A thumbnail that is not an upload, or is too big, is dropped without a word.
  const thumbnail = uploadOf(params, "thumbnail")
  const usable = thumbnail !== undefined && thumbnail.file_content.length < MAX_THUMBNAIL_BYTES
  return {
    width: params.integer("width", 0, 0, 10_000) || undefined,
    height: params.integer("height", 0, 0, 10_000) || undefined,
    duration: params.integer("duration", 0, 0, 86_400),
    performer: params.string("performer"),
    title: params.string("title"),
    emoji: params.string("emoji"),
    thumbnail: usable ? storeFile(world, "thumbnail", thumbnail) : undefined
  }
}

/** The file that a field gives: an upload, a URL, or the id of a file that Telegram already has. */
export const readInputFile = (world: World, params: Params, field: string, kind: MediaKind): StoredFile => {
  const value = params.raw(field)
  const is_remote = value !== "" && !value.startsWith(ATTACH)
  if (is_remote && !value.includes(".")) return reused(world, kind, value)
  const upload = is_remote ? fetched(world, value) : uploadOf(params, field)
  if (upload === undefined) throw badRequest(`there is no ${kind} in the request`)
  checkSize(kind, upload)
  return storeFile(world, kind, upload, readDetails(world, params))
}
