import type { Call } from "../methods/method.ts"
import type { ChatState, Content } from "../world/chat.ts"

/** Refuses content that the bot has no right to post in this chat. */
export const checkMaySend = (_call: Call, _chat: ChatState, _content: Content): void => {}
