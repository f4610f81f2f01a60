/** What stands in for the real thing. */
export interface StandIns {
  readonly bot_token: string
  readonly base_url: string
  readonly store_url: string
}

const TOKEN = /\d{5,}:[\w-]{30,}/g

/** An environment in which every bot token, whatever its variable is called, and the store are stand-ins. */
export const environmentFor = (
  env: NodeJS.ProcessEnv,
  { bot_token, base_url, store_url }: StandIns
): NodeJS.ProcessEnv => ({
  ...Object.fromEntries(Object.entries(env).map(([name, value]) => [name, value?.replace(TOKEN, bot_token)])),
  // Set, and not merely removed, so that a bot which reads `.env` itself finds them taken.
  BOT_TOKEN: bot_token,
  BOT_API_URL: base_url,
  STORE_URL: store_url,
  PYTHONUNBUFFERED: "1"
})
