import type { InlineQueryResult } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import type { Call } from "../methods/method.ts"
import { readContact } from "../sending/contact.ts"
import { checkInlineKeyboard } from "../sending/inline-keyboard.ts"
import { readLocation, readVenue } from "../sending/location.ts"
import { readMarkup } from "../sending/markup.ts"
import { nested, requiredField } from "../sending/nested.ts"
import type { Params } from "../wire/params.ts"
import { badRequest, Refusal } from "../wire/refusal.ts"
import { utf8Length } from "../wire/utf8.ts"
import { makeChat } from "../world/chat.ts"
import type { Content } from "../world/content.ts"
import { gameContent, gamesOf } from "../world/games.ts"
import { privateChatInfo } from "../world/person.ts"
import { readInputContent, RESULT } from "./content.ts"
import { checkWebUrl, MEDIA_TYPES, readResultMedia } from "./media.ts"
import type { Offer } from "./queries.ts"

const unparsed = (detail: string): Refusal => badRequest(`can't parse ${RESULT}: ${detail}`)

/** The types that are listed by their title, and the error for an empty one. */
const NEEDS_TITLE: ReadonlyMap<string, string> = new Map([
  ["article", "ARTICLE_TITLE_EMPTY"],
  ["document", "FILE_TITLE_EMPTY"],
  ["video", "VIDEO_TITLE_EMPTY"]
])

/** What a result without a file posts, unless it has an `input_message_content`. An article has nothing else. */
const readOwnContent = ({ bot, params }: Call, type: string): Content | undefined => {
  switch (type) {
    case "article":
      return undefined
    case "location":
      return readLocation(params)
    case "venue":
      return readVenue(params)
    case "contact":
      return { contact: readContact(params) }
    case "game": {
      const game = gamesOf(bot).get(requiredField(params, "game_short_name", RESULT))
      if (game === undefined) throw badRequest("GAME_SHORTNAME_INVALID")
      return gameContent(game)
    }
    default:
      throw unparsed(`type "${type}" is unsupported for the inline query result`)
  }
}

const checkListing = (params: Params, type: string): void => {
  const id = requiredField(params, "id", RESULT)
  if (id === "" || utf8Length(id) > 64) throw badRequest("RESULT_ID_INVALID")
  const untitled = NEEDS_TITLE.get(type)
  if (untitled !== undefined && requiredField(params, "title", RESULT) === "") throw badRequest(untitled)
  if (params.has("thumbnail_url")) checkWebUrl(params.string("thumbnail_url"))
}

const readContent = (call: Call): (() => Content) => {
  const { world, bot, params } = call
  const type = requiredField(params, "type", RESULT).toLowerCase()
  const media_type = MEDIA_TYPES.get(type)
  const media = media_type && readResultMedia(call, media_type)
  const own = media === undefined ? readOwnContent(call, type) : undefined
  const fixed = params.has("input_message_content") && type !== "game" ? readInputContent(call) : own
  if (fixed === undefined && media === undefined) throw unparsed("Input message content is not specified")
  checkListing(params, type)

  const markup = readMarkup(params, true)
  // Nobody knows yet where the result will go, so its keyboard is held to the most lenient kind of chat.
  checkInlineKeyboard(makeChat(world, privateChatInfo(bot.user)), { via_bot: bot.user, ...fixed, ...markup })
  return () => ({ ...(fixed ?? media!()), ...markup })
}

/** Checks one InlineQueryResult. */
export const readResult = (call: Call, sent: unknown): Offer => {
  if (!Predicate.isObject(sent)) throw unparsed("Inline query result must be an object")
  try {
    return {
      result: sent as unknown as InlineQueryResult,
      content: readContent({ ...call, params: nested(sent, RESULT) })
    }
  } catch (error) {
    // Markup and buttons are parsed along with the result, so their errors come wrapped in its own.
    const inner =
      error instanceof Refusal && /^Bad Request: can't parse (?!InlineQueryResult)(.*)$/s.exec(error.message)
    throw inner ? unparsed(`Can't parse ${inner[1]}`) : error
  }
}
