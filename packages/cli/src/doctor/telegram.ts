// Only getMe and getWebhookInfo are called: a getUpdates would cut off a running bot's poll.
import type { User, WebhookInfo } from "@telefect/api"
import { ConfigError, messageOf, TelegramError } from "@telefect/client"
import { counted, timeOf } from "../operate/lines.ts"
import { clientFor } from "../operate/telegram.ts"
import type { Given } from "../settings/read.ts"
import type { Finding } from "./finding.ts"

/** How the bot is meant to get its updates, as far as that is known. */
export interface Intent {
  readonly polls: boolean
  readonly webhook_url: string | undefined
}

/** Without a store, this many may be unconfirmed in a bot that is keeping up. */
const WINDOW = 100
const RECENT = 600_000
const NEW_TOKEN = "Copy the token from @BotFather (/mybots, API Token), and put BOT_TOKEN=… in .env."

export const checkWebhook = (info: WebhookInfo, { polls, webhook_url }: Intent, now: number): Finding => {
  const check = "webhook"
  const { url, last_error_message, last_error_date = 0 } = info
  const register = "Start the bot with telefect run, or: telefect webhook set"
  if (url === "") {
    if (polls || webhook_url === undefined) return { check, status: "ok", detail: "None is set, so the bot can poll." }
    return { check, status: "warning", detail: "WEBHOOK_URL is set, but Telegram has no webhook.", fix: register }
  }
  const conflict = `Telegram posts to ${url}, so the bot cannot poll.`
  if (polls) return { check, status: "failed", detail: conflict, fix: "telefect webhook delete" }
  if (webhook_url !== undefined && webhook_url !== url)
    return { check, status: "failed", detail: `Telegram posts to ${url}, not to WEBHOOK_URL.`, fix: register }
  // Telegram keeps the last error long after it is over.
  if (last_error_message !== undefined && (info.pending_update_count > 0 || now - last_error_date * 1000 < RECENT)) {
    return {
      check,
      status: info.pending_update_count > 0 ? "failed" : "warning",
      detail: `A post to ${url} failed at ${timeOf(last_error_date * 1000)}: ${last_error_message}`,
      fix: /\b40[13]\b/.test(last_error_message)
        ? "Give the bot and telefect webhook set the same WEBHOOK_SECRET."
        : "Check that the bot runs, and that this address reaches its port with a valid certificate."
    }
  }
  if (webhook_url !== undefined) return { check, status: "ok", detail: `Telegram posts to ${url}` }
  const fix = "If it is meant to poll: telefect webhook delete. If not, set WEBHOOK_URL to that address."
  return { check, status: "warning", detail: conflict, fix }
}

const checkPending = ({ pending_update_count: count }: WebhookInfo): Finding => {
  const check = "pending updates"
  if (count === 0) return { check, status: "ok", detail: "None." }
  return {
    check,
    status: count > WINDOW ? "warning" : "note",
    detail: `Telegram holds ${counted(count, "update")}, each for up to 24 hours.`,
    fix: "Start the bot; if it runs and this number grows, read its log. To discard them, add --drop-pending to telefect webhook set or delete."
  }
}

const checkPrivacy = (me: User): Finding => {
  const check = "privacy mode"
  if (me.can_join_groups === false) return { check, status: "ok", detail: "The bot cannot be added to groups." }
  if (me.can_read_all_group_messages) return { check, status: "ok", detail: "Off: the bot hears all in its groups." }
  return {
    check,
    status: "note",
    detail: "On: in groups the bot hears only its commands and replies to it.",
    fix: "For it to hear all, make it an admin; or send /setprivacy to @BotFather, and add it to each group again."
  }
}

const fixFor = (error: unknown): string =>
  (error instanceof ConfigError && error.key === "bot_token") ||
  (error instanceof TelegramError && error.error_code === 401)
    ? NEW_TOKEN
    : "Check the network and any proxy, and BOT_API_URL if it is set."

export const checkTelegram = async (given: Given, intent: Intent): Promise<Array<Finding>> => {
  const failed = (detail: string, fix: string): Array<Finding> => [
    { check: "token", status: "failed", detail, fix },
    ...["webhook", "pending updates", "privacy mode"].map((check): Finding => ({
      check,
      status: "skipped",
      detail: "Needs Telegram to accept the token."
    }))
  ]
  if (given.bot_token === undefined) return failed("BOT_TOKEN is not set.", NEW_TOKEN)
  try {
    const client = clientFor(given)
    const me = await client.execute("get_me")
    const info = await client.execute("get_webhook_info")
    const token: Finding = { check: "token", status: "ok", detail: `@${me.username}, id ${me.id}` }
    return [token, checkWebhook(info, intent, Date.now()), checkPending(info), checkPrivacy(me)]
  } catch (error) {
    return failed(messageOf(error), fixFor(error))
  }
}
