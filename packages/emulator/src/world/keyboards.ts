import type { Message, User } from "@telefect/api"
import { attached } from "./attached.ts"
import type { ReplyKeyboard } from "./events/messages.ts"
import type { BotState, ChatState, World } from "./world.ts"

/** A reply keyboard, and the message that brought it. */
export interface SentKeyboard {
  readonly markup: ReplyKeyboard
  readonly message: Message
  /** The users who have answered a force-reply, or pressed a button of a one-time keyboard. */
  readonly used_by: Set<number>
}

interface Keyboards {
  for_everyone: SentKeyboard | undefined
  /** Those sent to single users since `for_everyone`, by the user's id. */
  readonly for_user: Map<number, SentKeyboard>
  readonly by_message: Map<number, SentKeyboard>
  /** The bot that hears of taps on each message. It outlasts the message, which an app may still be showing. */
  readonly listeners: Map<number, BotState>
}

const keyboards = attached<ChatState, Keyboards>(() => ({
  for_everyone: undefined,
  for_user: new Map(),
  by_message: new Map(),
  listeners: new Map()
}))

/** An ephemeral message has no `message_id`, and counts in a series of its own. */
const keyOf = ({ message_id, ephemeral_message_id = 0 }: Message): number => message_id || -ephemeral_message_id

const isAddressed = (message: Message, user: User): boolean => {
  const { text = message.caption ?? "", entities = message.caption_entities ?? [], reply_to_message } = message
  const mention = user.username && `@${user.username}`.toLowerCase()
  return (
    (reply_to_message?.from?.id === user.id && reply_to_message.forum_topic_created === undefined) ||
    entities.some(({ type, offset, length, user: named }) =>
      type === "mention" ? text.slice(offset, offset + length).toLowerCase() === mention : named?.id === user.id
    )
  )
}

/** The ids of the users whom a keyboard is for, or undefined if it is for all. */
const targetsOf = (world: World, message: Message, { selective }: ReplyKeyboard): Array<number> | undefined => {
  const only = message.receiver_user?.id ?? message.direct_messages_topic?.topic_id
  if (only !== undefined) return [only]
  if (!selective || message.chat.type === "private") return undefined
  return [...world.people.values()].filter(({ user }) => isAddressed(message, user)).map(({ user }) => user.id)
}

export const showKeyboard = (world: World, chat: ChatState, message: Message, markup: ReplyKeyboard): void => {
  const state = keyboards(chat)
  const sent: SentKeyboard = { markup, message, used_by: new Set() }
  const targets = targetsOf(world, message, markup)
  state.by_message.set(keyOf(message), sent)
  if (targets === undefined) {
    state.for_everyone = sent
    state.for_user.clear()
  } else for (const id of targets) state.for_user.set(id, sent)
}

/** The last reply markup that was meant for a user, unless they have used it up. Its message may be gone. */
export const latestKeyboard = (chat: ChatState, user_id: number): SentKeyboard | undefined => {
  const { for_user, for_everyone } = keyboards(chat)
  const sent = for_user.get(user_id) ?? for_everyone
  return sent?.used_by.has(user_id) ? undefined : sent
}

export const keyboardSentWith = (chat: ChatState, message: Message): SentKeyboard | undefined =>
  keyboards(chat).by_message.get(keyOf(message))

/** Taps go to the bot that last gave a message its inline keyboard. */
export const listenForTaps = (chat: ChatState, message: Message, bot: BotState): void => {
  if (message.reply_markup !== undefined) keyboards(chat).listeners.set(keyOf(message), bot)
}

export const tapListener = (chat: ChatState, message: Message): BotState | undefined =>
  keyboards(chat).listeners.get(keyOf(message))
