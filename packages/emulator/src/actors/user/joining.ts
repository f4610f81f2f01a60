import { enqueue } from "../../updates/enqueue.ts"
import { boostsBy, boostsOf } from "../../world/boosts.ts"
import { type InviteLink, inviteLinks, joinRequests, linkFault } from "../../world/invite-links.ts"
import { botsIn, hasRight, isAdministrator, isMember, mayDo, standingOf } from "../../world/members.ts"
import { arrived, departed } from "../../world/moderation.ts"
import type { ChatState, Person, World } from "../../world/world.ts"
import { announceService } from "../announce.ts"
import { checkNotUpgraded, groupOf, ownGroup, type Someone, userOf, type WhichChat } from "../place.ts"
import { admit, changeStanding, requestToJoin } from "../standing.ts"

/** Coming to groups and channels, and going. */
export interface JoiningActions {
  /** Joins a public chat, or follows an invite link. Where approval is needed, it sends a join request instead. */
  join(chat_or_link: WhichChat | { readonly invite_link: string }): "joined" | "requested"
  leave(chat: WhichChat): void
  /** Adds a user or a bot as an ordinary member. A bot enters a channel through `promote`. */
  add(chat: WhichChat, who: Someone): void
  /** Boosts a supergroup or a channel for 30 days. It takes `is_premium`. */
  boost(chat: WhichChat): void
  /** Takes back every boost that they gave the chat. */
  unboost(chat: WhichChat): void
}

const linkAt = (world: World, url: string): InviteLink => {
  const link = inviteLinks(world).get(url)
  if (link === undefined)
    throw new Error(`There is no invite link ${url}. Use one that a bot or an administrator made.`)
  const fault = linkFault(link)
  if (fault !== undefined) throw new Error(`The invite link ${url} ${fault}. Make another.`)
  return link
}

const tellAdministrators = (chat: ChatState, update: object): void => {
  for (const bot of botsIn(chat)) if (isAdministrator(chat, bot.me.id)) enqueue(chat.world, bot, update)
}

export const addMember = (world: World, person: Person, which: WhichChat, who: Someone): void => {
  const { user } = person
  const chat = ownGroup(world, person, which)
  const { title, type } = chat.info
  const added = userOf(world, who)
  if (isMember(chat, added.id)) throw new Error(`${added.first_name} is in "${title}" already.`)
  if (added.is_bot && type === "channel")
    throw new Error("A bot can be in a channel only as an administrator. Call promote().")
  if (!mayDo(chat, user.id, "can_invite_users")) {
    throw new Error(`${user.first_name} may not add members to "${title}". That takes can_invite_users.`)
  }
  const is_banned = type !== "group" && standingOf(chat, added.id).status === "kicked"
  if (is_banned && !hasRight(chat, user.id, "can_restrict_members")) {
    throw new Error(`${added.first_name} is banned from "${title}". Adding them back takes can_restrict_members.`)
  }
  changeStanding(chat, added, arrived(chat, added.id), user)
}

export const joiningActions = (world: World, person: Person): JoiningActions => {
  const { user } = person
  return {
    join: (target) => {
      const address = typeof target === "object" && "invite_link" in target ? target.invite_link : target
      const link = typeof address === "string" && address.includes("/") ? linkAt(world, address) : undefined
      const chat = link?.chat ?? groupOf(world, address)
      const { title, username } = chat.info
      checkNotUpgraded(chat)
      if (isMember(chat, user.id)) throw new Error(`${user.first_name} is in "${title}" already.`)
      if (link === undefined && username === undefined) {
        throw new Error(
          `"${title}" is private. Join by an invite link, have a member call add(), or give it a username.`
        )
      }
      if (standingOf(chat, user.id).status === "kicked") {
        throw new Error(`${user.first_name} is banned from "${title}". Unban them first.`)
      }
      if (link === undefined ? chat.join_by_request : link.terms.creates_join_request) {
        if (!joinRequests(chat).has(user.id)) requestToJoin(chat, user, link)
        return "requested"
      }
      admit(chat, user, link)
      return "joined"
    },
    leave: (which) => {
      const chat = ownGroup(world, person, which)
      changeStanding(chat, user, departed(chat, user.id), user)
    },
    add: (which, who) => addMember(world, person, which, who),
    boost: (which) => {
      const chat = ownGroup(world, person, which)
      if (!user.is_premium)
        throw new Error(`${user.first_name} has no boosts to give. Make them with is_premium: true.`)
      if (chat.info.type === "group") throw new Error(`"${chat.info.title}" is a basic group. Upgrade it to boost it.`)
      const add_date = world.date()
      const source = { source: "premium", user } as const
      const boost = {
        boost_id: `boost-${world.next("boost")}`,
        add_date,
        expiration_date: add_date + 30 * 86_400,
        source
      }
      boostsOf(chat).add(boost)
      tellAdministrators(chat, { chat_boost: { chat: chat.info, boost } })
      if (chat.info.type === "supergroup") announceService(world, chat, user, { boost_added: { boost_count: 1 } })
    },
    unboost: (which) => {
      const chat = groupOf(world, which)
      const boosts = boostsBy(chat, user.id)
      if (boosts.length === 0)
        throw new Error(`${user.first_name} is not boosting "${chat.info.title}". Call boost() first.`)
      for (const boost of boosts) {
        const { boost_id, source } = boost
        boostsOf(chat).delete(boost)
        tellAdministrators(chat, {
          removed_chat_boost: { chat: chat.info, boost_id, remove_date: world.date(), source }
        })
      }
    }
  }
}
