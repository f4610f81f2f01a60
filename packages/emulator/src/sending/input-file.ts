import { cleanFileName } from "../wire/file-name.ts"
import type { Params, Upload } from "../wire/params.ts"
import { badRequest, Refusal } from "../wire/refusal.ts"
import { fileFor, keepPrivate } from "../world/file-access.ts"
import { extensionOf, storeFile } from "../world/files.ts"
import type { FileDetails, MediaKind, StoredFile } from "../world/stored-file.ts"
import type { BotState, World } from "../world/world.ts"

const MIB = 1024 * 1024
const MAX_UPLOAD_BYTES = 50 * MIB
const MAX_PHOTO_BYTES = 10 * MIB
const MAX_THUMBNAIL_BYTES = 200 * 1024
const ATTACH = "attach://"

/** The most that Telegram fetches from a URL, where that is not 20 MiB. Some kinds it does not fetch at all. */
const MAX_FETCHED_BYTES: Partial<Record<MediaKind, number>> = {
  photo: 5 * MIB,
  voice: MIB,
  live_photo: 0,
  video_note: 0
}

const typeName = (kind: StoredFile["kind"]): string =>
  kind === "voice" ? "VoiceNote" : kind.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase())

const uploadOf = (params: Params, field: string): Upload | undefined => {
  const value = params.raw(field)
  if (value === "") return params.uploads.get(field)
  return value.startsWith(ATTACH) ? params.uploads.get(value.slice(ATTACH.length)) : undefined
}

export const isUrl = (value: string): boolean => !value.startsWith(ATTACH) && value.includes(".")

const fetched = (world: World, kind: MediaKind, url: string): Upload => {
  const file_content = world.web.get(url)
  if (file_content === undefined) {
    throw badRequest(/^https?:\/\//i.test(url) ? "failed to get HTTP URL content" : "wrong HTTP URL specified")
  }
  const file_name = cleanFileName(url.split(/[?#]/, 1)[0] ?? "")
  const limit = MAX_FETCHED_BYTES[kind] ?? 20 * MIB
  if (limit === 0 || (kind === "sticker" && ["tgs", "webm"].includes(extensionOf(file_name)))) {
    throw badRequest("wrong type of the web page content")
  }
  if (file_content.length > limit) throw badRequest("failed to get HTTP URL content")
  return { file_name, file_content }
}

const reused = (world: World, bot: BotState | undefined, kind: MediaKind, file_id: string): StoredFile => {
  if (!/^[\w-]+$/.test(file_id))
    throw badRequest("wrong remote file identifier specified: Wrong character in the string")
  const file = fileFor(world, bot, file_id)
  if (file === undefined) throw badRequest("wrong file identifier/HTTP URL specified")
  if (file.kind !== kind) throw badRequest(`can't use file of type ${typeName(file.kind)} as ${typeName(kind)}`)
  return file
}

const checkSize = (kind: MediaKind, { file_content: { length } }: Upload): void => {
  if (length === 0) throw badRequest("file must be non-empty")
  if (length > MAX_UPLOAD_BYTES) throw new Refusal(413, "Request Entity Too Large")
  if ((kind === "photo" || kind === "live_photo") && length > MAX_PHOTO_BYTES) {
    throw badRequest(
      `file of size ${length} bytes is too big for a photo; the maximum size is ${MAX_PHOTO_BYTES} bytes`
    )
  }
}

const readDetails = (world: World, params: Params, kind: MediaKind, is_upload: boolean): FileDetails => {
  if (kind === "photo") return {}
  if (kind === "video_note" && params.integer("length") > 640) throw badRequest("wrong video note length")
  // A thumbnail that is not an upload, is too big or comes with a URL is dropped without a word.
  const thumbnail = is_upload ? uploadOf(params, "thumbnail") : undefined
  const usable = thumbnail !== undefined && thumbnail.file_content.length < MAX_THUMBNAIL_BYTES
  return {
    width: params.integer(kind === "video_note" ? "length" : "width", 0, 0, 10_000) || undefined,
    height: params.integer("height", 0, 0, 10_000) || undefined,
    duration: params.integer("duration", 0, 0, 86_400),
    performer: params.string("performer"),
    title: params.string("title"),
    emoji: params.string("emoji"),
    thumbnail: usable ? storeFile(world, "thumbnail", thumbnail) : undefined
  }
}

export const hasInputFile = (params: Params, field: string): boolean => params.has(field) || params.uploads.has(field)

/**
 * The file that a field gives: an upload, a URL, or the id of a file that Telegram already has. Given the calling bot,
 * another bot's id is refused.
 */
export const readInputFile = (
  world: World,
  params: Params,
  field: string,
  kind: MediaKind,
  bot?: BotState
): StoredFile => {
  const value = params.raw(field)
  const is_remote = value !== "" && !value.startsWith(ATTACH)
  if (is_remote && !isUrl(value)) return reused(world, bot, kind, value)
  const upload = is_remote ? fetched(world, kind, value) : uploadOf(params, field)
  if (upload === undefined) throw badRequest(`there is no ${kind.replace("_", " ")} in the request`)
  checkSize(kind, upload)
  const file = storeFile(world, kind, upload, readDetails(world, params, kind, !is_remote))
  return bot === undefined ? file : keepPrivate(world, file, bot)
}
