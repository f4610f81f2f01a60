import { captionContent, type UserFormatting, userText } from "../sending/text.ts"
import { encodeUtf8 } from "../wire/utf8.ts"
import type { Content } from "../world/content.ts"
import { keepPrivate } from "../world/file-access.ts"
import { livePhotoContent, mediaContent, storeFile } from "../world/files.ts"
import { isVisual, type MessageKind, takesCaption } from "../world/message-parts.ts"
import type { MediaKind, StoredFile } from "../world/stored-file.ts"
import type { World } from "../world/world.ts"

/** A file that a user sends: its bytes, or its bytes or text with what their app says about it. */
export type UserFile =
  | Uint8Array
  | {
      readonly file_content: Uint8Array | string
      readonly file_name?: string | undefined
      readonly mime_type?: string | undefined
      /** Of a video note, this is its diameter. */
      readonly width?: number | undefined
      readonly height?: number | undefined
      /** In seconds. */
      readonly duration?: number | undefined
      readonly performer?: string | undefined
      readonly title?: string | undefined
      /** What a sticker stands for. */
      readonly emoji?: string | undefined
    }

/** What a user writes under a file, and how it is shown. `parse_mode` and `entities` format the caption. */
export interface CaptionOptions extends UserFormatting {
  readonly caption?: string | undefined
  /** Hides a photo, a video or an animation until it is tapped. */
  readonly has_spoiler?: boolean | undefined
  readonly show_caption_above_media?: boolean | undefined
}

const storeUserFile = (world: World, kind: MediaKind, file: UserFile): StoredFile => {
  if (typeof file !== "object" || file === null) {
    throw new TypeError('A user sends a file as bytes, or as { file_content: "text or bytes", file_name }.')
  }
  const { file_content, file_name = "file", ...details } = "file_content" in file ? file : { file_content: file }
  const bytes = typeof file_content === "string" ? encodeUtf8(file_content) : new Uint8Array(file_content)
  if (bytes.length === 0) throw new Error("A user cannot send an empty file. Give it at least one byte.")
  return keepPrivate(world, storeFile(world, kind, { file_name, file_content: bytes }, details))
}

export const userCaption = (kind: MessageKind | undefined, options: CaptionOptions): Content => {
  const { caption = "", has_spoiler, show_caption_above_media } = options
  if (caption !== "" && !takesCaption(kind)) throw new Error(`A ${kind} has no caption. Leave it out.`)
  if ((has_spoiler || show_caption_above_media) && !isVisual(kind)) {
    throw new Error("Only a photo, a video or an animation has a spoiler, or its caption above. Leave that out.")
  }
  return {
    ...captionContent(userText(caption, options)),
    ...(show_caption_above_media && { show_caption_above_media }),
    ...(has_spoiler && { has_media_spoiler: true })
  }
}

/** A user's file as their message shows it. A live photo has a `still` beside its video. */
export const userMedia = (world: World, kind: MediaKind, file: UserFile, still?: UserFile): Content => {
  const stored = storeUserFile(world, kind, file)
  return still ? livePhotoContent(stored, storeUserFile(world, "photo", still)) : mediaContent(kind, stored)
}
