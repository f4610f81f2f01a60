import * as Predicate from "effect/Predicate"
import { inline_queries } from "../inline/queries.ts"
import { pre_checkout_queries, shipping_queries } from "../payments/queries.ts"
import type { BotState } from "../world/world.ts"

const BY_KIND: ReadonlyMap<string, { open(bot: BotState, id: string): unknown }> = new Map(
  Object.entries({
    inline_query: inline_queries,
    shipping_query: shipping_queries,
    pre_checkout_query: pre_checkout_queries
  })
)

/** Lets a bot answer a query that a test pushed, and that no user is behind. A user's own is open already. */
export const openPushedQuery = (bot: BotState, kind: string, update: object): void => {
  const query: unknown = (update as Record<string, unknown>)[kind]
  if (Predicate.isObject(query) && typeof query.id === "string") BY_KIND.get(kind)?.open(bot, query.id)
}
