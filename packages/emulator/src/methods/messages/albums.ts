import { type InputMedia, readInputMedia, readMedia } from "../../sending/media.ts"
import { requiredJson } from "../../sending/nested.ts"
import { prepareSends } from "../../sending/send.ts"
import { badRequest, Refusal } from "../../wire/refusal.ts"
import type { Content } from "../../world/content.ts"
import { MAX_ALBUM_ITEMS, nextAlbumId } from "../../world/files.ts"
import type { MediaKind } from "../../world/stored-file.ts"
import type { Call, MethodFamily } from "../method.ts"

const KINDS = ["photo", "live_photo", "video", "audio", "document"] as const

const readItems = (call: Call): Array<InputMedia<MediaKind>> => {
  const sent = requiredJson(call.params, "media")
  if (!Array.isArray(sent)) throw badRequest("expected an Array of InputMedia")
  if (sent.length === 0) throw badRequest("there are no messages to send")
  if (sent.length > MAX_ALBUM_ITEMS) throw badRequest("too many messages to send as an album")

  const items = sent.map((item) => readInputMedia(call, item, KINDS))
  const kinds = new Set(items.map(({ kind }) => kind))
  for (const loner of ["document", "audio"] as const) {
    if (kinds.has(loner) && kinds.size > 1) throw badRequest(`${loner} can't be mixed with other media types`)
  }
  if (new Set(items.map((item) => item.call.params.boolean("show_caption_above_media"))).size > 1) {
    throw badRequest("parameter show_caption_above_media must be the same for all messages")
  }
  return items
}

const contentOf = ({ kind, call }: InputMedia<MediaKind>, position: number): Content => {
  try {
    return readMedia(call, kind, "media")
  } catch (error) {
    if (!(error instanceof Refusal) || error.error_code !== 400) throw error
    const reason = error.message.replace("Bad Request: ", "")
    throw badRequest(`failed to send message #${position} with the error message "${reason}"`)
  }
}

export const albumMethods: MethodFamily = {
  send_media_group: (call) => {
    const items = readItems(call)
    const post = prepareSends(call)
    const contents = items.map((item, index) => contentOf(item, index + 1))
    const album = items.length > 1 && { media_group_id: nextAlbumId(call.world) }
    return post(contents.map((content) => ({ ...album, ...content })))
  }
}
