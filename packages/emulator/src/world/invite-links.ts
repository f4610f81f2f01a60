import type { ChatInviteLink, User } from "@telefect/api"
import { attached } from "./attached.ts"
import { hasRight, isMember } from "./members.ts"
import type { ChatState, World } from "./world.ts"

/** The terms of an invite link. */
export interface InviteLinkOptions {
  readonly name?: string | undefined
  /** In Unix time. */
  readonly expire_date?: number | undefined
  /** How many of those who came by it can be in the chat at once. */
  readonly member_limit?: number | undefined
  /** Whether an administrator has to approve each newcomer. */
  readonly creates_join_request?: boolean | undefined
}

export interface InviteLink {
  readonly url: string
  readonly chat: ChatState
  readonly creator: User
  readonly is_primary: boolean
  readonly joined: Set<number>
  terms: InviteLinkOptions
  is_revoked: boolean
}

export interface JoinRequest {
  readonly user: User
  readonly date: number
  readonly link: InviteLink | undefined
}

/** Every link ever made, by its URL. */
export const inviteLinks: (world: World) => Map<string, InviteLink> = attached(() => new Map())

/** The requests that await an answer, by the user's id. */
export const joinRequests: (chat: ChatState) => Map<number, JoinRequest> = attached(() => new Map())

export const addInviteLink = (chat: ChatState, creator: User, terms: InviteLinkOptions | "primary"): InviteLink => {
  const url = `https://t.me/+emulated${String(chat.world.next("invite_link")).padStart(8, "0")}`
  const is_primary = terms === "primary"
  const link = {
    url,
    chat,
    creator,
    is_primary,
    joined: new Set<number>(),
    terms: is_primary ? {} : terms,
    is_revoked: false
  }
  inviteLinks(chat.world).set(url, link)
  return link
}

/** Each administrator has a primary link of their own, made when it is first needed. */
export const primaryLink = (chat: ChatState, creator: User): InviteLink =>
  [...inviteLinks(chat.world).values()].find(
    (link) => link.chat === chat && link.creator.id === creator.id && link.is_primary && !link.is_revoked
  ) ?? addInviteLink(chat, creator, "primary")

/** Why a link lets nobody in, if it does not. */
export const linkFault = ({ chat, terms, joined, is_revoked }: InviteLink): string | undefined => {
  if (is_revoked) return "was revoked"
  if (terms.expire_date && chat.world.date() >= terms.expire_date) return "has expired"
  const present = [...joined].filter((id) => isMember(chat, id)).length
  return terms.member_limit && present >= terms.member_limit ? "has reached its member limit" : undefined
}

/** A link as `viewer_id` sees it: only its creator gets the whole address. */
export const shownLink = (link: InviteLink, viewer_id: number): ChatInviteLink => {
  const { url, creator, is_primary, is_revoked } = link
  const { name, expire_date, member_limit, creates_join_request = false } = link.terms
  const pending = [...joinRequests(link.chat).values()].filter((request) => request.link === link).length
  return {
    invite_link: creator.id === viewer_id ? url : `${url.slice(0, -8)}...`,
    creator,
    creates_join_request,
    is_primary,
    is_revoked,
    ...(name && { name }),
    ...(expire_date && { expire_date }),
    ...(member_limit && { member_limit }),
    ...(pending > 0 && { pending_join_request_count: pending })
  }
}

const CONTACT_SECONDS = 5 * 60

/** A bot that handles a join request may write to its sender for a while, even if they never started it. */
export const mayContactApplicant = (world: World, bot_id: number, user_id: number): boolean =>
  [...world.groups.values()].some((chat) => {
    const request = joinRequests(chat).get(user_id)
    return (
      request !== undefined &&
      world.date() - request.date <= CONTACT_SECONDS &&
      hasRight(chat, bot_id, "can_invite_users")
    )
  })
