import type { ForceReply, Message, ReactionCount, ReplyKeyboardMarkup } from "@telefect/api"
import { pinnedIds } from "../../world/pins.ts"
import { reactionCounts, reactionTarget } from "../../world/reactions.ts"
import type { Person, World } from "../../world/world.ts"
import { type ButtonPlace, buttonsOnScreen, labelsOf } from "../buttons.ts"
import { buyMedia } from "../buy-media.ts"
import { createGame, type GameOptions } from "../create-game.ts"
import { chatAt, type Place, type WhichBot } from "../place.ts"
import { sendCallbackData, sendWebAppData, tap, type Tap, type TapOptions } from "../tap.ts"
import { locate, visibleKeyboard, visibleMessages } from "../visible.ts"
import { type RespondingActions, respondingActions } from "./responding.ts"
import { type RevisingActions, revisingActions } from "./revising.ts"
import { type SendingActions, sendingActions } from "./sending.ts"
import { type VotingActions, votingActions } from "./voting.ts"

/** Writing, and acting on messages. */
export interface MessageActions extends SendingActions, RevisingActions, RespondingActions, VotingActions {
  /**
   * Presses a button of an inline keyboard or of their reply keyboard, on the newest message that has it, in any of
   * their chats. If there is none, it throws an error named `NotOnScreen` that lists the labels they can see.
   */
  tap(label: string, options?: TapOptions): Tap
  /** Sends any callback data for a bot's message, whatever its buttons hold, as a modified app can. */
  sendCallbackData(message: Message, data: string, options?: WhichBot): Tap
  /** Opens the Mini App behind a button of their reply keyboard, which sends this to the bot. */
  sendWebAppData(label: string, data: string, options?: ButtonPlace): Message
  /** Pays the Stars that unlock a message's paid media. */
  buyMedia(message: Message, options?: WhichBot): void
  /** Sets up a game for a bot, as its owner does with BotFather. Until then, sendGame is refused. */
  createGame(short_name: string, options?: GameOptions): void
}

/** What a user sees of messages, as they stand after edits and deletions. Lists run from the oldest. */
export interface MessageViews {
  /** What bots have sent them in a chat. */
  messages(options?: Place): Array<Message>
  /** What everybody has sent in a chat, with its service messages. */
  history(options?: Place): Array<Message>
  pinned(options?: Place): Array<Message>
  /** The labels that `tap` would find with these options, those of the newest message first. */
  buttons(options?: ButtonPlace): Array<string>
  /** The reply keyboard or force-reply that they have before them. A one-time keyboard is gone once it is used. */
  keyboard(options?: Place): ReplyKeyboardMarkup | ForceReply | undefined
  /** The reactions on a message, the commonest first. */
  reactions(message: Message, options?: WhichBot): Array<ReactionCount>
}

export const messageActions = (world: World, person: Person): MessageActions => ({
  ...sendingActions(world, person),
  ...revisingActions(world, person),
  ...respondingActions(world, person),
  ...votingActions(world, person),
  tap: (label, options = {}) => tap(world, person, label, options),
  sendCallbackData: (message, data, options = {}) => sendCallbackData(world, person, message, data, options),
  sendWebAppData: (label, data, options = {}) => sendWebAppData(world, person, label, data, options),
  buyMedia: (message, options = {}) => buyMedia(world, person, message, options),
  createGame: (short_name, options = {}) => createGame(world, short_name, options)
})

export const messageViews = (world: World, person: Person): MessageViews => {
  const at = (place: Place = {}) => chatAt(world, person, place)
  const history = (place?: Place) => visibleMessages(person, at(place)).map(({ message }) => message)
  return {
    history,
    messages: (place) => visibleMessages(person, at(place)).flatMap(({ message, bot }) => (bot ? [message] : [])),
    pinned: (place) => {
      const ids = pinnedIds(at(place))
      return history(place).filter(({ message_id }) => ids.has(message_id))
    },
    buttons: (place = {}) => labelsOf(buttonsOnScreen(world, person, place)),
    keyboard: (place) => visibleKeyboard(person, at(place))?.markup as ReplyKeyboardMarkup | ForceReply | undefined,
    reactions: (held, which = {}) => {
      const [chat, { message }] = locate(world, person, held, which)
      return reactionCounts(chat, reactionTarget(chat, message))
    }
  }
}
