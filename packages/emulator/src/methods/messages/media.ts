import { readMedia } from "../../sending/media.ts"
import { send } from "../../sending/send.ts"
import type { MediaKind } from "../../world/files.ts"
import type { Call, MethodFamily } from "../method.ts"

const sendMedia = (kind: MediaKind) => (call: Call) => send(call, readMedia(call, kind))

export const mediaMethods: MethodFamily = {
  send_audio: sendMedia("audio"),
  send_document: sendMedia("document"),
  send_photo: sendMedia("photo"),
  send_sticker: sendMedia("sticker"),
  send_video: sendMedia("video"),
  send_voice: sendMedia("voice")
}
