import type { Message } from "@telefect/api"
import { botState } from "../world/bot.ts"
import type { BusinessState } from "../world/business.ts"
import { botMessages } from "../world/chat.ts"
import type { World } from "../world/world.ts"
import { personOf } from "./place.ts"
import type { WhichBot } from "./place.ts"

/** Whose account a bot answers for. The connection is there from the start, so the bot gets no update about it. */
export interface BusinessOptions extends WhichBot {
  readonly owner: { readonly id: number }
}

/** A business connection. A customer writes to its owner with `user.send(text, { chat: business })`. */
export interface EmulatedBusiness {
  /** The `business_connection_id`. */
  readonly id: string
  /** What the bot has sent in the owner's name, to one customer or to each in turn. */
  messages(customer?: { readonly id: number }): Array<Message>
}

export const addBusiness = (world: World, { owner, bot }: BusinessOptions): EmulatedBusiness => {
  const connection: BusinessState = {
    id: `business-${world.next("business")}`,
    bot: botState(world, bot),
    owner: personOf(world, owner),
    chats: new Map()
  }
  world.business_connections.set(connection.id, connection)
  return {
    id: connection.id,
    messages: (customer) =>
      [...connection.chats.values()]
        .filter(({ info }) => customer === undefined || info.id === customer.id)
        .flatMap(botMessages)
  }
}
