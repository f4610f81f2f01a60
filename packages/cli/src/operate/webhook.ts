import { UPDATE_KINDS } from "@telefect/api"
import { fileFromPath } from "@telefect/client"
import { CommandError, EXIT } from "../failure.ts"
import { print, printJson } from "../output.ts"
import type { SharedOptions } from "../settings/options.ts"
import { needSecret, readGiven, variable } from "../settings/read.ts"
import { counted, printTable, timeOf } from "./lines.ts"
import { clientFor } from "./telegram.ts"

export interface WebhookOptions extends SharedOptions {
  readonly json?: boolean
  readonly dropPending?: boolean
  readonly allowedUpdates?: string
  readonly maxConnections?: number
  readonly ipAddress?: string
  readonly certificate?: string
}

// Telegram passes over a kind that it does not know, and the bot would never hear of the one that was meant.
const kindsIn = (list: string): Array<(typeof UPDATE_KINDS)[number]> =>
  list === "all"
    ? [...UPDATE_KINDS]
    : (list.match(/[^\s,]+/g) ?? []).map((name) => {
        const kind = UPDATE_KINDS.find((known) => known === name)
        if (kind !== undefined) return kind
        throw new CommandError(
          `"${name}" is no kind of update. Give all, or some of: ${UPDATE_KINDS.join(", ")}.`,
          EXIT.usage
        )
      })

export const showWebhook = async (options: WebhookOptions): Promise<void> => {
  const info = await clientFor(readGiven(options)).execute("get_webhook_info")
  if (options.json) return printJson(info)
  const { url, last_error_message: error, last_error_date: at = Number.NaN } = info
  printTable([
    ["Webhook", url === "" ? "none, so the bot can poll" : url],
    ["Pending updates", info.pending_update_count],
    ["Kinds of update", info.allowed_updates?.join(", ") || "Telegram's usual set"],
    ...(info.max_connections === undefined ? [] : [["Connections", info.max_connections]]),
    ...(info.ip_address === undefined ? [] : [["IP address", info.ip_address]]),
    ...(info.has_custom_certificate ? [["Certificate", "self-signed"]] : []),
    ...(error === undefined ? [] : [["Last error", `${timeOf(at * 1000)} ${error}`]])
  ])
}

export const setWebhook = async (address: string | undefined, options: WebhookOptions): Promise<void> => {
  const given = readGiven(options)
  const url = address ?? variable("WEBHOOK_URL") ?? ""
  // Telegram takes an empty address for a request to delete the webhook.
  if (!/^https?:\/\/\S+$/i.test(url) || !URL.canParse(url))
    throw new CommandError(
      "Give the whole address, as in telefect webhook set https://bot.example.com/telegram.",
      EXIT.usage
    )
  const client = clientFor(given)
  await client.execute("set_webhook", {
    url,
    secret_token: needSecret(),
    ...(options.allowedUpdates !== undefined && { allowed_updates: kindsIn(options.allowedUpdates) }),
    ...(options.maxConnections !== undefined && { max_connections: options.maxConnections }),
    ...(options.ipAddress !== undefined && { ip_address: options.ipAddress }),
    ...(options.certificate !== undefined && { certificate: fileFromPath(options.certificate) }),
    drop_pending_updates: options.dropPending === true
  })
  if (options.json) return printJson(await client.execute("get_webhook_info"))
  print(`Telegram now posts updates to ${url}`)
}

export const deleteWebhook = async (options: WebhookOptions): Promise<void> => {
  const client = clientFor(readGiven(options))
  const { url, pending_update_count: pending } = await client.execute("get_webhook_info")
  const is_dropping = options.dropPending === true
  if (url !== "" || is_dropping) await client.execute("delete_webhook", { drop_pending_updates: is_dropping })
  if (options.json)
    return printJson({ deleted: url || null, dropped: is_dropping ? pending : 0, kept: is_dropping ? 0 : pending })
  const outcome = url === "" ? "There was no webhook." : `Deleted the webhook ${url}, so the bot can poll.`
  print(`${outcome} ${is_dropping ? "Dropped" : "Kept"} ${counted(pending, "pending update")}.`)
}
