import type * as Effect from "effect/Effect"

/** How to set up a bot. Whatever is left out is made up, the same on every run. */
export interface BotOptions {
  /** Its digits before the colon become the bot's id. */
  readonly token?: string | undefined
  readonly username?: string | undefined
  readonly first_name?: string | undefined
  /** The id of its first update. */
  readonly first_update_id?: number | undefined
  /** On by default, as on Telegram: unless it is an administrator, it hears only what is meant for it in a group. */
  readonly privacy_mode?: boolean | undefined
  /** Whether it takes inline queries. True by default. */
  readonly inline_mode?: boolean | undefined
}

/** How to set up an emulator and its default bot. */
export interface EmulatorOptions extends BotOptions {
  /** How many calls `calls` keeps: 10,000 by default, and 0 to keep none. */
  readonly max_calls?: number | undefined
  /** How many messages a chat keeps. Older ones vanish, with no event. Default: all. */
  readonly max_messages?: number | undefined
  /** Decides what Telegram leaves to chance: the first update id, and dice. */
  readonly seed?: number | undefined
  /** Whether a bot that sends or edits too fast gets 429. Off by default. */
  readonly flood_limits?: boolean | undefined
  /** Accepts any scheme, port and address for a webhook, as a local Bot API server does. */
  readonly local_mode?: boolean | undefined
}

/** The options, and the way out to webhooks. */
export interface WiredOptions extends EmulatorOptions {
  /** Posts an update to a webhook. A failure counts as a connection that could not be made. */
  readonly deliver_webhook?:
    | ((request: {
        url: string
        headers: Record<string, string>
        body: string
      }) => Effect.Effect<{ status: number; headers?: Record<string, string>; body: Uint8Array }, unknown>)
    | undefined
}
