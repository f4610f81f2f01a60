import type { InlineAnswer } from "../../inline/queries.ts"
import type { PreCheckoutAnswer, ShippingAnswer } from "../../payments/queries.ts"
import type { CallbackAnswer } from "../callback-queries.ts"

/** A bot's answer to a query, or something that happened at its webhook. */
export type QueryEvent = { readonly bot_id: number } & (
  | { readonly type: "callback_answered"; readonly id: string; readonly answer: CallbackAnswer }
  | { readonly type: "inline_answered"; readonly id: string; readonly answer: InlineAnswer }
  | { readonly type: "shipping_answered"; readonly id: string; readonly answer: ShippingAnswer }
  | { readonly type: "pre_checkout_answered"; readonly id: string; readonly answer: PreCheckoutAnswer }
  | { readonly type: "webhook_changed"; readonly active: boolean }
  | { readonly type: "webhook_delivered"; readonly update_id: number }
  | {
      readonly type: "webhook_failed"
      readonly update_id: number
      /** As getWebhookInfo words it. */
      readonly error: string
      /** The earliest time of the next try, in milliseconds. Undefined if the update was dropped instead. */
      readonly retry_at: number | undefined
    }
)
