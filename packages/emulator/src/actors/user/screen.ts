import type { BotCommand, MenuButton } from "@telefect/api"
import { chatActions } from "../../methods/bot/chat-actions.ts"
import { commandsSeenBy } from "../../methods/bot/commands.ts"
import { drafts } from "../../methods/bot/drafts.ts"
import { menuButtonSeenBy } from "../../methods/bot/menu-button.ts"
import { type BotProfile, profileSeenBy } from "../../methods/bot/profile.ts"
import type { Spot } from "../../methods/bot/transient.ts"
import { botState } from "../../world/bot.ts"
import type { Draft } from "../../world/events/screen.ts"
import type { Person, World } from "../../world/world.ts"
import { chatAt, type Place, type WhichBot } from "../place.ts"

/** A chat, or one topic of it. */
export interface TopicPlace extends Place {
  /** The topic. General, or the chat as a whole, if left out. */
  readonly message_thread_id?: number | undefined
}

/** What a user sees of a bot besides messages. In a group, `bot` says which bot is meant. */
export interface ScreenViews {
  /** The commands that the bot offers this user there, chosen by scope and by the user's language. */
  commands(place?: Place): Array<BotCommand>
  /** What the bot is shown to be doing, such as `"typing"`. It lasts 5 seconds, or until the bot's next message. */
  chatAction(place?: TopicPlace): string | undefined
  /** The message that the bot is streaming. It lasts 30 seconds, or until the bot's next message. */
  draft(place?: TopicPlace): Draft | undefined
  /** The button beside the input field of their private chat. */
  menuButton(which?: WhichBot): MenuButton
  /** The bot's name and descriptions, in the user's language. */
  botProfile(which?: WhichBot): BotProfile
}

export const screenViews = (world: World, person: Person): ScreenViews => {
  const spotAt = (place: TopicPlace = {}): Spot => ({
    bot: botState(world, place.bot),
    chat: chatAt(world, person, place),
    topic_id: place.message_thread_id
  })
  return {
    commands: (place = {}) => commandsSeenBy(botState(world, place.bot), chatAt(world, person, place), person.user),
    chatAction: (place) => chatActions.at(spotAt(place)),
    draft: (place) => drafts.at(spotAt(place)),
    menuButton: (which) => menuButtonSeenBy(botState(world, which?.bot), person.user.id),
    botProfile: (which) => profileSeenBy(botState(world, which?.bot), person.user)
  }
}
