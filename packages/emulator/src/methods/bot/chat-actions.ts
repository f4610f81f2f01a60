import { resolveChat } from "../../sending/destination.ts"
import { badRequest } from "../../wire/refusal.ts"
import type { MethodFamily } from "../method.ts"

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

export const chatActionMethods: MethodFamily = {
  // Unlike a send, this passes `message_thread_id` on without looking it up.
  send_chat_action: (call) => {
    const action = call.params.raw("action").toLowerCase()
    if (!ACTIONS.has(action)) throw badRequest("wrong parameter action in request")
    const { info } = resolveChat(call)
    if (info.is_direct_messages) throw badRequest("chat actions can't be sent to channel direct messages chats")
    call.world.emit({ type: "chat_action", bot_id: call.bot.me.id, chat_id: info.id, action })
    return true
  }
}
