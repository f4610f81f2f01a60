import type { MessageEntity, Poll, PollMedia, PollOption } from "@telefect/api"
import type { Call } from "../methods/method.ts"
import { checkUrl } from "../text/links.ts"
import type { Params } from "../wire/params.ts"
import { badRequest, notModelled } from "../wire/refusal.ts"
import type { PollDraft } from "../world/polls.ts"
import type { FormattedText } from "./clean-text.ts"
import { readPoint, readVenue } from "./location.ts"
import { readFile, readInputMedia } from "./media.ts"
import { nested, requiredJson } from "./nested.ts"
import { isLongerThan, readFormatted } from "./text.ts"

export const MAX_POLL_OPTIONS = 12
const MAX_OPEN_SECONDS = 2_628_000
const ANY_MEDIA = ["animation", "live_photo", "location", "photo", "venue", "video"] as const
const POLL_MEDIA = [...ANY_MEDIA, "audio", "document"] as const
const OPTION_MEDIA = [...ANY_MEDIA, "link", "sticker"] as const

const readField = (params: Params, name: string): FormattedText =>
  readFormatted(params, { text: name, parse_mode: `${name}_parse_mode`, entities: `${name}_entities` })

/** A question or an option, which keeps no formatting but custom emoji. */
const readLine = (params: Params, name: string, what: string, limit: number): [string, Array<MessageEntity>] => {
  const { text, entities } = readField(params, name)
  if (text === "") throw badRequest("text must be non-empty")
  if (isLongerThan(text, limit)) throw badRequest(`${what} length must not exceed ${limit}`)
  return [text, entities.filter(({ type }) => type === "custom_emoji")]
}

const readPollMedia = (outer: Call, sent: unknown, kinds: typeof POLL_MEDIA | typeof OPTION_MEDIA): PollMedia => {
  const { kind, call } = readInputMedia(outer, sent, kinds)
  if (kind === "location") return { location: readPoint(call.params) }
  if (kind === "venue") return { venue: readVenue(call.params).venue }
  if (kind !== "link") return { [kind]: readFile(call, kind, "media")[kind] }
  if ("problem" in checkUrl(call.params.string("url"))) throw badRequest("WEBPAGE_URL_INVALID")
  return { link: { url: call.params.string("url") } }
}

export const readPollOption = (call: Call, sent: unknown, index: number): PollOption => {
  // Plain strings, from before Bot API 7.3, still work.
  const params = nested(typeof sent === "string" ? { text: sent } : sent, "InputPollOption")
  const [text, text_entities] = readLine(params, "text", "poll options", 100)
  return {
    persistent_id: `option-${index}`,
    text,
    ...(text_entities.length > 0 && { text_entities }),
    ...(params.has("media") && { media: readPollMedia(call, params.json("media"), OPTION_MEDIA) }),
    voter_count: 0
  }
}

const readOptions = (call: Call): Array<PollOption> => {
  const sent = call.params.json("options")
  if (sent === undefined) throw badRequest("can't parse options JSON object")
  if (!Array.isArray(sent)) throw badRequest("expected an Array of InputPollOption")
  if (sent.length === 0) throw badRequest("poll must have at least one answer option")
  if (sent.length > MAX_POLL_OPTIONS) throw badRequest(`poll can't have more than ${MAX_POLL_OPTIONS} options`)
  return sent.map((option, index) => readPollOption(call, option, index))
}

const readCorrectOptions = (params: Params, count: number): Array<number> => {
  const single = params.has("correct_option_id") ? [params.integer("correct_option_id")] : []
  const ids = params.has("correct_option_ids") ? params.json("correct_option_ids") : single
  if (!Array.isArray(ids) || !ids.every(Number.isInteger)) {
    throw badRequest("expected an Array of correct option identifiers")
  }
  if (ids.length === 0) throw badRequest("correct quiz option list must be non-empty")
  if (ids.some((id, at) => id <= ids[at - 1])) throw badRequest("correct quiz option list must be increasing")
  if (ids.some((id) => id < 0 || id >= count)) throw badRequest("wrong quiz correct_option_id")
  return ids
}

const readSolution = (call: Call, count: number): Partial<Poll> => {
  const { params } = call
  const { text, entities } = readField(params, "explanation")
  if (isLongerThan(text, 200) || text.split("\n").length > 3) throw badRequest("MESSAGE_TOO_LONG")
  return {
    correct_option_ids: readCorrectOptions(params, count),
    ...(text !== "" && { explanation: text, explanation_entities: [...entities] }),
    ...(params.has("explanation_media") && {
      explanation_media: readPollMedia(call, requiredJson(params, "explanation_media"), POLL_MEDIA)
    })
  }
}

const readDescription = (call: Call): Partial<Poll> => {
  const { params } = call
  const { text, entities } = readField(params, "description")
  if (isLongerThan(text, 1024)) throw badRequest("message caption is too long")
  return {
    ...(text !== "" && { description: text }),
    ...(entities.length > 0 && { description_entities: [...entities] }),
    ...(params.has("media") && { media: readPollMedia(call, requiredJson(params, "media"), POLL_MEDIA) })
  }
}

const readDeadline = ({ world, params }: Call): Partial<Poll> => {
  const [period, date] = [params.integer("open_period"), params.integer("close_date")]
  if (period === 0 && date === 0) return {}
  const open_period = period || date - world.date()
  if ((period !== 0 && date !== 0) || open_period < 5 || open_period > MAX_OPEN_SECONDS) {
    throw badRequest("POLL_CLOSE_DATE_INVALID")
  }
  return { open_period, close_date: world.date() + open_period }
}

export const readPoll = (call: Call): PollDraft => {
  const { params, method } = call
  const flag = (name: string, fallback: boolean) => (params.has(name) ? params.boolean(name) : fallback)
  const [question, question_entities] = readLine(params, "question", "poll question", 300)
  const options = readOptions(call)
  const type = params.raw("type") || "regular"
  if (type !== "regular" && type !== "quiz") throw badRequest("unsupported poll type specified")
  if (params.boolean("members_only")) throw notModelled("members_only", method)
  if (params.has("country_codes") && params.raw("country_codes") !== "[]") throw notModelled("country_codes", method)
  const is_anonymous = flag("is_anonymous", true)
  const allow_adding_options = params.boolean("allow_adding_options")
  if (allow_adding_options && (is_anonymous || type === "quiz")) throw badRequest("POLL_OPEN_ANSWERS_INVALID")

  const poll: PollDraft["poll"] = {
    question,
    ...(question_entities.length > 0 && { question_entities }),
    options,
    is_closed: params.boolean("is_closed"),
    is_anonymous,
    type,
    allows_multiple_answers: params.boolean("allows_multiple_answers"),
    allows_revoting: flag("allows_revoting", type === "regular"),
    members_only: false,
    ...(type === "quiz" && readSolution(call, options.length)),
    ...readDeadline(call),
    ...readDescription(call)
  }
  return { poll, allow_adding_options, hide_results_until_closes: params.boolean("hide_results_until_closes") }
}
