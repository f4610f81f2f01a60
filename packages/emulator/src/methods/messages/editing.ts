import type { Message } from "@telefect/api"
import { edit } from "../../sending/edit.ts"
import { readLinkPreview } from "../../sending/link-preview.ts"
import { readInputMedia, readMedia, readPlacedCaption } from "../../sending/media.ts"
import { requiredJson } from "../../sending/nested.ts"
import { resolveEphemeral, resolveMessageOrInline, type Target } from "../../sending/target.ts"
import { readText } from "../../sending/text.ts"
import { readRichMessage } from "../../text/rich-message.ts"
import { badRequest } from "../../wire/refusal.ts"
import type { Content } from "../../world/content.ts"
import { albumFamily } from "../../world/files.ts"
import { bodyOf, kindOf, takesCaption, withoutCaption } from "../../world/message-parts.ts"
import type { Call, MethodFamily } from "../method.ts"

/** Reads a call, and gives the body that it makes of a message. */
type Change = (call: Call, message: Message, by: Target["by"]) => Content

const MEDIA_KINDS = ["animation", "audio", "document", "live_photo", "photo", "video"] as const
const REPLACEABLE: ReadonlyArray<string | undefined> = [...MEDIA_KINDS, "text", "rich_message"]

const refuseUploads = ({ params }: Call, by: Target["by"]): void => {
  if (by !== "message_id" && params.uploads.size > 0) throw badRequest("invalid message content specified")
}

const changeText: Change = (call, message, by) => {
  const { method, params } = call
  const { game } = message
  const is_rich = params.has("rich_message") && by !== "ephemeral_message_id"
  if (message.text === undefined && message.rich_message === undefined && (game === undefined || is_rich)) {
    throw badRequest("there is no text in the message to edit")
  }
  if (is_rich) {
    refuseUploads(call, by)
    return readRichMessage(call)
  }
  const content = readText(method, params, "MESSAGE_TOO_LONG")
  if (game === undefined) return { ...content, ...readLinkPreview(params) }
  const { text_entities: _, ...kept } = game
  return { game: { ...kept, text: content.text, ...(content.entities && { text_entities: content.entities }) } }
}

const changeCaption: Change = (call, message) => {
  const kind = kindOf(message)
  if (!takesCaption(kind)) throw badRequest("there is no caption in the message to edit")
  return { ...withoutCaption(bodyOf(message)), ...readPlacedCaption(call, kind) }
}

const changeMedia: Change = (outer, message, by) => {
  const { kind, call } = readInputMedia(outer, requiredJson(outer.params, "media", "input media"), MEDIA_KINDS)
  if (!REPLACEABLE.includes(kindOf(message))) throw badRequest("message media can't be edited")
  if (message.media_group_id !== undefined && albumFamily(kind) !== albumFamily(kindOf(message))) {
    throw badRequest("can't change media type in the album")
  }
  refuseUploads(call, by)
  return readMedia(call, kind, "media")
}

const changeNothing: Change = (_, message) => bodyOf(message)

const editing = (change: Change) => (call: Call) => {
  const target = resolveMessageOrInline(call, "message to edit")
  return edit(call, target, (message) => change(call, message, target.by))
}

const editingEphemeral = (change: Change) => (call: Call) => {
  const target = resolveEphemeral(call, "message to edit")
  edit(call, target, (message) => change(call, message, target.by))
  return true as const
}

export const editingMethods: MethodFamily = {
  edit_message_text: editing(changeText),
  edit_message_caption: editing(changeCaption),
  edit_message_media: editing(changeMedia),
  edit_message_reply_markup: editing(changeNothing),
  edit_ephemeral_message_text: editingEphemeral(changeText),
  edit_ephemeral_message_caption: editingEphemeral(changeCaption),
  edit_ephemeral_message_media: editingEphemeral(changeMedia),
  edit_ephemeral_message_reply_markup: editingEphemeral(changeNothing)
}
