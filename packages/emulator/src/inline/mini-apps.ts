import type { Message, PreparedInlineMessage } from "@telefect/api"
import type { SendOptions } from "../actors/write.ts"
import { badRequest } from "../wire/refusal.ts"
import { attached } from "../world/attached.ts"
import { botState } from "../world/bot.ts"
import { nextQueryId } from "../world/open-queries.ts"
import type { BotState, ChatState, Person, World } from "../world/world.ts"
import { contentOf, inlineChat, postResult } from "./post.ts"
import { type Offer, web_app_queries } from "./queries.ts"

/** A query that a bot answers with one message. */
export interface MessageQuery {
  /** What the bot answers with: a `web_app_query_id` or a `guest_query_id`. */
  readonly id: string
  /** The message that the answer posted. Undefined until then. */
  readonly message: Message | undefined
}

/** The kinds of chat that savePreparedInlineMessage tells apart. */
export type Audience = "user" | "bot" | "group" | "channel"

interface Prepared {
  readonly bot: BotState
  readonly offer: Offer
  readonly audiences: ReadonlyArray<Audience>
  readonly expiration_date: number
}

/** In seconds. Telegram does not publish it. */
const PREPARED_FOR = 3600

const preparedFor = attached<Person, Map<string, Prepared>>(() => new Map())

/** A user opens a Mini App in a way that lets its bot send a message for them. */
export const openMiniApp = (world: World, person: Person, options: SendOptions): MessageQuery => {
  const bot = botState(world, options.bot)
  inlineChat(bot, person, options)
  const query: { id: string; message: Message | undefined } = { id: nextQueryId(world), message: undefined }
  web_app_queries.open(bot, query.id, (reply) => {
    const content = reply.offer.content()
    try {
      const posted = postResult(bot, person, content, options)
      query.message = posted.message
      reply.inline_message_id = posted.inline_message_id
    } catch {
      // The user can no longer write there, which is no fault of the emulator's and so is not a 500.
      throw badRequest("CHAT_WRITE_FORBIDDEN")
    }
  })
  return query
}

export const prepare = (
  bot: BotState,
  person: Person,
  offer: Offer,
  audiences: ReadonlyArray<Audience>
): PreparedInlineMessage => {
  const id = `prepared-message-${bot.world.next("prepared_message")}`
  const expiration_date = bot.world.date() + PREPARED_FOR
  preparedFor(person).set(id, { bot, offer, audiences, expiration_date })
  return { id, expiration_date }
}

const audienceIn = ({ info: { type }, business_connection_id }: ChatState): Audience => {
  if (type === "private") return business_connection_id === undefined ? "bot" : "user"
  return type === "channel" ? "channel" : "group"
}

/** A user sends a message that a bot prepared for them. */
export const sharePrepared = (world: World, person: Person, id: string, options: SendOptions): Message => {
  const prepared = preparedFor(person).get(id)
  if (prepared === undefined) {
    throw new Error(`No message ${JSON.stringify(id)} was prepared for ${person.user.first_name}.`)
  }
  const { bot, offer, audiences, expiration_date } = prepared
  if (world.date() > expiration_date) throw new Error(`"${id}" has expired. The bot has to prepare a new message.`)
  const place = { ...options, bot: options.bot ?? bot }
  const audience = audienceIn(inlineChat(bot, person, place))
  if (!audiences.includes(audience)) {
    throw new Error(`"${id}" cannot be sent there. The bot has to prepare it with allow_${audience}_chats.`)
  }
  return postResult(bot, person, contentOf(offer), place).message
}
