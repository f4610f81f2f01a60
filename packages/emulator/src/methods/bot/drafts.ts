import { resolveChat } from "../../sending/destination.ts"
import { isLongerThan, readFormatted } from "../../sending/text.ts"
import { readRichDraft } from "../../text/rich-message.ts"
import { badRequest } from "../../wire/refusal.ts"
import type { Draft } from "../../world/events/screen.ts"
import type { Call, MethodFamily } from "../method.ts"
import { spotOf, Transient } from "./transient.ts"

export const drafts: Transient<Draft> = new Transient(30_000)

const show = (call: Call, content: Omit<Draft, "draft_id">): true => {
  const chat = resolveChat(call)
  if (chat.info.type !== "private" || chat.business_connection_id !== undefined)
    throw badRequest("TEXTDRAFT_PEER_INVALID")
  const draft = { draft_id: call.params.integer("draft_id"), ...content }
  if (draft.draft_id === 0) throw badRequest("RANDOM_ID_INVALID")
  const spot = spotOf(call, chat)
  drafts.show(spot, draft)
  const topic = spot.topic_id !== undefined && { message_thread_id: spot.topic_id }
  call.world.emit({ type: "draft_shown", bot_id: call.bot.me.id, chat_id: chat.info.id, ...topic, draft })
  return true
}

export const draftMethods: MethodFamily = {
  send_message_draft: (call) => {
    const { text, entities } = readFormatted(call.params, {
      text: "text",
      parse_mode: "parse_mode",
      entities: "entities"
    })
    if (isLongerThan(text, 4096)) throw badRequest("MESSAGE_TOO_LONG")
    return show(call, { ...(text !== "" && { text }), ...(entities.length > 0 && { entities }) })
  },
  send_rich_message_draft: (call) => show(call, { rich_message: readRichDraft(call) })
}
