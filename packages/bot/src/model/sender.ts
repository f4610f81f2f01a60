import type { Chat, User } from "@telefect/api"

/**
 * Who is behind an update: a user, or a chat. For an anonymous administrator or a channel, Telegram's `from` is a
 * placeholder that all of them share; this never is.
 */
export type Sender = {
  readonly id: number
  /** A user's full name, or a chat's title. */
  readonly name: string
  readonly username: string | undefined
} & ({ readonly user: User; readonly chat: undefined } | { readonly user: undefined; readonly chat: Chat })

interface Signed {
  readonly from?: User
  readonly user?: User
  readonly sender_chat?: Chat
  readonly actor_chat?: Chat
  readonly voter_chat?: Chat
}

/** The sender of any kind of payload, if it has one. */
export const senderOf = (payload: unknown): Sender | undefined => {
  const { from, user = from, sender_chat, actor_chat, voter_chat } = payload as Signed
  const chat = sender_chat ?? actor_chat ?? voter_chat
  if (chat != null) return { id: chat.id, name: chat.title ?? "", username: chat.username, user: undefined, chat }
  if (user == null) return undefined
  const name = user.last_name === undefined ? user.first_name : `${user.first_name} ${user.last_name}`
  return { id: user.id, name, username: user.username, user, chat: undefined }
}
