import type { PreCheckoutAnswer, ShippingAnswer } from "../world/events/queries.ts"
import { OpenQueries } from "../world/open-queries.ts"

/** Telegram publishes this deadline for the pre-checkout query only. */
const ANSWER_WITHIN = 10_000

export const shipping_queries: OpenQueries<ShippingAnswer> = new OpenQueries(ANSWER_WITHIN)

export const pre_checkout_queries: OpenQueries<PreCheckoutAnswer> = new OpenQueries(ANSWER_WITHIN)
