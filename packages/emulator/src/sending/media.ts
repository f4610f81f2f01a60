import type { Call } from "../methods/method.ts"
import type { Params } from "../wire/params.ts"
import { badRequest } from "../wire/refusal.ts"
import type { Content } from "../world/content.ts"
import { livePhotoContent, mediaContent } from "../world/files.ts"
import { isVisual, type MessageKind, takesCaption } from "../world/message-parts.ts"
import type { MediaKind } from "../world/stored-file.ts"
import { hasInputFile, isUrl, readInputFile } from "./input-file.ts"
import { nested, requiredField } from "./nested.ts"
import { readCaption } from "./text.ts"

/** Reads a file alone, as a message shows it. */
export const readFile = ({ world, bot, params }: Call, kind: MediaKind, field: string = kind): Content => {
  const read = (name: string, as: MediaKind) => readInputFile(world, params, name, as, bot)
  const file = read(field, kind)
  if (kind === "live_photo") {
    if (isUrl(params.raw("photo"))) throw badRequest("wrong type of the web page content")
    return livePhotoContent(file, read("photo", "photo"))
  }
  const content = mediaContent(kind, file)
  if (content.video === undefined) return content
  const cover = hasInputFile(params, "cover") && mediaContent("photo", read("cover", "photo")).photo
  return withVideoStart({ video: { ...content.video, ...(cover && { cover }) } }, params, "start_timestamp")
}

/** The content with its video, if it has one, starting where a parameter says. */
export const withVideoStart = (content: Content, params: Params, field: string): Content => {
  if (content.video === undefined || !params.has(field)) return content
  const { start_timestamp: _, ...video } = content.video
  const start_timestamp = params.integer(field, 0, 0, 86_400)
  return { ...content, video: { ...video, ...(start_timestamp > 0 && { start_timestamp }) } }
}

/** Reads a caption and where it goes, for a message of this kind. */
export const readPlacedCaption = ({ method, params }: Call, kind: MessageKind | undefined): Content => ({
  ...(takesCaption(kind) && readCaption(method, params)),
  ...(isVisual(kind) && params.boolean("show_caption_above_media") && { show_caption_above_media: true })
})

/** Reads a file with its caption, from a call's own parameters or from those of an InputMedia. */
export const readMedia = (call: Call, kind: MediaKind, field: string = kind): Content => ({
  ...readFile(call, kind, field),
  ...readPlacedCaption(call, kind),
  ...(isVisual(kind) && call.params.boolean("has_spoiler") && { has_media_spoiler: true })
})

/** An InputMedia object. It has the fields of the matching single send, so it is read as a call of its own. */
export interface InputMedia<Kind extends string> {
  readonly kind: Kind
  readonly call: Call
}

const WITHOUT_FILE = ["link", "location", "venue"]

export const readInputMedia = <const Kind extends string>(
  call: Call,
  sent: unknown,
  kinds: ReadonlyArray<Kind>,
  what = "InputMedia"
): InputMedia<Kind> => {
  const params = nested(sent, what, call.params.uploads)
  const type = requiredField(params, "type", what)
  const kind = kinds.find((known) => known === type)
  if (kind === undefined) throw badRequest(`can't parse ${what}: type "${type}" is unsupported`)
  if (!WITHOUT_FILE.includes(kind) && !params.has("media")) throw badRequest(`can't parse ${what}: media not found`)
  return { kind, call: { ...call, params } }
}
