import type { PhotoSize } from "@telefect/api"
import type { Upload } from "../wire/params.ts"
import type { Content } from "./content.ts"
import type { FileDetails, MediaKind, StoredFile } from "./stored-file.ts"
import type { World } from "./world.ts"

const MIME_TYPES: ReadonlyMap<string, string> = new Map([
  ["csv", "text/csv"],
  ["gif", "image/gif"],
  ["html", "text/html"],
  ["jpeg", "image/jpeg"],
  ["jpg", "image/jpeg"],
  ["json", "application/json"],
  ["m4a", "audio/mp4"],
  ["mov", "video/quicktime"],
  ["mp3", "audio/mpeg"],
  ["mp4", "video/mp4"],
  ["ogg", "audio/ogg"],
  ["pdf", "application/pdf"],
  ["png", "image/png"],
  ["txt", "text/plain"],
  ["webm", "video/webm"],
  ["webp", "image/webp"],
  ["zip", "application/zip"]
])

export const extensionOf = (file_name: string): string => /\.(\w+)$/.exec(file_name)?.[1]?.toLowerCase() ?? ""

export const storeFile = (
  world: World,
  kind: StoredFile["kind"],
  { file_name, file_content }: Upload,
  details: FileDetails = {}
): StoredFile => {
  const ordinal = world.next("file")
  const file = { ...details, kind, ordinal, file_id: `${kind}-file-${ordinal}`, file_name, file_content }
  world.files.set(file.file_id, file)
  return file
}

/** The fields that every file object starts with. */
export const fileIdentity = (file: StoredFile): { file_id: string; file_unique_id: string; file_size: number } => ({
  file_id: file.file_id,
  file_unique_id: `unique-${file.ordinal}`,
  file_size: file.file_content.length
})

const picture = (file: StoredFile, side: number): PhotoSize => ({
  ...fileIdentity(file),
  width: file.width ?? side,
  height: file.height ?? side
})

/** A file as a message shows it. */
export const mediaContent = (kind: MediaKind, file: StoredFile): Content => {
  const { file_name, duration = 0, performer, title, emoji } = file
  const mime_type = file.mime_type ?? MIME_TYPES.get(extensionOf(file_name))
  const typed = { ...fileIdentity(file), ...(mime_type && { mime_type }) }
  const preview = file.thumbnail && { thumbnail: picture(file.thumbnail, 320) }
  const named = { ...typed, file_name, ...preview }
  switch (kind) {
    case "photo":
      return { photo: [picture(file, 800)] }
    case "document":
      return { document: named }
    case "video":
      return { video: { ...named, ...picture(file, 320), duration } }
    case "animation":
      return { animation: { ...named, ...picture(file, 320), duration }, document: named }
    case "live_photo":
      return { live_photo: { ...typed, ...picture(file, 320), duration } }
    case "video_note":
      return { video_note: { ...fileIdentity(file), ...preview, length: file.width ?? 240, duration } }
    case "audio":
      return { audio: { ...named, duration, ...(performer && { performer }), ...(title && { title }) } }
    case "voice":
      return { voice: { ...typed, duration } }
    case "sticker": {
      const format = { is_animated: extensionOf(file_name) === "tgs", is_video: extensionOf(file_name) === "webm" }
      return { sticker: { ...picture(file, 512), type: "regular", ...format, ...(emoji && { emoji }) } }
    }
  }
}

/** A live photo is a video and a still, which also stands in `photo` for the sake of older bots. */
export const livePhotoContent = (video: StoredFile, still: StoredFile): Content => {
  const { photo } = mediaContent("photo", still)
  return { live_photo: { ...mediaContent("live_photo", video).live_photo!, photo }, photo }
}

/** The kinds that may share an album have the same answer here. Undefined for those that are never in one. */
export const albumFamily = (kind: string | undefined): "visual" | "audio" | "document" | undefined => {
  if (kind === "audio" || kind === "document") return kind
  return kind === "photo" || kind === "live_photo" || kind === "video" ? "visual" : undefined
}

export const MAX_ALBUM_ITEMS = 10

export const nextAlbumId = (world: World): string => String(13_000_000_000 + world.next("album"))
