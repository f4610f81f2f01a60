import { CommandError } from "../failure.ts"
import { loadEnv } from "./env.ts"
import type { SharedOptions } from "./options.ts"

/** What the options and the variables say. Whatever is unset or blank is undefined. */
export interface Given {
  readonly bot_token: string | undefined
  readonly base_url: string | undefined
  readonly store_url: string | undefined
}

/** A variable, unless it is unset or blank. */
export const variable = (name: string): string | undefined => process.env[name]?.trim() || undefined

/** Loads the file of variables, and reads the shared settings. An option outranks its variable. */
export const readGiven = (options: SharedOptions): Given => {
  loadEnv(options.envFile)
  return {
    bot_token: variable("BOT_TOKEN"),
    base_url: options.baseUrl ?? variable("BOT_API_URL"),
    store_url: options.store ?? variable("STORE_URL")
  }
}

/** The token, for a command that cannot do without. */
export const needToken = ({ bot_token }: Given): string => {
  if (bot_token !== undefined) return bot_token
  throw new CommandError("BOT_TOKEN is not set. Get a token from @BotFather, and put BOT_TOKEN=… in .env.")
}

/** The secret that Telegram is to send with each update. */
export const needSecret = (): string => {
  const secret = variable("WEBHOOK_SECRET")
  if (secret !== undefined && /^[\w-]{1,256}$/.test(secret)) return secret
  const fault =
    secret === undefined
      ? "is not set, and without it anybody could pose as Telegram"
      : "may have up to 256 letters, digits, _ and -"
  throw new CommandError(`WEBHOOK_SECRET ${fault}. Make one with: openssl rand -hex 32`)
}
