import type { User } from "@telefect/api"
import { changeStanding } from "../../actors/standing.ts"
import { resolveChat } from "../../sending/destination.ts"
import { badRequest } from "../../wire/refusal.ts"
import { memberTags } from "../../world/chat-member.ts"
import { administrator, hasRight, isAdministrator, isMember, LEFT, standingOf } from "../../world/members.ts"
import {
  banned,
  bannedSenderChats,
  demoted,
  keepingTitle,
  type Obstacle,
  obstacleTo,
  restricted,
  ungrantable
} from "../../world/moderation.ts"
import { cleanName } from "../../world/profiles.ts"
import { rightsIn } from "../../world/rights.ts"
import type { ChatState } from "../../world/world.ts"
import type { Call, MethodFamily } from "../method.ts"
import { readPermissions, readUser } from "./read.ts"

const CANNOT_RESTRICT: Record<Obstacle, string> = {
  self: "can't restrict self",
  owner: "can't remove chat owner",
  no_right: "not enough rights to restrict/unrestrict chat member",
  administrator: "user is an administrator of the chat"
}

const CANNOT_PROMOTE: Record<Obstacle, string> = {
  self: "can't promote self",
  owner: "can't remove chat owner",
  no_right: "not enough rights",
  administrator: "CHAT_ADMIN_REQUIRED"
}

const supergroupOrChannel = (call: Call): ChatState => {
  const chat = resolveChat(call)
  if (chat.info.type === "supergroup" || chat.info.type === "channel") return chat
  throw badRequest("method is available for supergroup and channel chats only")
}

const userToRestrict = (call: Call, chat: ChatState): User => {
  const user = readUser(call)
  const obstacle = obstacleTo(chat, call.bot.me.id, user.id, "can_restrict_members")
  if (obstacle !== undefined) throw badRequest(CANNOT_RESTRICT[obstacle])
  return user
}

/** An administrator's title or a member's tag. */
const readRank = ({ params }: Call, field: string, code: string): string => {
  const rank = cleanName(params.string(field), 17)
  if (/\p{Emoji_Presentation}|\uFE0F/u.test(rank)) throw badRequest(`${code}_EMOJI_NOT_ALLOWED`)
  if ([...rank].length > 16) throw badRequest(`${code}_INVALID`)
  return rank
}

const setSenderChatBanned = (call: Call, is_banned: boolean): true => {
  const chat = supergroupOrChannel(call)
  const id = call.params.integer("sender_chat_id")
  if (id === 0) throw badRequest("sender_chat_id is empty")
  if (call.world.groups.get(id)?.info.type !== "channel") throw badRequest("member not found")
  if (!hasRight(chat, call.bot.me.id, "can_restrict_members")) throw badRequest(CANNOT_RESTRICT.no_right)
  if (id === chat.info.id || id === chat.linked_chat?.info.id) throw badRequest("PARTICIPANT_ID_INVALID")
  if (is_banned) bannedSenderChats(chat).add(id)
  else bannedSenderChats(chat).delete(id)
  return true
}

export const moderationMethods: MethodFamily = {
  // `revoke_messages` only hides the history from the one who is removed, and here they can see none of it anyway.
  ban_chat_member: (call) => {
    const chat = resolveChat(call)
    if (chat.info.type === "private") throw badRequest("can't ban members in private chats")
    if (chat.info.type === "group" && !isAdministrator(chat, call.bot.me.id)) throw badRequest("CHAT_ADMIN_REQUIRED")
    const user = userToRestrict(call, chat)
    if (chat.info.type === "group" && !isMember(chat, user.id)) throw badRequest("USER_NOT_PARTICIPANT")
    changeStanding(chat, user, banned(chat, user.id, call.params.integer("until_date")), call.bot.user)
    return true
  },

  unban_chat_member: (call) => {
    const chat = supergroupOrChannel(call)
    if (call.params.boolean("only_if_banned") && standingOf(chat, readUser(call).id).status !== "kicked") return true
    changeStanding(chat, userToRestrict(call, chat), LEFT, call.bot.user)
    return true
  },

  restrict_chat_member: (call) => {
    const permissions = readPermissions(call.params)
    const chat = resolveChat(call)
    if (chat.info.type !== "supergroup") throw badRequest("method is available only for supergroups")
    const user = userToRestrict(call, chat)
    changeStanding(chat, user, restricted(chat, user.id, permissions, call.params.integer("until_date")), call.bot.user)
    return true
  },

  promote_chat_member: (call) => {
    const { bot, params } = call
    const chat = supergroupOrChannel(call)
    const user = readUser(call)
    const obstacle = obstacleTo(chat, bot.me.id, user.id, "can_promote_members")
    if (obstacle !== undefined) throw badRequest(CANNOT_PROMOTE[obstacle])
    const rights = rightsIn(chat.info).filter((right) => params.boolean(right))
    if (rights.length === 0) {
      if (isAdministrator(chat, user.id)) changeStanding(chat, user, demoted(chat, user.id), bot.user)
      return true
    }
    if (chat.info.type === "channel" && !params.has("can_restrict_members")) rights.push("can_restrict_members")
    if (!isMember(chat, user.id)) throw badRequest("bots can't add new chat members")
    if (ungrantable(chat, bot.me.id, rights) !== undefined) throw badRequest("RIGHT_FORBIDDEN")
    changeStanding(chat, user, keepingTitle(chat, user.id, administrator(chat, rights, bot.me.id)), bot.user)
    return true
  },

  set_chat_administrator_custom_title: (call) => {
    const chat = resolveChat(call)
    if (chat.info.type !== "supergroup") throw badRequest("method is available only for supergroups")
    const user = readUser(call)
    const standing = standingOf(chat, user.id)
    if (standing.status === "creator") throw badRequest("only the owner can edit their custom title")
    if (standing.status !== "administrator") throw badRequest("user is not an administrator")
    if (obstacleTo(chat, call.bot.me.id, user.id, "can_promote_members") !== undefined) {
      throw badRequest("not enough rights to change custom title of the user")
    }
    changeStanding(
      chat,
      user,
      { ...standing, custom_title: readRank(call, "custom_title", "CUSTOM_TITLE") },
      call.bot.user
    )
    return true
  },

  set_chat_member_tag: (call) => {
    const chat = resolveChat(call)
    const user = readUser(call)
    if (!hasRight(chat, call.bot.me.id, "can_manage_tags") || isAdministrator(chat, user.id)) {
      throw badRequest("CHAT_ADMIN_REQUIRED")
    }
    if (!isMember(chat, user.id)) throw badRequest("USER_NOT_PARTICIPANT")
    memberTags(chat).set(user.id, readRank(call, "tag", "TAG"))
    return true
  },

  ban_chat_sender_chat: (call) => setSenderChatBanned(call, true),
  unban_chat_sender_chat: (call) => setSenderChatBanned(call, false)
}
