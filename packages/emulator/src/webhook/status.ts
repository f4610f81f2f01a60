import { attached } from "../world/attached.ts"
import type { BotState, Webhook, World } from "../world/world.ts"

/** What Telegram knows of a webhook besides its settings. Setting another starts afresh. */
export interface WebhookStatus {
  ip_address: string | undefined
  has_custom_certificate: boolean
  /** A later success does not clear it. */
  last_error: { readonly last_error_date: number; readonly last_error_message: string } | undefined
  /** Since when its only answers have been 410. */
  gone_since: number | undefined
}

export const statusOf: (webhook: Webhook) => WebhookStatus = attached<Webhook, WebhookStatus>(() => ({
  ip_address: undefined,
  has_custom_certificate: false,
  last_error: undefined,
  gone_since: undefined
}))

/** Sets or removes a bot's webhook. Requests under way are abandoned, and their updates stay in the queue. */
export const changeWebhook = (world: World, bot: BotState, webhook: Webhook | undefined): void => {
  bot.webhook = webhook
  world.emit({ type: "webhook_changed", bot_id: bot.me.id, active: webhook !== undefined })
}
