import type { Location, Message } from "@telefect/api"
import { readLivePoint } from "../../sending/location.ts"
import { nested } from "../../sending/nested.ts"
import { captionContent, textContent, type UserFormatting, userText } from "../../sending/text.ts"
import type { Content } from "../../world/content.ts"
import { isPermanent, removeMessages } from "../../world/deletion.ts"
import { stopped } from "../../world/live-locations.ts"
import { hasRight } from "../../world/members.ts"
import { bodyOf, kindOf, looksTheSame, takesCaption, withBody } from "../../world/message-parts.ts"
import type { ChatState, Person, StoredMessage, World } from "../../world/world.ts"
import { announceMessage } from "../announce.ts"
import { checkNotBlocked, type WhichBot } from "../place.ts"
import { asUser } from "../post.ts"
import { locate, locateLasting } from "../visible.ts"

/** How a user formats an edit. */
export interface EditOptions extends WhichBot, UserFormatting {}

/** Changing and deleting messages. */
export interface RevisingActions {
  /** Changes the text of a message of theirs, or the caption of a file. An empty caption removes it. */
  edit(message: Message, text: string, options?: EditOptions): Message
  /** Moves a live location of theirs. Bots get an edit. */
  moveLocation(message: Message, location: Omit<Location, "live_period">, options?: WhichBot): Message
  /** Stops sharing a live location of theirs. Bots get an edit. */
  stopLocation(message: Message, options?: WhichBot): Message
  /** Deletes a message for everyone. No bot is told, except by a business connection. */
  delete(message: Message, options?: WhichBot): void
}

const EDITABLE_SECONDS = 48 * 3600

export const wrote = ({ user }: Person, { author_id, message, bot }: StoredMessage): boolean =>
  bot === undefined && (author_id ?? message.from?.id) === user.id

const withText = (message: Message, text: string, formatting: UserFormatting): Content => {
  const { entities: _entities, caption: _caption, caption_entities: _caption_entities, ...kept } = bodyOf(message)
  const kind = kindOf(message)
  if (kind === "text") return { ...kept, ...textContent(userText(text, formatting)) }
  if (takesCaption(kind)) return { ...kept, ...captionContent(userText(text, formatting)) }
  throw new Error(`Message ${message.message_id} has neither a text nor a caption. Edit one that has.`)
}

export const revisingActions = (world: World, person: Person): RevisingActions => {
  const { user } = person

  const revise = (held: Message, which: WhichBot, change: (message: Message, chat: ChatState) => Content): Message => {
    const [chat, stored] = locateLasting(world, person, held, which)
    const { message } = stored
    checkNotBlocked(person, chat)
    if (!wrote(person, stored) && !hasRight(chat, user.id, "can_edit_messages")) {
      throw new Error(`${user.first_name} did not write message ${message.message_id}. Edit it as its sender.`)
    }
    if (message.forward_origin ?? message.via_bot) {
      throw new Error("A forward, or a message sent through a bot, cannot be edited. Send a new one.")
    }
    const keyboard = message.reply_markup && { reply_markup: message.reply_markup }
    const edited = withBody(message, { ...asUser(person, () => change(message, chat)), ...keyboard })
    if (looksTheSame(edited, message))
      throw new Error("That edit changes nothing, so no app would send it. Change something.")
    stored.message = { ...edited, edit_date: world.date() }
    return announceMessage(world, chat, stored.message)
  }

  const reviseLive = (held: Message, which: WhichBot, change: (now: Location, period: number) => Location): Message =>
    revise(held, which, ({ location, message_id }) => {
      if (location?.live_period !== undefined) return { location: change(location, location.live_period) }
      throw new Error(`Message ${message_id} is not a live location, or is one no longer. Send one with a live_period.`)
    })

  return {
    edit: (held, text, options = {}) =>
      revise(held, options, (message, chat) => {
        const has_no_limit = chat.info.type === "channel" || hasRight(chat, user.id, "can_pin_messages")
        if (has_no_limit || world.date() - message.date < EDITABLE_SECONDS) return withText(message, text, options)
        throw new Error(`Message ${message.message_id} is over 48 hours old, too old to edit. Send a new one.`)
      }),

    moveLocation: (held, location, which = {}) =>
      reviseLive(held, which, (_, period) => readLivePoint(nested(location, "Location"), period)),

    stopLocation: (held, which = {}) => reviseLive(held, which, stopped),

    delete: (held, which = {}) => {
      const [chat, stored] = locate(world, person, held, which)
      const { message } = stored
      if (isPermanent(message))
        throw new Error("The notice that opens a chat or a topic stays. Delete another message.")
      const is_theirs = chat.info.type === "private" || message.receiver_user !== undefined || wrote(person, stored)
      if (!is_theirs && !hasRight(chat, user.id, "can_delete_messages")) {
        throw new Error(`${user.first_name} cannot delete another's message there. It takes can_delete_messages.`)
      }
      removeMessages(chat, [message])
      world.emit({ type: "message_deleted_by_user", user, message })
    }
  }
}
