import type { User } from "@telefect/api"
import type { AllowedUpdates } from "../updates/allowed.ts"
import { Poller } from "../updates/poller.ts"
import { UpdateQueue } from "../updates/queue.ts"
import type { World } from "./world.ts"

/** A bot's account. */
export interface Bot {
  readonly token: string
  /** What getMe answers. */
  readonly me: User
}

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

export interface Webhook {
  readonly url: string
  readonly secret_token: string
  readonly max_connections: number
}

export interface BotState extends Bot {
  readonly world: World
  /** The bot as messages show it, without the fields that only getMe has. */
  readonly user: User
  readonly queue: UpdateQueue
  readonly poller: Poller
  allowed_updates: AllowedUpdates
  revoked: boolean
  webhook: Webhook | undefined
  webhook_set_at: number
}

export const addBot = (world: World, options: BotOptions = {}): BotState => {
  const ordinal = world.next("bot")
  const token = options.token ?? `${7_000_000_000 + ordinal}:${"emulator-token-".padEnd(35, "x")}`
  const id = Number(/^[1-9]\d*(?=:)/.exec(token)?.[0])
  if (!Number.isSafeInteger(id)) throw new Error('A bot\'s token must look like "123456:secret".')
  if (world.bots.has(id)) throw new Error(`There is already a bot with the id ${id}. Give this one another token.`)

  const username = options.username ?? (ordinal === 1 ? "Demo_Bot" : `Demo${ordinal}_Bot`)
  const user: User = { id, is_bot: true, first_name: options.first_name ?? "Demo", username }
  const queue = new UpdateQueue(world.random, options.first_update_id)
  const bot: BotState = {
    world,
    token,
    me: {
      ...user,
      can_join_groups: true,
      can_read_all_group_messages: options.privacy_mode === false,
      supports_inline_queries: options.inline_mode ?? true,
      supports_guest_queries: true,
      can_connect_to_business: true
    },
    user,
    queue,
    poller: new Poller(queue),
    allowed_updates: undefined,
    revoked: false,
    webhook: undefined,
    webhook_set_at: -Infinity
  }
  world.bots.set(id, bot)
  return bot
}

/** The state behind a bot that a test names, or behind the default bot. */
export const botState = (world: World, bot?: Bot): BotState => {
  const state = bot === undefined ? world.bots.values().next().value : world.bots.get(bot.me.id)
  if (state === undefined) throw new Error("That bot is not in this emulator. Use emulator.bot or emulator.addBot().")
  return state
}
