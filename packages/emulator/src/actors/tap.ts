import type { CallbackQuery, InlineKeyboardButton, Message } from "@telefect/api"
import { MAX_DATA_BYTES, switchesInline } from "../sending/inline-keyboard.ts"
import { enqueue } from "../updates/enqueue.ts"
import { utf8Length } from "../wire/utf8.ts"
import { openCallbackQuery } from "../world/callback-queries.ts"
import { invite, storedAs } from "../world/ephemeral.ts"
import type { CallbackAnswer } from "../world/events/queries.ts"
import { gameNameIn } from "../world/games.ts"
import { inlineMessageAt } from "../world/inline-messages.ts"
import { tapListener } from "../world/keyboards.ts"
import { nextQueryId } from "../world/open-queries.ts"
import type { BotState, ChatState, Person, World } from "../world/world.ts"
import { checkHasAccount } from "./has-account.ts"
import { type ButtonPlace, findButton } from "./buttons.ts"
import type { WhichBot } from "./place.ts"
import { answerTo, type ButtonAnswers, sendAnswer } from "./reply-buttons.ts"
import { chatOf } from "./visible.ts"

/** A press of a button. */
export interface Tap {
  /** The callback query's id. Empty for a reply keyboard's button, which makes no query. */
  readonly id: string
  /** Undefined for as long as the button's spinner turns. */
  readonly answer: CallbackAnswer | undefined
  /** What a reply keyboard's button sent. */
  readonly message?: Message
}

/** Where to look for a button, and what to give if it asks for something. */
export interface TapOptions extends ButtonPlace, ButtonAnswers {}

type Payload = Pick<CallbackQuery, "data" | "game_short_name">

const query = (person: Person, chat: ChatState, held: Message, payloadFor: (bot: BotState) => Payload): Tap => {
  const { world, info } = chat
  const { user } = person
  const stored = storedAs(chat, held)
  const bot = tapListener(chat, held) ?? stored?.bot
  checkHasAccount(person)
  if (bot === undefined) throw new Error(`No bot hears taps on message ${held.message_id}. Use a message of a bot's.`)
  const payload = payloadFor(bot)

  const id = nextQueryId(world)
  const state = openCallbackQuery(world, bot, id)
  if (info.type !== "private") invite(world, chat, id, bot, user.id)
  const inline_message_id = inlineMessageAt(chat, held.message_id)?.id
  const message = stored?.message ?? { chat: info, message_id: held.message_id, date: 0 }
  const chat_instance = String(-5_000_000_000_000_000_000n + BigInt(info.id))
  const source = inline_message_id === undefined ? { message } : { inline_message_id }
  enqueue(world, bot, { callback_query: { id, from: user, ...source, chat_instance, ...payload } })
  return {
    id,
    get answer() {
      return state.answer
    }
  }
}

const whyNotTapped = (button: InlineKeyboardButton): string => {
  if (button.pay) return "starts a payment. Use pay() instead."
  if (switchesInline(button)) return "starts an inline query. Use inlineQuery() instead."
  const effect = button.copy_text ? "copies its text" : `opens ${button.web_app?.url ?? button.url}`
  return `has no callback data, so the bot would never hear of a tap: it ${effect}. Read it in the message's reply_markup.`
}

export const tap = (world: World, person: Person, label: string, options: TapOptions): Tap => {
  const found = findButton(world, person, label, options)
  const { chat, message } = found
  if (found.keyboard !== undefined) {
    const content = answerTo(person, chat, found.button, options)
    return { id: "", answer: undefined, message: sendAnswer(world, person, chat, found.keyboard, content) }
  }
  const { callback_data: data, callback_game } = found.button
  if (data === undefined && !callback_game)
    throw new Error(`The button ${JSON.stringify(label)} ${whyNotTapped(found.button)}`)
  return query(person, chat, message, (bot) => {
    if (data !== undefined) return { data }
    const game_short_name = gameNameIn(bot, message)
    if (game_short_name !== undefined) return { game_short_name }
    throw new Error(`That game is not @${bot.me.username}'s. Set it up with createGame().`)
  })
}

export const sendCallbackData = (
  world: World,
  person: Person,
  message: Message,
  data: string,
  which: WhichBot
): Tap => {
  if (data === "" || utf8Length(data) > MAX_DATA_BYTES) {
    throw new Error(`Callback data is 1 to ${MAX_DATA_BYTES} bytes, even when forged, and this is ${utf8Length(data)}.`)
  }
  return query(person, chatOf(world, person, message, which), message, () => ({ data }))
}

export const sendWebAppData = (
  world: World,
  person: Person,
  label: string,
  data: string,
  place: ButtonPlace
): Message => {
  const { chat, button, keyboard } = findButton(world, person, label, place)
  if (keyboard === undefined || button.web_app === undefined) {
    throw new Error(`The button ${JSON.stringify(label)} cannot send data. Use a web_app button of a reply keyboard.`)
  }
  if (data === "" || utf8Length(data) > 4096) {
    throw new Error(`A Mini App sends 1 to 4096 bytes, and this is ${utf8Length(data)}.`)
  }
  return sendAnswer(world, person, chat, keyboard, { web_app_data: { data, button_text: label } })
}
