import type { Message } from "@telefect/api"
import { attached } from "./attached.ts"
import type { Content } from "./content.ts"
import type { BotState, ChatState, StoredMessage, World } from "./world.ts"

/** A tap or an ephemeral command, which lets any bot answer its user with an ephemeral message for a short while. */
interface Invitation {
  readonly bot: BotState
  readonly user_id: number
  readonly expires_at: number
}

const ANSWER_WITHIN = 15_000

/** The messages in a group that only one user and one bot can see, by `ephemeral_message_id`. */
export const ephemeralMessages: (chat: ChatState) => Map<number, StoredMessage> = attached(() => new Map())

/** By a callback query's id, which is a string, or by an `ephemeral_message_id`. */
const invitations = attached<ChatState, Map<string | number, Invitation>>(() => new Map())

export const addEphemeral = (world: World, chat: ChatState, content: Content, bot?: BotState): Message => {
  const ephemeral_message_id = world.next(`ephemeral:${chat.info.id}`)
  const message: Message = { message_id: 0, ephemeral_message_id, chat: chat.info, date: world.date(), ...content }
  ephemeralMessages(chat).set(ephemeral_message_id, { message, bot, sequence: world.next("message") })
  return message
}

/** What has become of a message, ephemeral or not: undefined once it is deleted. */
export const storedAs = (chat: ChatState, { message_id, ephemeral_message_id }: Message): StoredMessage | undefined =>
  ephemeral_message_id === undefined ? chat.messages.get(message_id) : ephemeralMessages(chat).get(ephemeral_message_id)

export const invite = (world: World, chat: ChatState, id: string | number, bot: BotState, user_id: number): void => {
  const open = invitations(chat)
  for (const [old_id, { expires_at }] of open) {
    if (expires_at >= world.now()) break
    open.delete(old_id)
  }
  open.set(id, { bot, user_id, expires_at: world.now() + ANSWER_WITHIN })
}

/** The id of the user whom this tap or command lets a bot answer, while it does. */
export const invitedBy = (world: World, chat: ChatState, id: string | number, bot: BotState): number | undefined => {
  const invitation = invitations(chat).get(id)
  return invitation?.bot === bot && world.now() <= invitation.expires_at ? invitation.user_id : undefined
}
