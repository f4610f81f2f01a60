import type { Message } from "@telefect/api"
import type { SendOptions } from "../actors/write.ts"
import { isLongerThan } from "../sending/text.ts"
import { enqueue } from "../updates/enqueue.ts"
import { utf8Length } from "../wire/utf8.ts"
import { attached } from "../world/attached.ts"
import { botState } from "../world/bot.ts"
import type { InlineAnswer } from "../world/events/queries.ts"
import { nextQueryId } from "../world/open-queries.ts"
import type { BotState, Person, World } from "../world/world.ts"
import { contentOf, inlineChat, postResult } from "./post.ts"
import { inline_queries, type Page } from "./queries.ts"

/** Where a user types an inline query, which is also where the result that they choose goes. `bot` is who is asked. */
export interface InlineQueryOptions extends SendOptions {
  /** The `next_offset` of the page before. */
  readonly offset?: string | undefined
}

/** An inline query that a user has typed. */
export interface InlineSearch {
  /** The query's id. */
  readonly id: string
  /** Undefined until the bot answers. */
  readonly answer: InlineAnswer | undefined
  /** True if the bot was not asked, because its answer to the same query is still within its `cache_time`. */
  readonly from_cache: boolean
}

interface SearchState {
  readonly bot: BotState
  readonly person: Person
  readonly query: string
  readonly options: SendOptions
  page: Page | undefined
}

const searches = new WeakMap<InlineSearch, SearchState>()

const cacheOf = attached<BotState, Map<string, Page>>(() => new Map())

const cachedPage = (bot: BotState, key: string): Page | undefined => {
  const page = cacheOf(bot).get(key)
  if (page !== undefined && bot.world.now() < page.cached_until) return page
  cacheOf(bot).delete(key)
  return undefined
}

/** A user types the bot's name and a query. */
export const search = (world: World, person: Person, query: string, options: InlineQueryOptions): InlineSearch => {
  const bot = botState(world, options.bot)
  const { offset = "" } = options
  if (!bot.me.supports_inline_queries) {
    throw new Error(`@${bot.me.username} takes no inline queries. Make it without inline_mode: false.`)
  }
  if (isLongerThan(query, 256)) throw new Error("An inline query has at most 256 characters. Shorten it.")
  if (utf8Length(offset) > 64) throw new Error("An offset has at most 64 bytes. Pass the next_offset of an answer.")
  const chat = inlineChat(bot, person, options)
  const chat_type = chat === person.private_chats.get(bot) ? "sender" : chat.info.type

  const shared_key = JSON.stringify([query, offset, chat_type])
  const personal_key = `${person.user.id} ${shared_key}`
  const page = cachedPage(bot, personal_key) ?? cachedPage(bot, shared_key)
  const state: SearchState = { bot, person, query, options, page }
  const id = nextQueryId(world)
  const handle: InlineSearch = {
    id,
    get answer() {
      return state.page?.answer
    },
    from_cache: page !== undefined
  }
  searches.set(handle, state)
  if (page !== undefined) return handle

  inline_queries.open(bot, id, (answered) => {
    state.page = answered
    if (answered.cached_until > world.now())
      cacheOf(bot).set(answered.is_personal ? personal_key : shared_key, answered)
  })
  enqueue(world, bot, { inline_query: { id, from: person.user, chat_type, query, offset } })
  return handle
}

/** A user sends one of the results, named by its id or by its place in the list. */
export const choose = (person: Person, handle: InlineSearch, which: string | number): Message => {
  const state = searches.get(handle)
  if (state?.person !== person) {
    throw new Error(`${person.user.first_name} did not type that query. Pass what their own inlineQuery() returned.`)
  }
  const { bot, query, options, page } = state
  if (page === undefined) throw new Error(`The bot has not answered the inline query ${JSON.stringify(query)}.`)
  const offer = typeof which === "number" ? page.offers[which] : page.offers.find(({ result }) => result.id === which)
  if (offer === undefined) {
    const ids = page.offers.map(({ result }) => JSON.stringify(result.id)).join(", ") || "none"
    throw new Error(`${person.user.first_name} sees no result ${JSON.stringify(which)}. The results are: ${ids}.`)
  }

  const { message, inline_message_id } = postResult(bot, person, contentOf(offer), options)
  const chosen = { result_id: String(offer.result.id), from: person.user, query }
  enqueue(bot.world, bot, { chosen_inline_result: { ...chosen, ...(inline_message_id && { inline_message_id }) } })
  return message
}
