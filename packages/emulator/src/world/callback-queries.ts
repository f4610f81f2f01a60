import type { BotState, CallbackQueryState, World } from "./world.ts"

/** Telegram does not publish this deadline. It is said to be about 15 seconds. */
const ANSWER_WITHIN = 15_000

/** Starts the wait for a query's answer. */
export const openCallbackQuery = (world: World, bot: BotState, id: string): CallbackQueryState => {
  const now = world.now()
  for (const [old_id, old] of world.callback_queries) {
    if (old.expires_at >= now) break
    world.callback_queries.delete(old_id)
  }
  const query: CallbackQueryState = { bot, expires_at: now + ANSWER_WITHIN, answer: undefined }
  world.callback_queries.set(id, query)
  return query
}
