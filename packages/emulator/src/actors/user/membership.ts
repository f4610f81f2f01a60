import type { Chat, ChatMember, Message } from "@telefect/api"
import { textContent, userText } from "../../sending/text.ts"
import { botState } from "../../world/bot.ts"
import { isMember, standingOf } from "../../world/members.ts"
import { privateChat } from "../../world/person.ts"
import { addTopic } from "../../world/threads.ts"
import type { Person, World } from "../../world/world.ts"
import { changeBotStatus } from "../announce.ts"
import { connectBot, type ConnectOptions, disconnectBot, type EmulatedBusiness } from "../business.ts"
import { chatAt, groupOf, ownGroup, type WhichBot, type WhichChat } from "../place.ts"
import { write } from "../write.ts"
import { type ArrangingActions, arrangingActions } from "./arranging.ts"
import { addMember, type JoiningActions, joiningActions } from "./joining.ts"
import { type ModeratingActions, moderatingActions } from "./moderating.ts"

/** Which bot a user starts, and where. */
export interface StartOptions extends WhichBot {
  /** A group, as with a `startgroup` link. The bot is added if it is not there. */
  readonly chat?: WhichChat | undefined
}

/** Coming and going, and running chats. */
export interface MembershipActions extends JoiningActions, ModeratingActions, ArrangingActions {
  /** Presses Start, which also unblocks the bot. The payload is a deep link's. */
  start(payload?: string, options?: StartOptions): Message
  /** Sets up a topic in their private chat, with no update, and gives its `message_thread_id`. */
  topic(name: string, options?: WhichBot): number
  block(options?: WhichBot): void
  unblock(options?: WhichBot): void
  /** Lets a bot answer for their account, or changes the rights of the one that does. */
  connectBot(options?: ConnectOptions): EmulatedBusiness
  disconnectBot(): void
  /** Deletes their account. No bot is told. */
  deactivate(): void
}

/** Where a user belongs. */
export interface MembershipViews {
  /** Their chats as bots see them: groups and channels that they are in, and the others once they hold a message. */
  chats(): Array<Chat>
  /** Their status in a group or a channel. */
  statusIn(chat: WhichChat): ChatMember["status"]
}

export const membershipActions = (world: World, person: Person): MembershipActions => {
  const { user } = person
  const setStatus = (status: "member" | "kicked", options: WhichBot): void => {
    const bot = botState(world, options.bot)
    changeBotStatus(world, privateChat(person, bot), bot, status, user)
  }

  return {
    ...joiningActions(world, person),
    ...moderatingActions(world, person),
    ...arrangingActions(world, person),
    start: (payload, options = {}) => {
      if (payload !== undefined && !/^[\w-]{1,64}$/.test(payload)) {
        throw new Error(`No deep link can carry ${JSON.stringify(payload)}. Use 1 to 64 of A-Z, a-z, 0-9, _ and -.`)
      }
      const bot = botState(world, options.bot)
      const group = options.chat === undefined ? undefined : ownGroup(world, person, options.chat)
      if (group !== undefined && !isMember(group, bot.me.id)) addMember(world, person, group.info, bot)
      if (group === undefined && privateChat(person, bot).bots.get(bot) === "kicked") setStatus("member", options)
      const command = group === undefined ? "/start" : `/start@${bot.me.username}`
      return write(world, person, textContent(userText(`${command} ${payload ?? ""}`, {})), options)
    },
    topic: (name, options = {}) => addTopic(world, chatAt(world, person, options), name, user),
    block: (options = {}) => setStatus("kicked", options),
    unblock: (options = {}) => setStatus("member", options),
    connectBot: (options = {}) => connectBot(world, person, options),
    disconnectBot: () => disconnectBot(world, person),
    deactivate: () => void (person.deactivated = true)
  }
}

export const membershipViews = (world: World, person: Person): MembershipViews => ({
  chats: () =>
    [...person.chats]
      .filter((chat) => chat.migrated_to === undefined && (isMember(chat, person.user.id) || chat.messages.size > 0))
      .map(({ info }) => info),
  statusIn: (chat) => standingOf(groupOf(world, chat), person.user.id).status
})
