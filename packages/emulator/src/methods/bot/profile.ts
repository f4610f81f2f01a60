import type { User } from "@telefect/api"
import { isLongerThan } from "../../sending/text.ts"
import { badRequest } from "../../wire/refusal.ts"
import { attached } from "../../world/attached.ts"
import type { BotState } from "../../world/world.ts"
import type { Call, MethodFamily } from "../method.ts"
import { languagesOf, readLanguage } from "./language.ts"

/** How a bot presents itself to one user, in their language if it has been given one. What is not set is empty. */
export interface BotProfile {
  readonly name: string
  /** Shown in an empty chat. */
  readonly description: string
  /** Shown on the bot's page. */
  readonly short_description: string
}

type Field = keyof BotProfile

const LIMITS: Record<Field, readonly [max: number, error: string]> = {
  name: [64, "BOT_TITLE_INVALID"],
  description: [512, "BOT_DESC_INVALID"],
  short_description: [120, "BOT_SHARETEXT_INVALID"]
}

/** Each field by language. */
const textsOf = attached(({ me }: BotState): Record<Field, Map<string, string>> => ({
  name: new Map([["", me.first_name]]),
  description: new Map(),
  short_description: new Map()
}))

const set =
  (field: Field) =>
  ({ world, bot, params }: Call): true => {
    const language = readLanguage(params)
    const text = params.string(field).trim()
    const [max, error] = LIMITS[field]
    const is_main_name = field === "name" && language === ""
    if (isLongerThan(text, max) || (is_main_name && text === "")) throw badRequest(error)
    if (text === "") textsOf(bot)[field].delete(language)
    else textsOf(bot)[field].set(language, text)
    // Replaced, not changed in place, so that older messages keep the old name.
    if (is_main_name)
      Object.assign(bot, { me: { ...bot.me, first_name: text }, user: { ...bot.user, first_name: text } })
    world.emit({ type: "profile_changed", bot_id: bot.me.id })
    return true
  }

const get = ({ bot, params }: Call, field: Field): string => textsOf(bot)[field].get(readLanguage(params)) ?? ""

export const profileMethods: MethodFamily = {
  set_my_name: set("name"),
  set_my_description: set("description"),
  set_my_short_description: set("short_description"),
  get_my_name: (call) => ({ name: get(call, "name") || call.bot.me.first_name }),
  get_my_description: (call) => ({ description: get(call, "description") }),
  get_my_short_description: (call) => ({ short_description: get(call, "short_description") })
}

export const profileSeenBy = (bot: BotState, user: User): BotProfile => {
  const seen = (field: Field): string =>
    languagesOf(user)
      .map((code) => textsOf(bot)[field].get(code))
      .find((text) => text !== undefined) ?? ""
  return { name: seen("name"), description: seen("description"), short_description: seen("short_description") }
}
