import { botState } from "../../world/bot.ts"
import { type Person, privateChat } from "../../world/person.ts"
import { addTopic } from "../../world/threads.ts"
import type { World } from "../../world/world.ts"
import { changeBotStatus } from "../announce.ts"
import { chatAt, type WhichBot } from "../place.ts"

/** Coming and going, and running chats. */
export interface MembershipActions {
  /** Opens a topic in their private chat, with no update, and gives its `message_thread_id`. */
  topic(name: string, options?: WhichBot): number
  block(options?: WhichBot): void
  unblock(options?: WhichBot): void
  /** Deletes their account. No bot is told. */
  deactivate(): void
}

export interface MembershipViews {}

export const membershipActions = (world: World, person: Person): MembershipActions => {
  const { user } = person
  const setStatus = (status: "member" | "kicked", options: WhichBot): void => {
    const bot = botState(world, options.bot)
    changeBotStatus(world, privateChat(person, bot), bot, status, user)
  }

  return {
    topic: (name, options = {}) => addTopic(world, chatAt(world, person, options), name, user),
    block: (options = {}) => setStatus("kicked", options),
    unblock: (options = {}) => setStatus("member", options),
    deactivate: () => void (person.deactivated = true)
  }
}

export const membershipViews = (_world: World, _person: Person): MembershipViews => ({})
