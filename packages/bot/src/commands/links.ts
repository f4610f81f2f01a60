import { Check } from "@telefect/client"
import * as Base64Url from "effect/encoding/Base64Url"
import { oneOrMore } from "../match/matcher.ts"
import { type AdminRight, username } from "../match/people.ts"

/** A bot's username, with or without its `@`, or its account, such as `ctx.me`. */
type WhichBot = string | { readonly username: string }

/** How a link carries its payload. */
export interface DeepLinkOptions {
  /** As unpadded base64url, which lets it be any text. Otherwise it is made of `A-Z`, `a-z`, `0-9`, `_` and `-`. */
  readonly encoded?: boolean | undefined
}

/** The options of `startGroupLink`. */
export interface StartGroupLinkOptions extends DeepLinkOptions {
  /** The rights that the bot asks for as an administrator. */
  readonly admin?: AdminRight | ReadonlyArray<AdminRight> | undefined
}

/** The options of `startAppLink`. */
export interface StartAppLinkOptions extends DeepLinkOptions {
  /** The short name of a Mini App. Default: the bot's main one. */
  readonly app?: string | undefined
  readonly mode?: "compact" | "fullscreen" | undefined
}

const MAX_START = 64
const MAX_START_APP = 512

/** Whether a link to a chat could have carried a payload. Anyone can type `/start` with any text. */
export const isStartPayload = (payload: string): boolean => payload.length <= MAX_START && /^[\w-]+$/.test(payload)

/** Checks the option `encoded`. */
export const encoded: Check.Check<boolean> = (value, key) => Check.orElse(Check.boolean, false)(value, key)

const matching = (accepts: string, pattern: RegExp): Check.Check<string> =>
  Check.when(accepts, (value) => typeof value === "string" && pattern.test(value))

const addressOf = (call: string, bot: WhichBot): string => {
  const name = typeof bot === "string" ? bot : bot?.username
  username(name, `The bot given to ${call}`)
  return `https://t.me/${name.replace("@", "")}`
}

/** What follows the name of a link's parameter. */
const valueOf = (call: string, payload: string | undefined, is_encoded: boolean, max: number): string => {
  if (payload === undefined || payload === "") return ""
  if (typeof payload !== "string")
    throw new TypeError(`${call}: the payload must be a string, but it is ${Check.show(payload)}.`)
  const refuse = (fault: string) => new RangeError(`${call}: the payload ${fault}.`)
  const [size, most, unit] = is_encoded
    ? [new TextEncoder().encode(payload).length, (max * 3) / 4, "bytes"]
    : [payload.length, max, "characters"]
  if (size > most) throw refuse(`has ${size} ${unit}; a link holds ${most}. Keep the data yourself, and link to its id`)
  if (is_encoded && !payload.isWellFormed()) throw refuse("holds half of a character. Cut it between characters")
  if (is_encoded) return `=${Base64Url.encode(payload)}`
  if (/^[\w-]+$/.test(payload)) return `=${payload}`
  throw refuse(
    'may hold only A-Z, a-z, 0-9, "_" and "-". For other text, give { encoded: true } here and to deepLink()'
  )
}

/**
 * A link that opens the private chat with a bot and sends it `/start <payload>`, for `deepLink` to match. A payload holds
 * 64 characters, or 48 bytes if `encoded`; a longer one is a `RangeError`.
 *
 * ```ts
 * startLink("shop_bot", "ref_42") // https://t.me/shop_bot?start=ref_42
 * ```
 */
export const startLink = (bot: WhichBot, payload?: string, options?: DeepLinkOptions): string => {
  const call = "startLink()"
  const read = Check.group({ encoded })(options, call)
  return `${addressOf(call, bot)}?start${valueOf(call, payload, read.encoded, MAX_START)}`
}

/** A link that adds a bot to a group of the user's choice, and sends it `/start <payload>` there. */
export const startGroupLink = (bot: WhichBot, payload?: string, options?: StartGroupLinkOptions): string => {
  const call = "startGroupLink()"
  const admin = Check.orElse(oneOrMore(matching('a right, such as "can_restrict_members"', /^can_[a-z_]+$/)), [])
  const read = Check.group({ encoded, admin })(options, call)
  const rights = read.admin.map((right) => right.slice("can_".length)).join("+")
  const value = valueOf(call, payload, read.encoded, MAX_START)
  return `${addressOf(call, bot)}?startgroup${value}${rights && `&admin=${rights}`}`
}

/** A link that opens a bot's Mini App, which gets the payload as `start_param`: 512 characters, or 384 bytes if `encoded`. */
export const startAppLink = (bot: WhichBot, payload?: string, options?: StartAppLinkOptions): string => {
  const call = "startAppLink()"
  const read = Check.group({
    encoded,
    app: Check.orElse(matching('the short name of a Mini App: Latin letters, digits or "_"', /^\w{1,64}$/), ""),
    mode: Check.orElse(Check.oneOf("compact", "fullscreen"), "")
  })(options, call)
  const value = valueOf(call, payload, read.encoded, MAX_START_APP)
  return `${addressOf(call, bot)}${read.app && `/${read.app}`}?startapp${value}${read.mode && `&mode=${read.mode}`}`
}

/** The text in a payload that was `encoded`, such as a Mini App's `start_param`. Undefined if no link was built with it. */
export const decodeLinkPayload = (payload: string): string | undefined => {
  if (typeof payload !== "string" || payload === "" || payload.length > MAX_START_APP) return undefined
  const result = Base64Url.decodeString(payload)
  // The decoder forgives padding, stray bits and broken UTF-8, which encoding again brings to light.
  return result._tag === "Success" && Base64Url.encode(result.success) === payload ? result.success : undefined
}
