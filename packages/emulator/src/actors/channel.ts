import type { World } from "../world/world.ts"
import { type ChatOptions, setUpChat } from "./chat-setup.ts"
import { type EmulatedChat, emulatedChat } from "./emulated-chat.ts"
import { groupOf, type WhichChat } from "./place.ts"

/** How to set up a channel. Its `members` are its owner and its subscribers. */
export interface ChannelOptions extends ChatOptions {
  /** A supergroup that every post is forwarded to, for comments. */
  readonly discussion?: WhichChat | undefined
  /** Whether posts carry their author's name. */
  readonly sign_messages?: boolean | undefined
}

/** A channel. An administrator posts there with `user.send(text, { chat: channel })`. */
export interface EmulatedChannel extends EmulatedChat {}

export const addChannel = (world: World, options: ChannelOptions): EmulatedChannel => {
  const group = options.discussion === undefined ? undefined : groupOf(world, options.discussion)
  if (group !== undefined) {
    const { type, is_forum, is_direct_messages, title } = group.info
    if (type !== "supergroup" || is_forum || is_direct_messages || group.linked_chat !== undefined) {
      throw new Error(`"${title}" cannot hold the comments. Use a supergroup with no topics and no other channel.`)
    }
  }
  const chat = setUpChat(world, { type: "channel" }, options)
  chat.sign_messages = options.sign_messages ?? false
  chat.linked_chat = group
  if (group !== undefined) group.linked_chat = chat
  return emulatedChat(chat)
}
