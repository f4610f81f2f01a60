import type { Message } from "@telefect/api"
import { asUser, destinationOf, post } from "../actors/post.ts"
import type { SendOptions } from "../actors/write.ts"
import { textContent, userText } from "../sending/text.ts"
import { enqueue } from "../updates/enqueue.ts"
import { botState } from "../world/bot.ts"
import { addMessage } from "../world/chat.ts"
import { registerInlineMessage } from "../world/inline-messages.ts"
import { botsIn } from "../world/members.ts"
import { nextQueryId } from "../world/open-queries.ts"
import { threadFields } from "../world/threads.ts"
import type { Person, World } from "../world/world.ts"
import type { MessageQuery } from "./mini-apps.ts"
import { guest_queries } from "./queries.ts"

/** A user writes to a bot in a chat that the bot is not in. Its one answer is posted there as a reply. */
export const summon = (world: World, person: Person, text: string, options: SendOptions): MessageQuery => {
  const bot = botState(world, options.bot)
  const chat = destinationOf(world, person, options)
  if (botsIn(chat).includes(bot) || chat === person.private_chats.get(bot)) {
    throw new Error(`@${bot.me.username} is no guest in that chat. Pass a chat that it is not in, or use send().`)
  }
  const content = asUser(person, () => textContent(userText(text)))
  const call = post(world, person, content, options)
  const query: { id: string; message: Message | undefined } = { id: nextQueryId(world), message: undefined }

  guest_queries.open(bot, query.id, (reply) => {
    const { sender_chat } = call
    const caller = sender_chat ? { guest_bot_caller_chat: sender_chat } : { guest_bot_caller_user: person.user }
    const thread = threadFields(chat, options.message_thread_id, chat.messages.get(call.message_id)?.message)
    const { last_bot } = chat
    const message = addMessage(world, chat, { from: bot.user, ...caller, ...thread, ...reply.offer.content() }, bot)
    // A guest never gets the commands that name no bot, so it must not take them from a member.
    chat.last_bot = last_bot
    query.message = message
    reply.inline_message_id = registerInlineMessage(world, bot, chat, message)
    world.emit({ type: "message_sent", bot_id: bot.me.id, message })
  })
  enqueue(world, bot, { guest_message: { ...call, guest_query_id: query.id } })
  return query
}
