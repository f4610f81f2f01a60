import type { InlineQueryResult } from "@telefect/api"
import type { Content } from "../world/content.ts"
import type { InlineAnswer } from "../world/events/queries.ts"
import { OpenQueries } from "../world/open-queries.ts"

/** One result, checked. */
export interface Offer {
  readonly result: InlineQueryResult
  /** What choosing it posts. Telegram fetches a linked file only now, so this can still be refused. */
  readonly content: () => Content
}

/** An answer, with what only Telegram sees of it. */
export interface Page {
  readonly answer: InlineAnswer
  readonly offers: ReadonlyArray<Offer>
  readonly cached_until: number
  readonly is_personal: boolean
}

/** A result that is posted at once, and the way to tell the bot of its `inline_message_id`. */
export interface Reply {
  readonly offer: Offer
  inline_message_id?: string | undefined
}

/** Telegram does not publish this deadline. It is said to be about 10 seconds. */
export const inline_queries: OpenQueries<Page> = new OpenQueries(10_000)

/** No deadline is known for these two, so they last as long as a queued update does. */
const DAY = 24 * 3600 * 1000

export const web_app_queries: OpenQueries<Reply> = new OpenQueries(DAY)

export const guest_queries: OpenQueries<Reply> = new OpenQueries(DAY)
