import type { ResponseParameters } from "@telefect/api"
import type { YieldableError } from "effect/Cause"
import * as Data from "effect/Data"
import type { TelegramErrorReason } from "./reason.ts"

interface Fields {
  /** The method as it was called: `send_message`. */
  readonly method: string
  readonly reason: TelegramErrorReason
  /** Telegram's code, or the HTTP status of an answer that was not Telegram's. Absent if nothing answered. */
  readonly error_code?: number | undefined
  /** Telegram's own words, or what went wrong on the way. */
  readonly description: string
  readonly parameters?: ResponseParameters | undefined
}

const Base: new (
  fields: Fields & { readonly message: string }
) => YieldableError & { readonly _tag: "TelegramError" } & Fields = Data.TaggedError("TelegramError")<
  Fields & { readonly message: string }
>

const ADVICE: { readonly [Tag in TelegramErrorReason["_tag"]]?: string } = {
  Unauthorized:
    "Telegram does not accept this bot_token: it is wrong or was revoked. Get the current one from @BotFather",
  NotFound: "Check the method's name, base_url and bot_token",
  BadResponse: "Check base_url, and any proxy on the way"
}

/** A Bot API call failed. It never holds the token. */
export class TelegramError extends Base {
  constructor(fields: Fields, advice: string | undefined = ADVICE[fields.reason._tag]) {
    const code = fields.error_code === undefined ? "" : ` (${fields.error_code})`
    const message = `${fields.method} failed${code}: ${fields.description.replace(/\.$/, "")}.`
    super({ ...fields, message: advice === undefined ? message : `${message} ${advice}.` })
  }

  /** Whether the reason is one of these: `error.is("Blocked", "Deactivated")`. Narrows `reason`. */
  is<const Tag extends TelegramErrorReason["_tag"]>(
    ...tags: ReadonlyArray<Tag>
  ): this is { readonly reason: Extract<TelegramErrorReason, { readonly _tag: Tag }> } {
    return tags.includes(this.reason._tag as Tag)
  }
}

/** The message of anything that was thrown. */
export const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown))
