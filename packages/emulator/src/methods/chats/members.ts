import { userOf } from "../../actors/place.ts"
import { changeStanding } from "../../actors/standing.ts"
import { resolveChat } from "../../sending/destination.ts"
import { badRequest, notModelled } from "../../wire/refusal.ts"
import { boostsBy } from "../../world/boosts.ts"
import { chatMember } from "../../world/chat-member.ts"
import { isAdministrator, isMember, memberIds } from "../../world/members.ts"
import { departed } from "../../world/moderation.ts"
import type { MethodFamily } from "../method.ts"
import { readUser } from "./read.ts"

export const memberMethods: MethodFamily = {
  get_chat_member: (call) => {
    const { id } = call.bot.me
    const chat = resolveChat(call, { access: "members" })
    const user = readUser(call)
    if (chat.info.type === "private") {
      if (user.id !== id && user.id !== chat.info.id) throw badRequest("member not found")
      return { user, status: "member" }
    }
    const sees_members = chat.info.type === "channel" ? isAdministrator(chat, id) : isMember(chat, id)
    if (user.id !== id && !sees_members) throw badRequest("member list is inaccessible")
    return chatMember(chat, user, id)
  },

  get_chat_administrators: (call) => {
    const { world, bot, params } = call
    const chat = resolveChat(call, { access: "members" })
    if (chat.info.type === "private") throw badRequest("there are no administrators in the private chat")
    if (chat.info.type === "channel" && !isAdministrator(chat, bot.me.id))
      throw badRequest("member list is inaccessible")
    return memberIds(chat)
      .filter((id) => isAdministrator(chat, id))
      .filter((id) => id === bot.me.id || !world.bots.has(id) || params.boolean("return_bots"))
      .map((id) => chatMember(chat, userOf(world, { id }), bot.me.id))
  },

  get_chat_member_count: (call) => {
    const chat = resolveChat(call, { access: "members" })
    return chat.info.type === "private" ? 2 : memberIds(chat).length
  },

  get_user_chat_boosts: (call) => {
    const chat = resolveChat(call)
    const user = readUser(call)
    if (chat.info.type === "private" || chat.info.type === "group") throw badRequest("PEER_ID_INVALID")
    if (!isAdministrator(chat, call.bot.me.id)) throw badRequest("CHAT_ADMIN_REQUIRED")
    return { boosts: boostsBy(chat, user.id) }
  },

  leave_chat: (call) => {
    const { user } = call.bot
    const chat = resolveChat(call, { access: "members" })
    if (chat.info.type === "private") throw badRequest("chat member status can't be changed in private chats")
    if (chat.info.is_direct_messages) throw notModelled("leaving a channel's direct messages", call.method)
    if (isMember(chat, user.id)) changeStanding(chat, user, departed(chat, user.id), user)
    return true
  }
}
