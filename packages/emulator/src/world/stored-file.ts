import type { Upload } from "../wire/params.ts"

/** A file keeps its kind: it cannot be sent again as another. That of a live photo is its video. */
export type MediaKind =
  | "animation"
  | "audio"
  | "document"
  | "live_photo"
  | "photo"
  | "sticker"
  | "video"
  | "video_note"
  | "voice"

/** What the sender says about a file. The emulator never looks inside one. */
export interface FileDetails {
  readonly width?: number | undefined
  readonly height?: number | undefined
  readonly duration?: number | undefined
  readonly performer?: string | undefined
  readonly title?: string | undefined
  readonly emoji?: string | undefined
  readonly mime_type?: string | undefined
  readonly thumbnail?: StoredFile | undefined
}

export interface StoredFile extends Upload, FileDetails {
  readonly kind: MediaKind | "thumbnail"
  readonly ordinal: number
  readonly file_id: string
}

export interface FileLink {
  readonly file: StoredFile
  readonly expires_at: number
}
