import type { Chat, Message, User } from "@telefect/api"
import { type Bot, botState } from "../world/bot.ts"
import { addMessage, botMessages, type ChatState, makeChat } from "../world/chat.ts"
import { MEMBER, setStanding } from "../world/members.ts"
import type { Person } from "../world/person.ts"
import { addTopic } from "../world/threads.ts"
import type { World } from "../world/world.ts"
import { announceMessage, changeBotStatus } from "./announce.ts"
import { personOf } from "./place.ts"
import type { WhichBot } from "./place.ts"

/** How to set up a group. It is there from the start, so no bot gets an update about it. */
export interface GroupOptions {
  readonly title: string
  /** `"supergroup"` by default. */
  readonly type?: "group" | "supergroup" | undefined
  /** Whether it has topics. Only a supergroup can. */
  readonly forum?: boolean | undefined
  /** The first of them owns it. */
  readonly members: ReadonlyArray<{ readonly id: number }>
  /** The default bot, if left out. Bots are plain members, and see every message that users send. */
  readonly bots?: ReadonlyArray<Bot> | undefined
}

/** A group. A member writes there with `user.send(text, { chat: group })`. */
export interface EmulatedGroup {
  readonly id: number
  readonly chat: Chat
  /** Opens a topic in a forum, with no update, and gives its `message_thread_id`. */
  topic(name: string): number
  /** What bots have sent there, as it stands after edits and deletions, oldest first. */
  messages(): Array<Message>
  /** Turns a basic group into a supergroup, which has a new id, and gives that. Bots get both service messages. */
  upgrade(): EmulatedGroup
  /** The owner removes a bot. */
  kick(options?: WhichBot): void
}

export const nextSupergroupId = (world: World): number => -1_002_000_000_000 - world.next("supergroup")

const open = (world: World, chat: ChatState, members: ReadonlyArray<Person>, owner: User): EmulatedGroup => {
  const { id, title } = chat.info
  world.groups.set(id, chat)
  for (const member of members) member.chats.add(chat)
  return {
    id,
    chat: chat.info,
    messages: () => botMessages(chat),
    kick: (options) => {
      const bot = botState(world, options?.bot)
      changeBotStatus(world, chat, bot, "kicked", owner)
      setStanding(chat, bot.me.id, { status: "kicked", until_date: 0 })
    },
    topic: (name) => {
      if (!chat.info.is_forum) throw new Error(`"${title}" has no topics. Make the group with forum: true.`)
      return addTopic(world, chat, name, owner)
    },
    upgrade: () => {
      if (chat.info.type !== "group" || chat.migrated_to !== undefined) {
        throw new Error(`"${title}" is a supergroup already. Make the group with type: "group" to upgrade it.`)
      }
      const next = makeChat(world, { ...chat.info, id: nextSupergroupId(world), type: "supergroup" })
      for (const [user_id, standing] of chat.members) setStanding(next, user_id, standing)
      const upgraded = open(world, next, members, owner)
      chat.migrated_to = upgraded.id
      announceMessage(world, chat, addMessage(world, chat, { from: owner, migrate_to_chat_id: upgraded.id }))
      announceMessage(world, next, addMessage(world, next, { from: owner, migrate_from_chat_id: id }))
      return upgraded
    }
  }
}

export const addGroup = (world: World, options: GroupOptions): EmulatedGroup => {
  const { title, type = "supergroup", forum = false, bots = [undefined] } = options
  const members = options.members.map((member) => personOf(world, member))
  const owner = members[0]?.user ?? botState(world).user
  if (forum && type === "group") throw new Error(`"${title}" cannot be a forum: only a supergroup can.`)
  const id = type === "group" ? -4_000_000_000 - world.next("group") : nextSupergroupId(world)
  const chat = makeChat(world, { id, type, title, ...(forum && { is_forum: true }) })
  for (const bot of bots) setStanding(chat, botState(world, bot).me.id, MEMBER)
  for (const { user } of members)
    setStanding(chat, user.id, user === owner ? { status: "creator", is_anonymous: false } : MEMBER)
  return open(world, chat, members, owner)
}
