import type { ShippingOption } from "@telefect/api"
import { OpenQueries } from "../world/open-queries.ts"

/** A bot's answer to a shipping query. */
export type ShippingAnswer =
  | { readonly ok: true; readonly shipping_options: ReadonlyArray<ShippingOption> }
  | { readonly ok: false; readonly error_message: string }

/** A bot's answer to a pre-checkout query. */
export type PreCheckoutAnswer = { readonly ok: true } | { readonly ok: false; readonly error_message: string }

/** Telegram publishes this deadline for the pre-checkout query only. */
const ANSWER_WITHIN = 10_000

export const shipping_queries: OpenQueries<ShippingAnswer> = new OpenQueries(ANSWER_WITHIN)

export const pre_checkout_queries: OpenQueries<PreCheckoutAnswer> = new OpenQueries(ANSWER_WITHIN)
