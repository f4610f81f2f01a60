import type { ReactionType, User } from "@telefect/api"
import { resolveChat } from "../../sending/destination.ts"
import { nested, requiredField, requiredJson } from "../../sending/nested.ts"
import { messageIn } from "../../sending/target.ts"
import type { Params } from "../../wire/params.ts"
import { badRequest, notModelled } from "../../wire/refusal.ts"
import { hasRight, mayDo } from "../../world/members.ts"
import { kindOf } from "../../world/message-parts.ts"
import { isReactionEmoji, reactionCounts, reactionTarget, setReactions } from "../../world/reactions.ts"
import type { ChatState } from "../../world/world.ts"
import type { Call, MethodFamily } from "../method.ts"

const readReaction = (sent: unknown): ReactionType => {
  const params = nested(sent, "ReactionType")
  const field = (name: string) => requiredField(params, name, "ReactionType")
  const type = field("type")
  if (type === "custom_emoji") return { type, custom_emoji_id: field("custom_emoji_id") }
  if (type !== "emoji") throw badRequest("can't parse ReactionType: invalid reaction type specified")
  const emoji = field("emoji")
  if (!isReactionEmoji(emoji)) throw badRequest("REACTION_INVALID")
  return { type, emoji }
}

const readReactions = (params: Params): Array<ReactionType> => {
  const sent = params.has("reaction") ? requiredJson(params, "reaction", "reaction types") : []
  if (!Array.isArray(sent)) throw badRequest("expected an Array of ReactionType")
  if (sent.length > 1) throw badRequest("REACTIONS_TOO_MANY")
  return sent.map(readReaction)
}

/** The group that a call moderates, and whose reactions it removes there. */
const resolveReactor = (call: Call): [ChatState, User] => {
  const { world, bot, params, method } = call
  const chat = resolveChat(call)
  if (params.has("actor_chat_id")) throw notModelled("a reaction on behalf of a chat", method)
  const id = params.integer("user_id")
  if (id <= 0) throw badRequest("invalid user_id specified")
  const user = (world.people.get(id) ?? world.bots.get(id))?.user
  if (user === undefined) throw badRequest("user not found")
  if (chat.info.type === "private" || chat.info.type === "channel") throw badRequest("PEER_ID_INVALID")
  if (!hasRight(chat, bot.me.id, "can_delete_messages")) throw badRequest("CHAT_ADMIN_REQUIRED")
  return [chat, user]
}

export const reactionMethods: MethodFamily = {
  set_message_reaction: (call) => {
    const { world, bot, params } = call
    const reactions = readReactions(params)
    const chat = resolveChat(call)
    const { message } = messageIn(call, chat, "message to react")
    if (kindOf(message) === undefined) throw badRequest("MESSAGE_ID_INVALID")
    if (!mayDo(chat, bot.me.id, "can_react_to_messages")) throw badRequest("CHAT_WRITE_FORBIDDEN")
    const message_id = reactionTarget(chat, message)
    const present = reactionCounts(chat, message_id).map(({ type }) => JSON.stringify(type))
    if (reactions.some((type) => type.type === "custom_emoji" && !present.includes(JSON.stringify(type)))) {
      throw badRequest("REACTION_INVALID")
    }
    setReactions(world, chat, message_id, bot.user, reactions)
    return true
  },

  delete_message_reaction: (call) => {
    const [chat, user] = resolveReactor(call)
    setReactions(
      call.world,
      chat,
      reactionTarget(chat, messageIn(call, chat, "message").message),
      user,
      [],
      call.bot.user
    )
    return true
  },

  delete_all_message_reactions: (call) => {
    const [chat, user] = resolveReactor(call)
    for (const message_id of chat.messages.keys()) setReactions(call.world, chat, message_id, user, [], call.bot.user)
    return true
  }
}
