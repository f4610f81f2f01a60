import { UPDATE_KINDS } from "@telefect/api"
import { expect, it } from "vitest"
import { queueIdOf } from "./ordering.ts"

const everyId = (id: number) => {
  const it_has = { id }
  return { id, poll_id: id, chat: it_has, from: it_has, user: it_has, new_chat_member: { user: it_has } }
}

it("orders only related kinds together, even where all their ids are equal", () => {
  const groups = Map.groupBy(UPDATE_KINDS, (kind) => queueIdOf({ update_id: 1, [kind]: everyId(7) }))
  expect(groups.get(undefined)).toEqual(["subscription"])
  expect([...groups.values()].filter((kinds) => kinds.length > 1).map((kinds) => kinds.join(" "))).toEqual([
    "message edited_message channel_post edited_channel_post",
    "business_message edited_business_message deleted_business_messages",
    "guest_message purchased_paid_media",
    "shipping_query pre_checkout_query",
    "poll poll_answer",
    "chat_member chat_join_request",
    "chat_boost removed_chat_boost"
  ])
})

it("orders a change of membership by the affected user, not by the chat or the administrator", () => {
  const change = queueIdOf({ chat_member: { ...everyId(1), new_chat_member: { user: { id: 2 } } } })
  expect(change).toBe(queueIdOf({ chat_join_request: { ...everyId(3), from: { id: 2 } } }))
})

it("orders an odd update with no other", () => {
  for (const update of [{}, { message: null }, { constructor: {} }]) expect(queueIdOf(update)).toBeUndefined()
})
