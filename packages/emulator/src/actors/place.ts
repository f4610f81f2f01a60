import type { Message, User } from "@telefect/api"
import { botState } from "../world/bot.ts"
import { businessChat } from "../world/business.ts"
import { publicChat } from "../world/chat.ts"
import { privateChat } from "../world/person.ts"
import type { Bot, BusinessState, ChatState, Person, World } from "../world/world.ts"

/** A group or a channel, its id, or its `@username`. */
export type WhichChat = { readonly id: number } | number | string

/** A user or a bot. */
export type Someone = { readonly id: number } | Bot

/** Picks one of several bots. The default bot, if left out. */
export interface WhichBot {
  readonly bot?: Bot | undefined
}

/** Where a user acts. Their private chat with the default bot, unless it says otherwise. */
export interface Place {
  /** A group, a channel, a channel's direct messages or a business connection, or the id or `@username` of one. */
  readonly chat?: { readonly id: number | string } | number | string | undefined
  /** Which bot's private chat. */
  readonly bot?: Bot | undefined
  /** Whose chat the owner of a business connection means. It can be left out while there is only one. */
  readonly customer?: { readonly id: number } | undefined
}

/** Where a message is. */
export const placeOf = ({ business_connection_id, chat }: Message): Place =>
  business_connection_id === undefined ? { chat: chat.id } : { chat: business_connection_id, customer: chat }

export const personOf = (world: World, { id }: { readonly id: number }): Person => {
  const person = world.people.get(id)
  if (person === undefined) throw new Error(`User ${id} is not in this emulator. Make users with emulator.user().`)
  return person
}

export const userOf = (world: World, who: Someone): User =>
  "me" in who ? botState(world, who).user : (world.bots.get(who.id) ?? personOf(world, who)).user

/** A group or a channel, whoever is in it. */
export const groupOf = (world: World, which: WhichChat): ChatState => {
  const id = typeof which === "object" ? which.id : which
  const group = typeof id === "string" && id.startsWith("@") ? publicChat(world, id) : world.groups.get(Number(id))
  if (group === undefined) {
    throw new Error(`Chat ${id} is not in this emulator. Make one with emulator.group() or emulator.channel().`)
  }
  return group
}

export const checkNotUpgraded = ({ migrated_to, info }: ChatState): void => {
  if (migrated_to !== undefined) throw new Error(`"${info.title}" was upgraded. Use the group that upgrade() returned.`)
}

const checkInside = (person: Person, group: ChatState): void => {
  if (person.chats.has(group)) return
  throw new Error(
    `${person.user.first_name} is not in "${group.info.title}". List them in its members, or call join().`
  )
}

/** A group or a channel that a user is in, and that has not been upgraded. */
export const ownGroup = (world: World, person: Person, which: WhichChat): ChatState => {
  const group = groupOf(world, which)
  checkNotUpgraded(group)
  if (group.info.is_direct_messages)
    throw new Error(`"${group.info.title}" is a channel's direct messages. Name a group or a channel.`)
  checkInside(person, group)
  return group
}

const customerChat = (world: World, connection: BusinessState, customer: Place["customer"]): ChatState => {
  if (customer !== undefined && customer.id !== connection.owner.user.id) {
    return businessChat(connection, personOf(world, customer))
  }
  const [only, another] = connection.chats.values()
  if (customer === undefined && only !== undefined && another === undefined) return only
  throw new Error(`${connection.owner.user.first_name} owns this business. Say whose chat is meant with { customer }.`)
}

export const chatAt = (world: World, person: Person, { chat, bot, customer }: Place): ChatState => {
  const id = typeof chat === "object" ? chat.id : chat
  if (id === undefined || id === person.user.id) return privateChat(person, botState(world, bot))
  const connection = typeof id === "string" ? world.business_connections.get(id) : undefined
  if (connection?.owner === person) return customerChat(world, connection, customer)
  if (connection !== undefined) return businessChat(connection, person)

  const group = groupOf(world, id)
  // Anyone may write to a channel.
  if (group.info.is_direct_messages) person.chats.add(group)
  checkInside(person, group)
  return group
}

export const checkNotBlocked = ({ user }: Person, chat: ChatState): void => {
  if (![...chat.bots.values()].includes("kicked")) return
  throw new Error(`${user.first_name} has blocked the bot. Call unblock() before writing to it.`)
}
