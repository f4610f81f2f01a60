import { nextAllowed } from "../../updates/allowed.ts"
import { checkAddress } from "../../webhook/address.ts"
import { changeWebhook, statusOf } from "../../webhook/status.ts"
import { Success } from "../../wire/envelope.ts"
import { badRequest, tooManyRequests } from "../../wire/refusal.ts"
import type { Webhook } from "../../world/world.ts"
import type { Call, MethodFamily } from "../method.ts"

const readWebhook = ({ world, params }: Call): Webhook => {
  const local_mode = world.options.local_mode === true
  const url = params.string("url")
  const secret_token = params.string("secret_token")
  if (secret_token.length > 256) throw badRequest("secret token is too long")
  if (/[^\w-]/.test(secret_token)) throw badRequest("secret token contains unallowed characters")
  const ip_address = checkAddress(url, params.string("ip_address"), local_mode)
  const max_connections = params.integer("max_connections", local_mode ? 100 : 40, 1, local_mode ? 100_000 : 100)
  const webhook = { url, secret_token, max_connections }
  Object.assign(statusOf(webhook), { ip_address, has_custom_certificate: params.uploads.has("certificate") })
  return webhook
}

/** Telegram does not compare certificates, so a webhook that has one always counts as new. */
const isSame = (old: Webhook | undefined, webhook: Webhook): boolean =>
  old !== undefined &&
  JSON.stringify(old) === JSON.stringify(webhook) &&
  statusOf(old).ip_address === statusOf(webhook).ip_address &&
  ![old, webhook].some((each) => statusOf(each).has_custom_certificate)

const dropPending = ({ world, bot, params }: Call): boolean => {
  const asked = params.boolean("drop_pending_updates")
  if (asked) bot.queue.keepNewest(0, world.now())
  return asked
}

const deleteWebhook = (call: Call): Success => {
  dropPending(call)
  if (call.bot.webhook === undefined) return new Success("true", "Webhook is already deleted")
  changeWebhook(call.world, call.bot, undefined)
  return new Success("true", "Webhook was deleted")
}

export const webhookMethods: MethodFamily = {
  delete_webhook: deleteWebhook,

  set_webhook: (call) => {
    const { world, bot, params } = call
    if (!params.has("url")) return deleteWebhook(call)
    const now = world.now()
    if (now - bot.webhook_set_at < 1000) throw tooManyRequests(1)
    bot.webhook_set_at = now
    const webhook = readWebhook(call)
    bot.allowed_updates = nextAllowed(bot.allowed_updates, params.json("allowed_updates"))
    if (!dropPending(call) && isSame(bot.webhook, webhook)) return new Success("true", "Webhook is already set")
    bot.poller.terminate("terminated by setWebhook request", now)
    changeWebhook(world, bot, webhook)
    return new Success("true", "Webhook was set")
  },

  get_webhook_info: ({ world, bot: { webhook, queue, allowed_updates } }) => {
    const status = webhook && statusOf(webhook)
    return {
      url: webhook?.url ?? "",
      has_custom_certificate: status?.has_custom_certificate ?? false,
      pending_update_count: queue.size(world.now()),
      ...status?.last_error,
      ...(webhook && { max_connections: webhook.max_connections }),
      ...(status?.ip_address !== undefined && { ip_address: status.ip_address }),
      ...(allowed_updates && { allowed_updates: [...allowed_updates] })
    }
  }
}
