import type { ChatJoinRequest, ChatMemberUpdated, User } from "@telefect/api"
import { enqueue } from "../updates/enqueue.ts"
import { chatMember } from "../world/chat-member.ts"
import { type InviteLink, type JoinRequest, joinRequests, shownLink } from "../world/invite-links.ts"
import { botsIn, hasRight, isAdministrator, isMember, isPresent, setStanding } from "../world/members.ts"
import { arrived } from "../world/moderation.ts"
import type { Standing } from "../world/rights.ts"
import { senderFields } from "../world/senders.ts"
import type { ChatState } from "../world/world.ts"
import { announceService } from "./announce.ts"

/** How someone came in, if nobody added them. */
interface Entry {
  readonly link: InviteLink | undefined
  readonly requested: boolean
}

const tellOfChange = (chat: ChatState, user: User, standing: Standing, by: User, entry?: Entry): void => {
  const { world } = chat
  const bots = [...world.bots.values()].filter(({ me }) => me.id === user.id || isAdministrator(chat, me.id))
  const from = senderFields(chat, by).from ?? by
  // Each bot has its own view of a member and of a link. The last view, which is nobody's, is for the event.
  const viewers = [...bots.map(({ me }) => me.id), 0]
  const before = viewers.map((id) => chatMember(chat, user, id))
  setStanding(chat, user.id, standing)
  const changes = viewers.map((id, index): ChatMemberUpdated => ({
    chat: chat.info,
    from,
    date: world.date(),
    old_chat_member: before[index]!,
    new_chat_member: chatMember(chat, user, id),
    ...(entry?.link ? { invite_link: shownLink(entry.link, id) } : entry?.requested && { via_join_request: true })
  }))
  const change = changes.at(-1)!
  if (JSON.stringify(change.old_chat_member) === JSON.stringify(change.new_chat_member)) return
  world.emit({ type: "member_changed", change })
  for (const [index, bot] of bots.entries()) {
    enqueue(world, bot, { [bot.me.id === user.id ? "my_chat_member" : "chat_member"]: changes[index] })
  }
}

/** Changes where a user or a bot stands in a group or a channel, with the updates and the service message. */
export const changeStanding = (chat: ChatState, user: User, standing: Standing, by: User, entry?: Entry): void => {
  const { world } = chat
  const was_present = isMember(chat, user.id)
  const is_present = isPresent(standing)
  if (is_present || standing.status === "kicked") joinRequests(chat).delete(user.id)
  tellOfChange(chat, user, standing, by, entry)
  if (was_present === is_present || chat.info.type === "channel") return
  if (is_present) return void announceService(world, chat, entry ? user : by, { new_chat_members: [user] })

  const message = announceService(world, chat, by, { left_chat_member: user })
  // A basic group's messages are in each member's own inbox, so a bot still gets the one about its removal.
  const bot = world.bots.get(user.id)
  if (bot !== undefined && chat.info.type === "group") enqueue(world, bot, { message })
}

/** Lets a user in, by their own act or by an administrator's approval. */
export const admit = (chat: ChatState, user: User, link: InviteLink | undefined, approver?: User): void => {
  link?.joined.add(user.id)
  changeStanding(chat, user, arrived(chat, user.id), approver ?? user, { link, requested: approver !== undefined })
}

/** Files a join request, and tells the bots that could approve it. */
export const requestToJoin = (chat: ChatState, user: User, link: InviteLink | undefined): void => {
  const { world, info } = chat
  const date = world.date()
  joinRequests(chat).set(user.id, { user, date, link })
  const seenBy = (id: number): ChatJoinRequest => ({
    chat: info,
    from: user,
    user_chat_id: user.id,
    date,
    ...(link && { invite_link: shownLink(link, id) })
  })
  world.emit({ type: "join_requested", request: seenBy(0) })
  for (const bot of botsIn(chat)) {
    if (hasRight(chat, bot.me.id, "can_invite_users")) enqueue(world, bot, { chat_join_request: seenBy(bot.me.id) })
  }
}

export const answerJoinRequest = (chat: ChatState, { user, link }: JoinRequest, by: User, approve: boolean): void => {
  if (approve) return admit(chat, user, link, by)
  joinRequests(chat).delete(user.id)
  chat.world.emit({ type: "join_declined", chat_id: chat.info.id, user_id: user.id })
}
