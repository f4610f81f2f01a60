import type { Message, ReactionType } from "@telefect/api"
import { forwardedContent } from "../../world/forwards.ts"
import { mayDo } from "../../world/members.ts"
import { kindOf } from "../../world/message-parts.ts"
import { pin, pinnedIds, unpin } from "../../world/pins.ts"
import { isReactionEmoji, reactionTarget, setReactions } from "../../world/reactions.ts"
import type { Permission } from "../../world/rights.ts"
import type { ChatState, Person, World } from "../../world/world.ts"
import { checkNotBlocked, checkNotUpgraded, type WhichBot } from "../place.ts"
import { post } from "../post.ts"
import { locateLasting } from "../visible.ts"
import type { SendOptions } from "../write.ts"

/** Where a user's forward goes. */
export interface ForwardOptions extends Omit<SendOptions, "reply_to"> {
  /** Shows the first sender by name only, as when their privacy settings hide their account. */
  readonly hidden_sender?: boolean | undefined
}

/** An emoji, or a custom one, which takes Telegram Premium. */
export type UserReaction = string | { readonly custom_emoji_id: string }

/** What a user does with a message, whoever sent it. */
export interface RespondingActions {
  /** Forwards a message to a chat: their chat with the default bot, unless the options say otherwise. */
  forward(message: Message, options?: ForwardOptions): Message
  /** Replaces their reactions on a message: one, up to three with Premium, or `[]` for none. */
  react(message: Message, reactions: UserReaction | ReadonlyArray<UserReaction>, options?: WhichBot): void
  /** Pins a message, and gives the service message that says so. */
  pin(message: Message, options?: WhichBot): Message
  /** Unpins a message. No bot is told. */
  unpin(message: Message, options?: WhichBot): void
}

export const respondingActions = (world: World, person: Person): RespondingActions => {
  const { user } = person

  const allowed = (held: Message, which: WhichBot, permission: Permission): [ChatState, Message] => {
    const [chat, { message }] = locateLasting(world, person, held, which)
    checkNotUpgraded(chat)
    checkNotBlocked(person, chat)
    if (kindOf(message) === undefined) throw new Error("That is a service message. Use an ordinary one.")
    if (mayDo(chat, user.id, permission)) return [chat, message]
    throw new Error(`${user.first_name} may not do that in "${chat.info.title}". It takes ${permission}.`)
  }

  const reactionType = (reaction: UserReaction): ReactionType => {
    if (typeof reaction !== "string") {
      if (user.is_premium) return { type: "custom_emoji", custom_emoji_id: reaction.custom_emoji_id }
      throw new Error("A custom emoji takes Premium. Make the user with is_premium: true.")
    }
    // Keyboards type a heart with a variation selector, and Telegram's list has it without.
    const emoji = reaction.replaceAll("\uFE0F", "")
    if (isReactionEmoji(emoji)) return { type: "emoji", emoji }
    throw new Error(`${reaction} is not a reaction on Telegram. Use one that ReactionTypeEmoji lists, such as 👍.`)
  }

  return {
    forward: (held, options = {}) => {
      const [, { message }] = locateLasting(world, person, held, {})
      if (kindOf(message) === undefined || message.has_protected_content) {
        throw new Error(`Message ${message.message_id} is protected, or a service message. Forward another.`)
      }
      const content = forwardedContent(world, message)
      const origin = content.forward_origin
      if (!options.hidden_sender || origin?.type !== "user") return post(world, person, content, options)
      const sender_user_name = [origin.sender_user.first_name, origin.sender_user.last_name].filter(Boolean).join(" ")
      const forward_origin = { type: "hidden_user", date: origin.date, sender_user_name } as const
      return post(world, person, { ...content, forward_origin }, options)
    },

    react: (held, reactions, which = {}) => {
      const [chat, message] = allowed(held, which, "can_react_to_messages")
      const types = [
        ...new Map(
          [reactions]
            .flat()
            .map(reactionType)
            .map((type) => [JSON.stringify(type), type])
        ).values()
      ]
      if (types.length > (user.is_premium ? 3 : 1)) {
        throw new Error("A user has one reaction on a message, or three with is_premium: true. Pass fewer.")
      }
      setReactions(world, chat, reactionTarget(chat, message), user, types)
    },

    pin: (held, which = {}) => {
      const [chat, message] = allowed(held, which, "can_pin_messages")
      if (pinnedIds(chat).has(message.message_id))
        throw new Error("That message is pinned already. Call unpin() first.")
      return pin(chat, message, user)
    },

    unpin: (held, which = {}) => {
      const [chat, message] = allowed(held, which, "can_pin_messages")
      if (!pinnedIds(chat).has(message.message_id)) throw new Error("That message is not pinned. Call pin() first.")
      unpin(chat, [message])
    }
  }
}
