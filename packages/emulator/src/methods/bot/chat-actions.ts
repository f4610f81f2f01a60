import { resolveChat } from "../../sending/destination.ts"
import { badRequest } from "../../wire/refusal.ts"
import type { MethodFamily } from "../method.ts"
import { spotOf, Transient } from "./transient.ts"

const ACTIONS: ReadonlySet<string> = new Set([
  "cancel",
  "typing",
  "upload_photo",
  "record_video",
  "upload_video",
  "record_voice",
  "upload_voice",
  "upload_document",
  "choose_sticker",
  "find_location",
  "record_video_note",
  "upload_video_note"
])

export const chatActions: Transient<string> = new Transient(5000)

export const chatActionMethods: MethodFamily = {
  send_chat_action: (call) => {
    const action = call.params.raw("action").toLowerCase()
    if (!ACTIONS.has(action)) throw badRequest("wrong parameter action in request")
    const chat = resolveChat(call)
    const { id, type, is_direct_messages } = chat.info
    if (is_direct_messages) throw badRequest("chat actions can't be sent to channel direct messages chats")
    if (type === "channel") throw badRequest("PEER_ID_INVALID")
    const spot = spotOf(call, chat)
    chatActions.show(spot, action === "cancel" ? undefined : action)
    const topic = spot.topic_id !== undefined && { message_thread_id: spot.topic_id }
    call.world.emit({ type: "chat_action", bot_id: call.bot.me.id, chat_id: id, ...topic, action })
    return true
  }
}
