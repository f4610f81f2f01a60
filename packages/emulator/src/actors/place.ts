import { type Bot, botState } from "../world/bot.ts"
import { businessChat } from "../world/business.ts"
import type { ChatState } from "../world/chat.ts"
import { type Person, privateChat } from "../world/person.ts"
import type { World } from "../world/world.ts"

/** Where a user acts. Their private chat with the default bot, unless it says otherwise. */
export interface Place {
  /** A group, a channel's direct messages or a business connection, or the id of one. */
  readonly chat?: { readonly id: number | string } | number | string | undefined
  /** Which bot's private chat. */
  readonly bot?: Bot | undefined
}

export const personOf = (world: World, { id }: { readonly id: number }): Person => {
  const person = world.people.get(id)
  if (person === undefined) throw new Error(`User ${id} is not in this emulator. Make users with emulator.user().`)
  return person
}

export const chatAt = (world: World, person: Person, { chat, bot }: Place): ChatState => {
  const id = typeof chat === "object" ? chat.id : chat
  if (id === undefined || id === person.user.id) return privateChat(person, botState(world, bot))
  const connection = typeof id === "string" ? world.business_connections.get(id) : undefined
  if (connection !== undefined) return businessChat(connection, person)

  const group = world.groups.get(Number(id))
  if (group === undefined) throw new Error(`Chat ${id} is not in this emulator. Make one with emulator.group().`)
  // Anyone may write to a channel.
  if (group.info.is_direct_messages) person.chats.add(group)
  if (!person.chats.has(group)) {
    throw new Error(`${person.user.first_name} is not in "${group.info.title}". List them in the group's members.`)
  }
  return group
}

/** Picks one of several bots. The default bot, if left out. */
export interface WhichBot {
  readonly bot?: Bot | undefined
}
