import type { UpdateKind } from "@telefect/api"
import * as Predicate from "effect/Predicate"

/** Which kinds are ordered together, and the path to the id that they are ordered by. */
type Order = readonly [group: string, ...path: Array<string>]

const MESSAGES: Order = ["messages", "chat", "id"]
const BUSINESS: Order = ["business", "chat", "id"]
const BOOSTS: Order = ["boosts", "chat", "id"]
const CHECKOUT: Order = ["checkout", "from", "id"]

const ORDERS: { readonly [Kind in UpdateKind]?: Order } = {
  message: MESSAGES,
  edited_message: MESSAGES,
  channel_post: MESSAGES,
  edited_channel_post: MESSAGES,
  poll: ["polls", "id"],
  poll_answer: ["polls", "poll_id"],
  inline_query: ["inline", "from", "id"],
  chosen_inline_result: ["chosen", "from", "id"],
  callback_query: ["taps", "from", "id"],
  shipping_query: CHECKOUT,
  pre_checkout_query: CHECKOUT,
  my_chat_member: ["own status", "chat", "id"],
  chat_member: ["members", "new_chat_member", "user", "id"],
  chat_join_request: ["members", "from", "id"],
  chat_boost: BOOSTS,
  removed_chat_boost: BOOSTS,
  message_reaction: ["reactions", "chat", "id"],
  message_reaction_count: ["reaction counts", "chat", "id"],
  business_connection: ["connections", "user", "id"],
  business_message: BUSINESS,
  edited_business_message: BUSINESS,
  deleted_business_messages: BUSINESS,
  guest_message: ["guests", "chat", "id"],
  purchased_paid_media: ["guests", "from", "id"],
  managed_bot: ["managed", "user", "id"]
}

/** The field that holds an update's payload. */
export const kindOf = (update: object): string => Object.keys(update).find((key) => key !== "update_id") ?? ""

/** A webhook gets updates in order only if these are equal. Undefined for one that is ordered with no other. */
export const queueIdOf = (update: object): string | undefined => {
  const kind = kindOf(update)
  if (!Object.hasOwn(ORDERS, kind)) return undefined
  const [group, ...path] = ORDERS[kind as UpdateKind]!
  const key = [kind, ...path].reduce<unknown>((at, name) => (Predicate.isObject(at) ? at[name] : undefined), update)
  return typeof key === "number" || typeof key === "string" ? `${group} ${key}` : undefined
}
