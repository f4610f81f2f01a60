import type { KeyboardButton, Location, Message } from "@telefect/api"
import * as Struct from "effect/Struct"
import { readPoint } from "../sending/location.ts"
import { nested } from "../sending/nested.ts"
import { textContent, userText } from "../sending/text.ts"
import type { Content } from "../world/content.ts"
import type { SentKeyboard } from "../world/keyboards.ts"
import type { ChatState, Person, World } from "../world/world.ts"
import { ownGroup, type Someone, userOf, type WhichChat } from "./place.ts"
import { asUser, placeAt, post } from "./post.ts"
import { shareChat, shareUsers } from "./sharing.ts"

/** What a user gives when a reply keyboard's button asks for something. */
export interface ButtonAnswers {
  /** For `request_contact`. Made up from their id, if left out. */
  readonly phone_number?: string | undefined
  /** For `request_location`. Greenwich, if left out. */
  readonly location?: Pick<Location, "latitude" | "longitude" | "horizontal_accuracy"> | undefined
  /** For `request_users`. */
  readonly users?: ReadonlyArray<Someone> | undefined
  /** For `request_chat`. */
  readonly shared_chat?: WhichChat | undefined
}

const GREENWICH = { latitude: 51.4779, longitude: -0.0015 }

/** What a press of a reply keyboard's button sends. */
export const answerTo = (person: Person, chat: ChatState, button: KeyboardButton, answers: ButtonAnswers): Content => {
  const { world } = chat
  const { user } = person
  const label = JSON.stringify(button.text)
  const { phone_number = `999${user.id}`, location = GREENWICH, users = [], shared_chat } = answers
  if (button.request_contact) {
    return { contact: { phone_number, ...Struct.pick(user, ["first_name", "last_name"]), user_id: user.id } }
  }
  if (button.request_location) return { location: asUser(person, () => readPoint(nested(location, "Location"))) }
  if (button.request_users) {
    const picked = users.map((who) => userOf(world, who))
    return { users_shared: shareUsers(world, button.request_users, picked) }
  }
  if (button.request_chat) {
    if (shared_chat === undefined)
      throw new Error(`The button ${label} asks for a chat. Pass it: tap(label, { shared_chat }).`)
    const [bot] = chat.bots.keys()
    return { chat_shared: shareChat(person, bot!, button.request_chat, ownGroup(world, person, shared_chat)) }
  }
  if (button.request_poll) throw new Error(`The button ${label} opens the poll editor. Use sendPoll() instead.`)
  if (button.web_app) throw new Error(`The button ${label} opens a Mini App. Use sendWebAppData(label, data) instead.`)
  if (button.request_managed_bot) {
    throw new Error(
      `The button ${label} makes a managed bot, which is not modelled. Use emulator.pushUpdate() instead.`
    )
  }
  return asUser(person, () => textContent(userText(button.text)))
}

/** Sends what a reply keyboard's button gave. */
export const sendAnswer = (
  world: World,
  person: Person,
  chat: ChatState,
  keyboard: SentKeyboard,
  content: Content
): Message => {
  const { message, markup, used_by } = keyboard
  // Apps send it as a reply in a group, so that a bot in privacy mode hears it, and for a contact or a location.
  const is_reply = chat.info.type !== "private" || content.contact !== undefined || content.location !== undefined
  const sent = post(world, person, content, {
    ...placeAt(chat),
    message_thread_id: message.is_topic_message ? message.message_thread_id : undefined,
    reply_to: is_reply && chat.messages.has(message.message_id) ? message.message_id : undefined
  })
  if ("keyboard" in markup && markup.one_time_keyboard) used_by.add(person.user.id)
  return sent
}
