import { nextAllowed } from "../../updates/allowed.ts"
import { Success } from "../../wire/envelope.ts"
import type { Params } from "../../wire/params.ts"
import { badRequest, tooManyRequests } from "../../wire/refusal.ts"
import type { Webhook } from "../../world/bot.ts"
import type { Call, MethodFamily } from "../method.ts"

const PORTS = ["", "80", "88", "8443"]

const readWebhook = (params: Params): Webhook => {
  const url = params.string("url")
  const secret_token = params.string("secret_token")
  if (secret_token.length > 256) throw badRequest("secret token is too long")
  if (/[^\w-]/.test(secret_token)) throw badRequest("secret token contains unallowed characters")
  const absolute = url.includes("://") ? url : `https://${url}`
  if (!URL.canParse(absolute)) throw badRequest("invalid webhook URL specified")
  const { protocol, port } = new URL(absolute)
  if (protocol !== "https:") throw badRequest("bad webhook: An HTTPS URL must be provided for webhook")
  if (!PORTS.includes(port)) throw badRequest("bad webhook: Webhook can be set up only on ports 80, 88, 443 or 8443")
  return { url, secret_token, max_connections: params.integer("max_connections", 40, 1, 100) }
}

const dropPending = ({ world, bot, params }: Call): void => {
  if (params.boolean("drop_pending_updates")) bot.queue.keepNewest(0, world.now())
}

const deleteWebhook = (call: Call): Success => {
  const was_set = call.bot.webhook !== undefined
  call.bot.webhook = undefined
  dropPending(call)
  return new Success("true", was_set ? "Webhook was deleted" : "Webhook is already deleted")
}

/** A webhook is only state so far: it makes getUpdates conflict, and nothing is delivered to it. */
export const webhookMethods: MethodFamily = {
  delete_webhook: deleteWebhook,

  set_webhook: (call) => {
    const { world, bot, params } = call
    if (!params.has("url")) return deleteWebhook(call)
    const now = world.now()
    if (now - bot.webhook_set_at < 1000) throw tooManyRequests(1)
    bot.webhook_set_at = now
    const webhook = readWebhook(params)
    const unchanged = JSON.stringify(webhook) === JSON.stringify(bot.webhook)
    bot.webhook = webhook
    bot.allowed_updates = nextAllowed(bot.allowed_updates, params.json("allowed_updates"))
    dropPending(call)
    bot.poller.terminate("terminated by setWebhook request", now)
    return new Success("true", unchanged ? "Webhook is already set" : "Webhook was set")
  },

  get_webhook_info: ({ world, bot: { webhook, queue, allowed_updates } }) => ({
    url: webhook?.url ?? "",
    has_custom_certificate: false,
    pending_update_count: queue.size(world.now()),
    ...(webhook && { max_connections: webhook.max_connections }),
    ...(allowed_updates && { allowed_updates: [...allowed_updates] })
  })
}
