import type { Message, MessageId } from "@telefect/api"
import { resolveChat } from "../../sending/destination.ts"
import { readPlacedCaption, withVideoStart } from "../../sending/media.ts"
import { withOwnParams } from "../../sending/own-params.ts"
import { prepareSend, prepareSends, send } from "../../sending/send.ts"
import { messageIn, readMessageIds } from "../../sending/target.ts"
import { badRequest } from "../../wire/refusal.ts"
import type { Content } from "../../world/content.ts"
import { roll } from "../../world/dice.ts"
import { bodyElsewhere, forwardedContent, regrouped } from "../../world/forwards.ts"
import { gameContent } from "../../world/games.ts"
import { kindOf, withoutCaption } from "../../world/message-parts.ts"
import { openPoll, pollIn, pollInMessage, reopened } from "../../world/polls.ts"
import type { ChatState, StoredMessage } from "../../world/world.ts"
import type { Call, MethodFamily } from "../method.ts"

const NEVER_COPIED: ReadonlyArray<string | undefined> = [
  undefined,
  "paid_media",
  "giveaway",
  "giveaway_winners",
  "invoice"
]

const sourceChat = (call: Call): ChatState => resolveChat(call, { field: "from_chat_id", access: "read" })

/** Protection stops a forward, but not a bot's copy. A quiz cannot be copied by a bot that lacks its solution. */
const isCopyable = ({ bot }: Call, { message, bot: sender }: StoredMessage): boolean => {
  const { poll, chat } = message
  if (poll?.type !== "quiz") return !NEVER_COPIED.includes(kindOf(message))
  return poll.correct_option_ids !== undefined && (poll.is_closed || sender === bot || chat.type === "private")
}

const isForwardable = (message: Message): boolean => kindOf(message) !== undefined && !message.has_protected_content

/** A copy is a new message: its dice are thrown again, and its poll starts afresh. */
const copiedContent = ({ world, bot }: Call, message: Message): Content => {
  const poll = pollIn(world, message)
  if (poll) return { poll: pollInMessage(world, openPoll(world, reopened(world, poll), bot), true) }
  if (message.dice) return { dice: roll(world, message.dice.emoji) }
  return message.game ? gameContent(message.game) : bodyElsewhere(world, message)
}

const sendMany = (
  call: Call,
  isFit: (stored: StoredMessage) => boolean,
  contentOf: (message: Message) => Content
): Array<MessageId> => {
  const ids = readMessageIds(call.params)
  const post = prepareSends(withOwnParams(call))
  const chat = sourceChat(call)
  if (ids.some((id, at) => id <= (ids[at - 1] ?? 0))) {
    throw badRequest("message identifiers must be in a strictly increasing order")
  }
  const found = ids.flatMap((id) => chat.messages.get(id) ?? [])
  if (found.length === 0) throw badRequest("there are no messages to forward")
  const messages = found.filter(isFit).map(({ message }) => message)
  if (messages.length === 0) throw badRequest("messages can't be forwarded")
  const albums = regrouped(call.world, messages)
  const sent = post(messages.map((message, at) => ({ ...albums[at], ...contentOf(message) })))
  return sent.map(({ message_id }) => ({ message_id }))
}

export const forwardingMethods: MethodFamily = {
  forward_message: (call) => {
    const { message } = messageIn(call, sourceChat(call), "message to forward")
    if (kindOf(message) === undefined) throw badRequest("the message can't be forwarded")
    if (message.has_protected_content) throw badRequest("message has protected content and can't be forwarded")
    const content = withVideoStart(forwardedContent(call.world, message), call.params, "video_start_timestamp")
    return prepareSend(withOwnParams(call))(content)
  },

  forward_messages: (call) =>
    sendMany(
      call,
      ({ message }) => isForwardable(message),
      (message) => forwardedContent(call.world, message)
    ),

  copy_message: (call) => {
    const { params } = call
    const stored = messageIn(call, sourceChat(call), "message to copy")
    if (!isCopyable(call, stored)) throw badRequest("the message can't be copied")
    const copy = withVideoStart(copiedContent(call, stored.message), params, "video_start_timestamp")
    // Here an empty caption is not the same as none: it removes the old one.
    const captioned = params.fields.has("caption") && {
      ...withoutCaption(copy),
      ...readPlacedCaption(call, kindOf(copy))
    }
    return { message_id: send(call, captioned || copy).message_id }
  },

  copy_messages: (call) =>
    sendMany(
      call,
      (stored) => isCopyable(call, stored),
      (message) => {
        const copy = copiedContent(call, message)
        return call.params.boolean("remove_caption") ? withoutCaption(copy) : copy
      }
    )
}
