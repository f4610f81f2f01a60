import type { Message, ReactionCount, ReactionType, ReactionTypeEmoji, User } from "@telefect/api"
import { TYPES } from "@telefect/api/table"
import { enqueue } from "../updates/enqueue.ts"
import { attached } from "./attached.ts"
import { botsIn, isAdministrator } from "./members.ts"
import type { BotState, ChatState, World } from "./world.ts"

const byMessage = attached<ChatState, Map<number, Map<number, ReadonlyArray<ReactionType>>>>(() => new Map())

export const isReactionEmoji = (emoji: string): emoji is ReactionTypeEmoji["emoji"] => {
  const definition = TYPES.ReactionTypeEmoji
  const type = definition.kind === "object" ? definition.fields.emoji?.type : undefined
  return type?.kind === "string" && type.values?.includes(emoji) === true
}

const reactionsBy = (chat: ChatState, message_id: number, user_id: number): ReadonlyArray<ReactionType> =>
  byMessage(chat).get(message_id)?.get(user_id) ?? []

/** The reactions on a message, the commonest first. */
export const reactionCounts = (chat: ChatState, message_id: number): Array<ReactionCount> => {
  const counts = new Map<string, ReactionCount>()
  for (const type of [...(byMessage(chat).get(message_id)?.values() ?? [])].flat()) {
    const key = JSON.stringify(type)
    counts.set(key, { type, total_count: (counts.get(key)?.total_count ?? 0) + 1 })
  }
  return [...counts.values()].sort((a, b) => b.total_count - a.total_count)
}

/** An album's reactions are those of its first item. */
export const reactionTarget = (chat: ChatState, { message_id, media_group_id }: Message): number => {
  if (media_group_id === undefined) return message_id
  const first = [...chat.messages.values()].find(({ message }) => message.media_group_id === media_group_id)
  return first?.message.message_id ?? message_id
}

const listeners = (chat: ChatState): Array<BotState> =>
  botsIn(chat).filter((bot) =>
    chat.info.type === "private" ? chat.business_connection_id === undefined : isAdministrator(chat, bot.user.id)
  )

/** Replaces the reactions of a user or a bot. A channel tells only the totals; elsewhere, only what is done `by` users. */
export const setReactions = (
  world: World,
  chat: ChatState,
  message_id: number,
  user: User,
  new_reaction: ReadonlyArray<ReactionType>,
  by: User = user
): void => {
  const old_reaction = reactionsBy(chat, message_id, user.id)
  if (JSON.stringify(old_reaction) === JSON.stringify(new_reaction)) return
  byMessage(chat).set(message_id, (byMessage(chat).get(message_id) ?? new Map()).set(user.id, new_reaction))

  const reactions = reactionCounts(chat, message_id)
  world.emit({ type: "reactions_changed", message: chat.messages.get(message_id)!.message, user, reactions })
  const where = { chat: chat.info, message_id, date: world.date() }
  for (const bot of listeners(chat)) {
    if (chat.info.type === "channel") enqueue(world, bot, { message_reaction_count: { ...where, reactions } })
    else if (!by.is_bot) enqueue(world, bot, { message_reaction: { ...where, user, old_reaction, new_reaction } })
  }
}
