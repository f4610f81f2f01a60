import type { Message } from "@telefect/api"
import { attached } from "./attached.ts"
import { listenForTaps } from "./keyboards.ts"
import { trackMessage } from "./track-message.ts"
import type { BotState, ChatState, World } from "./world.ts"

/** A message that a user sent through a bot's inline mode. The bot knows it by its id alone, and never learns where. */
export interface InlineMessage {
  readonly id: string
  readonly bot: BotState
  readonly chat: ChatState
  readonly message_id: number
}

const byId = attached<World, Map<string, InlineMessage>>(() => new Map())
const byMessageId = attached<ChatState, Map<number, InlineMessage>>(() => new Map())

/** Gives a message that is already in its chat an `inline_message_id`, which edits accept and taps report. */
export const registerInlineMessage = (world: World, bot: BotState, chat: ChatState, message: Message): string => {
  const inline = { id: `inline-message-${world.next("inline_message")}`, bot, chat, message_id: message.message_id }
  byId(world).set(inline.id, inline)
  byMessageId(chat).set(inline.message_id, inline)
  trackMessage(world, chat, message)
  listenForTaps(chat, message, bot)
  return inline.id
}

export const inlineMessageById = (world: World, id: string): InlineMessage | undefined => byId(world).get(id)

export const inlineMessageAt = (chat: ChatState, message_id: number): InlineMessage | undefined =>
  byMessageId(chat).get(message_id)
