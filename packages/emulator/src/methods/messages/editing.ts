import { resolveChat } from "../../sending/destination.ts"
import { readMarkup } from "../../sending/markup.ts"
import { readText } from "../../sending/text.ts"
import { badRequest, notModelled } from "../../wire/refusal.ts"
import type { ChatState, Content, StoredMessage } from "../../world/chat.ts"
import type { Call, MethodFamily } from "../method.ts"

const DELETABLE_SECONDS = 48 * 3600
const NOT_MODIFIED =
  "message is not modified: specified new message content and reply markup are exactly the same as a current content and reply markup of the message"

const resolveMessage = (call: Call, verb: string): [ChatState, StoredMessage] => {
  const id = call.params.integer("message_id")
  if (id <= 0) throw badRequest("message identifier is not specified")
  const chat = resolveChat(call)
  const stored = chat.messages.get(id)
  if (stored === undefined) throw badRequest(`message to ${verb} not found`)
  return [chat, stored]
}

const appearance = ({ text, entities, reply_markup }: Content): string => JSON.stringify([text, entities, reply_markup])

export const editingMethods: MethodFamily = {
  edit_message_text: (call) => {
    const { world, bot, method, params } = call
    if (params.has("rich_message")) throw notModelled("rich_message", method)
    const content = { ...readText(method, params, "MESSAGE_TOO_LONG"), ...readMarkup(params, true) }
    if (params.has("inline_message_id") && !params.has("chat_id") && !params.has("message_id")) {
      throw badRequest("invalid inline message identifier specified")
    }
    const [, stored] = resolveMessage(call, "edit")
    if (stored.bot !== bot) throw badRequest("message can't be edited")
    if (stored.message.text === undefined) throw badRequest("there is no text in the message to edit")
    if (appearance(content) === appearance(stored.message)) throw badRequest(NOT_MODIFIED)

    // An edit that does not repeat the keyboard removes it.
    const { entities: _entities, reply_markup: _markup, ...kept } = stored.message
    const message = { ...kept, ...content, edit_date: world.date() }
    stored.message = message
    world.emit({ type: "message_edited", bot_id: bot.me.id, message })
    return message
  },

  delete_message: (call) => {
    const { world, bot } = call
    const [chat, { message, bot: sender }] = resolveMessage(call, "delete")
    if (sender !== bot && chat.info.type !== "private") throw badRequest("message can't be deleted")
    if (world.date() - message.date > DELETABLE_SECONDS) throw badRequest("message can't be deleted for everyone")
    chat.messages.delete(message.message_id)
    world.emit({ type: "message_deleted", bot_id: bot.me.id, message })
    return true
  }
}
