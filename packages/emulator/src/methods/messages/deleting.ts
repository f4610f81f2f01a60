import { resolveChat } from "../../sending/destination.ts"
import { readMessageIds, resolveEphemeral, resolveMessage } from "../../sending/target.ts"
import { badRequest } from "../../wire/refusal.ts"
import { isPermanent, removeMessages } from "../../world/deletion.ts"
import { hasRight, isAdministrator } from "../../world/members.ts"
import type { ChatState, StoredMessage } from "../../world/world.ts"
import type { Call, MethodFamily } from "../method.ts"

const HOUR = 3600

const hasRightToDelete = ({ bot }: Call, chat: ChatState, stored: StoredMessage): boolean => {
  const { id } = bot.me
  const { type, is_direct_messages } = chat.info
  if (type === "private" || is_direct_messages || hasRight(chat, id, "can_delete_messages")) return true
  if (type === "group" && isAdministrator(chat, id)) return true
  // A service message about what the bot did has it as `from`, though the bot did not send it.
  const is_its_own = stored.bot === bot || stored.message.from?.id === id
  return is_its_own && (type !== "channel" || hasRight(chat, id, "can_post_messages"))
}

const checkDeletable = (call: Call, chat: ChatState, stored: StoredMessage): void => {
  const { message } = stored
  if (isPermanent(message) || !hasRightToDelete(call, chat, stored)) throw badRequest("message can't be deleted")
  const age = call.world.date() - message.date
  // Or a player could throw again until the dice came up right.
  const is_fresh_dice = message.dice !== undefined && chat.info.type === "private" && age <= 24 * HOUR
  if (age >= 48 * HOUR || is_fresh_dice) throw badRequest("message can't be deleted for everyone")
}

const remove = ({ world, bot }: Call, chat: ChatState, found: ReadonlyArray<StoredMessage>): true => {
  const messages = found.map(({ message }) => message)
  removeMessages(chat, messages)
  for (const message of messages) world.emit({ type: "message_deleted", bot_id: bot.me.id, message })
  return true
}

/** Missing messages are skipped, but one that cannot be deleted keeps all the others. */
const deleteAll = (call: Call, chat: ChatState, ids: ReadonlyArray<number>): true => {
  const found = [...new Set(ids)].flatMap((id) => chat.messages.get(id) ?? [])
  for (const stored of found) checkDeletable(call, chat, stored)
  return remove(call, chat, found)
}

export const deletingMethods: MethodFamily = {
  delete_message: (call) => {
    const { chat, stored } = resolveMessage(call, "message to delete")
    return deleteAll(call, chat, [stored.message.message_id])
  },

  delete_messages: (call) => {
    const ids = readMessageIds(call.params)
    return deleteAll(call, resolveChat(call), ids)
  },

  delete_ephemeral_message: (call) => {
    const { chat, stored } = resolveEphemeral(call, "message to delete")
    return remove(call, chat, [stored])
  }
}
