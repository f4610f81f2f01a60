import type { Message } from "@telefect/api"
import { ephemeralMessages, storedAs } from "../world/ephemeral.ts"
import { latestKeyboard, type SentKeyboard } from "../world/keyboards.ts"
import { homeOf } from "../world/track-message.ts"
import type { ChatState, Person, StoredMessage, World } from "../world/world.ts"
import { chatAt, placeOf, type WhichBot } from "./place.ts"

const isFor = ({ user }: Person, { direct_messages_topic, receiver_user, from }: Message): boolean =>
  (direct_messages_topic?.topic_id ?? user.id) === user.id &&
  (receiver_user === undefined || receiver_user.id === user.id || from?.id === user.id)

/** The messages of a chat that a user can see, oldest first. */
export const visibleMessages = (person: Person, chat: ChatState): Array<StoredMessage> =>
  [...chat.messages.values(), ...ephemeralMessages(chat).values()]
    .filter(({ message }) => isFor(person, message))
    .sort((a, b) => a.sequence - b.sequence)

/** The reply keyboard or force-reply that a user has before them. It goes when its message is deleted. */
export const visibleKeyboard = ({ user }: Person, chat: ChatState): SentKeyboard | undefined => {
  const sent = latestKeyboard(chat, user.id)
  return sent && !("remove_keyboard" in sent.markup) && storedAs(chat, sent.message) ? sent : undefined
}

/** A user's chats with different bots have the same id, so only the message itself can tell which of them it is in. */
const privateChatWith = (person: Person, message: Message): ChatState | undefined => {
  const chats = [...person.private_chats]
  const [, chat] =
    chats.find(([bot]) => bot.user.id === message.from?.id) ??
    chats.find(([, own]) => own.messages.get(message.message_id)?.message === message) ??
    []
  return homeOf(message) ?? chat
}

/** The chat of a message that a test holds. */
export const chatOf = (world: World, person: Person, message: Message, { bot }: WhichBot): ChatState => {
  const { chat, business_connection_id, message_id } = message
  const is_with_bot = chat.type === "private" && business_connection_id === undefined
  if ((is_with_bot && chat.id !== person.user.id) || !isFor(person, message)) {
    throw new Error(`${person.user.first_name} cannot see message ${message_id}, which is another user's. Act as them.`)
  }
  const known = is_with_bot && bot === undefined ? privateChatWith(person, message) : undefined
  return known ?? chatAt(world, person, { bot, ...placeOf(message) })
}

/** A message that a test holds, as it stands now, and its chat. Throws if it is gone. */
export const locate = (world: World, person: Person, message: Message, which: WhichBot): [ChatState, StoredMessage] => {
  const chat = chatOf(world, person, message, which)
  const stored = storedAs(chat, message)
  if (stored !== undefined) return [chat, stored]
  throw new Error(`There is no message ${message.message_id} in chat ${chat.info.id}. Was it deleted?`)
}

/** The same, for what cannot be done to an ephemeral message. */
export const locateLasting: typeof locate = (world, person, message, which) => {
  if (message.ephemeral_message_id === undefined) return locate(world, person, message, which)
  throw new Error("That message is ephemeral: it can only be tapped or deleted. Use an ordinary message.")
}
