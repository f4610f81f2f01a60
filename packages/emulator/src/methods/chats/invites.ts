import { answerJoinRequest } from "../../actors/standing.ts"
import { resolveChat } from "../../sending/destination.ts"
import { badRequest } from "../../wire/refusal.ts"
import {
  addInviteLink,
  type InviteLink,
  type InviteLinkOptions,
  inviteLinks,
  joinRequests,
  primaryLink,
  shownLink
} from "../../world/invite-links.ts"
import { hasRight, isMember } from "../../world/members.ts"
import { cleanName } from "../../world/profiles.ts"
import type { ChatState } from "../../world/world.ts"
import type { Call, MethodFamily } from "../method.ts"
import { readUser } from "./read.ts"

const chatToInviteTo = (call: Call): ChatState => {
  const chat = resolveChat(call)
  if (chat.info.type === "private") throw badRequest("can't invite members to a private chat")
  if (!hasRight(chat, call.bot.me.id, "can_invite_users"))
    throw badRequest("not enough rights to manage chat invite link")
  return chat
}

const readTerms = ({ world, params }: Call): InviteLinkOptions => {
  const expire_date = params.integer("expire_date", 0, 0)
  const member_limit = params.integer("member_limit", 0, 0)
  const creates_join_request = params.boolean("creates_join_request")
  if (creates_join_request && member_limit > 0) {
    throw badRequest("member limit can't be specified for links requiring administrator approval")
  }
  // A date in milliseconds does not fit the 32 bits that Telegram has for it.
  if (expire_date !== 0 && (expire_date <= world.date() || expire_date >= 2 ** 31))
    throw badRequest("EXPIRE_DATE_INVALID")
  if (member_limit > 99_999) throw badRequest("USAGE_LIMIT_INVALID")
  return { name: cleanName(params.string("name"), 32), expire_date, member_limit, creates_join_request }
}

const ownLink = (call: Call): InviteLink => {
  const chat = chatToInviteTo(call)
  if (!call.params.has("invite_link")) throw badRequest("invite link must be non-empty")
  const link = inviteLinks(call.world).get(call.params.raw("invite_link"))
  if (link?.chat !== chat || link.is_revoked) throw badRequest("INVITE_HASH_EXPIRED")
  if (link.creator.id !== call.bot.me.id) throw badRequest("CHAT_ADMIN_REQUIRED")
  return link
}

const answer = (call: Call, approve: boolean): true => {
  const chat = resolveChat(call)
  const user = readUser(call)
  if (chat.info.type === "private") throw badRequest("the chat can't have join requests")
  if (!hasRight(chat, call.bot.me.id, "can_invite_users"))
    throw badRequest("not enough rights to manage chat join requests")
  const request = joinRequests(chat).get(user.id)
  if (request === undefined)
    throw badRequest(isMember(chat, user.id) ? "USER_ALREADY_PARTICIPANT" : "HIDE_REQUESTER_MISSING")
  answerJoinRequest(chat, request, call.bot.user, approve)
  return true
}

export const inviteMethods: MethodFamily = {
  export_chat_invite_link: (call) => {
    const chat = chatToInviteTo(call)
    primaryLink(chat, call.bot.user).is_revoked = true
    return primaryLink(chat, call.bot.user).url
  },

  create_chat_invite_link: (call) =>
    shownLink(addInviteLink(chatToInviteTo(call), call.bot.user, readTerms(call)), call.bot.me.id),

  // An edit replaces every term, so one that is left out is cleared.
  edit_chat_invite_link: (call) => {
    const link = ownLink(call)
    if (link.is_primary) throw badRequest("CHAT_INVITE_PERMANENT")
    link.terms = readTerms(call)
    return shownLink(link, call.bot.me.id)
  },

  revoke_chat_invite_link: (call) => {
    const link = ownLink(call)
    link.is_revoked = true
    return shownLink(link, call.bot.me.id)
  },

  approve_chat_join_request: (call) => answer(call, true),
  decline_chat_join_request: (call) => answer(call, false)
}
