import type { Message } from "@telefect/api"
import { starTransactions } from "../payments/ledger.ts"
import { enqueue } from "../updates/enqueue.ts"
import { offerOf } from "../world/paid-media.ts"
import type { Person, World } from "../world/world.ts"
import type { WhichBot } from "./place.ts"
import { locateLasting } from "./visible.ts"

export const buyMedia = (world: World, person: Person, held: Message, which: WhichBot): void => {
  const { user } = person
  const media = locateLasting(world, person, held, which)[1].message.paid_media
  if (media === undefined) throw new Error(`Message ${held.message_id} has no paid media. Pass one that has.`)
  const { seller, payload, buyers } = offerOf(media)
  if (buyers.has(user.id)) throw new Error(`${user.first_name} has bought that already. Buy it as another user.`)
  buyers.add(user.id)
  if (seller === undefined) return

  const labelled = payload !== "" && { paid_media_payload: payload }
  starTransactions(seller).push({
    id: `telegram-charge-${world.next("charge")}`,
    amount: media.star_count,
    date: world.date(),
    source: { type: "user", transaction_type: "paid_media_payment", user, paid_media: media.paid_media, ...labelled }
  })
  if (labelled) enqueue(world, seller, { purchased_paid_media: { from: user, ...labelled } })
}
