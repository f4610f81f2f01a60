import { type Permission, type Right, rightsIn, type Standing } from "./rights.ts"
import type { BotState, ChatState } from "./world.ts"

export const MEMBER: Standing = { status: "member" }
export const LEFT: Standing = { status: "left" }

/** Bans and restrictions run out here, when they are looked at: Telegram sends no update for that. */
export const standingOf = (chat: ChatState, user_id: number): Standing => {
  const standing = chat.members.get(user_id) ?? LEFT
  if (!("until_date" in standing) || standing.until_date === 0) return standing
  if (chat.world.date() < standing.until_date) return standing
  return isPresent(standing) ? MEMBER : LEFT
}

export const isPresent = (standing: Standing): boolean =>
  standing.status === "restricted" ? standing.is_member : standing.status !== "left" && standing.status !== "kicked"

export const isMember = (chat: ChatState, user_id: number): boolean => isPresent(standingOf(chat, user_id))

/** The owner counts too. */
export const isAdministrator = (chat: ChatState, user_id: number): boolean => {
  const { status } = standingOf(chat, user_id)
  return status === "creator" || status === "administrator"
}

/** The ids of those who are in the chat now. */
export const memberIds = (chat: ChatState): Array<number> => [...chat.members.keys()].filter((id) => isMember(chat, id))

/** The bots that are in a chat of any kind now. */
export const botsIn = (chat: ChatState): Array<BotState> =>
  [...chat.bots].filter(([, status]) => status === "member").map(([bot]) => bot)

/** Changes a standing, and the lists that follow from it. Nobody is told. */
export const setStanding = (chat: ChatState, user_id: number, standing: Standing): void => {
  chat.members.set(user_id, standing)
  const present = isPresent(standing)
  const bot = chat.world.bots.get(user_id)
  if (bot !== undefined) chat.bots.set(bot, present ? "member" : "left")
  const chats = chat.world.people.get(user_id)?.chats
  if (present) chats?.add(chat)
  else chats?.delete(chat)
}

/** Whether an administrator has a right. The owner has them all, and in a private chat nobody has any. */
export const hasRight = (chat: ChatState, user_id: number, right: Right): boolean => {
  const standing = standingOf(chat, user_id)
  if (standing.status === "creator") return right !== "is_anonymous" || standing.is_anonymous
  return standing.status === "administrator" && standing.rights.has(right)
}

const isAlsoRight = (permission: Permission): permission is Permission & Right =>
  permission === "can_change_info" ||
  permission === "can_invite_users" ||
  permission === "can_pin_messages" ||
  permission === "can_manage_topics"

const mayDoInChannel = (chat: ChatState, user_id: number, permission: Permission): boolean => {
  if (permission === "can_react_to_messages") return true
  if (permission === "can_pin_messages") return hasRight(chat, user_id, "can_edit_messages")
  return hasRight(chat, user_id, isAlsoRight(permission) ? permission : "can_post_messages")
}

/** Whether someone may do a thing, given the chat's permissions, their restrictions and their rights. */
export const mayDo = (chat: ChatState, user_id: number, permission: Permission): boolean => {
  const { type, is_direct_messages, username } = chat.info
  if (type === "private" || is_direct_messages) return true
  const standing = standingOf(chat, user_id)
  if (!isPresent(standing)) return false
  if (type === "channel") return mayDoInChannel(chat, user_id, permission)

  if (isAlsoRight(permission)) {
    if (hasRight(chat, user_id, permission)) return true
    // What every member may do to the chat itself never extends to bots, and only in part to a public group.
    if (chat.world.bots.has(user_id)) return false
    if (username !== undefined && (permission === "can_change_info" || permission === "can_pin_messages")) return false
  } else if (isAdministrator(chat, user_id)) return true
  return chat.permissions.has(permission) && (standing.status !== "restricted" || standing.permissions.has(permission))
}

/** An administrator's standing. Rights that the chat does not have are dropped, and any right implies the first. */
export const administrator = (
  chat: ChatState,
  rights: Iterable<Right>,
  promoted_by: number
): Standing & { readonly status: "administrator" } => {
  const possible = rightsIn(chat.info)
  const kept = [...rights].filter((right) => possible.includes(right))
  return { status: "administrator", rights: new Set(["can_manage_chat", ...kept]), promoted_by }
}

/** Whether one administrator may change another: the owner may, and so may whoever promoted them, at any remove. */
export const mayEditAdministrator = (chat: ChatState, editor_id: number, user_id: number): boolean => {
  const seen = new Set<number>()
  for (let id = user_id; !seen.has(id);) {
    seen.add(id)
    const standing = standingOf(chat, id)
    if (standing.status !== "administrator") return false
    if (standing.promoted_by === editor_id || editor_id === chat.owner_id) return editor_id !== user_id
    id = standing.promoted_by
  }
  return false
}
