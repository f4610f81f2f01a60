import type { BotState, World } from "../world/world.ts"
import { isAllowed } from "./allowed.ts"
import { kindOf } from "./ordering.ts"
import { openPushedQuery } from "./pushed-queries.ts"

const DAY = 24 * 3600 * 1000

const SHORT_LIFETIMES: ReadonlyMap<string, number> = new Map([
  ["inline_query", 30_000],
  ["chosen_inline_result", 600_000],
  ["callback_query", 150_000],
  ["shipping_query", 150_000],
  ["pre_checkout_query", 150_000]
])

/** The one way into a bot's queue. Gives the update's id, or undefined if it was filtered out or did not fit. */
export const enqueue = (world: World, bot: BotState, update: object): number | undefined => {
  const kind = kindOf(update)
  openPushedQuery(bot, kind, update)
  const now = world.now()
  bot.poller.catchUp(now)
  const lifetime = SHORT_LIFETIMES.get(kind) ?? DAY
  const update_id = isAllowed(bot.allowed_updates, kind) ? bot.queue.push(update, now, lifetime) : undefined
  world.emit({ type: "update_made", bot_id: bot.me.id, update, update_id })
  if (update_id !== undefined) bot.poller.noticeUpdate(now)
  return update_id
}
