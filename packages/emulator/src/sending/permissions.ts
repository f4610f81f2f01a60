import type { Call } from "../methods/method.ts"
import { badRequest } from "../wire/refusal.ts"
import type { Content } from "../world/content.ts"
import { mayDo } from "../world/members.ts"
import { contentKind } from "../world/rights.ts"
import { isClosedTo } from "../world/threads.ts"
import type { ChatState } from "../world/world.ts"

/** Refuses content that the bot has no right to post in this chat, or in the topic that its thread fields name. */
export const checkMaySend = ({ bot }: Call, chat: ChatState, content: Content): void => {
  const [, permission, noun] = contentKind(content) ?? []
  if (permission !== undefined && !mayDo(chat, bot.me.id, permission)) {
    if (chat.info.type === "channel") throw badRequest("need administrator rights in the channel chat")
    throw badRequest(`not enough rights to send ${noun} to the chat`)
  }
  if (isClosedTo(chat, bot.me.id, content.message_thread_id)) throw badRequest("TOPIC_CLOSED")
}
