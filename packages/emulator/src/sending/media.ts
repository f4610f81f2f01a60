import type { Call } from "../methods/method.ts"
import type { Content } from "../world/chat.ts"
import { mediaContent, type MediaKind } from "../world/files.ts"
import { readInputFile } from "./input-file.ts"
import { readCaption } from "./text.ts"

/** Reads a file with its caption, from a call's own parameters or from those of an album's item. */
export const readMedia = ({ world, method, params }: Call, kind: MediaKind, field: string = kind): Content => {
  const is_visual = kind === "photo" || kind === "video"
  return {
    ...mediaContent(kind, readInputFile(world, params, field, kind)),
    ...(kind !== "sticker" && readCaption(method, params)),
    ...(is_visual && params.boolean("has_spoiler") && { has_media_spoiler: true }),
    ...(is_visual && params.boolean("show_caption_above_media") && { show_caption_above_media: true })
  }
}
