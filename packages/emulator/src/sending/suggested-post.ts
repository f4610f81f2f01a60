import type { SuggestedPostPrice } from "@telefect/api"
import type { Call } from "../methods/method.ts"
import { badRequest } from "../wire/refusal.ts"
import type { Content } from "../world/content.ts"
import type { ChatState } from "../world/world.ts"
import { nested, requiredJson } from "./nested.ts"

const AMOUNTS = { XTR: [5, 100_000], TON: [1e7, 1e13] } as const

const readPrice = (sent: unknown): SuggestedPostPrice => {
  const price = nested(sent, "SuggestedPostPrice")
  const [currency, amount] = [price.raw("currency"), price.integer("amount")]
  if (currency !== "XTR" && currency !== "TON") throw badRequest("invalid suggested post currency specified")
  const [min, max] = AMOUNTS[currency]
  if (amount < min || amount > max) throw badRequest("SUGGESTED_POST_AMOUNT_INVALID")
  return { currency, amount }
}

/** Reads `suggested_post_parameters`. The post stays pending. */
export const readSuggestedPost = ({ world, params }: Call, chat: ChatState): Content => {
  if (!params.has("suggested_post_parameters")) return {}
  const post = nested(requiredJson(params, "suggested_post_parameters"), "SuggestedPostParameters")
  if (!chat.info.is_direct_messages) throw badRequest("SUGGESTED_POST_PEER_INVALID")
  const send_date = post.integer("send_date")
  const delay = send_date - world.date()
  if (send_date !== 0 && (delay < 300 || delay > 2_678_400)) throw badRequest("SCHEDULE_DATE_INVALID")
  const price = post.has("price") && { price: readPrice(post.json("price")) }
  return { suggested_post_info: { state: "pending", ...price, ...(send_date !== 0 && { send_date }) } }
}
