import type { InlineQueryResultsButton } from "@telefect/api"
import { type Audience, prepare } from "../../inline/mini-apps.ts"
import { guest_queries, inline_queries, type Offer, type Reply, web_app_queries } from "../../inline/queries.ts"
import { readResult } from "../../inline/result.ts"
import { nested, requiredField, requiredJson } from "../../sending/nested.ts"
import type { Params } from "../../wire/params.ts"
import { badRequest } from "../../wire/refusal.ts"
import { utf8Length } from "../../wire/utf8.ts"
import type { InlineAnswer } from "../../world/events/queries.ts"
import type { Call, MethodFamily } from "../method.ts"
import { readPerson } from "./read-person.ts"

const AUDIENCES: ReadonlyArray<Audience> = ["user", "bot", "group", "channel"]

const startButton = (text: string, start_parameter: string): InlineQueryResultsButton => {
  if (start_parameter === "") throw badRequest("can't use empty start_parameter")
  if (start_parameter.length > 64) throw badRequest("too long start_parameter specified")
  if (/[^\w-]/.test(start_parameter)) throw badRequest("unallowed characters in start_parameter are used")
  return { text, start_parameter }
}

const readButton = (params: Params): InlineQueryResultsButton | undefined => {
  if (!params.has("button")) {
    // The parameters that `button` replaced still work.
    if (!params.has("switch_pm_text")) return undefined
    return startButton(params.string("switch_pm_text"), params.string("switch_pm_parameter"))
  }
  const noun = "inline query results button"
  const button = nested(requiredJson(params, "button", noun), noun)
  const text = requiredField(button, "text", noun)
  if (button.fields.has("start_parameter") === button.has("web_app")) {
    throw badRequest(`can't parse ${noun}: InlineQueryResultsButton must have exactly one optional field`)
  }
  if (!button.has("web_app")) return startButton(text, button.string("start_parameter"))
  const url = requiredField(nested(button.json("web_app"), noun), "url", noun)
  if (!/^https:\/\/\S+$/i.test(url)) {
    throw badRequest(`inline query button Web App URL '${url}' is invalid: Only HTTPS links are allowed`)
  }
  return { text, web_app: { url } }
}

const readOffers = (call: Call): Array<Offer> => {
  const sent = call.params.has("results") ? call.params.json("results") : []
  if (sent === undefined) throw badRequest("can't parse JSON encoded inline query results")
  if (!Array.isArray(sent)) throw badRequest("expected an Array of inline query results")
  if (sent.length > 50) throw badRequest("too many inline query results specified")
  const offers = sent.map((result) => readResult(call, result))
  const ids = new Set(offers.map(({ result }) => String(result.id)))
  if (ids.size < offers.length) throw badRequest("RESULT_ID_DUPLICATE")
  return offers
}

const readOffer = (call: Call): Offer => {
  if (!call.params.has("result")) throw badRequest("result isn't specified")
  const sent = call.params.json("result")
  if (sent === undefined) throw badRequest("can't parse JSON encoded web view query result")
  return readResult(call, sent)
}

export const inlineMethods: MethodFamily = {
  answer_inline_query: (call) => {
    const { world, bot, params } = call
    const id = params.raw("inline_query_id")
    const button = readButton(params)
    const offers = readOffers(call)
    const next_offset = params.string("next_offset")
    if (utf8Length(next_offset) > 64) throw badRequest("NEXT_OFFSET_INVALID")
    const answer: InlineAnswer = { results: offers.map(({ result }) => result), next_offset, ...(button && { button }) }
    const cached_until = world.now() + params.integer("cache_time", 300, 0, 86_400) * 1000
    inline_queries.answer(bot, id, { answer, offers, cached_until, is_personal: params.boolean("is_personal") })
    world.emit({ type: "inline_answered", bot_id: bot.me.id, id, answer })
    return true
  },

  answer_web_app_query: (call) => {
    const reply: Reply = { offer: readOffer(call) }
    web_app_queries.answer(call.bot, call.params.raw("web_app_query_id"), reply)
    return reply.inline_message_id === undefined ? {} : { inline_message_id: reply.inline_message_id }
  },

  answer_guest_query: (call) => {
    const reply: Reply = { offer: readOffer(call) }
    guest_queries.answer(call.bot, call.params.raw("guest_query_id"), reply)
    return { inline_message_id: reply.inline_message_id! }
  },

  save_prepared_inline_message: (call) => {
    const { bot, params } = call
    const person = readPerson(call)
    const offer = readOffer(call)
    const audiences = AUDIENCES.filter((audience) => params.boolean(`allow_${audience}_chats`))
    if (audiences.length === 0) throw badRequest("at least one chat type must be allowed")
    return prepare(bot, person, offer, audiences)
  }
}
