// The options that several commands share. This file loads nothing, so that `--help` stays instant.
import { type Command, InvalidArgumentError } from "commander"

/** What the options below give. */
export interface SharedOptions {
  readonly envFile?: string | undefined
  readonly baseUrl?: string | undefined
  readonly store?: string | undefined
}

/** Adds `--env-file`. */
export const withEnvFile = (command: Command): Command =>
  command.option("--env-file <path>", "read variables, such as BOT_TOKEN, from this file (default: .env)")

/** Adds `--env-file` and `--base-url`. The token has no option, since other users can see a process's arguments. */
export const withTelegram = (command: Command): Command =>
  withEnvFile(command).option("--base-url <url>", "a Bot API server other than Telegram's (env: BOT_API_URL)")

/** Adds `--store`. */
export const withStore = (command: Command): Command =>
  command.option("--store <url>", "sqlite:bot.db, postgres://…, mysql://…, redis://… or files:folder (env: STORE_URL)")

/** Adds what a command needs to find one bot's rows, and `--json`. */
export const withStoredBot = (command: Command): Command =>
  withStore(withEnvFile(command))
    .option("--bot-id <id>", "the number before the token's colon (default: from BOT_TOKEN)")
    .option("--json", "print JSON")

/** Reads an option that is a count. */
export const wholeNumber = (text: string): number => {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text)
  throw new InvalidArgumentError("It must be a whole number above 0.")
}
