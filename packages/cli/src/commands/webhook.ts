import type { Command } from "commander"
import { wholeNumber, withTelegram } from "../settings/options.ts"

const work = () => import("../operate/webhook.ts")

const EXAMPLES = `
Examples:
  telefect webhook set https://bot.example.com/telegram --allowed-updates message,callback_query
  telefect webhook info
  telefect webhook delete`

const DROP = "discard the updates that wait at Telegram"

/** Adds `telefect webhook`. */
export const addWebhookCommand = (program: Command): void => {
  const webhook = program
    .command("webhook")
    .description("set, show or delete a bot's webhook")
    .addHelpText("afterAll", EXAMPLES)
  const add = (name: string): Command => withTelegram(webhook.command(name)).option("--json", "print JSON")
  add("set")
    .description("have Telegram post updates to an address, with WEBHOOK_SECRET as the secret")
    .argument("[url]", "the public address (env: WEBHOOK_URL)")
    .option("--allowed-updates <kinds>", "with commas between, or all (default: as they were)")
    .option("--max-connections <count>", "how many requests Telegram makes at once", wholeNumber)
    .option("--ip-address <address>", "to use in place of looking up the host")
    .option("--certificate <file>", "the public certificate, if it is self-signed")
    .option("--drop-pending", DROP)
    .action(async (url, options) => (await work()).setWebhook(url, options))
  add("info")
    .description("show the webhook, the pending updates and the last error")
    .action(async (options) => (await work()).showWebhook(options))
  add("delete")
    .description("remove the webhook, so that the bot can poll")
    .option("--drop-pending", DROP)
    .action(async (options) => (await work()).deleteWebhook(options))
}
