import type { InlineKeyboardButton, KeyboardButton, Message } from "@telefect/api"
import { keyboardSentWith, type SentKeyboard } from "../world/keyboards.ts"
import type { ChatState, Person, World } from "../world/world.ts"
import { chatAt, type Place } from "./place.ts"
import { chatOf, visibleKeyboard, visibleMessages } from "./visible.ts"

/** Where to look for a button. In any of the user's chats, unless it says otherwise. */
export interface ButtonPlace extends Place {
  /** Only on this message, with the buttons that it had then: it may have been edited or deleted since. */
  readonly message?: Message | undefined
}

/** A button, and the message that brought it. */
export type Shown = { readonly chat: ChatState; readonly message: Message } & (
  | { readonly button: InlineKeyboardButton; readonly keyboard?: undefined }
  | { readonly button: KeyboardButton; readonly keyboard: SentKeyboard }
)

/** A user tried to press a button that they cannot see. */
class NotOnScreen extends Error {
  override readonly name = "NotOnScreen"
}

const buttonsOf = (chat: ChatState, message: Message, keyboard: SentKeyboard | undefined): Array<Shown> => {
  if (keyboard !== undefined && "keyboard" in keyboard.markup) {
    return (keyboard.markup.keyboard.flat() as Array<KeyboardButton>).map((button) => ({
      chat,
      message,
      button,
      keyboard
    }))
  }
  return message.reply_markup?.inline_keyboard.flat().map((button) => ({ chat, message, button })) ?? []
}

/** The buttons that a user can see, those of the newest message first. */
export const buttonsOnScreen = (world: World, person: Person, place: ButtonPlace): Array<Shown> => {
  if (place.message !== undefined) {
    const chat = chatOf(world, person, place.message, place)
    return buttonsOf(chat, place.message, keyboardSentWith(chat, place.message))
  }
  const chats = place.chat === undefined && place.bot === undefined ? person.chats : [chatAt(world, person, place)]
  return [...chats]
    .flatMap((chat) => visibleMessages(person, chat).map((stored) => ({ chat, stored })))
    .sort((a, b) => b.stored.sequence - a.stored.sequence)
    .flatMap(({ chat, stored: { message } }) => {
      const keyboard = keyboardSentWith(chat, message)
      return buttonsOf(chat, message, keyboard && keyboard === visibleKeyboard(person, chat) ? keyboard : undefined)
    })
}

export const labelsOf = (shown: ReadonlyArray<Shown>): Array<string> => [
  ...new Set(shown.map(({ button }) => button.text))
]

export const findButton = (world: World, person: Person, label: string, place: ButtonPlace): Shown => {
  const shown = buttonsOnScreen(world, person, place)
  const found = shown.find(({ button }) => button.text === label)
  if (found !== undefined) return found
  const labels = labelsOf(shown).map((text) => JSON.stringify(text))
  throw new NotOnScreen(
    `${person.user.first_name} sees no button ${JSON.stringify(label)}. On screen: ${labels.join(", ") || "no buttons"}.`
  )
}
