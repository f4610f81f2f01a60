import type { InlineKeyboardButton } from "@telefect/api"
import { enqueue } from "../updates/enqueue.ts"
import { type CallbackAnswer, openCallbackQuery } from "../world/callback-queries.ts"
import type { StoredMessage } from "../world/chat.ts"
import type { Person } from "../world/person.ts"
import type { World } from "../world/world.ts"
import { chatAt, type Place } from "./place.ts"

/** A press of an inline button. */
export interface Tap {
  /** The callback query's id. */
  readonly id: string
  /** Undefined for as long as the button's spinner turns. */
  readonly answer: CallbackAnswer | undefined
}

type Shown = StoredMessage & { readonly button: InlineKeyboardButton }

/** The buttons that a user can see, those of the newest message first. */
const buttonsOnScreen = (world: World, person: Person, place: Place): Array<Shown> => {
  const chats = place.chat === undefined && place.bot === undefined ? person.chats : [chatAt(world, person, place)]
  return [...chats]
    .flatMap((chat) => [...chat.messages.values()])
    .filter(({ message }) => (message.direct_messages_topic?.topic_id ?? person.user.id) === person.user.id)
    .sort((a, b) => b.sequence - a.sequence)
    .flatMap(
      (stored) => stored.message.reply_markup?.inline_keyboard.flat().map((button) => ({ ...stored, button })) ?? []
    )
}

export const tap = (world: World, person: Person, label: string, place: Place): Tap => {
  const shown = buttonsOnScreen(world, person, place)
  const found = shown.find(({ button }) => button.text === label)
  if (found?.bot === undefined) {
    const labels = [...new Set(shown.map(({ button }) => JSON.stringify(button.text)))].join(", ") || "no buttons"
    throw new Error(`${person.user.first_name} sees no button ${JSON.stringify(label)}. On screen: ${labels}.`)
  }
  const { bot, message, button } = found
  if (button.callback_data === undefined) {
    throw new Error(`The button ${JSON.stringify(label)} has no callback data, so the bot would never hear of a tap.`)
  }

  // Too long for a double, as Telegram's are, so that a bot which turns it into a number fails here too.
  const id = String(4_000_000_000_000_000_000n + BigInt(world.next("callback_query")))
  const query = openCallbackQuery(world, bot, id)
  const chat_instance = String(-5_000_000_000_000_000_000n + BigInt(message.chat.id))
  enqueue(world, bot, { callback_query: { id, from: person.user, message, chat_instance, data: button.callback_data } })
  return {
    id,
    get answer() {
      return query.answer
    }
  }
}
