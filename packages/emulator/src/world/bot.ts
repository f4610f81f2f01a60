import type { User } from "@telefect/api"
import { Poller } from "../updates/poller.ts"
import { UpdateQueue } from "../updates/queue.ts"
import type { BotOptions } from "./options.ts"
import type { Bot, BotState, World } from "./world.ts"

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
