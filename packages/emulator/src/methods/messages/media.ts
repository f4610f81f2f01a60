import type { PaidMedia } from "@telefect/api"
import { readFile, readInputMedia, readMedia, readPlacedCaption } from "../../sending/media.ts"
import { requiredJson } from "../../sending/nested.ts"
import { send } from "../../sending/send.ts"
import { badRequest } from "../../wire/refusal.ts"
import { utf8Length } from "../../wire/utf8.ts"
import { MAX_ALBUM_ITEMS } from "../../world/files.ts"
import { offerOf } from "../../world/paid-media.ts"
import type { MediaKind } from "../../world/stored-file.ts"
import type { Call, MethodFamily } from "../method.ts"

const sendMedia = (kind: MediaKind) => (call: Call) => send(call, readMedia(call, kind))

const readPaidMedia = (outer: Call): Array<PaidMedia> => {
  const sent = requiredJson(outer.params, "media")
  if (!Array.isArray(sent)) throw badRequest("expected an Array of InputPaidMedia")
  if (sent.length === 0 || sent.length > MAX_ALBUM_ITEMS) throw badRequest("invalid number of paid media specified")
  return sent.map((item) => {
    const { kind, call } = readInputMedia(outer, item, ["live_photo", "photo", "video"], "InputPaidMedia")
    return { type: kind, [kind]: readFile(call, kind, "media")[kind] } as unknown as PaidMedia
  })
}

export const mediaMethods: MethodFamily = {
  send_animation: sendMedia("animation"),
  send_audio: sendMedia("audio"),
  send_document: sendMedia("document"),
  send_live_photo: sendMedia("live_photo"),
  send_photo: sendMedia("photo"),
  send_sticker: sendMedia("sticker"),
  send_video: sendMedia("video"),
  send_video_note: sendMedia("video_note"),
  send_voice: sendMedia("voice"),

  send_paid_media: (call) => {
    const { bot, params } = call
    const star_count = params.integer("star_count")
    const payload = params.string("payload")
    if (star_count < 1 || star_count > 25_000) throw badRequest("invalid media price specified")
    if (utf8Length(payload) > 128) throw badRequest("EXTENDED_MEDIA_PAYLOAD_INVALID")
    const paid_media = { star_count, paid_media: readPaidMedia(call) }
    const message = send(call, { paid_media, ...readPlacedCaption(call, "paid_media") })
    if (message.chat.type !== "channel") Object.assign(offerOf(paid_media), { seller: bot, payload })
    return message
  }
}
