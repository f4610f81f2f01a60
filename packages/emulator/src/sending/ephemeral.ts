import type { Call } from "../methods/method.ts"
import type { Params } from "../wire/params.ts"
import { badRequest } from "../wire/refusal.ts"
import type { Content } from "../world/content.ts"
import { invitedBy } from "../world/ephemeral.ts"
import { isAdministrator, isMember } from "../world/members.ts"
import type { ChatState } from "../world/world.ts"
import { takesParam } from "./own-params.ts"

/** Who alone is to see a message. Empty for an ordinary one. */
export const resolveReceiver = (call: Call, chat: ChatState, reply: Params | undefined): Content => {
  const { world, bot, params } = call
  const command_id = reply?.integer("ephemeral_message_id") ?? 0
  const is_asked_for = params.has("receiver_user_id") || params.has("callback_query_id")
  if (!is_asked_for || !takesParam(call, "receiver_user_id")) {
    // A reply to an ephemeral message has to be one itself.
    if (command_id !== 0) throw badRequest("message to be replied not found")
    return {}
  }
  const user_id = params.integer("receiver_user_id")
  const person = world.people.get(user_id)
  if (user_id <= 0) throw badRequest("invalid receiver_user_id specified")
  if (!["group", "supergroup"].includes(chat.info.type) || chat.info.is_direct_messages) {
    throw badRequest("PEER_ID_INVALID")
  }
  if (person === undefined || !isMember(chat, user_id)) throw badRequest("USER_NOT_PARTICIPANT")

  const query_id = params.raw("callback_query_id")
  if (query_id !== "" && invitedBy(world, chat, query_id, bot) !== user_id) {
    throw badRequest("query is too old and response timeout expired or query ID is invalid")
  }
  if (command_id !== 0 && invitedBy(world, chat, command_id, bot) !== user_id) {
    throw badRequest("message to be replied not found")
  }
  if (query_id === "" && command_id === 0 && !isAdministrator(chat, bot.user.id)) {
    throw badRequest("CHAT_ADMIN_REQUIRED")
  }
  return { receiver_user: person.user }
}
