import { attached } from "./attached.ts"
import { hasRight, isMember, LEFT, mayEditAdministrator, MEMBER, standingOf } from "./members.ts"
import { type Permission, PERMISSIONS, type Right, type Standing } from "./rights.ts"
import type { ChatState } from "./world.ts"

/** What keeps one member from banning, restricting or promoting another. */
export type Obstacle = "self" | "owner" | "no_right" | "administrator"

export const obstacleTo = (chat: ChatState, actor_id: number, user_id: number, right: Right): Obstacle | undefined => {
  const { status } = standingOf(chat, user_id)
  if (actor_id === user_id) return "self"
  if (status === "creator") return "owner"
  if (!hasRight(chat, actor_id, right)) return "no_right"
  if (status !== "administrator") return undefined
  const may_edit = hasRight(chat, actor_id, "can_promote_members") && mayEditAdministrator(chat, actor_id, user_id)
  return may_edit ? undefined : "administrator"
}

/** The first of these rights that an administrator cannot hand on, for want of having it. */
export const ungrantable = (chat: ChatState, actor_id: number, rights: Iterable<Right>): Right | undefined =>
  actor_id === chat.owner_id ? undefined : [...rights].find((right) => !hasRight(chat, actor_id, right))

/** Less than 30 seconds or more than 366 days from now means for ever. */
const term = ({ world }: ChatState, until_date: number): number => {
  const seconds = until_date - world.date()
  return seconds < 30 || seconds > 366 * 86_400 ? 0 : until_date
}

/** A basic group keeps no bans, though a bot remembers that it was thrown out. */
export const banned = (chat: ChatState, user_id: number, until_date = 0): Standing => {
  if (chat.info.type !== "group") return { status: "kicked", until_date: term(chat, until_date) }
  return chat.world.bots.has(user_id) ? { status: "kicked", until_date: 0 } : LEFT
}

/** Granting every permission lifts the restriction. */
export const restricted = (
  chat: ChatState,
  user_id: number,
  permissions: ReadonlySet<Permission>,
  until_date = 0
): Standing => {
  const is_member = isMember(chat, user_id)
  if (permissions.size === PERMISSIONS.length) return is_member ? MEMBER : LEFT
  return { status: "restricted", is_member, permissions, until_date: term(chat, until_date) }
}

/** A bot can be in a channel only as an administrator. */
export const demoted = (chat: ChatState, user_id: number): Standing =>
  chat.info.type === "channel" && chat.world.bots.has(user_id) ? LEFT : MEMBER

/** Restrictions and ownership both wait for someone who has left. */
export const arrived = (chat: ChatState, user_id: number): Standing => {
  const standing = standingOf(chat, user_id)
  if (user_id === chat.owner_id) return { status: "creator", is_anonymous: false }
  return standing.status === "restricted" ? { ...standing, is_member: true } : MEMBER
}

export const departed = (chat: ChatState, user_id: number): Standing => {
  const standing = standingOf(chat, user_id)
  return standing.status === "restricted" ? { ...standing, is_member: false } : LEFT
}

/** New rights leave an administrator's title as it was. */
export const keepingTitle = (chat: ChatState, user_id: number, next: Standing): Standing => {
  const before = standingOf(chat, user_id)
  if (before.status !== "administrator" || next.status !== "administrator") return next
  return { ...next, custom_title: next.custom_title ?? before.custom_title }
}

/** The ids of the channels that may not post in a chat. */
export const bannedSenderChats: (chat: ChatState) => Set<number> = attached(() => new Set())
