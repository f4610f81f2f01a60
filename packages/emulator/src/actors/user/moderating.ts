import type { ChatPermissions } from "@telefect/api"
import { addInviteLink, type InviteLinkOptions, joinRequests } from "../../world/invite-links.ts"
import { hasRight, isMember, LEFT, standingOf } from "../../world/members.ts"
import { banned, demoted, departed, keepingTitle, obstacleTo, restricted, ungrantable } from "../../world/moderation.ts"
import { PERMISSIONS, type Right, rightsIn, withChanges } from "../../world/rights.ts"
import type { Person, World } from "../../world/world.ts"
import { changePermissions } from "../chat-changes.ts"
import { type AdminOptions, adminStanding } from "../chat-setup.ts"
import { ownGroup, type Someone, userOf, type WhichChat } from "../place.ts"
import { answerJoinRequest, changeStanding } from "../standing.ts"

/** How long a ban or a restriction lasts. */
export interface Term {
  /** In Unix time. For ever if it is left out, under 30 seconds away or over 366 days away. */
  readonly until_date?: number | undefined
}

/** What an administrator does to members. Each throws unless the user has the right that it takes. */
export interface ModeratingActions {
  /** Puts a member out, free to come back. */
  remove(chat: WhichChat, who: Someone): void
  ban(chat: WhichChat, who: Someone, term?: Term): void
  unban(chat: WhichChat, who: Someone): void
  /** Takes from one member of a supergroup the permissions that are set to false. `{}` lifts the restriction. */
  restrict(chat: WhichChat, who: Someone, permissions: ChatPermissions, term?: Term): void
  /** Makes an administrator, by default with all the rights of the promoter. Someone who is not there is added. */
  promote(chat: WhichChat, who: Someone, options?: AdminOptions): void
  demote(chat: WhichChat, who: Someone): void
  /** Changes what ordinary members may do. A permission that is left out stays as it is. */
  setPermissions(chat: WhichChat, permissions: ChatPermissions): void
  /** Gives the link's address, for `join`. */
  createInviteLink(chat: WhichChat, options?: InviteLinkOptions): string
  approveJoinRequest(chat: WhichChat, who: { readonly id: number }): void
  declineJoinRequest(chat: WhichChat, who: { readonly id: number }): void
}

export const moderatingActions = (world: World, person: Person): ModeratingActions => {
  const { user: actor } = person

  const chatWith = (right: Right, which: WhichChat) => {
    const chat = ownGroup(world, person, which)
    if (hasRight(chat, actor.id, right)) return chat
    throw new Error(
      `${actor.first_name} lacks ${right} in "${chat.info.title}". List them in its admins, or promote them.`
    )
  }
  const targetOf = (right: Right, which: WhichChat, who: Someone) => {
    const chat = chatWith(right, which)
    const user = userOf(world, who)
    const obstacle = obstacleTo(chat, actor.id, user.id, right)
    if (obstacle === "self") throw new Error(`${actor.first_name} cannot do that to themselves. Name another member.`)
    if (obstacle === "owner") throw new Error(`${user.first_name} owns "${chat.info.title}". Name another member.`)
    if (obstacle !== undefined) {
      throw new Error(
        `${user.first_name} is an administrator whom ${actor.first_name} did not promote. Let the owner do it.`
      )
    }
    return { chat, user, status: standingOf(chat, user.id).status }
  }
  const answer = (approve: boolean) => (which: WhichChat, who: Someone) => {
    const chat = chatWith("can_invite_users", which)
    const { id, first_name } = userOf(world, who)
    const request = joinRequests(chat).get(id)
    if (request === undefined)
      throw new Error(`${first_name} has not asked to join "${chat.info.title}". Call join() first.`)
    answerJoinRequest(chat, request, actor, approve)
  }

  return {
    remove: (which, who) => {
      const { chat, user } = targetOf("can_restrict_members", which, who)
      if (!isMember(chat, user.id)) throw new Error(`${user.first_name} is not in "${chat.info.title}".`)
      changeStanding(chat, user, departed(chat, user.id), actor)
    },
    ban: (which, who, term) => {
      const { chat, user } = targetOf("can_restrict_members", which, who)
      changeStanding(chat, user, banned(chat, user.id, term?.until_date), actor)
    },
    unban: (which, who) => {
      const { chat, user, status } = targetOf("can_restrict_members", which, who)
      if (status !== "kicked") throw new Error(`${user.first_name} is not banned from "${chat.info.title}".`)
      changeStanding(chat, user, LEFT, actor)
    },
    restrict: (which, who, permissions, term) => {
      const { chat, user } = targetOf("can_restrict_members", which, who)
      const { type, title } = chat.info
      if (type !== "supergroup") throw new Error(`"${title}" is a ${type}. Only a supergroup restricts single members.`)
      changeStanding(
        chat,
        user,
        restricted(chat, user.id, withChanges(PERMISSIONS, permissions), term?.until_date),
        actor
      )
    },
    promote: (which, who, options = {}) => {
      const { chat, user, status } = targetOf("can_promote_members", which, who)
      const own = rightsIn(chat.info).filter((right) => hasRight(chat, actor.id, right))
      const standing = adminStanding(chat, options, actor.id, own)
      const needed = new Set(standing.rights)
      if (!isMember(chat, user.id)) needed.add("can_invite_users")
      if (status === "kicked" || status === "restricted") needed.add("can_restrict_members")
      const missing = ungrantable(chat, actor.id, needed)
      if (missing !== undefined)
        throw new Error(`${actor.first_name} lacks ${missing} for this promotion. Let the owner do it.`)
      changeStanding(chat, user, keepingTitle(chat, user.id, standing), actor)
    },
    demote: (which, who) => {
      const { chat, user, status } = targetOf("can_promote_members", which, who)
      if (status !== "administrator") throw new Error(`${user.first_name} is no administrator of "${chat.info.title}".`)
      changeStanding(chat, user, demoted(chat, user.id), actor)
    },
    setPermissions: (which, permissions) => {
      const chat = chatWith("can_restrict_members", which)
      if (chat.info.type === "channel")
        throw new Error(`"${chat.info.title}" is a channel. Only a group has permissions.`)
      changePermissions(chat, withChanges(chat.permissions, permissions))
    },
    createInviteLink: (which, options = {}) => {
      const chat = chatWith("can_invite_users", which)
      if (options.creates_join_request && options.member_limit) {
        throw new Error("A link cannot have both creates_join_request and member_limit. Leave one out.")
      }
      return addInviteLink(chat, actor, { ...options }).url
    },
    approveJoinRequest: answer(true),
    declineJoinRequest: answer(false)
  }
}
