import type { ChatPermissions } from "@telefect/api"
import { makeChat } from "../world/chat.ts"
import { memberTags } from "../world/chat-member.ts"
import type { Topic } from "../world/events/chats.ts"
import { memberIds, setStanding, standingOf } from "../world/members.ts"
import { chatProfile } from "../world/profiles.ts"
import { PERMISSIONS, withChanges } from "../world/rights.ts"
import { addTopic, topicsOf } from "../world/threads.ts"
import type { ChatState, World } from "../world/world.ts"
import { announceService } from "./announce.ts"
import { type ChatOptions, nextSupergroupId, setUpChat } from "./chat-setup.ts"
import { type EmulatedChat, emulatedChat, ownerOf } from "./emulated-chat.ts"

/** How to set up a group. */
export interface GroupOptions extends ChatOptions {
  /** `"supergroup"` by default. */
  readonly type?: "group" | "supergroup" | undefined
  /** Whether it has topics. Only a supergroup can. */
  readonly forum?: boolean | undefined
  /** What ordinary members may do. They may do whatever is not set to false. */
  readonly permissions?: ChatPermissions | undefined
  /** Whether those who join a public supergroup need an administrator's approval. */
  readonly join_by_request?: boolean | undefined
}

/** A group. A member writes there with `user.send(text, { chat: group })`. */
export interface EmulatedGroup extends EmulatedChat {
  /** Sets up a topic in a forum, with no update, and gives its `message_thread_id`. */
  topic(name: string): number
  /** A forum's topics. General is the first, with the id 1. */
  topics(): Array<Topic>
  /** Turns a basic group into a supergroup, which has a new id, and gives that. Bots get both service messages. */
  upgrade(): EmulatedGroup
}

const upgrade = (chat: ChatState): ChatState => {
  const { world, info } = chat
  if (info.type !== "group" || chat.migrated_to !== undefined) {
    throw new Error(`"${info.title}" is a supergroup already. Make the group with type: "group" to upgrade it.`)
  }
  const next = makeChat(world, { ...info, id: nextSupergroupId(world), type: "supergroup" })
  next.owner_id = chat.owner_id
  next.permissions = chat.permissions
  Object.assign(chatProfile(next), chatProfile(chat))
  for (const id of memberIds(chat)) setStanding(next, id, standingOf(chat, id))
  for (const [id, tag] of memberTags(chat)) memberTags(next).set(id, tag)
  world.groups.set(next.info.id, next)
  chat.migrated_to = next.info.id
  announceService(world, chat, ownerOf(chat), { migrate_to_chat_id: next.info.id })
  announceService(world, next, ownerOf(chat), { migrate_from_chat_id: info.id })
  return next
}

const emulatedGroup = (chat: ChatState): EmulatedGroup =>
  Object.assign(emulatedChat(chat), {
    topic: (name: string) => {
      if (!chat.info.is_forum) throw new Error(`"${chat.info.title}" has no topics. Make the group with forum: true.`)
      return addTopic(chat.world, chat, name, ownerOf(chat))
    },
    topics: () => [...topicsOf(chat).values()],
    upgrade: () => emulatedGroup(upgrade(chat))
  })

export const addGroup = (world: World, options: GroupOptions): EmulatedGroup => {
  const { title, type = "supergroup", forum = false, username, join_by_request = false } = options
  if (type === "group" && forum) throw new Error(`"${title}" cannot be a forum: only a supergroup can.`)
  if (type === "group" && username !== undefined) throw new Error(`"${title}" cannot be public: only a supergroup can.`)
  if (join_by_request && username === undefined) {
    throw new Error(`"${title}" is private, so nobody can ask to join. Give it a username, or use an invite link.`)
  }
  const permissions = withChanges(PERMISSIONS, options.permissions ?? {})
  const chat = setUpChat(world, { type, ...(forum && { is_forum: true }) }, options)
  chat.permissions = permissions
  chat.join_by_request = join_by_request
  return emulatedGroup(chat)
}
