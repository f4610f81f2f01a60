import type { Message } from "@telefect/api"
import * as Struct from "effect/Struct"
import { attached } from "./attached.ts"
import { addMessage } from "./chat.ts"
import { contentKind } from "./rights.ts"
import { TELEGRAM } from "./senders.ts"
import { trackMessage } from "./track-message.ts"
import type { ChatState, World } from "./world.ts"

/** The id of each post's copy in the discussion group, by the post's id. */
const copies = attached<ChatState, Map<number, number>>(() => new Map())

/** Forwards a channel's post to its discussion group, or carries an edit over, and gives the copy. Nobody is told. */
export const copyToDiscussion = (world: World, channel: ChatState, post: Message): Message | undefined => {
  const group = channel.linked_chat
  if (group === undefined || channel.info.type !== "channel" || contentKind(post) === undefined) return undefined
  const { message_id, chat, date, author_signature, ...said } = post
  const content = {
    from: TELEGRAM,
    forward_origin: { type: "channel", chat, message_id, date, ...(author_signature && { author_signature }) } as const,
    is_automatic_forward: true as const,
    ...Struct.omit(said, ["reply_to_message", "quote", "reply_markup"])
  }
  if (post.edit_date === undefined) {
    const copy = addMessage(world, group, content)
    copies(channel).set(message_id, copy.message_id)
    trackMessage(world, group, copy)
    return copy
  }
  const stored = group.messages.get(copies(channel).get(message_id) ?? 0)
  if (stored === undefined) return undefined
  stored.message = { ...Struct.pick(stored.message, ["message_id", "chat", "date"]), ...content }
  return stored.message
}
