import type { InlineQueryResult, InlineQueryResultsButton, ShippingOption } from "@telefect/api"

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

/** What the user is shown when a bot answers a tap. */
export interface CallbackAnswer {
  readonly text?: string
  readonly show_alert?: true
  readonly url?: string
}

/** What the user is shown when a bot answers an inline query. */
export interface InlineAnswer {
  /** As the bot sent them. */
  readonly results: ReadonlyArray<InlineQueryResult>
  /** The `offset` that asks for the next page. Empty if there is none. */
  readonly next_offset: string
  readonly button?: InlineQueryResultsButton
}

/** A bot's answer to a shipping query. */
export type ShippingAnswer =
  | { readonly ok: true; readonly shipping_options: ReadonlyArray<ShippingOption> }
  | { readonly ok: false; readonly error_message: string }

/** A bot's answer to a pre-checkout query. */
export type PreCheckoutAnswer = { readonly ok: true } | { readonly ok: false; readonly error_message: string }
