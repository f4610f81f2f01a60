import type { InlineQueryResult, InlineQueryResultsButton } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Ctx } from "../model/ctx.ts"
import { settle } from "../model/eventually.ts"
import { BotResponse } from "../model/response.ts"
import type { Eventually, Provided } from "../model/rule.ts"

type Results = ReadonlyArray<InlineQueryResult>

/** All the results, or a function that gives up to `limit` of them from `offset` on. Fewer than `limit` means the end. */
export type InlineSource = Results | ((offset: number, limit: number) => Eventually<Results, Provided>)

/** How results are paged and cached. */
export interface InlinePageOptions {
  /** Results per page, 1 to 50. Default: 50. */
  readonly page_size?: number | undefined
  /** How far a user can scroll, and so the highest offset that a forged query can ask for. Default: 10,000. */
  readonly max_results?: number | undefined
  /** For how many seconds Telegram may repeat this answer without asking. Default: 300. */
  readonly cache_time?: number | undefined
  /** Keeps the cached answer from other users. Set it whenever the results depend on who asks. */
  readonly is_personal?: boolean | undefined
  /** A button above the results, which opens the bot's chat or a Mini App. */
  readonly button?: InlineQueryResultsButton | undefined
}

const MAX_PAGE_SIZE = 50

const readOptions = (options: unknown) =>
  Check.group<InlinePageOptions & { readonly page_size: number; readonly max_results: number }>({
    page_size: Check.orElse(Check.integer(1, MAX_PAGE_SIZE), MAX_PAGE_SIZE),
    max_results: Check.orElse(Check.integer(1), 10_000),
    cache_time: Check.optional(Check.integer(0, 2 ** 31 - 1)),
    is_personal: Check.optional(Check.boolean),
    button: Check.optional(Check.when<InlineQueryResultsButton>("an object", Predicate.isObject))
  })(options, "inlinePage")

/** The user's app sends the offset, so it can be anything. One that no page gave lies past the end. */
const offsetOf = ({ raw: { inline_query } }: Ctx): number => {
  if (inline_query === undefined) {
    throw new TypeError("inlinePage() answers an inline_query. Return it from a rule for that kind of update.")
  }
  const { offset } = inline_query
  if (!offset) return 0
  return /^\d{1,15}$/.test(offset) ? Number(offset) : Infinity
}

/** Results that are alike in every way have one id, for which Telegram would refuse the whole answer. */
const distinct = (results: Results): Results => [
  ...new Map(results.map((each) => [JSON.stringify(each), each])).values()
]

/**
 * Answers an inline query with the page that it asks for, and tells Telegram where the next one starts. The response can be
 * built once and returned for every query.
 *
 * ```ts
 * query(({ update }) => inlinePage((offset, limit) => search(update.query, offset, limit), { page_size: 20 }))
 * ```
 */
export const inlinePage = (source: InlineSource, options?: InlinePageOptions): BotResponse<true> => {
  const { page_size, max_results, ...rest } = readOptions(options)
  if (typeof source !== "function" && !Array.isArray(source)) {
    throw Check.refuse("The argument of inlinePage()", "a list of results, or a function of offset and limit", source)
  }
  const rangeOf = (ctx: Ctx): readonly [start: number, end: number] => {
    const start = offsetOf(ctx)
    return [start, Math.max(start, Math.min(start + page_size, max_results))]
  }
  const answer = (ctx: Ctx, page: Results, next: number | false): BotResponse<true> =>
    ctx.answerInline(distinct(page), { ...rest, next_offset: next !== false && next < max_results ? `${next}` : "" })

  if (typeof source !== "function") {
    return BotResponse.derive((ctx) => {
      const [start, end] = rangeOf(ctx)
      return answer(ctx, source.slice(start, end), end < source.length && end)
    })
  }
  return BotResponse.perform((ctx) => {
    const [start, end] = rangeOf(ctx)
    if (start === end) return ctx.sendEffect(answer(ctx, [], false))
    const limit = end - start
    return Effect.flatMap(settle(source(start, limit)), (found) => {
      if (!Array.isArray(found))
        throw Check.refuse("What the function of inlinePage() gives", "a list of results", found)
      return ctx.sendEffect(answer(ctx, found.slice(0, limit), found.length >= limit && end))
    })
  })
}
